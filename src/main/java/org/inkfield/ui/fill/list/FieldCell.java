package org.inkfield.ui.fill.list;

import java.util.List;
import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A row of the list: a sign of the field's status, its label, and below that its value. */
final class FieldCell extends ListCell<FieldRow> {
    private static final int LONGEST = 60;

    private final FontIcon icon = new FontIcon();
    private final Label label = new Label();
    private final Label detail = new Label();
    private final Label page = new Label();
    private final VBox texts = new VBox(label, detail);
    private final HBox row = new HBox(icon, texts, page);

    FieldCell() {
        label.setWrapText(true);
        label.getStyleClass().add("name");
        detail.getStyleClass().add("detail");
        Views.showWhen(detail, detail.textProperty().isNotEmpty());
        page.getStyleClass().add("page");
        page.setMinWidth(USE_PREF_SIZE);
        HBox.setHgrow(texts, Priority.ALWAYS);
        setPrefWidth(0);
        hoverProperty().addListener((hover, before, now) -> {
            if (now && !isEmpty()) {
                var tooltip = new Tooltip(getAccessibleText());
                tooltip.setWrapText(true);
                tooltip.setMaxWidth(420);
                setTooltip(tooltip);
            }
        });
    }

    @Override
    protected void updateItem(@Nullable FieldRow item, boolean empty) {
        super.updateItem(item, empty);
        setTooltip(null);
        if (empty || item == null) {
            setGraphic(null);
            return;
        }
        label.setText(shortened(item.label()));
        detail.setText(item.detail());
        page.setText(Words.of(FieldCell.class).get("page", item.page()));
        // Every key updates every row in sight, and setting the same classes would style them all afresh.
        List<String> classes = List.of("row", item.status().name().toLowerCase(Locale.ROOT));
        if (!row.getStyleClass().equals(classes)) {
            row.getStyleClass().setAll(classes);
        }
        icon.setIconCode(
                switch (item.status()) {
                    case EMPTY, REQUIRED -> Feather.CIRCLE;
                    case FILLED -> Feather.CHECK_CIRCLE;
                    case OVERFLOWING -> Feather.ALERT_TRIANGLE;
                    case INVALID -> Feather.ALERT_CIRCLE;
                });
        setAccessibleText(item.detail().isEmpty() ? item.label() : item.label() + "\n" + item.detail());
        setGraphic(row);
    }

    /** Keeps a long label's number and its end, which is what tells it from its neighbours. */
    private static String shortened(String label) {
        if (label.length() <= LONGEST) {
            return label;
        }
        int tail = label.indexOf(' ', label.length() - LONGEST / 2);
        int head = label.lastIndexOf(' ', LONGEST / 2 - 4);
        return tail < 0 || head < 0 ? label : label.substring(0, head) + " …" + label.substring(tail);
    }
}
