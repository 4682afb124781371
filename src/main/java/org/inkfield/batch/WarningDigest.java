package org.inkfield.batch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.data.rows.Row;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;

/** Keeps thousands of rows from repeating one warning: it tells the first of each code and place, and counts the rest. */
final class WarningDigest {
    private static final int MOST_KEPT = 500;

    private final Map<Object, Tally> tallies = new LinkedHashMap<>();

    private static final class Tally {
        final Warning first;
        final Place firstRow;
        long rows;
        long lastRow;

        Tally(Warning first, Place firstRow) {
            this.first = first;
            this.firstRow = firstRow;
        }
    }

    void add(Row row, Warning warning) {
        Object subject = warning.location().isEmpty() ? warning.details() : warning.location();
        Object key = List.of(warning.kind(), warning.code(), subject);
        Tally tally = tallies.computeIfAbsent(
                tallies.size() < MOST_KEPT || tallies.containsKey(key) ? key : warning.kind(),
                absent -> new Tally(warning, row.place()));
        tally.rows += tally.lastRow == row.number() ? 0 : 1;
        tally.lastRow = row.number();
    }

    List<Warning> warnings() {
        var all = new ArrayList<Warning>();
        for (Tally tally : tallies.values()) {
            Place more = tally.rows > 1 ? Place.of(Place.Kind.MORE_ROWS, tally.rows - 1) : Place.NONE;
            all.add(tally.first.at(more).at(tally.firstRow));
        }
        return all;
    }
}
