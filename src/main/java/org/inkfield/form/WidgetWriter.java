package org.inkfield.form;

import java.util.List;
import org.inkfield.annotation.Annotation;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FillOption;
import org.inkfield.file.Edit;
import org.inkfield.file.Slot;
import org.inkfield.form.appearance.Appearances;
import org.inkfield.form.appearance.FieldLayout;
import org.inkfield.form.appearance.FieldLayouts;
import org.inkfield.form.appearance.ListLayout;
import org.inkfield.form.appearance.WidgetPainter;
import org.inkfield.form.appearance.WidgetStyle;
import org.inkfield.form.model.ButtonRules;
import org.inkfield.form.model.FieldState;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.form.model.Widget;
import org.inkfield.form.stored.StoredAppearance;
import org.inkfield.format.Shown;
import org.inkfield.geometry.Box;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.object.Name;
import org.inkfield.object.Reference;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.page.Draft;
import org.inkfield.page.image.Picture;
import org.inkfield.page.write.ContentWriter;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;

/**
 * Gives widgets the appearances of a set of values. Every stream is a new object, since signature validators reject
 * a changed one. ISO 32000-2, 12.5.5.
 */
final class WidgetWriter {
    private static final int ICON_ONLY = 1;

    private final Appearances appearances;
    private final FieldLayouts layouts;
    private final FormValues values;
    private final Draft draft;
    private final Edit edit;
    private final boolean shrink;

    WidgetWriter(FieldLayouts layouts, FormValues values, Draft draft) {
        this.layouts = layouts;
        this.appearances = layouts.appearances();
        this.values = values;
        this.draft = draft;
        this.edit = draft.edit();
        this.shrink = values.has(FillOption.SHRINK);
    }

    /** Lays a field's text out for the sake of the refusals and warnings, and writes nothing. */
    void layOut(FormField field) {
        if (field.showsText()) {
            for (Widget widget : field.widgets()) {
                if (!appearances.stored(widget).isBarcode()) {
                    layout(widget, values.shown(field).text());
                }
            }
        }
    }

    /** Refuses a text that a widget has no font for. */
    void requireGlyphs(Widget widget) {
        FormField field = widget.field();
        if (field.showsText() && !values.get(field).isEmpty()) {
            wholeLayout(widget, values.shown(field).text());
        }
    }

    /** Shows a value that was set. A check box or radio button keeps the appearances that it has. */
    void draw(FormField field) {
        for (Widget widget : field.widgets()) {
            mend(widget);
            if (!widget.onState().isEmpty() && hasStateDrawn(widget)) {
                showState(widget);
            } else if (!field.showsText() || mayDrawOver(widget)) {
                drawAnew(widget);
            }
        }
    }

    /** Poppler shows no widget without a subtype or with a long rectangle, and MuPDF none that it cannot trace to a field. */
    private void mend(Widget widget) {
        Dictionary entries = widget.slot().dictionary(edit);
        if (entries.isEmpty() || widget.page() == 0 || isSigned()) {
            return;
        }
        Dictionary mended = widget.node().withParent(entries);
        if (!entries.has("Subtype")) {
            mended = mended.with("Subtype", new Name("Widget"));
        }
        if (edit.array(entries.get("Rect")).size() > 4) {
            mended = mended.with("Rect", Array.of(widget.rectangle()));
        }
        if (mended.size() > entries.size() || !mended.get("Rect").equals(entries.get("Rect"))) {
            widget.slot().put(edit, mended);
        }
    }

    /** A barcode stays whatever is set, and another picture while its value does. */
    private boolean mayDrawOver(Widget widget) {
        FormField field = widget.field();
        StoredAppearance stored = appearances.stored(widget);
        if (!stored.isBarcode() && !stored.isPicture()) {
            return true;
        }
        if (!isChanged(field)) {
            return false;
        }
        if (stored.isBarcode() || stored.keepsPicture()) {
            warn(widget, stored.isBarcode() ? Message.of("form.barcode-stale") : Message.of("form.picture-stays"));
        }
        return !stored.isBarcode();
    }

    /** Returns whether a field's value differs from the document's. */
    boolean isChanged(FormField field) {
        return values.isSet(field)
                && !values.get(field).equals(values.form().xfa().value(field));
    }

    /** Says nothing of a widget that nobody sees. */
    void warn(Widget widget, Message message) {
        if (!widget.isHidden() || widget.onlyPrints()) {
            draft.warn(new Warning(Warning.Kind.FORM, message).at(widget.field().place()));
        }
    }

    /** Returns whether a script has said what the field shows. */
    boolean isFormatted(FormField field) {
        return values.formatted(field) != null;
    }

    private boolean hasOtherLook(Widget widget) {
        FieldState state = values.state(widget.field());
        return state != null && state.changesLook(widget);
    }

    private boolean hasStateDrawn(Widget widget) {
        if (hasOtherLook(widget)) {
            return false;
        }
        boolean matters = values.isRedrawn(widget.field()) || widget.field().isOn(widget, values.get(widget.field()));
        return matters ? widget.hasMark() : widget.appearance(widget.onState()) != null;
    }

    /** Shows the value that the field already had, and returns false where no font can and the old appearance stays. */
    boolean redraw(Widget widget) {
        if (widget.field().kind() == FieldKind.SIGNATURE && isSigned()) {
            return true;
        }
        if (hasOtherLook(widget)) {
            return tryDrawing(widget);
        }
        if (!widget.onState().isEmpty() && widget.hasMark()) {
            showState(widget);
            return true;
        }
        return (!widget.field().kind().holdsValue() && edit.stream(shownNow(widget)) != null) || tryDrawing(widget);
    }

    private Value shownNow(Widget widget) {
        return new Annotation(edit, widget.slot().dictionary(edit)).shownAppearance();
    }

    private boolean tryDrawing(Widget widget) {
        try {
            drawAnew(widget);
            return true;
        } catch (PdfException e) {
            if (e.kind() != PdfException.Kind.MISSING_GLYPH) {
                throw e;
            }
            draft.warn(new Warning(
                            Warning.Kind.CHARACTER,
                            Message.of("form.not-redrawn").with("cause", e.details()))
                    .at(e.location()));
            return false;
        }
    }

    private void drawAnew(Widget widget) {
        drawWith(appearances.painter(widget));
    }

    void drawWith(WidgetPainter painter) {
        Widget widget = painter.style().widget();
        FormField field = widget.field();
        switch (field.kind()) {
            case TEXT, COMBO_BOX -> show(widget, text(painter, values.shown(field)));
            case PUSH_BUTTON -> show(widget, face(painter, widget.characteristics()));
            case SIGNATURE -> show(widget, edit.add(painter.blank()));
            case LIST_BOX -> drawList(painter, field);
            case CHECK_BOX, RADIO_GROUP -> {
                Dictionary states = Dictionary.of(widget.onState(), edit.add(painter.button(true)))
                        .with(ButtonRules.OFF, edit.add(painter.button(false)));
                show(widget, states);
                showState(widget);
            }
        }
    }

    /** A button shows its icon where it has no caption to show, and otherwise its caption. */
    private Reference face(WidgetPainter painter, Dictionary characteristics) {
        String caption = edit.text(characteristics.get("CA"));
        Stream icon = edit.stream(characteristics.get("I"));
        Box box = icon == null ? null : edit.box(icon.dictionary().get("BBox"));
        boolean wantsCaption = !caption.isBlank() && edit.integer(characteristics.get("TP"), 0) != ICON_ONLY;
        if (icon == null || box == null || box.width() == 0 || box.height() == 0 || wantsCaption) {
            return text(painter, new Shown(caption, false));
        }
        Stream atOrigin = icon.with("Matrix", Array.ofNumbers(1, 0, 0, 1, -box.x(), -box.y()));
        return edit.add(painter.icon(edit.add(atOrigin), box.width(), box.height()));
    }

    private Reference text(WidgetPainter painter, Shown shown) {
        if (shown.text().isEmpty()) {
            return edit.add(painter.blank());
        }
        return edit.add(painter.text(layout(painter.style().widget(), shown.text()), shown.red(), draft.embedder()));
    }

    private FieldLayout wholeLayout(Widget widget, String text) {
        try {
            FieldLayout layout = layouts.of(widget, text, shrink);
            layout.text().requireGlyphs();
            return layout;
        } catch (PdfException e) {
            throw e.at(widget.field().place());
        }
    }

    private FieldLayout layout(Widget widget, String text) {
        FormField field = widget.field();
        FieldLayout layout = wholeLayout(widget, text);
        for (Warning warning : layout.text().warnings()) {
            draft.warn(warning.at(field.place()));
        }
        if (layout.overflows() && !widget.isHidden()) {
            draft.warn(new Warning(
                            Warning.Kind.OVERFLOW,
                            layout.isSmallest() ? Message.of("form.overflow/smallest") : Message.of("form.overflow"))
                    .at(field.place()));
        }
        if (field.showsText() && !text.isBlank()) {
            warnOfUnseen(widget, layout);
        }
        StoredAppearance stored = field.showsText() ? appearances.stored(widget) : null;
        if (stored != null
                && stored.hasLabel()
                && layout.lines().stream().anyMatch(line -> stored.hasLabelIn(line.ink()))) {
            warn(widget, Message.of("form.overlaps-label"));
        }
        if ((text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0)
                && !appearances.style(widget).wraps(text)) {
            draft.warn(new Warning(Warning.Kind.CHARACTER, Message.of("form.line-breaks-as-spaces")).at(field.place()));
        }
        return layout;
    }

    /** Forms hide their own helper fields by colour, so only a value that was given is worth a word. */
    private void warnOfUnseen(Widget widget, FieldLayout layout) {
        FormField field = widget.field();
        WidgetStyle style = appearances.style(widget);
        if (style.leavesPage(layout)) {
            warn(widget, Message.of("form.off-page"));
        }
        if (style.hidesText() && isChanged(field) && !field.isCalculated() && !field.isPassword()) {
            for (Widget other : field.widgets()) {
                if (!other.isHidden() && !appearances.style(other).hidesText()) {
                    return;
                }
            }
            warn(widget, Message.of("form.text-invisible"));
        }
    }

    /** Tells of the chosen options that only scrolling would show, in a list box that is to be flattened. */
    void warnOfScrolling(FormField field) {
        List<Integer> selected = field.kind() == FieldKind.LIST_BOX ? field.selected(values.get(field)) : List.of();
        if (!selected.isEmpty()) {
            for (Widget widget : field.widgets()) {
                if (!appearances.style(widget).showsAll(selected)) {
                    warn(widget, Message.of("flatten.choice-cut-off"));
                }
            }
        }
    }

    private void drawList(WidgetPainter painter, FormField field) {
        ListLayout list = painter.style().list(field.selected(values.get(field)));
        try {
            show(painter.style().widget(), edit.add(painter.list(list, draft.embedder())));
        } catch (PdfException e) {
            throw e.at(field.place());
        }
        for (ListLayout.Row row : list.rows()) {
            row.label().line().warnings().forEach(warning -> draft.warn(warning.at(field.place())));
        }
        if (!isSigned() && list.topIndex() != edit.integer(field.inherited("TI"), 0)) {
            for (Slot holder : field.holders()) {
                put(holder, "TI", new Int(list.topIndex()));
            }
        }
    }

    /** A button also gets the picture as its icon, from which Acrobat makes the appearance anew. */
    void drawPicture(FormField field, Picture picture) {
        var box = new Box(0, 0, picture.width(), picture.height());
        var out = new ContentWriter();
        picture.paint(out, picture.addTo(edit), box);
        Dictionary entries = Annotation.appearanceEntries(box)
                .put("Resources", out.resources().toDictionary())
                .put(FormReset.PICTURE, FormReset.layoutBeforePicture(field, edit))
                .build();
        Reference icon = edit.add(Stream.of(entries, out.toByteArray()));
        for (Widget widget : field.widgets()) {
            show(widget, edit.add(appearances.painter(widget).icon(icon, box.width(), box.height())));
            if (field.kind() == FieldKind.PUSH_BUTTON && !isSigned()) {
                Dictionary characteristics = widget.characteristics().without("IF");
                put(widget.slot(), "MK", characteristics.with("I", icon).with("TP", new Int(ICON_ONLY)));
            }
        }
    }

    /** Strict validators then accept no change to /TI, to /MK or to a signature field that stays unsigned. */
    private boolean isSigned() {
        return values.form().protection().isSigned();
    }

    private void show(Widget widget, Value normal) {
        put(widget.slot(), "AP", Dictionary.of("N", normal));
    }

    private void showState(Widget widget) {
        boolean on = widget.field().isOn(widget, values.get(widget.field()));
        put(widget.slot(), "AS", on ? new Name(widget.onState()) : ButtonRules.OFF_NAME);
    }

    /** Leaves alone what already has the entry, or is gone with its page. */
    private void put(Slot slot, String key, Value value) {
        Dictionary entries = slot.dictionary(edit);
        if (!entries.isEmpty() && !value.equals(entries.get(key))) {
            slot.put(edit, entries.with(key, value));
        }
    }
}
