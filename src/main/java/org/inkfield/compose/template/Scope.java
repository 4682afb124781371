package org.inkfield.compose.template;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.inkfield.data.rows.Cell;
import org.inkfield.data.rows.Row;
import org.inkfield.field.FieldValue;
import org.inkfield.problem.Place;
import org.jspecify.annotations.Nullable;

/** The names that a place in a template sees: those of its item first, and then those around it. */
final class Scope {
    static final String SELF = ".";
    static final Set<String> BUILT_IN = Set.of(SELF, "@number", "@first", "@last");

    private static final Cell YES = Cell.of(FieldValue.of(true));
    private static final Cell NO = Cell.of(FieldValue.of(false));

    private final @Nullable Scope outer;
    private final Row row;

    /** The column of each name, or null where they are the same. */
    private final @Nullable Map<String, String> columns;

    /** The list or the value whose section this is. */
    private final @Nullable Found subject;

    /** Counts a list's items from 1, and is 0 for anything else. */
    private final int number;

    private @Nullable Cell group;
    private @Nullable Map<String, Optional<Cell>> asked;

    /**
     * A value, with where it stands.
     *
     * @param isObject whether it stands for all columns whose names start with its own and a dot
     */
    record Found(Cell cell, Scope scope, String name, boolean isObject) {
        String column() {
            return scope.column(name);
        }

        Place place() {
            return scope.place(name.equals(SELF) ? "" : column());
        }

        boolean isBlank() {
            return cell.items() == null ? cell.text().isBlank() : cell.items().isEmpty();
        }
    }

    private Scope(
            @Nullable Scope outer,
            Row row,
            @Nullable Map<String, String> columns,
            @Nullable Found subject,
            int number) {
        this.outer = outer;
        this.row = row;
        this.columns = columns;
        this.subject = subject;
        this.number = number;
    }

    static Scope of(TemplateData data) {
        var scope = new Scope(null, data.row(), data.columns(), null, 0);
        scope.group = data.row().members().isEmpty()
                ? null
                : Cell.list(TemplateData.GROUP, data.row().members());
        return scope;
    }

    /** Returns the scope of a list's item, counted from 1. */
    Scope item(Found list, int count) {
        Row item = Objects.requireNonNull(list.cell.items()).get(count - 1);
        return new Scope(this, item, list.scope.isGroup(list.cell) ? list.scope.columns : null, list, count);
    }

    /** Returns the scope of a section about an object or a single value. */
    Scope about(Found value) {
        return new Scope(this, Row.NONE, null, value, 0);
    }

    /** Returns a scope without names, which notes in a map what is asked of those around it. */
    Scope noting(Map<String, Optional<Cell>> notes) {
        var scope = new Scope(this, Row.NONE, null, null, 0);
        scope.asked = notes;
        return scope;
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isGroup(Cell cell) {
        return cell == group;
    }

    /** Returns the rows of which this scope shows only the first. */
    List<Row> members() {
        return outer == null ? row.members() : List.of();
    }

    /** Returns the keys of the items around this place. */
    Stream<String> keys() {
        return Stream.concat(row.columns().stream(), outer == null ? Stream.empty() : outer.keys());
    }

    /** Returns the work that looking for a name here may take. */
    int size() {
        return 1 + row.columns().size() / 16 + (outer == null ? 0 : outer.size());
    }

    @Nullable
    Found find(String name) {
        Found own = inner(name);
        own = own == null && subject != null ? builtIn(name, subject) : own;
        Found found = own != null || outer == null || hasObjectOf(name) ? own : outer.find(name);
        if (asked != null) {
            asked.put(name, Optional.ofNullable(found).map(Found::cell));
        }
        return found;
    }

    private @Nullable Found inner(String name) {
        return subject != null && subject.isObject ? subject.scope.own(subject.name + "." + name) : own(name);
    }

    /** An item with its own address, even a null one, must not borrow address.city from another. */
    private boolean hasObjectOf(String name) {
        int dot = name.indexOf('.');
        Found head = dot > 0 ? inner(name.substring(0, dot)) : null;
        return head != null && (head.isObject || head.isBlank());
    }

    private @Nullable Found own(String name) {
        if (group != null && name.equals(TemplateData.GROUP)) {
            return new Found(group, this, name, false);
        }
        Cell cell = cell(name);
        if (cell != null) {
            return new Found(cell, this, name, false);
        }
        // An object is its members, under dotted names.
        for (String member : columns == null ? row.columns() : columns.keySet()) {
            if (member.length() > name.length() && member.charAt(name.length()) == '.' && member.startsWith(name)) {
                Cell part = cell(member);
                if (part != null && !new Found(part, this, member, false).isBlank()) {
                    return new Found(YES, this, name, true);
                }
                cell = NO;
            }
        }
        return cell == null ? null : new Found(cell, this, name, true);
    }

    private @Nullable Cell cell(String name) {
        if (columns != null && !columns.containsKey(name)) {
            return null;
        }
        int position = row.columns().indexOf(column(name));
        // A group's row that lacks a column must not take the first row's value.
        return position >= 0 ? row.cell(position) : columns == null ? null : Cell.EMPTY;
    }

    private @Nullable Found builtIn(String name, Found about) {
        if (number == 0) {
            return name.equals(SELF) ? about : null;
        }
        Cell cell = switch (name) {
            case "@number" -> Cell.of(FieldValue.of(Integer.toString(number), BigDecimal.valueOf(number)));
            case "@first" -> number == 1 ? YES : NO;
            case "@last" -> number == Objects.requireNonNull(about.cell.items()).size() ? YES : NO;
            default -> null;
        };
        return cell == null ? null : new Found(cell, this, name, false);
    }

    private String column(String name) {
        return columns == null ? name : columns.getOrDefault(name, name);
    }

    /** Returns the place of the innermost item, if there is one. */
    Place place() {
        return number > 0 ? place("") : outer == null ? Place.NONE : outer.place();
    }

    /** A group's row has its own number, and an item of a list is named as in items[3].price. */
    private Place place(String column) {
        Place own = column.isEmpty() ? Place.NONE : Place.of(Place.Kind.COLUMN, column);
        if (subject == null) {
            return own;
        }
        if (subject.scope.isGroup(subject.cell)) {
            return own.within(Place.of(Place.Kind.ROW, row.number()));
        }
        String list = subject.name.equals(SELF) ? "" : subject.column();
        boolean isKey = !column.isEmpty() && !column.startsWith("[");
        return subject.scope.place(list + "[" + number + "]" + (isKey ? "." : "") + column);
    }
}
