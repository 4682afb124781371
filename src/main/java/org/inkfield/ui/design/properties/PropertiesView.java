package org.inkfield.ui.design.properties;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.inkfield.geometry.Unit;
import org.inkfield.problem.PdfException;
import org.inkfield.ui.controls.Problems;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.design.model.FieldProperties;
import org.inkfield.ui.design.model.Property;
import org.inkfield.ui.markup.model.Lengths;

/** A property sheet over the selected fields. A value that is refused stays in its editor, with the reason below. */
public final class PropertiesView {
    private static final double NARROWEST_EDITOR = 100;

    private final FieldProperties model;
    private final ObservableValue<Unit> unit;
    private final Consumer<String> toast;
    private final GridPane grid = new GridPane();
    private final ScrollPane sheet = new ScrollPane(grid);
    private final Label problem = new Label();
    private final VBox root = new VBox(sheet, problem);
    private final Map<Property, Row> rows = new EnumMap<>(Property.class);
    private List<Row> listed = List.of();

    public PropertiesView(FieldProperties model, ObservableValue<Unit> unit, Consumer<String> toast) {
        this.model = model;
        this.unit = unit;
        this.toast = toast;
        grid.getStyleClass().add("property-pane");
        sheet.getStyleClass().add("property-sheet");
        sheet.setFitToWidth(true);
        sheet.setMinHeight(0);
        problem.setId("property-problem");
        problem.getStyleClass().add("problem");
        problem.setMinHeight(Region.USE_PREF_SIZE);
        Views.showWhen(problem, problem.textProperty().isNotEmpty());
        root.setMinHeight(0);
        VBox.setVgrow(sheet, Priority.ALWAYS);
        VBox.setVgrow(root, Priority.ALWAYS);
    }

    public Node root() {
        return root;
    }

    /** Shows the model's present values. Rows are made anew only when other properties apply. */
    public void refresh() {
        problem.setText("");
        List<Row> shown = model.shown().stream()
                .map(property -> rows.computeIfAbsent(property, Row::new))
                .toList();
        shown.forEach(row -> row.editor.setValue(model.get(row.property).orElse(null)));
        if (!shown.isEmpty() && !shown.equals(listed)) {
            Optional<Row> focused = shown.stream()
                    .filter(row -> row.editor.node().isFocusWithin())
                    .findFirst();
            listed = shown;
            grid.getChildren().clear();
            shown.forEach(row -> grid.addRow(shown.indexOf(row), row.name, row.editor.node()));
            sheet.setVvalue(0);
            focused.ifPresent(row -> row.editor.focus());
        }
    }

    /** Gives the focus to the name or, where the fields have no one name, to the first row. */
    public void focus() {
        List<Property> shown = model.shown();
        if (!shown.isEmpty()) {
            rows.computeIfAbsent(shown.contains(Property.NAME) ? Property.NAME : shown.get(0), Row::new)
                    .editor
                    .focus();
        }
    }

    /** Takes text that has been typed and not yet entered, and returns false if it is refused. */
    public boolean commit() {
        return List.copyOf(rows.values()).stream().allMatch(row -> row.editor.commit());
    }

    private final class Row implements PropertyRow.Listener {
        final Property property;
        final Label name;
        final PropertyRow editor;

        Row(Property property) {
            this.property = property;
            editor = switch (property.kind()) {
                case TEXT, LINES -> new TextRow(property, this, null);
                case LENGTH -> new TextRow(property, this, unit.map(Lengths::symbol));
                case SWITCH -> new SwitchRow(this);
                case CHOICE -> new ChoiceRow(property, this);
                case COLOR -> new ColorRow(this, property == Property.BACKGROUND);
            };
            editor.describe(property);
            editor.node().setMinWidth(NARROWEST_EDITOR);
            editor.node().setMaxWidth(Double.MAX_VALUE);
            GridPane.setHgrow(editor.node(), Priority.ALWAYS);
            name = new Label(property.title());
            name.setLabelFor(editor.node());
            name.setTooltip(new Tooltip(property.description()));
        }

        @Override
        public boolean offer(String text) {
            try {
                model.set(property, text);
                refresh();
                return true;
            } catch (PdfException refused) {
                problem.setText(Problems.describe(refused));
                return false;
            }
        }

        @Override
        public void giveUp() {
            toast.accept(problem.getText());
            refresh();
        }

        @Override
        public void revert() {
            refresh();
        }

        @Override
        public void leave(boolean forwards) {
            int next = Math.floorMod(listed.indexOf(this) + (forwards ? 1 : -1), listed.size());
            listed.get(next).editor.focus();
        }
    }
}
