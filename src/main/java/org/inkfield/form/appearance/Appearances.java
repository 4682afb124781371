package org.inkfield.form.appearance;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import org.inkfield.field.FieldKind;
import org.inkfield.fieldtree.FieldFlag;
import org.inkfield.file.Document;
import org.inkfield.font.FontLibrary;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.form.model.Widget;
import org.inkfield.form.stored.Agreement;
import org.inkfield.form.stored.StoredAppearance;
import org.inkfield.object.Null;
import org.inkfield.object.Stream;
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
    /** The latest for each widget that scripts have changed. */
    private final AtomicReferenceArray<WidgetPainter> changedPainters;

    private final AtomicReferenceArray<StoredAppearance> stored;
    private final AtomicReferenceArray<Agreement> agreements;

    /** The warnings are those about damaged fonts, which may arise on any thread that lays text out. */
    public Appearances(AcroForm form, FontLibrary library, Consumer<Warning> warnings) {
        this.form = form;
        this.document = form.document();
        this.fonts = new FieldFonts(form, library, warnings);
        this.painters = new AtomicReferenceArray<>(form.widgets().size());
        this.changedPainters = new AtomicReferenceArray<>(form.widgets().size());
        this.stored = new AtomicReferenceArray<>(form.widgets().size());
        this.agreements = new AtomicReferenceArray<>(form.widgets().size());
    }

    public WidgetStyle style(Widget widget) {
        return painter(widget).style();
    }

    public WidgetPainter painter(Widget widget) {
        AtomicReferenceArray<WidgetPainter> kept = widget.isChanged() ? changedPainters : painters;
        WidgetPainter painter = kept.get(widget.index());
        if (painter == null || (widget.isChanged() && !painter.style().widget().equals(widget))) {
            DefaultAppearance defaults = defaults(widget);
            FieldFont font = fonts.find(widget, defaults.font());
            Align align = align(widget);
            if (widget.field().kind() == FieldKind.TEXT
                    && widget.field().has(FieldFlag.RICH_TEXT)
                    && widget.inherited("DS") != Null.NULL) {
                var style = new DefaultStyle(document.text(widget.inherited("DS")));
                List<Value> resources =
                        List.of(widget.inherited("DR"), form.dictionary().get("DR"));
                defaults =
                        style.over(defaults, StyleFonts.name(document, style, defaults.font(), font.font(), resources));
                font = fonts.find(widget, defaults.font());
                align = style.align(align);
            }
            painter =
                    new WidgetPainter(this, new WidgetStyle(form, widget, defaults, font, align), widget.hasNewFrame());
            kept.set(widget.index(), painter);
        }
        return painter;
    }

    public AcroForm form() {
        return form;
    }

    /** Returns the appearance that a text or choice widget came with. */
    public StoredAppearance stored(Widget widget) {
        StoredAppearance known = stored.get(widget.index());
        if (known == null) {
            known = StoredAppearance.of(form, widget.original());
            stored.set(widget.index(), known);
        }
        return known;
    }

    /** Returns how the appearance that a widget came with stands to the value that the document holds. */
    public Agreement agreement(Widget widget) {
        Agreement known = agreements.get(widget.index());
        if (known == null) {
            known = judge(widget.original());
            agreements.set(widget.index(), known);
        }
        return known;
    }

    private Agreement judge(Widget widget) {
        FormField field = widget.field();
        if (!field.kind().holdsValue()) {
            return widget.appearance() == null ? Agreement.LACKING : Agreement.SHOWS_VALUE;
        }
        if (field.kind() == FieldKind.CHECK_BOX || field.kind() == FieldKind.RADIO_GROUP) {
            return Agreement.ofButton(
                    widget,
                    form.xfa().value(field),
                    document.name(widget.dictionary().get("AS")));
        }
        FormValues values = form.values();
        return Agreement.of(
                stored(widget),
                widget,
                values,
                () -> style(widget).isCrowded(values.shown(field).text()));
    }

    private synchronized DefaultAppearance defaults(Widget widget) {
        Value source = widget.inherited("DA");
        if (namesResource(source)) {
            Stream drawn = widget.appearance();
            Value own = drawn == null ? Null.NULL : drawn.dictionary().get("Resources");
            return DefaultAppearance.read(
                    document,
                    form.dictionary(),
                    source,
                    List.of(widget.inherited("DR"), form.dictionary().get("DR"), own));
        }
        DefaultAppearance known = parsed.get(source);
        if (known == null) {
            known = DefaultAppearance.read(document, form.dictionary(), source);
            parsed.put(source, known);
        }
        return known;
    }

    /** What a name besides the font's stands for may differ from one widget to the next. */
    private boolean namesResource(Value source) {
        String text =
                document.text(source != Null.NULL ? source : form.dictionary().get("DA"));
        return text.indexOf('/') != text.lastIndexOf('/');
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
