package org.inkfield.ui.design;

import java.util.List;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import org.inkfield.field.FieldKind;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.ui.controls.ListCells;
import org.inkfield.ui.controls.MenuItems;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.controls.drag.RowDragging;
import org.inkfield.ui.design.model.Designing;
import org.inkfield.ui.design.model.TabOrderEdits;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The fields of one page in the order of Tab, which is changed by dragging, by buttons, by clicks on the page or by sorting. */
final class TabOrderView {
    private static final Words WORDS = Words.of(TabOrderView.class);

    @FXML
    private Label heading;

    @FXML
    private Pane moves;

    @FXML
    private ListView<Widget> list;

    @FXML
    private ToggleButton pick;

    @FXML
    private MenuButton sort;

    final Parent root;
    private final DesignerTab designer;
    private final Designing designing;
    private boolean following;

    TabOrderView(DesignerTab designer) {
        this.designer = designer;
        designing = designer.designing;
        root = Views.load(this, "tab-order");
        list.setCellFactory(view -> RowDragging.enable(cell(), this::move));
        list.getSelectionModel().selectedItemProperty().addListener((item, before, widget) -> {
            if (widget != null && !following) {
                designer.attemptAndReveal(() -> designing.select(List.of(widget)));
            }
        });
        list.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.isAltDown() && (key.getCode() == KeyCode.UP || key.getCode() == KeyCode.DOWN)) {
                shift(key.getCode() == KeyCode.UP ? -1 : 1);
                key.consume();
            }
        });
        addMove("stop-earlier", Feather.ARROW_UP, -1);
        addMove("stop-later", Feather.ARROW_DOWN, 1);
        pick.selectedProperty().bindBidirectional(designer.tabOrder.pickingProperty());
        for (TabOrderEdits.Sorting sorting : TabOrderEdits.Sorting.values()) {
            Runnable action = () -> designer.attempt(() -> designer.tabOrder.sort(page(), sorting));
            sort.getItems().add(MenuItems.of(sorting.title(), action));
        }
        designer.ordering.subscribe(shown -> {
            pick.setSelected(false);
            refresh();
        });
        designing.selectionProperty().addListener((selection, before, now) -> refresh());
        designer.tab.session().stateProperty().addListener((state, before, now) -> refresh());
        designer.tab.viewport().currentPageProperty().addListener((page, before, now) -> refresh());
    }

    private void addMove(String id, Ikon icon, int steps) {
        moves.getChildren()
                .add(designer.onSelection(id, () -> shift(steps)).icon(icon).button());
    }

    private int page() {
        return designing.selected().isEmpty()
                ? designer.currentPage()
                : designing.selected().get(0).page();
    }

    private void shift(int steps) {
        int index = list.getSelectionModel().getSelectedIndex();
        if (index >= 0) {
            move(index, index + steps);
        }
    }

    private void move(int from, int to) {
        designer.attempt(() -> designer.tabOrder.moveTo(list.getItems().get(from), to));
    }

    private void refresh() {
        if (!designer.ordering.get()) {
            return;
        }
        following = true;
        List<Widget> widgets = designing.on(page());
        if (!widgets.equals(list.getItems())) {
            list.getItems().setAll(widgets);
        }
        heading.setText(WORDS.get("order.page", page()));
        int index = designing.selected().isEmpty()
                ? -1
                : widgets.indexOf(designing.selected().get(0));
        ListCells.select(list, index);
        following = false;
    }

    private static ListCell<Widget> cell() {
        var number = new Label();
        var name = new Label();
        var value = new Label();
        Node row = FieldRows.of(number, name, value);
        number.getStyleClass().add("number");
        return ListCells.of((cell, widget) -> {
            FormField field = widget.field();
            number.setText(String.valueOf(cell.getIndex() + 1));
            name.setText(Outlines.shortened(field.name()));
            value.setText(
                    field.kind() == FieldKind.RADIO_GROUP
                            ? field.selecting(widget).text()
                            : "");
            cell.setGraphic(row);
            cell.setAccessibleText(field.name());
        });
    }
}
