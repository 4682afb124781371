package org.inkfield.batch.template;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.inkfield.annotation.AnnotationCover;
import org.inkfield.compose.spot.SpotFiller;
import org.inkfield.compose.spot.SpotLayout;
import org.inkfield.field.FieldValue;
import org.inkfield.file.Document;
import org.inkfield.font.FontLibrary;
import org.inkfield.page.Draft;
import org.inkfield.page.canvas.Drawing;

/** A flat PDF with a layout of named spots, whose values become page content, each as its file displays it. */
public record LayoutTemplate(Document base, Map<String, String> targets, SpotFiller filler, Flattening flattening)
        implements Template {
    public static Template of(SpotLayout layout, Document base, FontLibrary fonts, Flattening flattening) {
        var targets = new LinkedHashMap<String, String>();
        layout.names().forEach(name -> targets.put(name, layout.label(name)));
        return new LayoutTemplate(base, Collections.unmodifiableMap(targets), layout.on(base, fonts), flattening);
    }

    @Override
    public boolean interprets() {
        return filler.interprets();
    }

    @Override
    public void fillBlank(Draft draft) {
        fill(Map.of(), draft);
    }

    @Override
    public void fill(Map<String, FieldValue> values, Draft draft) {
        var drawing = new Drawing(draft, AnnotationCover::new);
        filler.fill(values, draft, drawing);
        drawing.write();
        flattening.applyTo(draft);
    }
}
