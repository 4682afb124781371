package org.inkfield.batch.template;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.inkfield.batch.naming.NameFolding;
import org.inkfield.data.rows.RowFile;
import org.inkfield.data.text.DataLimits;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** Assigns a row's columns to targets, and remembers which columns found no use. It belongs to one thread. */
public final class Columns {
    private final ColumnMatcher matcher;
    private final List<String> header;
    private final RowFile.Origin origin;
    private final Map<String, ColumnMatcher.Match> matches = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();
    private List<String> lastColumns = List.of();
    private ColumnAssignment lastAssignment;

    public Columns(ColumnMatcher matcher, List<String> header, RowFile.Origin origin) {
        this.origin = origin;
        this.matcher = matcher;
        this.header = header;
        this.lastAssignment = new ColumnAssignment(List.of(), Map.of(), matcher.template, origin);
    }

    /** Where several columns mean one target, the surest gets it, and of equals the first. */
    public ColumnAssignment of(List<String> columns) {
        if (!columns.equals(lastColumns)) {
            var positions = new LinkedHashMap<String, Integer>();
            for (int i = 0; i < columns.size(); i++) {
                ColumnMatcher.Match match = match(columns.get(i));
                Integer rival = match.targets().size() == 1
                        ? positions.putIfAbsent(match.targets().get(0), i)
                        : null;
                if (rival != null
                        && match.basis().compareTo(match(columns.get(rival)).basis()) < 0) {
                    positions.put(match.targets().get(0), i);
                }
            }
            positions.values().forEach(position -> used.add(columns.get(position)));
            lastAssignment = new ColumnAssignment(columns, positions, matcher.template, origin);
        }
        lastColumns = columns;
        return lastAssignment;
    }

    private ColumnMatcher.Match match(String column) {
        ColumnMatcher.Match match = matches.get(column);
        if (match == null) {
            match = matcher.match(column);
            // Each row of JSON may bring keys of its own, and a warning names only the first few.
            if (matches.size() < DataLimits.MOST_COLUMNS) {
                matches.put(column, match);
            }
        }
        return match;
    }

    /** Refuses an assignment that names nothing, and columns that would leave the template unfilled. */
    public void requireUsable(Place rows, Consumer<Warning> warnings) {
        Refusals.runAt(rows, () -> matcher.assigned.forEach(this::requireAssignable));
        if (header.isEmpty()) {
            return;
        }
        List<String> filled = of(header).targets;
        List<String> missing = matcher.template.missing(filled, origin, warnings);
        if (!missing.isEmpty()
                || (filled.isEmpty() && !matcher.template.targets().isEmpty())) {
            List<String> wanted =
                    missing.isEmpty() ? List.copyOf(matcher.template.targets().keySet()) : missing;
            throw new PdfException(
                            PdfException.Kind.UNKNOWN_FIELD,
                            Message.of("batch.no-column-matches")
                                    .with("columns", header)
                                    .with("targets", wanted)
                                    .with("count", wanted.size()))
                    .at(matcher.template.placeOf(wanted.get(0)))
                    .at(rows);
        }
    }

    private void requireAssignable(String column, String target) {
        if (target.isEmpty()) {
            return;
        }
        if (!header.isEmpty() && NameFolding.find(column, header) == null) {
            throw Refusals.badData(Message.of("batch.unknown-column")
                    .with("column", column)
                    .with("target", target)
                    .with("columns", header));
        }
        List<String> meant = matcher.automatic(target).targets();
        if (meant.size() != 1) {
            Message message = meant.isEmpty()
                    ? Message.of("batch.unknown-target").with("column", column).with("target", target)
                    : Message.of("batch.ambiguous-target")
                            .with("column", column)
                            .with("target", target)
                            .with("targets", meant);
            throw new PdfException(PdfException.Kind.UNKNOWN_FIELD, message);
        }
    }

    /** Returns one message about all columns so far that were neither used nor left out on purpose, or null. */
    public @Nullable Message unused(Collection<String> usedElsewhere) {
        var unused = new ArrayList<String>();
        matches.forEach((column, match) -> {
            boolean wanted = !match.targets().isEmpty();
            boolean leftOut = !wanted && matcher.leavesOut(column);
            if (!used.contains(column) && !leftOut && (wanted || !usedElsewhere.contains(column))) {
                unused.add(column);
            }
        });
        if (unused.isEmpty()) {
            return null;
        }
        // Two wordings spare this everyday warning a plural rule.
        Message message = unused.size() == 1
                ? Message.of("batch.unused-columns/one").with("columns", unused)
                : Message.of("batch.unused-columns").with("columns", unused);
        for (String column : unused) {
            List<String> meant = match(column).targets();
            if (meant.size() > 1) {
                return Message.of("batch.unused-columns/ambiguous")
                        .with("columns", unused)
                        .with("unused", message)
                        .with("column", column)
                        .with("targets", meant);
            }
        }
        return message;
    }
}
