package org.inkfield.batch.template;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.compose.spot.SpotFiller;
import org.inkfield.compose.spot.SpotLayout;
import org.inkfield.data.rows.Cell;
import org.inkfield.field.FieldValue;
import org.inkfield.file.Document;
import org.inkfield.font.FontLibrary;
import org.inkfield.page.Draft;
import org.inkfield.page.canvas.Drawing;

/** A flat PDF with a layout of named spots. */
public final class LayoutTemplate implements Template {
    private final Document base;
    private final SpotFiller filler;
    private final Map<String, String> targets = new LinkedHashMap<>();
    private final boolean flatten;

    public LayoutTemplate(SpotLayout layout, Document base, FontLibrary fonts, boolean flatten) {
        this.base = base;
        this.filler = layout.on(base, fonts);
        this.flatten = flatten;
        layout.names().forEach(name -> targets.put(name, layout.label(name)));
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
    public void rehearse(Draft draft) {
        fill(List.of(), List.of(), draft);
    }

    @Override
    public void fill(List<String> names, List<Cell> cells, Draft draft) {
        var values = new LinkedHashMap<String, FieldValue>();
        for (int i = 0; i < names.size(); i++) {
            values.put(names.get(i), cells.get(i).shown());
        }
        var drawing = new Drawing(draft);
        filler.fill(values, draft, drawing);
        drawing.write();
        if (flatten) {
            FormTemplate.flattenAll(draft);
        }
    }
}
