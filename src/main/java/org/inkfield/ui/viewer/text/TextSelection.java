package org.inkfield.ui.viewer.text;

import org.inkfield.geometry.Point;
import org.inkfield.reading.PageText;
import org.inkfield.reading.TextSpan;

/**
 * Selected page text, from where the button went down to where the pointer is now. It is made of points and not of
 * indexes, so that it can begin before the page's text has been read.
 */
record TextSelection(Spot anchor, Spot head, Grain grain) {
    /** A point on a page. */
    record Spot(int page, Point point) {}

    /** What the ends are widened to. */
    enum Grain {
        CHARACTER,
        WORD,
        LINE,
        PAGE
    }

    static TextSelection everything(int pageCount) {
        var corner = new Point(0, 0);
        return new TextSelection(new Spot(1, corner), new Spot(pageCount, corner), Grain.PAGE);
    }

    TextSelection to(Spot newHead) {
        return new TextSelection(anchor, newHead, grain);
    }

    int firstPage() {
        return Math.min(anchor.page(), head.page());
    }

    int lastPage() {
        return Math.max(anchor.page(), head.page());
    }

    /** Returns the selected part of one of the pages from the first to the last. */
    TextSpan on(PageText page) {
        String text = page.text();
        if (grain == Grain.PAGE) {
            return page.span(0, text.length());
        }
        int one = index(anchor, page);
        int other = index(head, page);
        int start = Math.min(one, other);
        int end = Math.max(one, other);
        while (start > 0 && continues(text.codePointBefore(start))) {
            start = text.offsetByCodePoints(start, -1);
        }
        while (end < text.length() && continues(text.codePointAt(end))) {
            end = text.offsetByCodePoints(end, 1);
        }
        return page.span(start, end);
    }

    private static int index(Spot spot, PageText page) {
        if (spot.page() == page.number()) {
            return page.indexAt(spot.point());
        }
        return spot.page() < page.number() ? 0 : page.text().length();
    }

    private boolean continues(int character) {
        return switch (grain) {
            case WORD -> Character.isUnicodeIdentifierPart(character);
            case LINE -> character != '\n';
            default -> false;
        };
    }
}
