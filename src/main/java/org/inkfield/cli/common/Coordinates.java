package org.inkfield.cli.common;

import org.inkfield.geometry.Unit;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/** Reads the options that give places on a page. */
public final class Coordinates {
    private Coordinates() {}

    /** Reads the value of --origin. */
    public static boolean isFromTop(String origin) {
        return switch (origin) {
            case "top-left" -> true;
            case "bottom-left" -> false;
            default -> throw new UsageException("--origin is bottom-left or top-left, not \"" + origin + "\".");
        };
    }

    /** Reads as many lengths as a form such as "X,Y" has. */
    public static double[] lengths(String text, String option, String form) {
        String[] parts = text.split(",", -1);
        double[] lengths = new double[form.split(",", -1).length];
        if (parts.length != lengths.length) {
            throw new UsageException(option + " takes " + form + ", not \"" + text + "\".");
        }
        try {
            for (int i = 0; i < lengths.length; i++) {
                lengths[i] = Unit.parsePoints(parts[i]);
            }
        } catch (PdfException e) {
            throw new UsageException(
                    Message.of("cli.bad-option").with("option", option).with("cause", e.details()));
        }
        return lengths;
    }
}
