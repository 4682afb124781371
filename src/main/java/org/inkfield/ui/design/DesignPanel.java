package org.inkfield.ui.design;

import java.util.List;
import java.util.Locale;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.inkfield.form.model.Widget;
import org.inkfield.geometry.Unit;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.design.model.Arrangement;
import org.inkfield.ui.design.model.FieldProperties;
import org.inkfield.ui.design.properties.PropertiesView;
import org.inkfield.ui.document.feature.DocumentTab;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The side panel: the selection's properties or the tab order, the review while there is one, or an invitation. */
final class DesignPanel {
    private static final Words WORDS = Words.of(DesignPanel.class);

    final Pane root;

    @FXML
    private Pane invitation;

    @FXML
    private Button begin;

    @FXML
    private Button find;

    @FXML
    private Pane work;

    @FXML
    private Pane views;

    @FXML
    private Pane nothing;

    @FXML
    private Button findMore;

    @FXML
    private Pane selection;

    @FXML
    private Label summary;

    @FXML
    private Pane actions;

    @FXML
    private Pane arrangements;

    @FXML
    private Button group;

    private final DesignerTab designer;
    private final PropertiesView properties;
    private final TabOrderView order;
    private final ReviewPanel review;

    DesignPanel(DesignerTab designer) {
        this.designer = designer;
        DocumentTab tab = designer.tab;
        root = (Pane) Views.load(this, "panel");
        Views.style(root, DesignPanel.class, "panel");
        ObservableValue<Unit> unit = tab.workbench().settings().unitProperty();
        properties = new PropertiesView(
                new FieldProperties(designer.designing, designer.newFields, unit::getValue),
                unit,
                tab.workbench()::toast);
        order = new TabOrderView(designer);
        review = new ReviewPanel(designer.review, designer::attempt);
        root.getChildren().add(review.root);
        work.getChildren().add(order.root);
        selection.getChildren().add(properties.root());
        addControls();
        BooleanBinding chosen = Bindings.createBooleanBinding(
                () -> !designer.designing.selected().isEmpty(), designer.designing.selectionProperty());
        Views.showWhen(invitation, designer.modes.active.not());
        Views.showWhen(work, designer.modes.designing);
        Views.showWhen(review.root, tab.modeProperty().isEqualTo(Modes.REVIEWING));
        Views.showWhen(order.root, designer.ordering);
        Views.showWhen(nothing, designer.ordering.not().and(chosen.not()));
        Views.showWhen(selection, designer.ordering.not().and(chosen));
        designer.designing.selectionProperty().subscribe(this::show);
        tab.onClose(unit.subscribe(shown -> properties.refresh())::unsubscribe);
    }

    void showTabOrder() {
        designer.ordering.set(true);
    }

    void focusName() {
        designer.ordering.set(false);
        root.applyCss();
        root.layout();
        if (designer.review.isOpen()) {
            review.focusName();
        } else {
            properties.focus();
        }
    }

    /** Takes what has been typed and not yet entered, and returns false if it is refused. */
    boolean commit() {
        return review.commit() && properties.commit();
    }

    private void addControls() {
        begin.setOnAction(event -> designer.modes.design());
        for (Button button : List.of(find, findMore)) {
            button.setGraphic(new FontIcon(Feather.ZAP));
            button.setOnAction(event -> designer.detect.run());
        }
        views.getChildren()
                .add(Segments.of(
                        Segments.segment(
                                "show-properties",
                                WORDS.get("properties"),
                                designer.ordering.not(),
                                () -> designer.ordering.set(false)),
                        Segments.segment("show-order", WORDS.get("tab-order"), designer.ordering, this::showTabOrder)));
        actions.getChildren().addAll(designer.duplicate.button(), designer.delete.button());
        group.setOnAction(event -> designer.attempt(designer.edits::group));
        for (Arrangement each : Arrangement.values()) {
            var icon = new Region();
            icon.getStyleClass().add("shape");
            var button = new Button("", icon);
            button.setId("arrange-" + each.name().toLowerCase(Locale.ROOT).replace('_', '-'));
            button.getStyleClass().addAll("flat", "button-icon");
            button.setOnAction(event -> designer.attempt(() -> designer.edits.arrange(each)));
            button.disableProperty()
                    .bind(designer.designing.selectionProperty().map(selected -> selected.size() < each.fewest()));
            Views.describe(button, each.title());
            arrangements.getChildren().add(button);
        }
        Views.showWhen(arrangements, designer.designing.selectionProperty().map(selected -> selected.size() > 1));
        Views.showWhen(group, designer.designing.selectionProperty().map(selected -> designer.edits.canGroup()));
    }

    private void show(List<Widget> selected) {
        summary.setText(
                selected.size() == 1
                        ? Outlines.shortened(selected.get(0).field().name())
                        : WORDS.get("several", selected.size()));
        properties.refresh();
    }
}
