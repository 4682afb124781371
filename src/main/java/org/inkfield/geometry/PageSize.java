package org.inkfield.geometry;

import java.util.Locale;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/**
 * The size of a page in points.
 *
 * @param width from 3 to 14,400, the range that every reader takes
 * @param height from 3 to 14,400
 */
public record PageSize(double width, double height) {
    /** 297 by 420 mm. */
    public static final PageSize A3 = new PageSize(841.89, 1190.55);

    /** 210 by 297 mm. */
    public static final PageSize A4 = new PageSize(595.28, 841.89);

    /** 148 by 210 mm. */
    public static final PageSize A5 = new PageSize(419.53, 595.28);

    /** 8.5 by 11 inches. */
    public static final PageSize LETTER = new PageSize(612, 792);

    /** 8.5 by 14 inches. */
    public static final PageSize LEGAL = new PageSize(612, 1008);

    /** Refuses a side outside the range. */
    public PageSize {
        if (!(Math.min(width, height) >= 3 && Math.max(width, height) <= 14_400)) {
            throw new PdfException(
                    PdfException.Kind.INVALID_VALUE,
                    Message.of("geometry.page-size-out-of-range")
                            .with("width", width)
                            .with("height", height));
        }
    }

    /** Returns the size that a text such as {@code A4}, {@code Letter landscape} or {@code 100mm x 150mm} names. */
    public static PageSize parse(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        String name = lower.replaceAll("landscape|portrait|,", "").strip();
        PageSize size = switch (name) {
            case "a3" -> A3;
            case "a4" -> A4;
            case "a5" -> A5;
            case "letter", "us letter" -> LETTER;
            case "legal", "us legal" -> LEGAL;
            default -> measured(text, name.split("[x×]", -1));
        };
        return lower.contains("landscape") ? size.landscape() : size;
    }

    private static PageSize measured(String text, String[] sides) {
        if (sides.length != 2) {
            throw new PdfException(
                    PdfException.Kind.INVALID_VALUE,
                    Message.of("geometry.bad-page-size").with("value", text));
        }
        // In "100 x 150 mm" the unit is for both sides.
        String unit = sides[0].matches("[\\d.\\s]+") ? sides[1].replaceAll("[\\d.\\s]", "") : "";
        return new PageSize(Unit.parsePoints(sides[0] + unit), Unit.parsePoints(sides[1]));
    }

    /** Returns this size with its longer side as the width. */
    public PageSize landscape() {
        return new PageSize(Math.max(width, height), Math.min(width, height));
    }
}
