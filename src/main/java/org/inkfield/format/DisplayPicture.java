package org.inkfield.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkfield.problem.PdfException;

/**
 * The picture clauses by which an XFA template shows amounts and dates in figures. Without them, whole dollars would
 * stand in a tax form's column for cents. XFA 3.3, "Picture Clause Specification".
 */
public final class DisplayPicture {
    private static final Pattern AMOUNT =
            Pattern.compile("(?:num\\{)?(?<sign>[sS(]?) ?(?<dollar>\\$?)(?<whole>[zZ,]*9)\\.(?<cents>9+)\\)?}?");
    private static final Pattern DATE = Pattern.compile("(?:date\\{)?((?:(?:YYYY|YY|MM?(?!M)|DD?(?!D))[-./ ]?){3})}?");
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    private DisplayPicture() {}

    /**
     * Returns a value as the picture shows it, or as it is where the picture is of another kind or the value does not
     * suit it. The marks in an amount depend on the locale, so only English ones are formatted.
     */
    public static String apply(String picture, String locale, String value) {
        try {
            Matcher amount = AMOUNT.matcher(picture);
            if (amount.matches() && (locale.isEmpty() || locale.startsWith("en"))) {
                var format = new NumberFormat(
                        amount.group("cents").length(),
                        amount.group("whole").contains(",") ? 0 : 1,
                        amount.group("sign").equals("(") ? 2 : 0,
                        amount.group("dollar"),
                        true,
                        false);
                return format.show(TypedNumber.read(value)).text();
            }
            Matcher date = DATE.matcher(picture);
            Format format = date.matches() && ISO_DATE.matcher(value).matches() ? DateFormat.of(date.group(1)) : null;
            return format == null ? value : format.accept(value);
        } catch (PdfException unsuited) {
            return value;
        }
    }
}
