package org.inkfield.format;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A script that is one function call with literal arguments.
 *
 * @param function the function's name
 * @param arguments the arguments
 */
record Call(String function, List<Argument> arguments) {
    /** One literal, or an array of them. */
    record Argument(List<String> literals, boolean array) {}

    static Call of(String function, List<String> texts) {
        return new Call(
                function,
                texts.stream().map(text -> new Argument(List.of(text), false)).toList());
    }

    /** Returns null for any other script. */
    static @Nullable Call parse(String source) {
        var tokens = new ScriptTokens(source);
        Call call = next(tokens);
        return tokens.atEnd() ? call : null;
    }

    /** Returns the calls with literal arguments in a longer script. */
    static List<Call> within(String source) {
        var calls = new ArrayList<Call>();
        var tokens = new ScriptTokens(source);
        while (!tokens.atEnd()) {
            Call call = next(tokens);
            if (call != null) {
                calls.add(call);
            }
            tokens.skipOther();
        }
        return calls;
    }

    /** Returns the strings that a script spells out. */
    static List<String> strings(String source) {
        var strings = new ArrayList<String>();
        var tokens = new ScriptTokens(source);
        while (!tokens.atEnd()) {
            String string = tokens.word().isEmpty() ? tokens.skipOther() : "";
            if (!string.isEmpty()) {
                strings.add(string);
            }
        }
        return strings;
    }

    private static @Nullable Call next(ScriptTokens tokens) {
        String function = tokens.word();
        if (function.isEmpty() || !tokens.take('(')) {
            return null;
        }
        var arguments = new ArrayList<Argument>();
        while (!tokens.take(')')) {
            Argument argument = arguments.isEmpty() || tokens.take(',') ? argument(tokens) : null;
            if (argument == null) {
                return null;
            }
            arguments.add(argument);
        }
        return new Call(function, arguments);
    }

    /** Tells whether a script holds only comments and space. */
    static boolean isBlank(String source) {
        return !source.contains("BVCALC") && new ScriptTokens(source).atEnd();
    }

    private static @Nullable Argument argument(ScriptTokens tokens) {
        if (tokens.take('[')) {
            return items(tokens, ']');
        }
        if (tokens.take("new")) {
            return tokens.take("Array") && tokens.take('(') ? items(tokens, ')') : null;
        }
        String literal = tokens.literal();
        return literal == null ? null : new Argument(List.of(literal), false);
    }

    private static @Nullable Argument items(ScriptTokens tokens, char close) {
        var items = new ArrayList<String>();
        while (!tokens.take(close)) {
            String item = items.isEmpty() || tokens.take(',') ? tokens.literal() : null;
            if (item == null) {
                return null;
            }
            items.add(item);
        }
        return new Argument(List.copyOf(items), true);
    }

    List<String> list(int index) {
        return index < arguments.size() ? arguments.get(index).literals() : List.of();
    }

    boolean isArray(int index) {
        return index < arguments.size() && arguments.get(index).array();
    }

    String text(int index) {
        return list(index).isEmpty() ? "" : list(index).get(0);
    }

    int integer(int index) {
        return TypedNumber.rawOrZero(text(index)).intValue();
    }

    boolean isTrue(int index) {
        return text(index).equals("true") || integer(index) != 0;
    }
}
