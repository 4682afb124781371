package org.inkfield.compose.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Node;
import org.inkfield.compose.model.Alignment;
import org.inkfield.compose.model.FlowContent;
import org.inkfield.compose.model.HeaderPattern;
import org.inkfield.compose.model.Inline;
import org.inkfield.compose.model.InlineStyle;
import org.inkfield.compose.model.Letterhead;
import org.inkfield.compose.model.Numbering;
import org.inkfield.compose.model.PanelFormat;
import org.inkfield.compose.model.TextFormat;
import org.inkfield.geometry.Unit;
import org.jspecify.annotations.Nullable;

/** The settings of the front matter that say what lies under and around the text. */
final class PageSettings {
    private static final Pattern PICTURE =
            Pattern.compile("(?<!\\\\)!\\[[^\\[\\]]*+]\\([^()]++\\)(\\{width=[^{}]*+})?");

    private PageSettings() {}

    /** Returns whether the key, in small letters and without hyphens, names one of these settings. */
    static boolean apply(FlowContent flowContent, String key, String written, BlockReader reader, int line) {
        String value = reader.values().expand(written);
        switch (key) {
            case "letterhead" -> flowContent.letterhead = letterhead(written, reader);
            case "firstletterhead" -> flowContent.firstLetterhead = letterhead(written, reader);
            case "firsttopmargin" -> flowContent.firstTopMargin = margin(value);
            case "firstbottommargin" -> flowContent.firstBottomMargin = margin(value);
            case "header" -> flowContent.setHeader(pattern(written, reader, line));
            case "footer" -> flowContent.setFooter(pattern(written, reader, line));
            case "firstheader" -> flowContent.setFirstHeader(pattern(written, reader, line));
            case "firstfooter" -> flowContent.setFirstFooter(pattern(written, reader, line));
            case "linespacing" -> flowContent.setLineSpacing(TextFormat.parseSpacing(value));
            case "numbering" -> flowContent.numbering = Numbering.parse(value);
            default -> {
                return false;
            }
        }
        return true;
    }

    private static @Nullable Letterhead letterhead(String address, BlockReader reader) {
        return reader.values().expand(address).isBlank()
                ? null
                : reader.pictures().letterhead(address, reader.values());
    }

    /** Pictures are written as in the text. All else is a pattern, in which a value is never more than its own words. */
    private static HeaderPattern pattern(String written, BlockReader reader, int line) {
        List<Inline> inlines = new ArrayList<>();
        int done = 0;
        for (Matcher picture = PICTURE.matcher(written); picture.find(); done = picture.end()) {
            inlines.add(words(written.substring(done, picture.start()), reader));
            Node paragraph = ParsedMarkdown.parser(false).parse(picture.group()).getFirstChild();
            for (Inline inline : new PassageReader(reader, Alignment.NATURAL, line)
                    .read(paragraph)
                    .inlines()) {
                inlines.add(
                        inline instanceof Inline.Words shown
                                ? new Inline.Words(HeaderPattern.quote(shown.text()), shown.style())
                                : inline);
            }
        }
        inlines.add(words(written.substring(done), reader));
        return new HeaderPattern(inlines);
    }

    private static Inline words(String written, BlockReader reader) {
        return new Inline.Words(reader.values().expandShown(written, HeaderPattern::quote), InlineStyle.PLAIN);
    }

    static double distance(String value) {
        return PanelFormat.distance(Unit.parsePoints(value));
    }

    private static double margin(String value) {
        return FlowContent.Margins.checked(Unit.parsePoints(value));
    }
}
