package org.inkfield.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a date of three numbers, with the year last, says about whether its writer puts the day or the month first. */
public enum DateOrder {
    /** It can only be read in the field's order, or is no such date. */
    FITS,
    /** It can be read in both orders, so that the field's decides. */
    EITHER,
    /** It can only be read against the field's order. */
    CONTRARY;

    private static final Pattern YEAR_LAST = Pattern.compile("\\s*(\\d\\d?)[/ -]+(\\d\\d?)[/ -]+\\d\\d(\\d\\d)?\\b");

    /** Judges a text for a field. Dates with points are left aside, as they always have the day first. */
    public static DateOrder of(String typed, FieldScripts field) {
        Matcher date = YEAR_LAST.matcher(TypedNumber.withAsciiSigns(typed));
        if (!field.takesMoment() || !date.lookingAt()) {
            return FITS;
        }
        int first = Integer.parseInt(date.group(1));
        int second = Integer.parseInt(date.group(2));
        if (first <= 12 && second <= 12) {
            return first == second ? FITS : EITHER;
        }
        String contrary = first > 12 ? "md" : "dm";
        return Math.min(first, second) <= 12 && field.dateOrder().startsWith(contrary) ? CONTRARY : FITS;
    }
}
