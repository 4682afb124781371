package org.inkfield.compose.layout;

import java.util.List;
import org.inkfield.compose.model.Inline;
import org.inkfield.field.FieldDesign;
import org.inkfield.geometry.Box;
import org.inkfield.page.barcode.Barcode;
import org.inkfield.page.image.Graphic;
import org.inkfield.problem.Warning;

/**
 * A field or a picture in a line, with its size.
 *
 * @param above how far it reaches above the baseline
 * @param below how far it reaches below the baseline
 * @param clearance the room that it needs above and below
 * @param stretches whether it takes what room is left in its line
 */
record InlineBox(Inline inline, double width, double above, double below, double clearance, boolean stretches) {
    /** The middle of a capital letter, in em above the baseline. */
    static final double MIDDLE = 0.35;

    private static final double FIELD_HEIGHT = 1.9;
    private static final double FIELD_LINE = 1.2;
    private static final double TOGGLE_SIDE = 1.1;
    private static final double COMB_CELL = 1.55;
    private static final int MOST_LISTED = 6;

    /** Sizes a field or a picture for text of a size, in room that it must not exceed. */
    static InlineBox of(Inline inline, double em, double roomWidth, double roomHeight) {
        if (inline instanceof Inline.Figure figure) {
            Graphic picture = figure.picture();
            double clearance = 0.15 * em;
            double widestThatFits = (roomHeight - em) * picture.width() / picture.height();
            double width = Math.min(figure.width().within(roomWidth, picture.width()), widestThatFits);
            double height = Math.min(picture.heightAt(width), roomHeight - em);
            return new InlineBox(inline, width, MIDDLE * em + height / 2, height / 2 - MIDDLE * em, clearance, false);
        }
        var field = (Inline.Field) inline;
        FieldDesign design = field.design();
        double natural = naturalWidth(design) * em;
        boolean stretches = field.width().isNatural() && natural == 0;
        double width = field.width().within(roomWidth, natural > 0 ? natural : leastWidth(design) * em);
        if (isToggle(design)) {
            return new InlineBox(inline, width, MIDDLE * em + width / 2, width / 2 - MIDDLE * em, 0.25 * em, false);
        }
        // A tall field hangs from its line, so that its label stands beside its first line.
        double height = Math.min(roomHeight - em, (FIELD_HEIGHT + FIELD_LINE * (lines(field) - 1)) * em);
        double above = (MIDDLE + FIELD_HEIGHT / 2) * em;
        return new InlineBox(inline, width, above, height - above, 0.22 * em, stretches);
    }

    static boolean isToggle(FieldDesign design) {
        return design.type() == FieldDesign.Type.CHECK_BOX || design.type() == FieldDesign.Type.RADIO;
    }

    /** Returns the width in em of a field whose content has a known length, and otherwise 0. */
    private static double naturalWidth(FieldDesign design) {
        return switch (design.type()) {
            case CHECK_BOX, RADIO -> TOGGLE_SIDE;
            case COMB -> COMB_CELL * Math.max(1, design.maxLength());
            case DATE -> Math.max(8, 0.8 * design.datePattern().length());
            case NUMBER -> 8;
            default -> 0;
        };
    }

    private static double leastWidth(FieldDesign design) {
        return switch (design.type()) {
            case MULTILINE -> 1000;
            case SIGNATURE, LIST_BOX -> 10;
            default -> 7;
        };
    }

    private static int lines(Inline.Field field) {
        return field.lines() > 0
                ? field.lines()
                : switch (field.design().type()) {
                    case MULTILINE -> 4;
                    case SIGNATURE -> 2;
                    case LIST_BOX ->
                        Math.max(
                                2,
                                Math.min(MOST_LISTED, field.design().options().size()));
                    default -> 1;
                };
    }

    /** Returns what speaks against this size, as for a barcode that would not scan. */
    List<Warning> warnings() {
        return inline instanceof Inline.Figure figure && figure.picture() instanceof Barcode code
                ? code.warnings(box(0, 0))
                : List.of();
    }

    InlineBox widened(double more) {
        return new InlineBox(inline, width + more, above, below, clearance, stretches);
    }

    Box box(double left, double baseline) {
        return new Box(left, baseline - below, width, above + below);
    }
}
