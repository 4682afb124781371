package org.inkfield.compose.model;

import java.util.ArrayList;
import java.util.List;

/** Takes out the lines that empty values leave blank in an address, and the spaces at the ends of the others. */
final class EmptyLines {
    private final List<Inline> kept = new ArrayList<>();

    /** The blank stretch since the last thing that shows, which stays only between two such things. */
    private final List<Inline> gap = new ArrayList<>();

    private boolean breaksLine;

    private EmptyLines() {}

    static List<Inline> removed(List<Inline> inlines) {
        var lines = new EmptyLines();
        for (Inline inline : inlines) {
            if (inline instanceof Inline.Words words) {
                String[] pieces = words.text().replace("\r\n", "\n").split("\n", -1);
                for (int i = 0; i < pieces.length; i++) {
                    lines.breaksLine |= i > 0;
                    lines.add(pieces[i], words.style());
                }
            } else {
                lines.show(inline);
            }
        }
        return lines.kept;
    }

    private void add(String text, InlineStyle style) {
        int start = text.length() - text.stripLeading().length();
        int end = Math.max(start, text.stripTrailing().length());
        if (start > 0) {
            gap.add(new Inline.Words(text.substring(0, start), style));
        }
        if (end > start) {
            show(new Inline.Words(text.substring(start, end), style));
        }
        if (end < text.length()) {
            gap.add(new Inline.Words(text.substring(end), style));
        }
    }

    private void show(Inline inline) {
        if (!kept.isEmpty()) {
            kept.addAll(breaksLine ? List.of(new Inline.Words("\n", InlineStyle.PLAIN)) : gap);
        }
        gap.clear();
        breaksLine = false;
        kept.add(inline);
    }
}
