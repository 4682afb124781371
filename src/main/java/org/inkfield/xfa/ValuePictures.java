package org.inkfield.xfa;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.inkfield.format.TypedNumber;
import org.inkfield.format.picture.Canonical;
import org.inkfield.format.picture.Category;
import org.inkfield.format.picture.Picture;
import org.inkfield.format.picture.PictureLocale;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/**
 * All the spellings of one field's value: as it is typed, shown, kept in a PDF field and kept in the data. Scripts see
 * the canonical one. It is immutable. XFA 3.3, "Localization and Canonicalization".
 */
public final class ValuePictures {
    /**
     * What a template says of a field.
     *
     * @param widget such as numericEdit
     * @param type the element that holds its value, such as decimal
     */
    public record Source(String widget, String type, String edit, String display, String bind, String locale) {}

    /** What forms' instructions ask for where there is no date or amount to give. Acrobat takes any text there. */
    private static final List<String> STAND_INS = List.of("present", "n/a", "na", "none", "nil", "unknown", "d/s");

    private final Source source;
    private final PictureLocale locale;
    private final Category category;
    private final boolean isStrict;
    private final Picture edit;
    private final Picture display;
    private final Picture bind;

    ValuePictures(Source source, PictureLocale any) {
        this.source = source;
        this.locale = any.other(source.locale);
        Category typed = category(source);
        String either = source.display.isEmpty() ? source.edit : source.display;
        Category guess = typed == Category.TEXT && !either.contains("{") ? Category.of(either) : typed;
        this.display = new Picture(source.display, guess, locale);
        this.bind = new Picture(source.bind, guess, locale);
        var own = new Picture(source.edit, guess, locale);
        Category pictured = display.category() != null ? display.category() : own.category();
        boolean isPictured = typed == Category.TEXT || (isMoment(typed) && isMoment(pictured));
        this.category = pictured != null && isPictured ? pictured : typed;
        this.edit = either.isEmpty() && isMoment(category) ? usual(category, locale) : own;
        boolean isRead = isMoment(pictured) || (either.isEmpty() && (bind.isEmpty() || isMoment(bind.category())));
        this.isStrict =
                typed == Category.NUM || (isMoment(typed) && isRead && edit.isComplete() && display.isComplete());
    }

    private static Category category(Source source) {
        return switch (source.type) {
            case "date" -> Category.DATE;
            case "time" -> Category.TIME;
            case "dateTime" -> Category.DATETIME;
            case "decimal", "float", "integer" -> Category.NUM;
            default ->
                source.widget.equals("numericEdit")
                        ? Category.NUM
                        : source.widget.equals("dateTimeEdit") ? Category.DATE : Category.TEXT;
        };
    }

    private static boolean isMoment(@Nullable Category category) {
        return category == Category.DATE || category == Category.TIME || category == Category.DATETIME;
    }

    /** A field without pictures takes its locale's, with a year of either length. */
    private static Picture usual(Category category, PictureLocale locale) {
        var all = new StringBuilder();
        for (String style : List.of("short", "med", "long", "full")) {
            String date = locale.pattern(Category.DATE, style).replace("YYYY", "YY");
            String time = "time{" + locale.pattern(Category.TIME, style) + "}";
            for (String year : List.of("YYYY", "YY")) {
                all.append(category == Category.TIME ? "" : "date{" + date.replace("YY", year) + "} ");
                all.append(category == Category.DATE ? "" : time).append('|');
            }
        }
        return new Picture(all.toString(), category, locale);
    }

    public Category category() {
        return category;
    }

    public PictureLocale locale() {
        return locale;
    }

    /** Tells whether scripts see the value as a number. */
    public boolean isNumeric() {
        return category(source) == Category.NUM;
    }

    /** Returns the canonical value of a text in any of the field's spellings, and otherwise the text. */
    public String canonical(String text) {
        try {
            String value = read(text);
            return value != null ? value : text;
        } catch (PdfException noNumber) {
            return text;
        }
    }

    /** Returns what a PDF field keeps for a text that a person gave, or refuses what is no date, time or number. */
    public String accept(String typed) {
        if (category == Category.DATE && isStandIn(typed)) {
            return typed;
        }
        if (!isStrict) {
            return acceptText(typed);
        }
        String value = read(typed);
        if (value == null) {
            throw Refusals.invalidValue(notAMoment(typed));
        }
        if (category != Category.NUM) {
            boolean hasPicture = !source.edit.isEmpty() || !source.display.isEmpty();
            return value.equals(typed) || (!hasPicture && !value.isEmpty()) ? typed : kept(value);
        }
        BigDecimal number = Canonical.number(value);
        if (source.type.equals("integer")
                && number != null
                && number.stripTrailingZeros().scale() > 0) {
            throw Refusals.invalidValue(Message.of("xfa.not-a-whole-number").with("value", typed));
        }
        if (value.equals(typed) && mayBeGrouped(typed)) {
            throw Refusals.invalidValue(Message.of("format.ambiguous-number")
                    .with("value", typed)
                    .with("thousands", typed.replace(".", ""))
                    .with("decimal", typed + "0"));
        }
        return kept(value);
    }

    private static boolean isStandIn(String typed) {
        return STAND_INS.contains(typed.strip().toLowerCase(Locale.ROOT));
    }

    /** A text field with such a picture takes remarks too, but no day that does not exist and no amount without digits. */
    private String acceptText(String typed) {
        String text = typed.strip();
        if (category == Category.DATE
                && edit.isComplete()
                && display.isComplete()
                && text.matches("\\d\\d?\\D\\d\\d?\\D\\d{4}|\\d{4}\\D\\d\\d?\\D\\d\\d?")
                && read(text) == null) {
            throw Refusals.invalidValue(notAMoment(typed));
        }
        if (category == Category.NUM && text.matches("\\p{L}+") && !isStandIn(text)) {
            number(text);
        }
        return category == Category.TEXT ? canonical(typed) : typed;
    }

    /** Returns what a person should know about a text that was accepted, or null. */
    public @Nullable Message doubt(String typed) {
        if (isStrict && category == Category.DATE && isStandIn(typed) && read(typed) == null) {
            return Message.of("xfa.doubted-value/word").with("value", typed);
        }
        boolean isBare = category == Category.NUM && isPercentage() && !typed.contains("%");
        BigDecimal number = isBare ? Canonical.number(canonical(typed)) : null;
        return number == null || number.abs().compareTo(BigDecimal.ONE) <= 0
                ? null
                : Message.of("xfa.doubted-value/percent")
                        .with("value", typed)
                        .with("shown", Canonical.plain(number.movePointRight(2)) + "%");
    }

    /** A percent sign in quotes is only printed. */
    private boolean isPercentage() {
        String picture = source.display.isEmpty() ? source.edit : source.display;
        return (picture.contains("%") && picture.replaceAll("'[^']*'", "").contains("%"))
                || picture.contains(".percent");
    }

    private Message notAMoment(String typed) {
        String first = (edit.isEmpty() ? display : edit).toString().split("\\|", -1)[0];
        Picture own = new Picture(first, category, locale);
        String example = own.format("2001-11-25T13:45:00");
        Message expected = Message.of("xfa.like").with("example", example != null ? example : "2001-11-25");
        return category == Category.TIME
                ? Message.of("format.not-a-time").with("value", typed).with("expected", expected)
                : Message.of("format.not-a-date").with("value", typed).with("expected", expected);
    }

    private boolean mayBeGrouped(String number) {
        return locale.symbol("grouping").equals(".") && number.matches("-?[1-9]\\d{0,2}\\.\\d{3}");
    }

    /** Returns what a PDF field keeps for a canonical value. Readers that know no XFA show it as it is. */
    public String kept(String value) {
        if (category == Category.NUM) {
            return mayBeGrouped(value) ? value + "0" : value;
        }
        String text = isMoment(category) ? display.formatExactly(value) : null;
        text = text == null && isMoment(category) ? edit.formatExactly(value) : text;
        return text != null && canonical(text).equals(value) ? text : value;
    }

    private @Nullable String read(String typed) {
        if (typed.isBlank()) {
            return isStrict ? "" : typed;
        }
        if (category == Category.NUM) {
            return number(typed.strip());
        }
        if (category == Category.TEXT) {
            return edit.parse(typed) == null && display.format(typed) != null ? typed : byPictures(typed);
        }
        return moment(typed.strip());
    }

    private @Nullable String moment(String text) {
        boolean hasDate = text.length() >= 10 && text.charAt(4) == '-' && text.charAt(7) == '-';
        LocalDate date = hasDate ? Canonical.date(text) : null;
        if (date != null && category == Category.DATE) {
            return text.length() == 10 || Canonical.time(text) != null ? date.toString() : null;
        }
        String value = byPictures(text);
        if (value != null || category == Category.DATE) {
            return value != null ? value : unmistakableDate(text);
        }
        Canonical.Time time = text.contains(":") ? Canonical.time(text) : null;
        if (category == Category.TIME) {
            return time == null ? null : time.toString();
        }
        return date == null ? null : text.length() == 10 ? text : time == null ? null : date + "T" + time;
    }

    /** Reads the spellings in which day and month cannot be confused, whatever order the field's own pictures have. */
    private @Nullable String unmistakableDate(String text) {
        boolean isIso =
                (text.startsWith("19") || text.startsWith("20")) && !(source.edit + source.display).contains("DDMM");
        String all = isIso ? "YYYYMMDD|" : "";
        for (String style : List.of("med", "long", "full")) {
            String pattern = locale.pattern(Category.DATE, style);
            all += pattern.contains("MMM") && pattern.contains("YYYY") ? pattern + "|" : "";
        }
        return new Picture(all + "D MMM YYYY|D MMMM YYYY", Category.DATE, locale).parseLeniently(text);
    }

    private @Nullable String byPictures(String text) {
        for (Picture picture : List.of(edit, display, bind)) {
            String value = category == Category.TEXT ? picture.parse(text) : picture.parseLeniently(text);
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    /** A canonical number means the same in every locale, so that an export fills again. */
    private String number(String text) {
        boolean isPercent = text.endsWith("%") && isPercentage();
        boolean hasSign = isPercent || (text.endsWith("%") && source.display.contains("%"));
        String digits = hasSign ? text.substring(0, text.length() - 1) : text;
        if (locale.symbol("decimal").equals(",") && Canonical.number(digits) == null) {
            digits = digits.replace('.', '\0').replace(',', '.').replace('\0', ',');
        }
        try {
            String value = TypedNumber.read(digits);
            return isPercent ? Canonical.plain(new BigDecimal(value).movePointLeft(2)) : value;
        } catch (PdfException unusual) {
            String value = byPictures(text);
            return value != null ? value : TypedNumber.read(text);
        }
    }

    /** Returns a canonical value as the page shows it, or null if no picture says how. */
    public @Nullable String shown(String value) {
        if (source.display.isEmpty()
                && isNumeric()
                && value.contains(".")
                && !edited(value).equals(value)) {
            return edited(value);
        }
        String text = display.format(value);
        return text == null ? null : category == Category.NUM ? text.strip() : text;
    }

    /** Returns a canonical value as a script's {@code formattedValue} gives it. */
    public String formatted(String value) {
        String text = shown(value);
        if (text == null && display.isEmpty() && isMoment(category)) {
            text = new Picture(category.name() + "{}", category, locale).format(value);
        }
        return text != null ? text : value;
    }

    /** Returns a canonical value as a person types it. */
    public String edited(String value) {
        if (category == Category.NUM) {
            return Canonical.number(value) == null ? value : value.replace(".", locale.symbol("decimal"));
        }
        String text = edit.formatExactly(value);
        return text != null && !text.isEmpty() ? text : kept(value);
    }

    /** Returns a text in any of the field's spellings as a person types it, and any other text as it is. */
    public String retyped(String text) {
        String value = canonical(text);
        return value.isEmpty() ? text : edited(value);
    }

    /** Tells whether a text is spelled as the field is meant to be typed in. */
    public boolean isEdited(String text) {
        return category == Category.NUM
                ? Canonical.number(text.replace(locale.symbol("decimal"), ".")) != null
                : edit.parse(text) != null;
    }

    /** Returns a canonical value as the data holds it, or null if the binding's picture is not understood. */
    public @Nullable String inData(String value) {
        String text = bind.formatExactly(value);
        return text != null ? text : bind.isComplete() ? value : null;
    }

    /** Returns the canonical value of what the data holds. */
    public String fromData(String text) {
        String value = bind.parse(text);
        return value != null ? value : canonical(text);
    }
}
