package org.inkfield.form;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.inkfield.form.appearance.Appearances;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FieldState;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.StoredLook;
import org.inkfield.form.model.Widget;
import org.inkfield.form.stored.Agreement;
import org.inkfield.problem.Message;

/**
 * Decides, in one write, what becomes of the appearances of fields that were not set: which are drawn anew, which stay,
 * and which the user must hear of. ISO 32000-2, 12.7.4.3.
 */
final class Redrawing {
    private final Appearances appearances;
    private final AcroForm form;
    private final WidgetWriter widgets;
    private final BitSet settled = new BitSet();
    private final Set<FormField> undrawn = new LinkedHashSet<>();

    Redrawing(Appearances appearances, WidgetWriter widgets) {
        this.appearances = appearances;
        this.form = appearances.form();
        this.widgets = widgets;
    }

    /** Returns whether a field's appearances show styles, a script's format or a picture, which new ones would lack. */
    static boolean isBetterKept(Appearances appearances, Widget widget) {
        FormField field = widget.field();
        Agreement agreement = appearances.agreement(widget);
        if (agreement != Agreement.SHOWS_VALUE) {
            return agreement == Agreement.BARCODE || agreement == Agreement.PICTURE;
        }
        return field.showsText()
                && !field.storedValue().isEmpty()
                && (field.scripts().notRun().contains("format")
                        || appearances.stored(widget).hasPictureForValue()
                        || StoredLook.isStyled(appearances.form().document(), field));
    }

    /** Draws a field anew, apart from what is better kept. */
    void renew(FormField field) {
        for (Widget widget : field.widgets()) {
            if (settled.get(widget.index())) {
                continue;
            }
            if (isBetterKept(appearances, widget) && !isFormattedAnew(widget)) {
                keep(widget);
            } else {
                redraw(widget);
            }
        }
    }

    private boolean isFormattedAnew(Widget widget) {
        return widgets.isFormatted(widget.field())
                && appearances.agreement(widget) == Agreement.SHOWS_VALUE
                && !appearances.stored(widget).hasPictureForValue()
                && !StoredLook.isStyled(form.document(), widget.field());
    }

    /** Draws anew the widgets to which a script gave another look, and those that it revealed with none or a stale one. */
    void follow(FormField field, FieldState state) {
        for (Widget widget : field.widgets()) {
            boolean isRevealed = widget.original().isHidden() && !widget.isHidden();
            if (!isRevealed && !state.changesLook(widget)) {
                continue;
            }
            Agreement agreement = appearances.agreement(widget);
            if (agreement != Agreement.BARCODE
                    && agreement != Agreement.PICTURE
                    && (state.changesLook(widget) || agreement.needsRedrawing())) {
                redraw(widget);
            }
        }
    }

    /** Leaves a field that a signature protects as it is. */
    void leave(FormField field) {
        for (Widget widget : field.widgets()) {
            if (!settled.get(widget.index()) && dependsOnReader(widget)) {
                undrawn.add(field);
            }
        }
    }

    /** Refuses a value that has never been drawn and that no font can draw, as it is lost once its field is gone. */
    void requireDrawable(FormField field) {
        for (Widget widget : field.widgets()) {
            if (!widget.isHidden() && appearances.agreement(widget) == Agreement.LACKING) {
                widgets.requireGlyphs(widget);
            }
        }
    }

    /** Makes a field show its value, for a page that will show nothing but appearances, or says why it may not. */
    void correct(FormField field) {
        for (Widget widget : field.widgets()) {
            if (field.isSigned()
                    || (widget.isChanged() && settled.get(widget.index()))
                    || (widget.isHidden() && !widget.onlyPrints())) {
                continue;
            }
            Agreement agreement = appearances.agreement(widget);
            // Under /NeedAppearances nobody has seen the stored appearance, so its loss is no news.
            boolean wasSeen = !form.needsAppearances();
            if (agreement.needsRedrawing() || (agreement == Agreement.DOUBTFUL && !wasSeen)) {
                if (redraw(widget) && agreement == Agreement.STALE && wasSeen) {
                    widgets.warn(widget, Message.of("form.stale-redrawn"));
                }
            } else if (agreement == Agreement.DOUBTFUL) {
                widgets.warn(widget, Message.of("form.may-be-stale"));
            } else if (agreement != Agreement.SHOWS_VALUE) {
                keep(widget);
            }
        }
    }

    /** Returns the fields whose values only a reader that draws them itself would show. */
    Set<FormField> undrawn() {
        return undrawn;
    }

    private boolean redraw(Widget widget) {
        settled.set(widget.index());
        if (!widgets.redraw(widget)) {
            if (dependsOnReader(widget)) {
                undrawn.add(widget.field());
            }
            return false;
        }
        if (StoredLook.isStyled(form.document(), widget.field())) {
            widgets.warn(widget, Message.of("form.styles-not-drawn"));
        }
        return true;
    }

    private void keep(Widget widget) {
        settled.set(widget.index());
        if (dependsOnReader(widget)) {
            undrawn.add(widget.field());
            boolean isBarcode = appearances.agreement(widget) == Agreement.BARCODE;
            widgets.warn(
                    widget,
                    isBarcode ? Message.of("form.barcode-stale/missing") : Message.of("form.may-be-stale/picture"));
        }
    }

    private boolean dependsOnReader(Widget widget) {
        if (widget.isHidden() && !widget.onlyPrints()) {
            return false;
        }
        boolean hasValue = !form.xfa().value(widget.field()).isEmpty();
        return switch (appearances.agreement(widget)) {
            case SHOWS_VALUE -> false;
            case STALE, DOUBTFUL, UNREADABLE -> true;
            case LACKING ->
                hasValue
                        || widget.field().isSigned()
                        || !appearances.style(widget).frame().isEmpty();
            case PICTURE -> hasValue;
            case BARCODE -> hasValue && appearances.stored(widget).isBlank();
        };
    }
}
