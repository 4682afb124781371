package org.inkfield.batch.template;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.inkfield.data.rows.Row;
import org.inkfield.data.rows.RowFile;
import org.inkfield.field.FieldValue;
import org.inkfield.file.Document;
import org.inkfield.format.FieldScripts;
import org.inkfield.page.Draft;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;

/** Something that rows fill. Its targets are fields, spots or placeholders. Any number of threads may use it. */
public interface Template {
    /** Returns the document that each row's draft starts from. */
    Document base();

    /** Returns the targets' names, each with its label or an empty string. */
    Map<String, String> targets();

    /** Returns the targets that a name may mean to a single fill. */
    default List<String> meanings(String name) {
        return targets().containsKey(name) ? List.of(name) : List.of();
    }

    /** Returns the rules for a target's values. */
    default FieldScripts scripts(String target) {
        return FieldScripts.NONE;
    }

    /** Returns the targets that no row can do without and no column fills, or refuses a template that is at fault. */
    default List<String> missing(List<String> filled, RowFile.Origin origin, Consumer<Warning> warnings) {
        return List.of();
    }

    /** Tells whether its formats or expressions take values as numbers or dates. */
    default boolean interprets() {
        return false;
    }

    /** Returns where the template first names a target, if it can tell. */
    default Place placeOf(String target) {
        return Place.NONE;
    }

    /** Fills in no values, and so refuses what no row could do, such as filling a certified form. */
    void fillBlank(Draft draft);

    /** Gives each target its value. */
    void fill(Map<String, FieldValue> values, Draft draft);

    /** Gives each target the value of its column. */
    default void fill(ColumnAssignment assignment, Row row, Draft draft, Consumer<Warning> warnings) {
        fill(assignment.values(row, warnings), draft);
    }
}
