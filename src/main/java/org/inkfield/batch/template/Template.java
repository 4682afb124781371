package org.inkfield.batch.template;

import java.util.List;
import java.util.Map;
import org.inkfield.field.FieldValue;
import org.inkfield.file.Document;
import org.inkfield.format.FieldScripts;
import org.inkfield.page.Draft;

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

    /** Returns the targets that no row can do without. */
    default List<String> required() {
        return List.of();
    }

    /** Fills in no values, and so refuses what no row could do, such as filling a certified form. */
    void fillBlank(Draft draft);

    /** Gives each target its value. */
    void fill(Map<String, FieldValue> values, Draft draft);
}
