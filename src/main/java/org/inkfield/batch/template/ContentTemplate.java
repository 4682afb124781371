package org.inkfield.batch.template;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.inkfield.compose.Markdown;
import org.inkfield.compose.layout.Composer;
import org.inkfield.compose.spot.SpotFiller;
import org.inkfield.compose.spot.SpotLayout;
import org.inkfield.field.FieldValue;
import org.inkfield.file.Document;
import org.inkfield.font.FontLibrary;
import org.inkfield.form.FormFiller;
import org.inkfield.form.model.AcroForm;
import org.inkfield.page.Draft;
import org.inkfield.page.canvas.Drawing;

/** A template whose values become page content, each as its file displays it. */
public final class ContentTemplate implements Template {
    private final Document base;
    private final Map<String, String> targets = new LinkedHashMap<>();
    private final List<String> required;
    private final BiConsumer<Map<String, FieldValue>, Draft> writer;
    private final boolean flatten;

    private ContentTemplate(
            Document base, List<String> required, BiConsumer<Map<String, FieldValue>, Draft> writer, boolean flatten) {
        this.base = base;
        this.required = required;
        this.writer = writer;
        this.flatten = flatten;
    }

    /** A flat PDF with a layout of named spots. */
    public static Template of(SpotLayout layout, Document base, FontLibrary fonts, boolean flatten) {
        SpotFiller filler = layout.on(base, fonts);
        var template = new ContentTemplate(base, List.of(), (values, draft) -> draw(filler, values, draft), flatten);
        layout.names().forEach(name -> template.targets.put(name, layout.label(name)));
        return template;
    }

    /** A Markdown document with placeholders, laid out anew for each row. */
    public static Template of(Markdown markdown, boolean flatten) {
        List<String> names = markdown.placeholders();
        var template = new ContentTemplate(
                Document.empty(), names, (values, draft) -> append(markdown, values, draft), flatten);
        names.forEach(name -> template.targets.put(name, ""));
        return template;
    }

    private static void draw(SpotFiller filler, Map<String, FieldValue> values, Draft draft) {
        var drawing = new Drawing(draft);
        filler.fill(values, draft, drawing);
        drawing.write();
    }

    private static void append(Markdown markdown, Map<String, FieldValue> values, Draft draft) {
        var texts = new HashMap<String, String>();
        values.forEach((name, value) -> texts.put(name, value.text()));
        Composer.append(markdown.flow(texts).manuscript(), draft);
    }

    @Override
    public Document base() {
        return base;
    }

    @Override
    public Map<String, String> targets() {
        return Collections.unmodifiableMap(targets);
    }

    @Override
    public Collection<String> required() {
        return required;
    }

    /** Placeholders cannot be left without values, and the empty document that they start from forbids nothing. */
    @Override
    public void fillBlank(Draft draft) {
        if (required.isEmpty()) {
            fill(Map.of(), draft);
        }
    }

    @Override
    public void fill(Map<String, FieldValue> values, Draft draft) {
        writer.accept(values, draft);
        if (flatten && draft.edit().catalog().has("AcroForm")) {
            AcroForm form = AcroForm.read(draft.edit().commit());
            new FormFiller(form, draft.fonts(), draft::warn).into(draft).flatten(form.values(), form.fields());
        }
    }
}
