package org.inkfield.compose.markdown;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import org.inkfield.compose.model.HeaderPattern;
import org.inkfield.compose.model.Manuscript;
import org.inkfield.geometry.PageSize;
import org.inkfield.geometry.Unit;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.style.Color;
import org.inkfield.style.Typeface;

/** What each setting of the front matter does to a manuscript. Pandoc's names work where they mean the same. */
final class FrontMatterSettings {
    private FrontMatterSettings() {}

    /** Returns whether the key, in small letters and without hyphens, names a setting. */
    static boolean apply(Manuscript manuscript, String key, String written, PlaceholderValues values) {
        String value = values.expand(written);
        switch (key) {
            case "title" -> manuscript.setTitle(values.expandShown(written, text -> text));
            case "subtitle" -> manuscript.subtitle = values.expandShown(written, text -> text);
            case "showtitle" -> manuscript.showsTitle = Attributes.isTrue(value);
            case "author" ->
                manuscript.author = values.expand(isBracketed(written) ? String.join(", ", list(written)) : written);
            case "subject", "description" -> manuscript.subject = value;
            case "keywords" -> manuscript.keywords = list(value);
            case "date" -> date(manuscript, value);
            case "language", "languages", "lang" -> manuscript.setLanguages(languages(value));
            case "pagesize", "papersize", "size" -> manuscript.pageSize = PageSize.parse(value);
            case "margins", "margin" -> manuscript.margins = margins(value);
            case "typeface" ->
                manuscript.typeface = Attributes.oneOf(
                        value,
                        Typeface.class,
                        Message.of("markdown.unknown-typeface").with("value", value));
            case "fontsize" -> manuscript.setFontSize(Unit.parsePoints(value));
            case "accent" -> manuscript.accent = Color.parse(value);
            case "justify" -> manuscript.isJustified = Attributes.isTrue(value);
            case "header" -> manuscript.setHeader(values.expandShown(written, HeaderPattern::quote));
            case "footer" -> manuscript.setFooter(values.expandShown(written, HeaderPattern::quote));
            default -> {
                return false;
            }
        }
        return true;
    }

    private static boolean isBracketed(String value) {
        return value.startsWith("[") && value.endsWith("]");
    }

    private static List<String> list(String value) {
        return Arrays.stream((isBracketed(value) ? value.substring(1, value.length() - 1) : value).split("[,،、]", -1))
                .map(item -> FrontMatter.unquoted(item.strip()))
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** A setting that names no language is refused as an empty tag. */
    private static List<String> languages(String value) {
        List<String> tags = list(value);
        return tags.isEmpty() ? List.of("") : tags;
    }

    /** One to four lengths go round from the top, as in CSS. */
    private static Manuscript.Margins margins(String value) {
        double[] n = Arrays.stream(String.join(" ", list(value)).split("\\s+(?=[-+.\\d])", -1))
                .mapToDouble(Unit::parsePoints)
                .toArray();
        if (n.length > 4) {
            throw Refusals.badData(Message.of("markdown.too-many-margins"));
        }
        double right = n[Math.min(1, n.length - 1)];
        return new Manuscript.Margins(n[0], right, n.length > 2 ? n[2] : n[0], n.length > 3 ? n[3] : right);
    }

    /** A date in the author's own words is shown as it stands, and is no metadata. */
    @SuppressWarnings("JavaTimeDefaultTimeZone") // "Today" is the author's.
    private static void date(Manuscript manuscript, String value) {
        try {
            if (value.equalsIgnoreCase("today")) {
                manuscript.setDate(OffsetDateTime.now().withNano(0));
            } else if (value.matches("\\d{4}-\\d\\d-\\d\\d")) {
                manuscript.setDate(LocalDate.parse(value));
            } else if (value.matches("\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:[\\d:.]+(Z|[-+]\\d\\d:\\d\\d)?")) {
                String time = value.replace(' ', 'T');
                manuscript.setDate(OffsetDateTime.parse(time.matches(".*T[\\d:.]+") ? time + "Z" : time));
            } else {
                manuscript.dateText = value;
            }
        } catch (DateTimeParseException e) {
            throw Refusals.badData(Message.of("markdown.no-such-date").with("value", value));
        }
    }
}
