package org.inkfield.xfa;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkfield.format.TypedNumber;
import org.inkfield.format.picture.Category;
import org.inkfield.format.picture.Picture;
import org.inkfield.format.picture.PictureLocale;
import org.inkfield.problem.PdfException;

/**
 * Chooses the pictures that apply even without the form's scripts and locales: amounts and dates in figures. Without
 * them, whole dollars would stand in a tax form's column for cents.
 */
final class DisplayPicture {
    private static final Pattern AMOUNT =
            Pattern.compile("(?:num\\{)?(?<sign>[sS(]?) ?(?<figures>\\$?[zZ,]*9\\.9+)\\)?}?");
    private static final Pattern DATE = Pattern.compile("(?:date\\{)?((?:(?:YYYY|YY|MM?(?!M)|DD?(?!D))[-./ ]?){3})}?");
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    private DisplayPicture() {}

    /**
     * Returns a value as the picture shows it, or as it is where the picture is of another kind or the value does not
     * suit it. The marks in an amount depend on the locale, so only English ones are formatted.
     */
    static String apply(String picture, String locale, String value) {
        Matcher amount = AMOUNT.matcher(picture);
        if (amount.matches() && (locale.isEmpty() || locale.startsWith("en"))) {
            String figures = amount.group("figures").replace('Z', 'z');
            try {
                String tight = amount.group("sign").equals("(") ? "(" + figures + ")" : figures;
                return format(tight, Category.NUM, TypedNumber.read(value)).strip();
            } catch (PdfException unsuited) {
                return value;
            }
        }
        Matcher date = DATE.matcher(picture);
        return date.matches() && ISO_DATE.matcher(value).matches()
                ? format(date.group(1), Category.DATE, value)
                : value;
    }

    private static String format(String picture, Category category, String value) {
        String text = new Picture(picture, category, PictureLocale.of(Map.of())).format(value);
        return text != null ? text : value;
    }
}
