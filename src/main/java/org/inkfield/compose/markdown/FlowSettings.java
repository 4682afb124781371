package org.inkfield.compose.markdown;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import org.inkfield.compose.Flow;
import org.inkfield.compose.model.RunningLine;
import org.inkfield.geometry.PageSize;
import org.inkfield.geometry.Unit;
import org.inkfield.style.Color;
import org.inkfield.style.Typeface;

/** What each setting of the front matter does to a flow. Pandoc's names work where they mean the same. */
final class FlowSettings {
    private FlowSettings() {}

    /** Returns whether the key, in small letters and without hyphens, names a setting. */
    static boolean apply(Flow flow, String key, String written, Values values) {
        String value = values.expand(written);
        switch (key) {
            case "title" -> flow.title(values.expandShown(written, text -> text));
            case "subtitle" -> flow.subtitle(values.expandShown(written, text -> text));
            case "showtitle" -> flow.showTitle(Attributes.isTrue(value));
            case "author" ->
                flow.author(values.expand(isBracketed(written) ? String.join(", ", list(written)) : written));
            case "subject", "description" -> flow.subject(value);
            case "keywords" -> flow.keywords(list(value));
            case "date" -> date(flow, value);
            case "language", "languages", "lang" -> languages(flow, list(value));
            case "pagesize", "papersize", "size" -> flow.pageSize(PageSize.parse(value));
            case "margins", "margin" -> margins(flow, value);
            case "typeface" -> flow.typeface(Attributes.oneOf(value, Typeface.class, "sans, serif or mono"));
            case "fontsize" -> flow.fontSize(Unit.parsePoints(value));
            case "accent" -> flow.accent(Color.parse(value));
            case "justify" -> flow.justify(Attributes.isTrue(value));
            case "header" -> flow.header(values.expandShown(written, RunningLine::quote));
            case "footer" -> flow.footer(values.expandShown(written, RunningLine::quote));
            default -> {
                return false;
            }
        }
        return true;
    }

    private static boolean isBracketed(String value) {
        return value.startsWith("[") && value.endsWith("]");
    }

    private static String[] list(String value) {
        return Arrays.stream((isBracketed(value) ? value.substring(1, value.length() - 1) : value).split("[,،、]", -1))
                .map(item -> FrontMatter.unquoted(item.strip()))
                .filter(item -> !item.isEmpty())
                .toArray(String[]::new);
    }

    private static void languages(Flow flow, String[] tags) {
        flow.language(
                tags.length == 0 ? "" : tags[0], Arrays.stream(tags).skip(1).toArray(String[]::new));
    }

    /** One to four lengths go round from the top, as in CSS. */
    private static void margins(Flow flow, String value) {
        double[] n = Arrays.stream(String.join(" ", list(value)).split("\\s+(?=[-+.\\d])", -1))
                .mapToDouble(Unit::parsePoints)
                .toArray();
        if (n.length > 4) {
            throw Attributes.refusal("A page has four margins.", "Give them as top, right, bottom and left.");
        }
        double right = n[Math.min(1, n.length - 1)];
        flow.margins(n[0], right, n.length > 2 ? n[2] : n[0], n.length > 3 ? n[3] : right);
    }

    /** A date in the author's own words is shown as it stands, and is no metadata. */
    @SuppressWarnings("JavaTimeDefaultTimeZone") // "Today" is the author's.
    private static void date(Flow flow, String value) {
        try {
            if (value.equalsIgnoreCase("today")) {
                flow.date(OffsetDateTime.now().withNano(0));
            } else if (value.matches("\\d{4}-\\d\\d-\\d\\d")) {
                flow.date(LocalDate.parse(value));
            } else if (value.matches("\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:[\\d:.]+(Z|[-+]\\d\\d:\\d\\d)?")) {
                String time = value.replace(' ', 'T');
                flow.date(OffsetDateTime.parse(time.matches(".*T[\\d:.]+") ? time + "Z" : time));
            } else {
                flow.manuscript().dateText = value;
            }
        } catch (DateTimeParseException e) {
            throw Attributes.refusal("There is no date " + value + ".", "Write it as year-month-day.");
        }
    }
}
