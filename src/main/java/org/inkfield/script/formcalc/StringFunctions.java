package org.inkfield.script.formcalc;

import java.util.Locale;
import java.util.UUID;
import org.inkfield.format.picture.Category;
import org.inkfield.format.picture.Picture;
import org.jspecify.annotations.Nullable;

/** Positions count from 1, and no character is ever cut in two. XFA 3.3, "String Built-in Functions". */
final class StringFunctions {
    private static final int USUAL_WIDTH = 10;
    private static final int MOST_DECIMALS = 15;

    private StringFunctions() {}

    static @Nullable Object call(String name, Operands given) {
        String text = given.text(0);
        int length = text.codePointCount(0, text.length());
        return switch (name) {
            case "at" -> position(text, given.text(1), given.run());
            case "concat" -> joined(given);
            case "decode" -> Encodings.decode(text, given.text(1));
            case "encode" -> Encodings.encode(text, given.text(1));
            case "format", "parse" -> pictured(name.equals("parse"), given);
            case "left" -> part(text, 0, given.integer(1));
            case "right" -> part(text, (long) length - given.integer(1), length);
            case "substr" -> part(text, start(given), start(given) + given.integer(2));
            case "len" -> length;
            case "lower" -> text.toLowerCase(language(given));
            case "upper" -> text.toUpperCase(language(given));
            case "ltrim" -> text.stripLeading();
            case "rtrim" -> text.stripTrailing();
            case "replace" -> given.get(0) == null ? null : replaced(text, given);
            case "space" -> repeated(" ", given.integer(0), given.run());
            case "str" -> aligned(given);
            case "stuff" ->
                given.get(0) == null
                        ? null
                        : part(text, 0, start(given))
                                + given.text(3)
                                + part(text, start(given) + Math.max(0, given.integer(2)), length);
            case "uuid" -> UUID.randomUUID().toString().replace("-", given.integer(0) == 1 ? "-" : "");
            default -> NumberWords.of(given.number(0), given.integer(1));
        };
    }

    private static long start(Operands given) {
        return Math.max(1L, given.integer(1)) - 1;
    }

    private static Locale language(Operands given) {
        return Locale.forLanguageTag(given.locale(1).name().replace('_', '-'));
    }

    private static String part(String text, long from, long to) {
        int length = text.codePointCount(0, text.length());
        int start = (int) Math.max(0, Math.min(length, from));
        int end = (int) Math.max(start, Math.min(length, to));
        return text.substring(text.offsetByCodePoints(0, start), text.offsetByCodePoints(0, end));
    }

    private static int position(String text, String sought, Run run) {
        spendOnSearch(text, sought, run);
        int at = text.indexOf(sought);
        return at < 0 ? 0 : text.codePointCount(0, at) + 1;
    }

    /** At worst a search compares every character with every other, and it cannot be stopped meanwhile. */
    private static void spendOnSearch(String text, String sought, Run run) {
        run.spend((long) text.length() * sought.length() / 64);
    }

    private static @Nullable String joined(Operands given) {
        var text = new StringBuilder();
        boolean hasAny = false;
        for (Object value : given.values()) {
            hasAny |= value != null;
            given.run().requireRoom(text.append(Promotion.text(value)).length());
        }
        return hasAny ? text.toString() : null;
    }

    private static String replaced(String text, Operands given) {
        String old = given.text(1);
        if (old.isEmpty()) {
            return text;
        }
        spendOnSearch(text, old, given.run());
        long count = ((long) text.length() - text.replace(old, "").length()) / old.length();
        given.run().requireRoom(count * given.text(2).length());
        return text.replace(old, given.text(2));
    }

    private static String repeated(String text, int count, Run run) {
        run.requireRoom(count);
        return text.repeat(Math.max(0, count));
    }

    private static String aligned(Operands given) {
        int width = given.count() > 1 ? Math.max(0, given.integer(1)) : USUAL_WIDTH;
        String digits = Promotion.rounded(given.number(0), Math.max(0, Math.min(MOST_DECIMALS, given.integer(2))))
                .toPlainString();
        return digits.length() > width
                ? repeated("*", width, given.run())
                : repeated(" ", width - digits.length(), given.run()) + digits;
    }

    private static @Nullable Object pictured(boolean parses, Operands given) {
        String source = given.text(0);
        given.run().spend((long) source.length() * source.length() / 16);
        var picture =
                new Picture(source, Category.of(source), given.run().environment.locale());
        String result = parses ? picture.parseLeniently(given.text(1)) : picture.format(given.text(1));
        if (result == null && !parses && source.matches("[9,]+")) {
            // Nines alone are a picture for texts as well as for numbers.
            result = new Picture(source, Category.NUM, given.run().environment.locale()).format(given.text(1));
        }
        if (result == null) {
            return given.get(1) == null ? null : "";
        }
        return parses && !result.isEmpty() && picture.category() == Category.NUM
                ? (Object) Promotion.number(result)
                : result;
    }
}
