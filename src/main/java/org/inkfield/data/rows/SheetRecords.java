package org.inkfield.data.rows;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.inkfield.data.excel.CellFormat;
import org.inkfield.data.excel.WorkbookPart;
import org.inkfield.data.excel.Xlsx;
import org.inkfield.field.FieldValue;
import org.inkfield.io.IoRefusals;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.jspecify.annotations.Nullable;

/** Streams a sheet's rows, with each cell as it is displayed. ECMA-376, part 1, 18.3.1.4. */
final class SheetRecords implements Records {
    private static final int MOST_COLUMNS = 16_384;
    private static final double MILLIS_PER_DAY = 86_400_000;

    private final Xlsx workbook;
    private final WorkbookPart part;

    private long rowNumber;

    SheetRecords(Xlsx workbook, Xlsx.Sheet sheet) {
        this.workbook = workbook;
        this.part = workbook.open(sheet);
    }

    /** Returns the letters of a column that counts from 0. */
    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    @Override
    public @Nullable Line next() {
        try {
            while (part.find("row")) {
                rowNumber = Math.max(rowNumber + 1, number(part.attribute("r")));
                var line = new Line(rowNumber, cells(), null);
                if (!line.isBlank()) {
                    return line;
                }
            }
            return null;
        } catch (XMLStreamException | NumberFormatException | DateTimeParseException | ArithmeticException e) {
            throw Xlsx.damaged(e);
        }
    }

    /** Reads a row up to its last value. */
    private List<Cell> cells() throws XMLStreamException {
        var cells = new ArrayList<Cell>();
        int column = -1;
        while (part.nextChild()) {
            column = Math.max(column + 1, column(part.attribute("r")));
            Cell cell = cell(column);
            boolean isFilled = !cell.value().isEmpty() || cell.value().number().isPresent() || cell.fault() != null;
            if (isFilled && column < MOST_COLUMNS) {
                cells.addAll(Collections.nCopies(column - cells.size(), Cell.EMPTY));
                cells.add(cell);
            }
        }
        return cells;
    }

    private static int number(String text) {
        return text.isEmpty() ? 0 : Integer.parseInt(text.strip());
    }

    private static int column(String address) {
        int column = 0;
        for (int i = 0; i < Math.min(3, address.length()) && address.charAt(i) >= 'A'; i++) {
            column = column * 26 + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
        }
        return column - 1;
    }

    private Cell cell(int column) throws XMLStreamException {
        String type = part.attribute("t");
        CellFormat format = workbook.format(number(part.attribute("s")));
        String value = "";
        boolean formula = false;
        while (part.nextChild()) {
            String element = part.name();
            String text = part.text();
            formula |= element.equals("f");
            value = element.equals("v") || element.equals("is") ? text : value;
        }
        if (type.equals("e")) {
            Message error = Message.of("sheet.cell-error")
                    .with("cell", letters(column) + rowNumber)
                    .with("error", value);
            return new Cell(FieldValue.of(value), Refusals.badData(error));
        }
        if (value.isBlank() && formula && !type.equals("str")) {
            Message unknown = Message.of("sheet.formula-without-result").with("cell", letters(column) + rowNumber);
            return new Cell(FieldValue.EMPTY, Refusals.badData(unknown));
        }
        return value.isBlank() ? Cell.EMPTY : Cell.of(displayed(value, type, format));
    }

    private FieldValue displayed(String value, String type, CellFormat format) throws XMLStreamException {
        return switch (type) {
            case "s" -> text(workbook.sharedString(number(value)));
            case "str", "inlineStr" -> text(value);
            case "b" -> FieldValue.of(value.equals("1") || value.equals("true") ? "TRUE" : "FALSE");
            case "d" -> format.isDate() ? format.show(days(value), false) : text(value);
            default -> format.show(new BigDecimal(value.strip()), workbook.countsFrom1904());
        };
    }

    private static FieldValue text(String stored) {
        return FieldValue.of(stored.replace("\r\n", "\n").strip());
    }

    /** Strict files spell dates as in ISO 8601. */
    private static BigDecimal days(String iso) {
        String local = iso.replace("Z", "");
        LocalDateTime epoch = LocalDate.of(1899, 12, 30).atStartOfDay();
        LocalDateTime moment = local.contains("-")
                ? LocalDateTime.parse(local.contains("T") ? local : local + "T00:00")
                : epoch.with(LocalTime.parse(local.replace("T", "")));
        return BigDecimal.valueOf(Duration.between(epoch, moment).toMillis() / MILLIS_PER_DAY);
    }

    @Override
    public void close() {
        try {
            part.close();
        } catch (IOException e) {
            throw IoRefusals.reading(e);
        }
    }
}
