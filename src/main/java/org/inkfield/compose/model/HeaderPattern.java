package org.inkfield.compose.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;

/** The pattern of a header or a footer: up to three parts between bars, with variables in braces. */
public final class HeaderPattern {
    private static final List<String> VARIABLES = List.of("page", "pages", "title", "author", "date");

    private HeaderPattern() {}

    /** Returns the pattern, or refuses it. */
    static String check(String pattern) {
        parts(pattern, variable -> "");
        return pattern;
    }

    /** Returns a pattern that stands for the text itself. */
    public static String quote(String text) {
        return text.replace("\\", "\\\\").replace("|", "\\|").replace("{", "\\{");
    }

    /** Returns the start, the centre and the end. */
    public static List<String> parts(String pattern, UnaryOperator<String> variables) {
        List<String> parts = new ArrayList<>();
        var part = new StringBuilder();
        int at = 0;
        while (at < pattern.length()) {
            char c = pattern.charAt(at++);
            int close = c == '{' ? pattern.indexOf('}', at) : -1;
            if (c == '\\' && at < pattern.length()) {
                part.append(pattern.charAt(at++));
            } else if (c == '|') {
                parts.add(part.toString().strip());
                part.setLength(0);
            } else if (close >= 0) {
                part.append(variables.apply(known(pattern.substring(at, close))));
                at = close + 1;
            } else {
                part.append(c);
            }
        }
        parts.add(part.toString().strip());
        return switch (parts.size()) {
            case 1 -> List.of("", parts.get(0), "");
            case 2 -> List.of(parts.get(0), "", parts.get(1));
            case 3 -> parts;
            default -> throw Refusals.invalidValue(Message.of("compose.too-many-header-parts"));
        };
    }

    private static String known(String variable) {
        if (!VARIABLES.contains(variable)) {
            List<String> known =
                    VARIABLES.stream().map(name -> "{" + name + "}").toList();
            throw Refusals.invalidValue(Message.of("compose.unknown-header-variable")
                    .with("variable", variable)
                    .with("variables", known));
        }
        return variable;
    }
}
