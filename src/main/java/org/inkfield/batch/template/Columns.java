package org.inkfield.batch.template;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.inkfield.batch.naming.NameFolding;
import org.inkfield.form.model.FieldStrings;
import org.inkfield.problem.PdfException;

/** Plans rows by their columns, and remembers which columns found no use. It belongs to one thread. */
public final class Columns {
    private final ColumnMatcher matcher;
    private final List<String> header;
    private final Map<String, ColumnMatcher.Match> matches = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();
    private List<String> lastColumns = List.of();
    private ColumnAssignment lastPlan = new ColumnAssignment(List.of(), Map.of());

    public Columns(ColumnMatcher matcher, List<String> header) {
        this.matcher = matcher;
        this.header = header;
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
            lastPlan = new ColumnAssignment(columns, positions);
        }
        lastColumns = columns;
        return lastPlan;
    }

    private ColumnMatcher.Match match(String column) {
        return matches.computeIfAbsent(column, matcher::match);
    }

    /** Refuses an assignment that names nothing, and columns that would leave the template unfilled. */
    public void requireUsable() {
        matcher.assigned().forEach(this::requireAssignable);
        if (header.isEmpty()) {
            return;
        }
        List<String> filled = of(header).targets();
        var missing = new ArrayList<>(matcher.template().required());
        missing.removeAll(filled);
        if (!missing.isEmpty()
                || (filled.isEmpty() && !matcher.template().targets().isEmpty())) {
            List<String> wanted =
                    missing.isEmpty() ? List.copyOf(matcher.template().targets().keySet()) : missing;
            throw new PdfException(
                    PdfException.Kind.UNKNOWN_FIELD,
                    "None of the columns " + FieldStrings.list(header) + " is for "
                            + (wanted.size() > 1 ? "any of " : "") + FieldStrings.list(wanted) + ".",
                    "Rename them in the header, or assign them with --column COLUMN=NAME.");
        }
    }

    private void requireAssignable(String column, String target) {
        if (target.isEmpty()) {
            return;
        }
        if (!header.isEmpty() && NameFolding.find(column, header) == null) {
            throw new PdfException(
                    PdfException.Kind.BAD_DATA,
                    "There is no column \"" + column + "\" to fill \"" + target + "\".",
                    "The columns are " + FieldStrings.list(header) + ".");
        }
        List<String> meant = matcher.automatic(target).targets();
        if (meant.size() != 1) {
            throw new PdfException(
                    PdfException.Kind.UNKNOWN_FIELD,
                    "Column \"" + column + "\" is assigned to \"" + target + "\", which "
                            + (meant.isEmpty()
                                    ? "the template does not have."
                                    : "could mean " + FieldStrings.list(meant) + "."),
                    "Give the full name of a field, spot or placeholder.");
        }
    }

    /** Returns one message about all columns so far that were neither used nor left out on purpose, or nothing. */
    public String unused(Collection<String> usedElsewhere) {
        var unused = new ArrayList<String>();
        var doubts = new StringBuilder();
        matches.forEach((column, match) -> {
            boolean leftOut = match.basis() == ColumnMatcher.Basis.ASSIGNED
                    && match.targets().isEmpty();
            boolean wanted = !match.targets().isEmpty();
            if (!used.contains(column) && !leftOut && (wanted || !usedElsewhere.contains(column))) {
                unused.add(column);
                if (match.targets().size() > 1 && doubts.isEmpty()) {
                    doubts.append(" \"" + column + "\" could mean " + FieldStrings.list(match.targets()) + ".");
                }
            }
        });
        return unused.isEmpty()
                ? ""
                : "Unused " + (unused.size() == 1 ? "column: " : "columns: ") + FieldStrings.list(unused) + "." + doubts
                        + " --column COLUMN=NAME assigns one, and --column COLUMN= leaves it out.";
    }
}
