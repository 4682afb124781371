package org.inkfield.ui.controls.drag;

import java.util.Optional;
import javafx.scene.input.KeyEvent;

/** How far an arrow key moves a box, in points: 1, or 10 with Shift, or a tenth with Alt. */
public record Nudge(double right, double up) {
    public static Optional<Nudge> of(KeyEvent key) {
        double distance = key.isShiftDown() ? 10 : key.isAltDown() ? 0.1 : 1;
        return switch (key.getCode()) {
            case LEFT, KP_LEFT -> Optional.of(new Nudge(-distance, 0));
            case RIGHT, KP_RIGHT -> Optional.of(new Nudge(distance, 0));
            case UP, KP_UP -> Optional.of(new Nudge(0, distance));
            case DOWN, KP_DOWN -> Optional.of(new Nudge(0, -distance));
            default -> Optional.empty();
        };
    }
}
