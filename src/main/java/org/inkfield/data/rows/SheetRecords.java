package org.inkfield.data.rows;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.data.excel.SheetReader;
import org.inkfield.field.FieldValue;
import org.jspecify.annotations.Nullable;

/** A sheet's rows as a table's lines. */
final class SheetRecords implements Records {
    private final SheetReader sheet;

    SheetRecords(SheetReader sheet) {
        this.sheet = sheet;
    }

    @Override
    public @Nullable Line next() {
        for (List<FieldValue> row = sheet.next(); row != null; row = sheet.next()) {
            var cells = new ArrayList<Cell>(row.size());
            for (FieldValue value : row) {
                cells.add(new Cell(value, sheet.fault(cells.size())));
            }
            var line = new Line(sheet.rowNumber(), cells, null);
            if (!line.isBlank()) {
                return line;
            }
        }
        return null;
    }

    @Override
    public void close() {
        sheet.close();
    }
}
