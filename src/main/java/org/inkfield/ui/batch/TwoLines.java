package org.inkfield.ui.batch;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.inkfield.ui.batch.model.Target;
import org.inkfield.ui.controls.Views;

/** A name over a quieter line, as the wizard's lists show things. */
final class TwoLines {
    final Label first = new Label();
    final Label second = new Label();
    final VBox root = new VBox(first, second);

    TwoLines() {
        root.getStyleClass().add("two-lines");
        second.getStyleClass().add("second");
        Views.showWhen(second, second.textProperty().isNotEmpty());
        HBox.setHgrow(root, Priority.ALWAYS);
        root.hoverProperty().addListener((value, before, pointed) -> {
            for (Label line : List.of(first, second)) {
                boolean cut = pointed && !line.isWrapText() && line.prefWidth(-1) > line.getWidth();
                line.setTooltip(cut ? new Tooltip(line.getText()) : null);
            }
        });
    }

    /** Returns both lines for a screen reader. */
    String show(String upper, String lower) {
        first.setText(WizardControls.oneLine(upper));
        second.setText(WizardControls.oneLine(lower));
        return lower.isEmpty() ? upper : upper + ", " + lower;
    }

    /** Long labels begin with their section and long names with their parents, so neither loses its end. */
    String show(Target target) {
        first.setTextOverrun(OverrunStyle.CENTER_WORD_ELLIPSIS);
        second.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        return show(target.label(), target.name().equals(target.label()) ? "" : target.name());
    }
}
