package org.inkfield.ui.viewer.text;

import java.util.List;
import java.util.Optional;
import org.inkfield.geometry.Box;
import org.inkfield.reading.PageText;
import org.inkfield.reading.TextSpan;

/** A place where the sought text stands, with a few words on either side. It keeps nothing else of its page. */
record Match(int page, List<Box> boxes, String before, String text, String after) {
    private static final int BEFORE = 16;
    private static final int AFTER = 60;

    static Match of(TextSpan span, PageText page) {
        String whole = page.text();
        String before = whole.substring(Math.max(0, span.start() - BEFORE), span.start());
        String after = whole.substring(span.end(), Math.min(whole.length(), span.end() + AFTER));
        return new Match(
                span.page(),
                span.boxes(),
                flat(span.start() > BEFORE ? "…" + before.replaceFirst("^(\\S*\\s+|\\p{Cs})", "") : before),
                flat(span.text()),
                flat(
                        span.end() + AFTER < whole.length()
                                ? after.replaceFirst("(\\s+\\S*|\\p{Cs})$", "") + "…"
                                : after));
    }

    Optional<Box> bounds() {
        return boxes.stream().reduce(Box::union);
    }

    private static String flat(String text) {
        return text.replaceAll("\\s+", " ").replaceAll("( ?\\.){3,}", " …");
    }
}
