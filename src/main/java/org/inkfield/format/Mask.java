package org.inkfield.format;

import java.util.List;
import java.util.stream.IntStream;
import org.inkfield.field.FieldFormat;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/** Acrobat's arbitrary mask: 9 is a digit, A a letter, O either, X any character, and the rest stands for itself. */
record Mask(String pattern) implements Format {
    private static final String PLACEHOLDERS = "9AOX";
    private static final List<Message> MEANINGS = List.of(
            Message.of("format.mask-digit"),
            Message.of("format.mask-letter"),
            Message.of("format.mask-letter-or-digit"),
            Message.of("format.mask-anything"));
    private static final String SEPARATORS = " -./()";

    @Override
    public String accept(String typed) {
        String text = pattern.indexOf('X') < 0 ? TypedNumber.withAsciiSigns(typed) : typed;
        String filled = fill(text, true);
        if (filled == null) {
            throw mismatch(typed, this);
        }
        return filled;
    }

    static PdfException mismatch(String typed, Format format) {
        return Refusals.invalidValue(
                Message.of("format.mask-mismatch").with("value", typed).with("expected", format.description()));
    }

    /** Puts the text into the mask. The mask's own characters may be left out, and separators may be others. */
    @Nullable
    String fill(String text, boolean whole) {
        var filled = new StringBuilder();
        int at = 0;
        for (int i = 0; i < pattern.length(); i++) {
            char wanted = pattern.charAt(i);
            if (PLACEHOLDERS.indexOf(wanted) < 0) {
                at += at < text.length() && text.charAt(at) == wanted ? 1 : 0;
                filled.append(wanted);
                continue;
            }
            at = wanted == 'X' ? at : afterSeparators(text, at);
            if (at == text.length()) {
                return whole ? null : filled.toString();
            }
            int c = text.codePointAt(at);
            if (!fits(wanted, c)) {
                return null;
            }
            filled.appendCodePoint(c);
            at += Character.charCount(c);
        }
        return at == text.length() ? filled.toString() : null;
    }

    private static int afterSeparators(String text, int start) {
        int at = start;
        while (at < text.length() && SEPARATORS.indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    static boolean fits(char wanted, int c) {
        return switch (wanted) {
            case '9' -> Character.isDigit(c);
            case 'A' -> Character.isLetter(c);
            case 'O' -> Character.isLetterOrDigit(c);
            default -> true;
        };
    }

    @Override
    public Shown show(String raw) {
        return new Shown(raw, false);
    }

    @Override
    public boolean allowsWhileTyping(String partial) {
        return fill(partial, false) != null;
    }

    @Override
    public FieldFormat.Kind kind() {
        return FieldFormat.Kind.MASK;
    }

    @Override
    public Message description() {
        if (pattern.replace("9", "").isEmpty()) {
            return pattern.length() == 1
                    ? Message.of("format.one-digit")
                    : Message.of("format.digits").with("count", pattern.length());
        }
        List<Message> legend = IntStream.range(0, PLACEHOLDERS.length())
                .filter(i -> pattern.indexOf(PLACEHOLDERS.charAt(i)) >= 0)
                .mapToObj(MEANINGS::get)
                .toList();
        return legend.isEmpty()
                ? Message.of("format.fixed-text").with("mask", pattern)
                : Message.of("format.mask").with("mask", pattern).with("legend", legend);
    }
}
