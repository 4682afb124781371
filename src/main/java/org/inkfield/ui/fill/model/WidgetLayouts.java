package org.inkfield.ui.fill.model;

import java.util.List;
import java.util.Optional;
import org.inkfield.font.FontLibrary;
import org.inkfield.form.FormFiller;
import org.inkfield.form.appearance.FieldLayout;
import org.inkfield.form.appearance.WidgetStyle;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.object.Outline;
import org.inkfield.typeset.Line;
import org.inkfield.ui.controls.editor.Hint;
import org.jspecify.annotations.Nullable;

/** Lays texts out in a form's widgets with the fonts that a save would use. */
public final class WidgetLayouts {
    private record Laid(Widget widget, String text, boolean shrink, FieldLayout layout) {}

    private static final List<String> SAMPLES = List.of("Aa", "Aa Я", "a 字", "a ب");

    private final AcroForm form;
    private final FontLibrary fonts;
    private @Nullable FormFiller filler;
    /** The editor, the hint and the view all ask for the same layout after each key. */
    private @Nullable Laid latest;

    WidgetLayouts(AcroForm form, FontLibrary fonts) {
        this.form = form;
        this.fonts = fonts;
    }

    public AcroForm form() {
        return form;
    }

    public FontLibrary fonts() {
        return fonts;
    }

    /** The save reports the warnings about the form's fonts, as it meets them again. */
    public synchronized FormFiller filler() {
        if (filler == null) {
            filler = new FormFiller(form, fonts, warning -> {});
        }
        return filler;
    }

    /**
     * Loads, on any thread, what a first keystroke would wait for: the XFA bindings, the first text field's font, the
     * shaper and the commonest fallback fonts.
     */
    public void warmUp() {
        filler().share(form.values(), form.values());
        form.tabOrder().stream()
                .filter(widget ->
                        FillRules.takesTyping(widget.field()) && !widget.field().isPassword())
                .findFirst()
                .ifPresent(widget -> SAMPLES.forEach(sample -> style(widget)
                        .layout(sample, false)
                        .lines()
                        .forEach(placed -> placed.line().trace(0, 0, new Outline.Builder()))));
    }

    public WidgetStyle style(Widget widget) {
        return filler().appearances().style(widget);
    }

    public FieldLayout layout(Widget widget, String text, boolean shrink) {
        if (latest == null || !latest.widget.equals(widget) || !latest.text.equals(text) || latest.shrink != shrink) {
            latest = new Laid(widget, text, shrink, style(widget).layout(text, shrink));
        }
        return latest.layout;
    }

    /** Returns what a field's text looks like when it is not being edited. */
    public FieldLayout layout(Widget widget, FormEntries entries) {
        FormField field = widget.field();
        return layout(
                entries.values().current(widget),
                entries.unfinished(field)
                        .orElseGet(() -> entries.values().shown(field).text()),
                entries.shrinks());
    }

    Optional<Hint> missingCharacters(FormField field, String text) {
        return field.widgets().stream().findFirst().flatMap(widget -> {
            FieldLayout layout = layout(widget, text, latest != null && latest.shrink);
            List<Line> lines =
                    layout.lines().stream().map(FieldLayout.Placed::line).toList();
            return Hint.aboutCharacters(layout.text().text(), lines);
        });
    }
}
