package org.inkfield.form.appearance;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.inkfield.file.Document;
import org.inkfield.file.syntax.Operations;
import org.inkfield.font.FontLibrary;
import org.inkfield.font.embed.Embedder;
import org.inkfield.form.model.AcroForm;
import org.inkfield.object.Array;
import org.inkfield.object.Numeric;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.testing.TestForm;
import org.inkfield.testing.TestPdf;

/** The first widget of a test form, with its appearances as lists of operators. */
final class Painted {
    private final Document document;
    private final WidgetPainter painter;

    Painted(TestForm source) {
        document = TestPdf.open(source.bytes());
        AcroForm form = AcroForm.read(document);
        painter = new Appearances(form, FontLibrary.bundled(), warning -> {})
                .painter(form.widgets().get(0));
    }

    static Painted text(double width, double height, String entries) {
        return new Painted(TestForm.text(width, height, entries));
    }

    WidgetStyle style() {
        return painter.style();
    }

    FieldLayout layout(String text) {
        return style().layout(text, false);
    }

    Stream stream(String text) {
        return painter.text(layout(text), false, new Embedder(document.edit()));
    }

    List<String> showing(String text) {
        return operators(stream(text));
    }

    List<String> choosing(List<Integer> options) {
        return operators(painter.list(style().list(options), new Embedder(document.edit())));
    }

    List<String> blank() {
        return operators(painter.blank());
    }

    List<String> button(boolean on) {
        return operators(painter.button(on));
    }

    /** Spells each operator after its operands, with numbers to two decimals. */
    private List<String> operators(Stream appearance) {
        List<String> all = new ArrayList<>();
        var operations = new Operations(document.bytes(appearance));
        for (String operator = operations.next(); operator != null; operator = operations.next()) {
            all.add(operations.operands().stream()
                            .map(operand -> spelled(operand) + " ")
                            .collect(Collectors.joining())
                    + operator);
        }
        return all;
    }

    static String spelled(Value operand) {
        if (operand instanceof Array array) {
            return array.items().stream().map(Painted::spelled).collect(Collectors.joining(" ", "[", "]"));
        }
        return operand instanceof Numeric number
                ? BigDecimal.valueOf(number.doubleValue())
                        .setScale(2, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                : operand.toString();
    }
}
