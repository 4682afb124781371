package org.inkfield.compose.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;

/** The pattern of a header or a footer: pictures, and words with bars between the parts and variables in braces. */
public record HeaderPattern(List<Inline> inlines) {
    public static final HeaderPattern NONE = of("");

    private static final int MOST_PARTS = 5;

    public static HeaderPattern of(String pattern) {
        return new HeaderPattern(Passage.of(pattern).inlines());
    }

    /** Returns this pattern, or refuses it. */
    HeaderPattern checked() {
        parts(variable -> "");
        return this;
    }

    /** Returns a pattern that stands for the text itself. */
    public static String quote(String text) {
        return text.replace("\\", "\\\\").replace("|", "\\|").replace("{", "\\{");
    }

    public String text() {
        return Inline.text(inlines);
    }

    public boolean isBlank() {
        return Passage.of(inlines, Alignment.NATURAL).isEmpty();
    }

    public boolean hasPictures() {
        return !inlines.stream().allMatch(Inline.Words.class::isInstance);
    }

    /** Returns the start, the centre and the end, or more parts than three. */
    public List<Passage> parts(UnaryOperator<String> variables) {
        List<Passage> parts = new ArrayList<>();
        List<Inline> part = new ArrayList<>();
        for (Inline inline : inlines) {
            if (inline instanceof Inline.Field || inline instanceof Inline.Note) {
                throw Refusals.invalidValue(Message.of("compose.not-for-a-header"));
            }
            if (!(inline instanceof Inline.Words words)) {
                part.add(inline);
                continue;
            }
            List<String> pieces = pieces(words.text(), variables);
            for (int i = 0; i < pieces.size(); i++) {
                if (i > 0) {
                    parts.add(trimmed(part));
                    part.clear();
                }
                part.addAll(Inline.restyled(
                        Isolates.passage(pieces.get(i)).inlines(),
                        style -> words.style().asValue(style.isValue())));
            }
        }
        parts.add(trimmed(part));
        if (parts.size() > MOST_PARTS) {
            throw Refusals.invalidValue(
                    Message.of("compose.too-many-header-parts").with("limit", MOST_PARTS));
        }
        Passage none = Passage.of("");
        return switch (parts.size()) {
            case 1 -> List.of(none, parts.get(0), none);
            case 2 -> List.of(parts.get(0), none, parts.get(1));
            default -> parts;
        };
    }

    private static Passage trimmed(List<Inline> part) {
        return Passage.of(part, Alignment.NATURAL).withoutEmptyLines();
    }

    /** Returns the texts between the bars. */
    private static List<String> pieces(String pattern, UnaryOperator<String> variables) {
        List<String> pieces = new ArrayList<>();
        var piece = new StringBuilder();
        int at = 0;
        while (at < pattern.length()) {
            char c = pattern.charAt(at++);
            int close = c == '{' ? pattern.indexOf('}', at) : -1;
            if (c == '\\' && at < pattern.length()) {
                piece.append(pattern.charAt(at++));
            } else if (c == '|') {
                pieces.add(piece.toString());
                piece.setLength(0);
            } else if (close >= 0) {
                String name = pattern.substring(at, close);
                piece.append(name.equals("br") ? "\n" : variables.apply(known(name)));
                at = close + 1;
            } else {
                piece.append(c);
            }
        }
        pieces.add(piece.toString());
        return pieces;
    }

    private static String known(String variable) {
        List<String> names = List.of("page", "pages", "title", "author", "date", "br");
        if (!names.contains(variable)) {
            throw Refusals.invalidValue(Message.of("compose.unknown-header-variable")
                    .with("variable", variable)
                    .with(
                            "variables",
                            names.stream().map(name -> "{" + name + "}").toList()));
        }
        return variable;
    }
}
