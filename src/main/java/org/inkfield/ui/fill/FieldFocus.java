package org.inkfield.ui.fill;

import javafx.scene.AccessibleAttribute;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.ui.controls.Viewport;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.controls.editor.EditorKeys;
import org.inkfield.ui.controls.editor.FocusNode;
import org.inkfield.ui.controls.editor.TextEditor;
import org.inkfield.ui.controls.editor.TextInput;
import org.inkfield.ui.fill.model.Choosing;
import org.inkfield.ui.fill.model.Filling;
import org.jspecify.annotations.Nullable;

/** The keyboard on a tab's fields: it follows the model's focus, and turns keys into the model's actions. */
final class FieldFocus {
    private static final int PAGE_OF_OPTIONS = 9;

    private final FormTab form;
    private final Filling filling;
    private final Viewport viewport;
    private final FieldHints hints;
    private @Nullable FocusNode node;

    private FieldFocus(FormTab form, FieldHints hints) {
        this.form = form;
        this.hints = hints;
        filling = form.filling;
        viewport = form.tab.viewport();
    }

    static void install(FormTab form, FieldHints hints) {
        var keys = new FieldFocus(form, hints);
        form.filling.focusProperty().addListener((focus, before, now) -> keys.follow(now));
        form.filling.entriesProperty().addListener((entries, before, now) -> keys.announce());
        keys.viewport.node().addEventHandler(KeyEvent.KEY_PRESSED, keys::pressedOnPages);
    }

    private void follow(Filling.@Nullable Focus focus) {
        if (focus == null) {
            if (node != null) {
                node.close();
                node = null;
            }
            return;
        }
        form.prepare();
        Widget widget = focus.widget();
        var opened = new FocusNode(viewport, widget.page(), widget::box, displaced -> {
            if (displaced.equals(node)) {
                filling.leave();
            }
        });
        opened.setId("field-focus");
        describe(opened, widget);
        opened.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (form.dropdown.takes(event) || pressed(event, focus)) {
                event.consume();
            }
        });
        TextEditor editor = focus.editor();
        Choosing choosing = focus.choosing();
        if (editor != null) {
            TextInput.connect(opened, editor, caret -> widget.toDisplay().apply(caret));
        } else if (choosing != null) {
            opened.addEventHandler(KeyEvent.KEY_TYPED, event -> spell(choosing, EditorKeys.typed(event)));
        }
        node = opened;
        opened.open();
    }

    private void describe(FocusNode opened, Widget widget) {
        FormField field = widget.field();
        String name = form.label(field);
        if (field.kind() == FieldKind.RADIO_GROUP) {
            name += ", " + field.selecting(widget).text();
        }
        String label =
                filling.current(field).isRequired() ? Words.of(FieldFocus.class).get("required", name) : name;
        opened.describe(AccessibleRoles.of(field), label);
        opened.setAccessibleHelp(label);
        opened.answer(AccessibleAttribute.TEXT, () -> AccessibleRoles.text(field, label, filling.entries()));
        opened.answer(
                AccessibleAttribute.SELECTED,
                () -> field.isOn(widget, filling.entries().values().get(field)));
        opened.answer(AccessibleAttribute.EXPANDED, form.dropdown::isOpen);
    }

    private void announce() {
        if (node != null) {
            node.notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
            node.notifyAccessibleAttributeChanged(AccessibleAttribute.SELECTED);
        }
    }

    /** Shift+Tab is left to the window while no field has the focus, so the keyboard can always get out. */
    private void pressedOnPages(KeyEvent event) {
        boolean isTab =
                event.getCode() == KeyCode.TAB && !event.isControlDown() && !event.isAltDown() && !event.isMetaDown();
        boolean leaves = event.isShiftDown() && event.getTarget() == viewport.node();
        if (isTab && !leaves && !event.isConsumed() && form.tab.isFilling() && step(!event.isShiftDown())) {
            event.consume();
        }
    }

    private boolean pressed(KeyEvent event, Filling.Focus focus) {
        FormField field = filling.current(focus.field());
        KeyCode code = event.getCode();
        if (code == KeyCode.ESCAPE) {
            filling.leave();
            return true;
        }
        if (code == KeyCode.ENTER && (!field.isMultiline() || event.isShortcutDown())) {
            return step(!event.isShiftDown());
        }
        if (event.isShortcutDown()) {
            return false;
        }
        boolean down = code == KeyCode.DOWN && !event.isShiftDown();
        if (down && !event.isAltDown() && hints.acceptOffer()) {
            return true;
        }
        boolean opens =
                code == KeyCode.F4 ? !event.isAltDown() : down && (event.isAltDown() || focus.choosing() == null);
        if (opens && Dropdown.exists(field)) {
            form.dropdown.toggle(focus);
            return true;
        }
        Choosing choosing = focus.choosing();
        if (choosing != null) {
            return pressedInList(code, focus, choosing);
        }
        return focus.editor() == null && pressedOnButton(code, focus.widget());
    }

    private boolean pressedOnButton(KeyCode code, Widget widget) {
        FormField field = widget.field();
        boolean forwards = code == KeyCode.RIGHT || code == KeyCode.DOWN;
        if (code == KeyCode.SPACE) {
            form.press(widget);
        } else if (code == KeyCode.DELETE || code == KeyCode.BACK_SPACE) {
            filling.set(field, FieldValue.EMPTY, null);
        } else if (!code.isArrowKey()) {
            return false;
        } else if (field.kind() == FieldKind.RADIO_GROUP) {
            filling.moveInGroup(widget, forwards);
            form.reveal();
        } else {
            step(forwards);
        }
        return true;
    }

    private boolean pressedInList(KeyCode code, Filling.Focus focus, Choosing choosing) {
        FormField field = filling.current(focus.field());
        if (focus.editor() != null && code != KeyCode.UP && code != KeyCode.DOWN) {
            return false;
        }
        switch (code) {
            case UP -> choosing.move(-1);
            case DOWN -> choosing.move(1);
            case PAGE_UP -> choosing.move(-PAGE_OF_OPTIONS);
            case PAGE_DOWN -> choosing.move(PAGE_OF_OPTIONS);
            case HOME -> choosing.move(-field.options().size());
            case END -> choosing.move(field.options().size());
            case DELETE, BACK_SPACE -> filling.set(field, FieldValue.EMPTY, null);
            case SPACE -> {
                if (choosing.isSpelling(System.currentTimeMillis())) {
                    return true;
                }
                if (field.kind() == FieldKind.COMBO_BOX) {
                    form.dropdown.toggle(focus);
                } else if (!field.options().isEmpty()) {
                    choosing.choose(Math.max(0, choosing.cursor()));
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private static void spell(Choosing choosing, String typed) {
        long now = System.currentTimeMillis();
        if (!typed.isEmpty() && (!typed.isBlank() || choosing.isSpelling(now))) {
            choosing.spell(typed, now);
        }
    }

    private boolean step(boolean forwards) {
        int page = filling.focus()
                .map(focus -> focus.widget().page())
                .orElse(viewport.currentPageProperty().get());
        filling.depart();
        return form.heldKeys.putsOff(() -> stepFrom(page, forwards)) || stepFrom(page, forwards);
    }

    private boolean stepFrom(int page, boolean forwards) {
        boolean found = filling.step(forwards, page);
        form.reveal();
        return found;
    }
}
