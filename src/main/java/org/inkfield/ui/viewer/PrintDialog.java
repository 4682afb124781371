package org.inkfield.ui.viewer;

import java.util.List;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory;
import javafx.util.StringConverter;
import javax.print.PrintService;
import javax.print.attribute.standard.Sides;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;

/** Asks for the printer, the pages and the copies. */
final class PrintDialog {
    private static final Words WORDS = Words.of(PrintDialog.class);
    private static final int MOST_COPIES = 99;

    @FXML
    private ComboBox<String> printer;

    @FXML
    private Spinner<Integer> first;

    @FXML
    private Spinner<Integer> last;

    @FXML
    private Button thisPage;

    @FXML
    private Spinner<Integer> copies;

    @FXML
    private CheckBox twoSided;

    @FXML
    private CheckBox shrink;

    final Dialog<PrintOrder> dialog = new Dialog<>();

    private final List<PrintService> printers;

    /** The first of the printers is offered first. */
    PrintDialog(List<PrintService> printers, int pageCount, int currentPage) {
        this.printers = printers;
        var print = new ButtonType(WORDS.get("print.print"), ButtonBar.ButtonData.OK_DONE);
        var cancel = new ButtonType(WORDS.get("print.cancel"), ButtonBar.ButtonData.CANCEL_CLOSE);
        Views.setUp(dialog, WORDS.get("print.print"), Views.load(this, "print"), print, cancel);
        printers.forEach(service -> printer.getItems().add(service.getName()));
        printer.getSelectionModel().selectFirst();
        twoSided.disableProperty()
                .bind(printer.valueProperty()
                        .map(name -> !chosen().isAttributeValueSupported(Sides.DUPLEX, null, null)));
        counting(first, pageCount, 1);
        counting(last, pageCount, pageCount);
        counting(copies, MOST_COPIES, 1);
        thisPage.setOnAction(event ->
                List.of(first, last).forEach(page -> page.getValueFactory().setValue(currentPage)));
        dialog.setResultConverter(pressed -> print.equals(pressed) ? order() : null);
    }

    private PrintService chosen() {
        return printers.get(Math.max(0, printer.getItems().indexOf(printer.getValue())));
    }

    private PrintOrder order() {
        return new PrintOrder(
                chosen(),
                Math.min(first.getValue(), last.getValue()),
                Math.max(first.getValue(), last.getValue()),
                copies.getValue(),
                twoSided.isSelected() && !twoSided.isDisabled(),
                shrink.isSelected());
    }

    private static void counting(Spinner<Integer> spinner, int most, int start) {
        var values = new SpinnerValueFactory.IntegerSpinnerValueFactory(1, most, start);
        values.setConverter(new StringConverter<>() {
            @Override
            public String toString(Integer number) {
                return String.valueOf(number);
            }

            @Override
            public Integer fromString(String typed) {
                return typed.strip().matches("\\p{Nd}{1,9}") ? Integer.valueOf(typed.strip()) : values.getValue();
            }
        });
        spinner.setValueFactory(values);
    }
}
