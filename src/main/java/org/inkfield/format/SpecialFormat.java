package org.inkfield.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Acrobat's AFSpecial formats: United States postal codes, telephone and social security numbers. */
final class SpecialFormat implements Format {
    private static final int PHONE = 2;

    private final String description;
    private final boolean phone;
    private final List<Mask> masks;

    private SpecialFormat(String description, boolean phone, Mask... masks) {
        this.description = description;
        this.phone = phone;
        this.masks = List.of(masks);
    }

    static @Nullable SpecialFormat of(int number) {
        return switch (number) {
            case 0 -> new SpecialFormat("a ZIP code of 5 digits", false, new Mask("99999"));
            case 1 -> new SpecialFormat("a ZIP+4 code of 9 digits", false, new Mask("99999-9999"));
            case PHONE ->
                new SpecialFormat(
                        "a phone number of 7 or 10 digits", true, new Mask("(999) 999-9999"), new Mask("999-9999"));
            case 3 -> new SpecialFormat("a social security number of 9 digits", false, new Mask("999-99-9999"));
            default -> null;
        };
    }

    @Override
    public String accept(String typed) {
        String digits = digits(typed);
        if (masked(digits) == null) {
            throw Format.refusal(typed, "does not fit the field's pattern", "Give " + description + ".");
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
        boolean countryCode = phone && text.length() > 10 && (text.startsWith("1") || text.startsWith("+1"));
        return countryCode ? text.substring(text.indexOf('1') + 1) : text;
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
        return (phone && partial.startsWith("+")) || masks.get(0).fill(digits(partial), false) != null;
    }

    @Override
    public String description() {
        return description;
    }
}
