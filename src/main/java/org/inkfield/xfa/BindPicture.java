package org.inkfield.xfa;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkfield.format.picture.Category;
import org.inkfield.format.picture.Picture;
import org.inkfield.format.picture.PictureLocale;

/**
 * What is made of a binding's picture without the form's scripts and locales. Dates in digits are converted, since the
 * field may show day and month in another order. XFA 3.3, "Localization and Canonicalization".
 */
final class BindPicture {
    private static final Pattern DATE =
            Pattern.compile("(?:date(?:\\(\\w+\\))?\\{)?((?:(?:YYYY|YY|MM?(?!M)|DD?(?!D))[-./, ]*){3})}?");

    /** Under these a value means the same whether or not it fits the picture. */
    private static final Pattern HARMLESS = Pattern.compile("(?:text|null|zero)\\{.*|(?:num\\{)?[89zZsSAOX0$() -]*}?");

    private static final Pattern ENGLISH_AMOUNT = Pattern.compile("(?:num(?:\\(en\\w*\\))?\\{)?[89zZsS$() ,.]*}?");

    private final TemplateNode field;
    private final List<Picture> stored;

    /** The spellings in which a person sees and types the date. */
    private final List<Picture> shown;

    BindPicture(TemplateNode field) {
        this.field = field;
        this.stored = dates(field.bindPicture);
        this.shown = dates(field.picture + "|" + field.editPicture + "|YYYY-MM-DD");
    }

    /** Returns whether Acrobat reads what {@link #toData} gives as the value that was meant. */
    boolean isUnderstood() {
        boolean isEnglish = field.locale.isEmpty() || field.locale.startsWith("en");
        String first = field.bindPicture.split("\\|", -1)[0].strip();
        return !stored.isEmpty()
                || HARMLESS.matcher(first).matches()
                || (isEnglish && ENGLISH_AMOUNT.matcher(first).matches());
    }

    String toData(String value) {
        return convert(value, shown, stored);
    }

    String fromData(String data) {
        return convert(data, stored, shown);
    }

    private static String convert(String text, List<Picture> from, List<Picture> to) {
        for (Picture picture : to.isEmpty() ? to : from) {
            String day = picture.parseLeniently(text);
            if (day != null) {
                String converted = to.get(0).formatExactly(day);
                return converted != null ? converted : day;
            }
        }
        return text;
    }

    private static List<Picture> dates(String alternatives) {
        var pictures = new ArrayList<Picture>();
        for (String picture : alternatives.split("\\|", -1)) {
            Matcher date = DATE.matcher(picture.strip());
            if (date.matches()) {
                pictures.add(new Picture(date.group(1), Category.DATE, PictureLocale.of(Map.of())));
            }
        }
        return pictures;
    }
}
