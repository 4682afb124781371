package org.inkfield.compose.markdown;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import org.inkfield.compose.model.FlowContent;
import org.inkfield.geometry.PageSize;
import org.inkfield.geometry.Unit;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.style.Color;
import org.inkfield.style.PdfStandard;
import org.inkfield.style.Typeface;
import org.inkfield.xmp.Claims;

/** What each setting of the front matter does to a flow. Pandoc's names work where they mean the same. */
final class FrontMatterSettings {
    /** Returns whether the key, in small letters and without hyphens, names a setting. */
    static boolean apply(FlowContent flowContent, String key, String written, PlaceholderValues values) {
        String value = values.expand(written);
        switch (key) {
            case "title" -> flowContent.setTitle(values.expandShown(written, text -> text));
            case "subtitle" -> flowContent.subtitle = values.expandShown(written, text -> text);
            case "showtitle" -> flowContent.showsTitle = Attributes.isTrue(value);
            case "author" ->
                flowContent.author = values.expand(isBracketed(written) ? String.join(", ", list(written)) : written);
            case "subject", "description" -> flowContent.subject = value;
            case "keywords" -> flowContent.keywords = list(value);
            case "date" -> date(flowContent, value);
            case "language", "languages", "lang" -> flowContent.setLanguages(languages(value));
            case "pagesize", "papersize", "size" -> flowContent.pageSize = PageSize.parse(value);
            case "margins", "margin" -> flowContent.margins = margins(value);
            case "typeface" ->
                flowContent.typeface = Attributes.oneOf(
                        value,
                        Typeface.class,
                        Message.of("markdown.unknown-typeface").with("value", value));
            case "fontsize" -> flowContent.setFontSize(Unit.parsePoints(value));
            case "accent" -> flowContent.accent = Color.parse(value);
            case "conform" ->
                flowContent.standards =
                        Claims.of(list(value).stream().map(PdfStandard::parse).toList());
            case "hyphenate", "hyphenation" -> flowContent.hyphenates = Attributes.isTrue(value);
            case "justify" -> flowContent.isJustified = Attributes.isTrue(value);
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
    private static FlowContent.Margins margins(String value) {
        double[] n = Arrays.stream(String.join(" ", list(value)).split("\\s+(?=[-+.\\d])", -1))
                .mapToDouble(Unit::parsePoints)
                .toArray();
        if (n.length > 4) {
            throw Refusals.badData(Message.of("markdown.too-many-margins"));
        }
        double right = n[Math.min(1, n.length - 1)];
        return new FlowContent.Margins(n[0], right, n.length > 2 ? n[2] : n[0], n.length > 3 ? n[3] : right);
    }

    /** A date in the author's own words is shown as it stands, and is no metadata. */
    @SuppressWarnings("JavaTimeDefaultTimeZone") // "Today" is the author's.
    private static void date(FlowContent flowContent, String value) {
        try {
            if (value.equalsIgnoreCase("today")) {
                flowContent.setDate(OffsetDateTime.now().withNano(0));
            } else if (value.matches("\\d{4}-\\d\\d-\\d\\d")) {
                flowContent.setDate(LocalDate.parse(value));
            } else if (value.matches("\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:[\\d:.]+(Z|[-+]\\d\\d:\\d\\d)?")) {
                String time = value.replace(' ', 'T');
                flowContent.setDate(OffsetDateTime.parse(time.matches(".*T[\\d:.]+") ? time + "Z" : time));
            } else {
                flowContent.dateText = value;
            }
        } catch (DateTimeParseException e) {
            throw Refusals.badData(Message.of("markdown.no-such-date").with("value", value));
        }
    }
}
