package org.inkfield.form.appearance;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import org.inkfield.file.Document;
import org.inkfield.font.FontLibrary;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.Widget;
import org.inkfield.object.Null;
import org.inkfield.object.Value;
import org.inkfield.problem.Warning;
import org.inkfield.style.Align;

/** The looks of a form's widgets, each prepared when first needed. It may be shared between threads. */
public final class Appearances {
    private final AcroForm form;
    private final Document document;
    private final FieldFonts fonts;
    private final Map<Value, DefaultAppearance> parsed = new HashMap<>();
    private final AtomicReferenceArray<WidgetPainter> painters;

    /** The warnings are those about damaged fonts, which may arise on any thread that lays text out. */
    public Appearances(AcroForm form, FontLibrary library, Consumer<Warning> warnings) {
        this.form = form;
        this.document = form.document();
        this.fonts = new FieldFonts(form, library, warnings);
        this.painters = new AtomicReferenceArray<>(form.widgets().size());
    }

    public WidgetStyle style(Widget widget) {
        return painter(widget).style();
    }

    public WidgetPainter painter(Widget widget) {
        WidgetPainter painter = painters.get(widget.index());
        if (painter == null) {
            DefaultAppearance defaults = defaults(widget);
            FieldFont font = fonts.find(widget, defaults.font());
            painter = new WidgetPainter(new WidgetStyle(form, widget, defaults, font, align(widget)));
            painters.set(widget.index(), painter);
        }
        return painter;
    }

    private synchronized DefaultAppearance defaults(Widget widget) {
        Value source = widget.inherited("DA");
        DefaultAppearance known = parsed.get(source);
        if (known == null) {
            known = DefaultAppearance.read(document, form.dictionary(), source);
            parsed.put(source, known);
        }
        return known;
    }

    private Align align(Widget widget) {
        Value own = widget.inherited("Q");
        return switch (document.integer(
                own != Null.NULL ? own : form.dictionary().get("Q"), 0)) {
            case 1 -> Align.CENTER;
            case 2 -> Align.RIGHT;
            // Where nobody chose the left, right-to-left paragraphs start at the right, as their readers expect.
            default -> own == Null.NULL && widget.isMultiline() ? Align.START : Align.LEFT;
        };
    }
}
