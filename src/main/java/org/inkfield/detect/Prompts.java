package org.inkfield.detect;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.inkfield.geometry.Box;

/** Finds the room that a form leaves after a short prompt or under a caption, where it prints no line. */
final class Prompts {
    private static final double NARROWEST = 36;
    private static final int LONGEST_PROMPT = 32;

    static List<Blank> on(PageContent content, Index<Blank> found) {
        List<Blank> blanks = new ArrayList<>();
        double margin = content.letters.stream()
                .mapToDouble(letter -> letter.box().right())
                .max()
                .orElse(0);
        for (Letter colon : content.letters) {
            if (!colon.text().equals(":") && !colon.text().equals("：")) {
                continue;
            }
            Box line = Box.between(
                    colon.box().right() + 2,
                    colon.box().y() - 3,
                    margin,
                    colon.box().y() + 11);
            Box prompt = prompt(content, colon);
            double right = margin;
            for (Letter next : content.lettersIn(line)) {
                right = Math.min(right, next.box().x() - 4);
            }
            for (Rule wall : content.verticals) {
                right = wall.at() > colon.box().x() && wall.spans(line.y() + 3, line.top() - 3)
                        ? Math.min(right, wall.at())
                        : right;
            }
            var room = new Box(line.x(), line.y(), right - line.x(), line.height());
            // A prompt that is answered on the next line, or that heads a list, has its answer under or beside it.
            Box answer = Box.between(
                    prompt.x() - 4, line.y() - (isRuledOff(content, room) ? 0 : 16), right + 20, line.top() - 4);
            Box under = roomUnder(content, found, Box.between(prompt.x(), 0, Math.max(right, line.x()), line.y() - 2));
            if (under.height() > 50 && under.width() > 200 && under.y() > 0.1 * content.page.height()) {
                blanks.add(Blank.text(under, under));
            } else if (room.width() > NARROWEST
                    && content.lettersIn(prompt).size() <= LONGEST_PROMPT
                    && found.isClear(answer)
                    && !content.hasFigureIn(room)
                    && (isRuledOff(content, room)
                            || !content.hasText(new Box(prompt.x(), line.y() - 11, right - prompt.x(), 11)))
                    && !content.hasText(new Box(room.x() + 8, line.top() - 1, room.width() - 8, 7))) {
                blanks.add(Blank.text(room, room.union(prompt)));
            }
        }

        content.horizontals.forEach(rule -> addUnder(rule, content, found, blanks));
        return blanks;
    }

    /** Small captions that hang from a rule over an empty strip are cells that lack their other sides. */
    private static void addUnder(Rule rule, PageContent content, Index<Blank> found, List<Blank> blanks) {
        var strip = new Box(rule.from(), rule.at() - 28, rule.length(), 18);
        if (rule.length() < 200
                || rule.at() < 0.3 * content.page.height()
                || !rule.isDrawn()
                || !content.index.in(strip.inset(2)).isEmpty()
                || !found.in(Box.between(rule.from(), strip.y() + 3, rule.to(), rule.at() - 2))
                        .isEmpty()
                || found.in(new Box(rule.from(), rule.at(), rule.length(), 5)).stream()
                        .anyMatch(Blank::isOnLine)) {
            return;
        }
        List<Box> captions = content.captionsUnder(new Box(rule.from(), rule.at(), rule.length(), 0));
        for (int i = 0;
                captions.size() > 1 && i < captions.size() && captions.get(0).x() < rule.from() + 4;
                i++) {
            double left = i == 0 ? rule.from() : Math.min(captions.get(i).x() - 4, rule.to() - 100);
            double right = i + 1 == captions.size()
                    ? rule.to()
                    : Math.min(captions.get(i + 1).x() - 4, rule.to() - 100);
            Box room = Box.between(left, strip.y(), right, strip.top());
            if (right - left > 20) {
                blanks.add(Blank.text(room, room.union(captions.get(i))));
            }
        }
    }

    /** In a row of several prompts that a rule closes, nothing further down is the answer. */
    private static boolean isRuledOff(PageContent content, Box room) {
        return content.index.beside(room).stream()
                                .filter(letter -> letter.text().equals(":"))
                                .count()
                        > 1
                && !content.lines.isClear(new Box(room.x(), room.y() - 6, 0, 8));
    }

    /** Returns the top of an area, down to the first thing in it. */
    private static Box roomUnder(PageContent content, Index<Blank> found, Box area) {
        double floor = Stream.of(
                        content.index.in(area).stream().map(Letter::box),
                        found.in(area).stream().map(Blank::box),
                        content.lines.in(area).stream(),
                        content.figures.stream())
                .flatMap(boxes -> boxes)
                .filter(box -> box.y() <= area.top() && Boxes.sharedWidth(box, area) > 0)
                .mapToDouble(box -> box.top() + 4)
                .max()
                .orElse(0);
        return new Box(area.x(), floor, area.width(), area.top() - floor);
    }

    private static Box prompt(PageContent content, Letter colon) {
        Box prompt = colon.box();
        List<Letter> before = content.lettersIn(Box.between(0, prompt.y() - 1, prompt.x(), prompt.y() + 7));
        for (int i = before.size() - 1;
                i >= 0 && prompt.x() - before.get(i).box().right() < 8;
                i--) {
            prompt = prompt.union(before.get(i).box());
        }
        return prompt;
    }
}
