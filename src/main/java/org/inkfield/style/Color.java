package org.inkfield.style;

import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/**
 * An RGB colour.
 *
 * @param red from 0 to 1
 * @param green from 0 to 1
 * @param blue from 0 to 1
 */
public record Color(double red, double green, double blue) {
    /** Black. */
    public static final Color BLACK = new Color(0, 0, 0);

    /** White. */
    public static final Color WHITE = new Color(1, 1, 1);

    /** Refuses a component outside 0 to 1. */
    public Color {
        if (!(Math.min(red, Math.min(green, blue)) >= 0 && Math.max(red, Math.max(green, blue)) <= 1)) {
            throw new PdfException(
                    PdfException.Kind.INVALID_VALUE,
                    Message.of("style.color-out-of-range")
                            .with("red", red)
                            .with("green", green)
                            .with("blue", blue));
        }
    }

    /** Returns the colour {@code 0xRRGGBB}. */
    public static Color rgb(int rgb) {
        return new Color((rgb >> 16 & 0xFF) / 255.0, (rgb >> 8 & 0xFF) / 255.0, (rgb & 0xFF) / 255.0);
    }

    /** Returns the colour {@code #RRGGBB} or {@code #RGB}, with or without the hash. */
    public static Color parse(String hex) {
        String digits = hex.strip().replaceFirst("^#", "");
        if (!digits.matches("(\\p{XDigit}{3}){1,2}")) {
            throw new PdfException(
                    PdfException.Kind.INVALID_VALUE,
                    Message.of("style.bad-color").with("value", hex));
        }
        return rgb(Integer.parseInt(digits.length() == 3 ? digits.replaceAll("\\p{XDigit}", "$0$0") : digits, 16));
    }
}
