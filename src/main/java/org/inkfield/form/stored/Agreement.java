package org.inkfield.form.stored;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.form.model.Widget;
import org.inkfield.xfa.XfaData;

/** How the appearance that a widget came with stands to its field's value. ISO 32000-2, 12.7.4.3 and 12.7.5.2.3. */
public enum Agreement {
    /** It shows the value, as far as anyone can tell. */
    SHOWS_VALUE,
    /** There is none, or it shows nothing where there is a value. */
    LACKING,
    /** It shows something else. */
    STALE,
    /** It shows something else, but only a script knows what it should show. */
    DOUBTFUL,
    /** Its font is missing, or does not say what it shows. */
    UNREADABLE,
    /** It is a picture, of which nobody can say what it shows. */
    PICTURE,
    /** It is a barcode, or the place of one. */
    BARCODE;

    public boolean needsRedrawing() {
        return this == LACKING || this == STALE || this == UNREADABLE;
    }

    /** Judges a check box or radio button. */
    public static Agreement ofButton(Widget widget, FieldValue value, String state) {
        boolean isOn = widget.field().isOn(widget, value);
        if (widget.appearance(widget.onState()) == null || (isOn && (state.isEmpty() || !widget.hasMark()))) {
            return LACKING;
        }
        return isOn == state.equals(widget.onState()) ? SHOWS_VALUE : STALE;
    }

    /**
     * Judges a text or choice widget by the values that the document holds.
     *
     * @param overflows whether the value is too long for the box, so that its producer may have left some out
     */
    public static Agreement of(StoredAppearance stored, Widget widget, FormValues values, BooleanSupplier overflows) {
        FormField field = widget.field();
        if (stored.isBarcode()) {
            return BARCODE;
        }
        if (widget.appearance() == null) {
            return LACKING;
        }
        if (stored.isRasterized()) {
            return values.get(field).isEmpty() ? STALE : SHOWS_VALUE;
        }
        if (stored.isPicture()) {
            return PICTURE;
        }
        return field.kind() == FieldKind.LIST_BOX
                ? ofList(stored, widget, field.selected(values.get(field)))
                : ofText(stored, field, values, overflows);
    }

    private static Agreement ofText(
            StoredAppearance stored, FormField field, FormValues values, BooleanSupplier overflows) {
        String wanted = values.shown(field).text();
        String raw = values.get(field).text();
        DrawnValue drawn = stored.hasText() ? stored.drawn() : null;
        XfaData xfa = values.form().xfa().data();
        boolean isScripted =
                field.scripts().notRun().contains("format") || (xfa != null && xfa.isFormatted(field.index()));
        if (drawn == null || Wording.letters(drawn.visibleText()).isEmpty()) {
            // Many formats show nothing for zero.
            boolean mayBeBlank = Wording.letters(wanted).isEmpty()
                    || (isScripted && Wording.isZero(field.storedValue().text()));
            // Text that nobody sees could still be copied from the page.
            boolean hidesText = drawn != null && !Wording.letters(drawn.text()).isEmpty();
            return mayBeBlank && !hidesText ? SHOWS_VALUE : LACKING;
        }
        Agreement agreement = ofVisibleText(drawn, field, wanted, raw, isScripted, overflows);
        return agreement == SHOWS_VALUE && !isScripted && stored.lacksFont() ? UNREADABLE : agreement;
    }

    private static Agreement ofVisibleText(
            DrawnValue drawn,
            FormField field,
            String wanted,
            String raw,
            boolean isScripted,
            BooleanSupplier overflows) {
        if (says(drawn, wanted, overflows) || (field.isPassword() && isMask(drawn.text()))) {
            return SHOWS_VALUE;
        }
        if (raw.isEmpty()) {
            // Acrobat shows an empty percentage as zero.
            boolean isZero = field.scripts().takesNumber()
                    && Wording.letters(drawn.text()).matches("0([.,]0*)?%");
            return isZero ? SHOWS_VALUE : isScripted ? DOUBTFUL : STALE;
        }
        if (!isScripted) {
            return drawn.isReadable() ? STALE : UNREADABLE;
        }
        return !drawn.isReadable() || Wording.mayBeFormatOf(drawn.text(), raw) ? SHOWS_VALUE : DOUBTFUL;
    }

    private static boolean says(DrawnValue drawn, String wanted, BooleanSupplier overflows) {
        return Wording.says(drawn.text(), wanted)
                || Wording.says(drawn.textByPosition(), wanted)
                || Wording.says(drawn.visibleText(), wanted)
                || drawn.codes().equals(wanted)
                || (Wording.saysPart(drawn.text(), wanted) && overflows.getAsBoolean());
    }

    private static boolean isMask(String text) {
        return Wording.letters(text).chars().noneMatch(Character::isLetterOrDigit);
    }

    /** A list shows its choice by highlights, of which those that are scrolled out of sight may be missing. */
    private static Agreement ofList(StoredAppearance stored, Widget widget, List<Integer> selected) {
        if (!stored.hasText()) {
            return selected.isEmpty() ? SHOWS_VALUE : LACKING;
        }
        DrawnValue drawn = stored.drawn();
        String highlighted = drawn.highlighted();
        if (highlighted.isBlank() || selected.isEmpty()) {
            return !highlighted.isBlank() ? STALE : selected.isEmpty() ? SHOWS_VALUE : LACKING;
        }
        var inSight = new StringBuilder();
        for (int option : selected) {
            String label = widget.field().options().get(option).label();
            inSight.append(Wording.saysPart(label, drawn.text()) ? label : "");
        }
        return Wording.says(highlighted, inSight.toString()) ? SHOWS_VALUE : drawn.isReadable() ? STALE : UNREADABLE;
    }
}
