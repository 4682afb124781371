package org.inkfield.ui.fill.model;

import java.util.List;
import java.util.Optional;
import org.inkfield.form.appearance.FieldLayout;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.form.script.Keystroke;
import org.inkfield.typeset.Line;
import org.inkfield.typeset.Typesetter;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.controls.editor.CaretCell;
import org.inkfield.ui.controls.editor.CaretMap;
import org.inkfield.ui.controls.editor.CaretRow;
import org.inkfield.ui.controls.editor.TextEditor;
import org.jspecify.annotations.Nullable;

/** Typing in a text field or an editable combo box. */
final class FieldTyping implements TextEditor.Host {
    private static final String SEPARATORS = " -/.,:";

    private final Filling filling;
    private final Widget widget;
    private final FormField field;
    private boolean closedUp;

    FieldTyping(Filling filling, Widget widget) {
        this.filling = filling;
        this.widget = widget;
        this.field = widget.field();
    }

    @Override
    public boolean isMultiline() {
        return field.isMultiline();
    }

    @Override
    public boolean isSecret() {
        return field.isPassword();
    }

    @Override
    public boolean admits(String text, String typed) {
        Words words = Words.of(FieldTyping.class);
        if (isTooLong(text) && closesUp(text)) {
            return false;
        }
        if (isTooLong(text)) {
            boolean atEnd = filling.focus()
                    .map(Filling.Focus::editor)
                    .map(TextEditor::isAtEnd)
                    .orElse(false);
            Optional<TextEditor> next = atEnd ? filling.continueAfter(widget) : Optional.empty();
            if (next.isEmpty()) {
                filling.refuse(words.get("full", limit()));
            } else if (!SEPARATORS.contains(typed)) {
                // The form has printed the separator between the two fields already.
                next.get().type(typed);
            }
            return false;
        }
        if (!field.scripts().allowsWhileTyping(text)) {
            filling.refuse(words.get("takes", field.format()));
            return false;
        }
        return true;
    }

    @Override
    public TextEditor.@Nullable Replacement review(TextEditor.Replacement wanted) {
        Keystroke key =
                filling.key(widget, new Keystroke(wanted.text(), wanted.start(), wanted.end(), wanted.inserted(), ""));
        return key == null ? null : new TextEditor.Replacement(key.text(), key.start(), key.end(), key.change());
    }

    private int limit() {
        return filling.current(field).maxLength();
    }

    /** 123-45-6789 is how people write the number that a form wants as nine digits, so its dashes make room. */
    private boolean closesUp(String text) {
        Optional<TextEditor> editor = filling.focus().map(Filling.Focus::editor).filter(TextEditor::isAtEnd);
        if (editor.isEmpty() || withoutGaps(text).equals(text)) {
            return false;
        }
        editor.get().selectAll();
        editor.get().paste(text);
        return true;
    }

    @Override
    public String fitted(String pasted) {
        String fitted = withoutGaps(pasted);
        closedUp = !fitted.equals(pasted);
        return fitted;
    }

    /** Returns a number in groups without the dashes and spaces between them, if only so it fits. */
    private String withoutGaps(String text) {
        String digits = text.replace("-", "").replace(" ", "");
        boolean closesUp = isTooLong(text) && !isTooLong(digits) && text.strip().matches("[0-9]+([- ][0-9]+)+");
        return closesUp ? digits : text;
    }

    /** A format may take punctuation out again, so there only letters and digits count. */
    private boolean isTooLong(String text) {
        String counted = field.format().isEmpty() ? text : text.replaceAll("[^\\p{L}\\p{N}]", "");
        return limit() > 0 && counted.length() > limit() && Typesetter.clusterBoundaries(counted).length - 1 > limit();
    }

    @Override
    public CaretMap layOut(String text) {
        FieldLayout layout = filling.layouts()
                .layout(filling.current(widget), text, filling.entries().shrinks());
        List<CaretRow> rows;
        if (layout.isComb()) {
            List<Line> cells = text.isEmpty()
                    ? List.of()
                    : layout.lines().stream().map(FieldLayout.Placed::line).toList();
            int first = Math.min(layout.firstCell(), limit() - 1);
            rows = List.of(CaretRow.ofComb(
                    cells, first, layout.cellWidth(), layout.lines().get(0).y(), layout.size()));
        } else {
            rows = layout.lines().stream()
                    .map(placed -> CaretRow.of(placed.line(), placed.x(), placed.y(), layout.size()))
                    .toList();
        }
        return new CaretMap(
                field.isPassword()
                        ? rows.stream().map(row -> unmasked(row, text)).toList()
                        : rows);
    }

    /** A password's layout holds an asterisk for each cluster, so its offsets count clusters. */
    private static CaretRow unmasked(CaretRow row, String text) {
        int[] starts = Typesetter.clusterBoundaries(text);
        List<CaretCell> cells = row.cells().stream()
                .map(cell -> new CaretCell(starts[cell.start()], starts[cell.end()], cell.left(), cell.right(), false))
                .toList();
        return new CaretRow(starts[row.start()], row.origin(), row.bottom(), row.top(), false, cells);
    }

    @Override
    public void store(String text, Object step) {
        filling.type(field, text, step);
        if (field.isCalculated()) {
            filling.reloadEditor();
            filling.refuse(Words.of(FieldTyping.class).get("calculated"));
        }
        closedUp &= !text.isEmpty();
        if (closedUp) {
            filling.refuse(Words.of(FieldTyping.class).get("closedUp", limit()));
        }
    }
}
