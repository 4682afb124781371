package org.inkfield.batch;

import java.util.List;
import org.inkfield.data.rows.Row;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;

/** Gives a row's refusal its place: the file of rows, the row, the column, and then the place in the template. */
final class BadRows {
    private BadRows() {}

    /** Takes the column at fault where the refusal does not name one, or an empty string. */
    static BadRow of(Row row, PdfException fault, String guessedColumn, Place file) {
        Place location = fault.location();
        String column = location.find(Place.Kind.COLUMN).orElse(guessedColumn);
        // A template names the member of a group from which it took the value.
        String number = location.find(Place.Kind.ROW).orElse("");
        Row source = row.members().stream()
                .filter(member -> Long.toString(member.number()).equals(number))
                .findFirst()
                .orElse(row);
        boolean hasLine = row.fault() != null && location.find(Place.Kind.LINE).isPresent();
        Place place = hasLine ? Place.of(Place.Kind.ROW, row.number()) : source.place();
        PdfException placed =
                withoutData(fault).at(column.isEmpty() ? Place.NONE : Place.of(Place.Kind.COLUMN, column));
        return new BadRow(row.number(), column, placed.at(place).at(file));
    }

    private static PdfException withoutData(PdfException fault) {
        List<Place.Step> all = fault.location().steps();
        List<Place.Step> kept = all.stream()
                .filter(step -> step.kind() != Place.Kind.ROW && step.kind() != Place.Kind.COLUMN)
                .toList();
        if (kept.size() == all.size()) {
            return fault;
        }
        var bare = new PdfException(fault.kind(), fault.details(), fault);
        for (int i = kept.size() - 1; i >= 0; i--) {
            bare = bare.at(Place.of(kept.get(i).kind(), kept.get(i).value()));
        }
        return bare;
    }
}
