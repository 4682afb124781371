package org.inkfield.format;

import java.util.List;
import org.inkfield.field.FieldFormat.Kind;
import org.inkfield.problem.Message;
import org.jspecify.annotations.Nullable;

/** Acrobat's AFSpecial formats: United States postal codes, telephone and social security numbers. */
record SpecialFormat(Kind kind, Message description, List<Mask> masks) implements Format {

    private SpecialFormat(Kind kind, Message description, Mask... masks) {
        this(kind, description, List.of(masks));
    }

    static @Nullable SpecialFormat of(int number) {
        return switch (number) {
            case 0 -> new SpecialFormat(Kind.ZIP_CODE, Message.of("format.zip-code"), new Mask("99999"));
            case 1 -> new SpecialFormat(Kind.ZIP_PLUS_FOUR, Message.of("format.zip-plus-four"), new Mask("99999-9999"));
            case 2 ->
                new SpecialFormat(
                        Kind.PHONE_NUMBER,
                        Message.of("format.phone-number"),
                        new Mask("(999) 999-9999"),
                        new Mask("999-9999"));
            case 3 ->
                new SpecialFormat(
                        Kind.SOCIAL_SECURITY_NUMBER,
                        Message.of("format.social-security-number"),
                        new Mask("999-99-9999"));
            default -> null;
        };
    }

    @Override
    public String accept(String typed) {
        String digits = digits(typed);
        if (masked(digits) == null) {
            throw Mask.mismatch(typed, this);
        }
        return digits;
    }

    @Override
    public Shown show(String raw) {
        String masked = masked(digits(raw));
        return new Shown(masked == null ? raw : masked, false);
    }

    private String digits(String typed) {
        String text = TypedNumber.withAsciiSigns(typed);
        for (String separator : List.of(" ", "-", ".", "/", "(", ")")) {
            text = text.replace(separator, "");
        }
        boolean countryCode = text.length() > 10 && (text.startsWith("1") || text.startsWith("+1"));
        return countryCode && kind == Kind.PHONE_NUMBER ? text.substring(text.indexOf('1') + 1) : text;
    }

    private @Nullable String masked(String digits) {
        for (Mask mask : masks) {
            String filled = mask.fill(digits, true);
            if (filled != null) {
                return filled;
            }
        }
        return null;
    }

    @Override
    public boolean allowsWhileTyping(String partial) {
        return (kind == Kind.PHONE_NUMBER && partial.startsWith("+"))
                || masks.get(0).fill(digits(partial), false) != null;
    }

    @Override
    public String pattern() {
        return masks.get(0).pattern();
    }
}
