package org.inkfield.compose.template;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkfield.compose.template.Definitions.Meaning;
import org.inkfield.compose.template.Expression.Call;
import org.inkfield.compose.template.Expression.Constant;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/** Reads an expression, up to its end or to the colon before its format. */
final class ExpressionParser {
    /** Bounds the depth of the tree, and so of the stack. */
    private static final int MOST_TERMS = 200;

    /** From the loosest to the tightest. A longer sign stands before the one that it starts with. */
    private static final List<List<String>> OPERATORS = List.of(
            List.of("or"),
            List.of("and"),
            List.of("<=", ">=", "!=", "==", "=", "<", ">"),
            List.of("+", "-"),
            List.of("*", "/"));

    private static final int COMPARISONS = 2;

    /** The least and the most arguments. */
    private static final Map<String, List<Integer>> FUNCTIONS = new TreeMap<>(Map.of(
            "sum", List.of(1, 2),
            "count", List.of(1, 2),
            "min", List.of(1, MOST_TERMS),
            "max", List.of(1, MOST_TERMS),
            "round", List.of(1, 2),
            "abs", List.of(1, 1),
            "if", List.of(3, 3),
            "default", List.of(2, 2),
            "adddays", List.of(2, 2)));

    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,40}(\\.[0-9]{1,40})?(?![\\p{L}\\p{N}_.])");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_@][\\p{L}\\p{M}\\p{N}_.\u200C\u200Dー]*|\\.(?!\\d)");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"|'[^']*'|[“„][^“”]*[“”]|\\[[^\\]]+]");

    private final String text;
    private final Function<String, Meaning> meanings;
    private int at;
    private int terms;

    ExpressionParser(String text, Function<String, Meaning> meanings) {
        this.text = text;
        this.meanings = meanings;
    }

    static boolean isName(String text) {
        return NAME.matcher(text).matches() && !text.startsWith("@") && !text.contains(".");
    }

    /** Reads an expression that only a comment may follow. */
    Meaning readDefinition() {
        Expression expression = level(0);
        if (!rest().isEmpty() && !rest().startsWith("#")) {
            throw malformed();
        }
        return new Meaning(expression, terms);
    }

    Expression read() {
        Expression expression = level(0);
        if (!rest().isEmpty() && !rest().startsWith(":")) {
            throw malformed();
        }
        return expression;
    }

    /** Returns what has not been read. */
    String rest() {
        return Tag.trimmed(text.substring(at));
    }

    private Expression level(int level) {
        if (level == OPERATORS.size()) {
            return term();
        }
        if (level == COMPARISONS && take("not")) {
            count(1);
            return new Call("not", List.of(level(level)));
        }
        Expression left = level(level + 1);
        for (String sign = operator(level); !sign.isEmpty(); sign = level == COMPARISONS ? "" : operator(level)) {
            left = new Call(sign.equals("==") ? "=" : sign, List.of(left, level(level + 1)));
        }
        return left;
    }

    private String operator(int level) {
        for (String sign : OPERATORS.get(level)) {
            if (take(sign)) {
                return sign;
            }
        }
        return "";
    }

    private Expression term() {
        count(1);
        if (take("-")) {
            return new Call("-", List.of(new Constant(BigDecimal.ZERO), term()));
        }
        if (take("(")) {
            Expression inner = level(0);
            require(")");
            return inner;
        }
        String word = take(NUMBER);
        if (!word.isEmpty()) {
            return new Constant(new BigDecimal(word));
        }
        word = take(QUOTED);
        if (!word.isEmpty()) {
            String inside = word.substring(1, word.length() - 1);
            return word.startsWith("[") ? named(inside.strip()) : new Constant(inside);
        }
        word = take(NAME);
        if (word.isEmpty()) {
            throw malformed();
        }
        return take("(") ? call(word.toLowerCase(Locale.ROOT)) : named(word);
    }

    private Expression named(String name) {
        Meaning meaning = meanings.apply(name);
        count(meaning.terms());
        return meaning.expression();
    }

    private Expression call(String function) {
        List<Integer> counts = FUNCTIONS.get(function);
        if (counts == null) {
            throw Refusals.badData(Message.of("template.unknown-function")
                    .with("function", function)
                    .with("functions", String.join(", ", FUNCTIONS.keySet())));
        }
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(level(0));
        } while (take(","));
        require(")");
        var call = new Call(function, List.copyOf(arguments));
        boolean needsList = function.equals("sum")
                || function.equals("count")
                || (counts.get(1) == MOST_TERMS && arguments.size() == 1);
        if (arguments.size() < counts.get(0)
                || arguments.size() > counts.get(1)
                || (needsList && call.list().isEmpty())) {
            throw Refusals.badData(Message.of("template.wrong-arguments").with("function", function));
        }
        return call;
    }

    private void count(int more) {
        terms += more;
        if (terms > MOST_TERMS) {
            throw Refusals.overLimit(Message.of("template.expression-too-long").with("limit", MOST_TERMS));
        }
    }

    private void require(String sign) {
        if (!take(sign)) {
            throw malformed();
        }
    }

    private boolean take(String sign) {
        int start = at;
        boolean isThere;
        if (Character.isLetter(sign.charAt(0))) {
            isThere = take(NAME).equals(sign);
        } else {
            skipSpaces();
            isThere = text.startsWith(sign, at);
            at += sign.length();
        }
        at = isThere ? at : start;
        return isThere;
    }

    private String take(Pattern pattern) {
        skipSpaces();
        Matcher found = pattern.matcher(text).region(at, text.length());
        if (!found.lookingAt()) {
            return "";
        }
        at = found.end();
        return found.group();
    }

    private void skipSpaces() {
        while (at < text.length() && Tag.isSpace(text.charAt(at))) {
            at++;
        }
    }

    private PdfException malformed() {
        return Refusals.badData(
                rest().isEmpty()
                        ? Message.of("template.malformed-expression/unfinished").with("expression", text.strip())
                        : Message.of("template.malformed-expression")
                                .with("expression", text.strip())
                                .with("rest", rest()));
    }
}
