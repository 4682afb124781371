package org.inkfield.ui.controls.editor;

import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.Label;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodRequests;
import javafx.scene.input.InputMethodTextRun;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.inkfield.geometry.Box;
import org.inkfield.ui.controls.EditEvent;

/** Connects an editor to the keyboard, input methods, the Edit menu and screen readers. */
public final class TextInput implements InputMethodRequests {
    private final FocusNode node;
    private final TextEditor editor;
    private final UnaryOperator<Box> toPage;
    // macOS asks from another thread, which must not lay text out.
    private volatile Point2D candidatesAt = Point2D.ZERO;

    private TextInput(FocusNode node, TextEditor editor, UnaryOperator<Box> toPage) {
        this.node = node;
        this.editor = editor;
        this.toPage = toPage;
    }

    /** Call this before the node opens: JavaFX turns input methods on when the focus arrives. */
    public static void connect(FocusNode node, TextEditor editor, UnaryOperator<Box> toPage) {
        var input = new TextInput(node, editor, toPage);
        node.addEventHandler(KeyEvent.KEY_PRESSED, input::pressed);
        node.addEventHandler(KeyEvent.KEY_TYPED, input::typed);
        node.addEventHandler(EditEvent.EDIT, event -> {
            ClipboardAction.of(event).apply(editor);
            event.consume();
        });
        node.setOnInputMethodTextChanged(input::composed);
        node.setInputMethodRequests(input);
        node.boundsInParentProperty().addListener((bounds, before, now) -> input.follow());
        editor.revisionProperty().addListener((revision, before, now) -> input.follow());
        input.describe();
    }

    private void describe() {
        // A text field's TEXT is its content, so its name has to come from a label.
        var label = new Label(node.getAccessibleText());
        node.answer(AccessibleAttribute.LABELED_BY, () -> label);
        node.setAccessibleHelp(node.getAccessibleText());
        node.answer(AccessibleAttribute.TEXT, () -> editor.isSecret() ? "" : editor.shown());
        node.answer(AccessibleAttribute.EDITABLE, () -> true);
        node.answer(AccessibleAttribute.CARET_OFFSET, editor::caret);
        node.answer(AccessibleAttribute.SELECTION_START, editor::selectionStart);
        node.answer(AccessibleAttribute.SELECTION_END, editor::selectionEnd);
    }

    private void follow() {
        if (node.getScene() == null) {
            return;
        }
        Rectangle2D caret = node.toOverlay(toPage.apply(editor.caretBox()));
        Point2D onScreen = node.getParent().localToScreen(caret.getMinX(), caret.getMaxY());
        candidatesAt = onScreen == null ? Point2D.ZERO : onScreen;
        node.notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
        node.notifyAccessibleAttributeChanged(AccessibleAttribute.SELECTION_END);
    }

    private void pressed(KeyEvent event) {
        // Space would otherwise scroll the page as well as type.
        if (!event.isConsumed() && (EditorKeys.press(editor, event) || event.getCode() == KeyCode.SPACE)) {
            event.consume();
        }
    }

    private void typed(KeyEvent event) {
        String text = EditorKeys.typed(event);
        if (!text.isEmpty()) {
            editor.type(text);
            event.consume();
        }
    }

    private void composed(InputMethodEvent event) {
        if (!event.getCommitted().isEmpty()) {
            editor.type(event.getCommitted());
        }
        String composed =
                event.getComposed().stream().map(InputMethodTextRun::getText).collect(Collectors.joining());
        editor.compose(composed, event.getCaretPosition());
        event.consume();
    }

    @Override
    public Point2D getTextLocation(int offset) {
        return candidatesAt;
    }

    @Override
    public int getLocationOffset(int x, int y) {
        return 0;
    }

    @Override
    public void cancelLatestCommittedText() {
        // Committed text is taken back by Undo, like any other.
    }

    @Override
    public String getSelectedText() {
        return editor.isSecret() ? "" : editor.selection();
    }
}
