package org.inkfield.compose.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkfield.compose.model.Inline.Words;
import org.inkfield.compose.model.InlineStyle;

/** Makes links of the web addresses that stand in text without any markup, as GitHub does. */
final class BareAddresses {
    private static final Pattern ADDRESS = Pattern.compile(
            "(?<![\\w./@-])(?:https?://|www\\.)[\\p{L}\\d][\\p{L}\\p{M}\\d!#-&(-;=?@_~&&[^\\p{IsHan}\\p{IsKana}\\p{IsHira}]]*");
    private static final String CLOSING_PUNCTUATION = ".,:;!?*_~";

    /**
     * Cuts a text into links and other words.
     *
     * @param goesOn whether a value follows at once, so that an address at the end is incomplete
     */
    static List<Words> in(String text, InlineStyle style, boolean goesOn) {
        if (!style.link().isEmpty() || !(text.contains("://") || text.contains("www."))) {
            return List.of(new Words(text, style));
        }
        List<Words> parts = new ArrayList<>();
        int done = 0;
        Matcher found = ADDRESS.matcher(text);
        while (found.find() && !(goesOn && found.end() == text.length())) {
            String address = withoutPunctuation(found.group());
            parts.add(new Words(text.substring(done, found.start()), style));
            parts.add(new Words(address, style.leadingTo(address)));
            done = found.start() + address.length();
        }
        parts.add(new Words(text.substring(done), style));
        return parts;
    }

    /** A closing bracket belongs to the address only if it opened there. */
    private static String withoutPunctuation(String address) {
        int unopened =
                address.chars().map(c -> c == ')' ? 1 : c == '(' ? -1 : 0).sum();
        int end = address.length();
        while (CLOSING_PUNCTUATION.indexOf(address.charAt(end - 1)) >= 0
                || (address.charAt(end - 1) == ')' && unopened > 0)) {
            unopened -= address.charAt(end - 1) == ')' ? 1 : 0;
            end--;
        }
        return address.substring(0, end);
    }
}
