package org.inkfield.ui.fill.model;

import java.util.Optional;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.form.appearance.FieldLayout;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.problem.PdfException;
import org.inkfield.ui.controls.Problems;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.controls.editor.Hint;
import org.inkfield.ui.controls.editor.Hint.Tone;
import org.inkfield.ui.controls.editor.TextEditor;

/** What there is to say about a field: what is wrong and the remedy, or else what it takes. */
public record Advice(Filling filling, String shrinkKeys) {
    private static final Words WORDS = Words.of(Advice.class);

    /** Returns why the field's text cannot be saved, or will be cut off. */
    public Optional<Hint> problem(FormField field) {
        FormEntries entries = filling.entries();
        Optional<String> unfinished = entries.unfinished(field);
        if (unfinished.isPresent()) {
            return entries.reason(field)
                    .map(reason -> Hint.of(Tone.ERROR, reason))
                    .or(() -> Optional.of(refusal(filling, field, unfinished.get())));
        }
        boolean hasText = field.kind() == FieldKind.TEXT || field.kind() == FieldKind.COMBO_BOX;
        if (!hasText
                || !entries.values().isSet(field)
                || entries.values().get(field).isEmpty()) {
            return Optional.empty();
        }
        if (field.kind() == FieldKind.TEXT
                && entries.values().formatted(field) != null
                && !field.isReadOnly()
                && !entries.values().get(field).text().isBlank()
                && entries.values().shown(field).text().isBlank()) {
            return Optional.of(Hint.of(Tone.ERROR, WORDS.get("shows-nothing")));
        }
        return filling.current(field).widgets().stream()
                .filter(widget -> !widget.isHidden())
                .map(widget -> filling.layouts().layout(widget, entries))
                .filter(FieldLayout::overflows)
                .findFirst()
                .map(layout -> entries.shrinks() || layout.isSmallest()
                        ? Hint.of(Tone.WARNING, WORDS.get("overflow.smallest"))
                        : new Hint(Tone.WARNING, WORDS.get("overflow"), shrinkKeys, () -> filling.setShrinking(true)));
    }

    /**
     * Returns the hint for the field with the focus.
     *
     * @param typing whether its text has changed since the focus came, so that half a date is no mistake yet
     */
    public Optional<Hint> hint(Filling.Focus focus, boolean typing) {
        String refusal = filling.refusalProperty().get();
        if (refusal != null) {
            return Optional.of(Hint.of(Tone.WARNING, refusal));
        }
        TextEditor editor = focus.editor();
        if (editor != null && editor.isComposing()) {
            return Optional.empty();
        }
        FormField field = focus.field();
        Optional<String> unfinished = filling.entries().unfinished(field);
        boolean underWay = typing
                && filling.entries().reason(field).isEmpty()
                && !field.format().isEmpty()
                && unfinished
                        .filter(text ->
                                filling.layouts().missingCharacters(field, text).isEmpty())
                        .isPresent();
        return underWay ? format(field) : problem(field).or(() -> note(focus.widget()));
    }

    private Optional<Hint> note(Widget widget) {
        FormField field = widget.field();
        boolean isEmpty = filling.entries().values().get(field).isEmpty();
        if (!field.kind().holdsValue()) {
            String ofButton = widget.importsIcon() ? "picture" : "press";
            String key = field.kind() == FieldKind.SIGNATURE ? "signature" : ofButton;
            return Optional.of(new Hint(Tone.NOTE, WORDS.get(key), WORDS.get("key.space"), null));
        }
        if (field.isPassword()) {
            return Optional.of(Hint.of(Tone.NOTE, WORDS.get("password")));
        }
        if (field.isCalculated()) {
            return Optional.of(Hint.of(Tone.NOTE, WORDS.get("calculated")));
        }
        if (field.scripts().notRun().contains("calculate") && isEmpty && !filling.runsScripts()) {
            return Optional.of(Hint.of(Tone.NOTE, WORDS.get("script")));
        }
        // That an amount's field takes a number goes without saying, until something else is typed.
        return isEmpty && !field.scripts().takesNumber() ? format(field) : Optional.empty();
    }

    private static Optional<Hint> format(FormField field) {
        if (field.format().isEmpty()) {
            return Optional.empty();
        }
        String keys = field.scripts().datePattern().isEmpty() ? "" : WORDS.get("key.calendar");
        return Optional.of(new Hint(Tone.NOTE, WORDS.get("type", field.format()), keys, null));
    }

    /** Returns why a field does not take a text. */
    static Hint refusal(Filling filling, FormField field, String text) {
        return filling.layouts().missingCharacters(field, text).orElseGet(() -> {
            try {
                filling.entries().with(field, FieldValue.of(text));
                // It was set aside for a character that the fonts chosen since then do have.
                return Hint.of(Tone.ERROR, WORDS.get("retype"));
            } catch (PdfException e) {
                return Hint.of(Tone.ERROR, Problems.describe(e));
            }
        });
    }
}
