package org.inkfield.form.design;

import org.inkfield.file.Change;
import org.inkfield.object.Null;
import org.inkfield.page.Draft;
import org.inkfield.problem.Warning;
import org.inkfield.save.Permit;

/** Decides whether a document's fields and pages may be changed, and readies it for that. */
final class Authoring {
    private Authoring() {}

    static void permitFields(Draft draft) {

        permit(draft, Change.FIELDS);
    }

    static void permitPages(Draft draft) {

        permit(draft, Change.PAGES);
    }

    private static void permit(Draft draft, Change change) {
        Permit.require(draft, change);
        var root = new FormRoot(draft.edit());
        if (root.get("XFA") != Null.NULL) {
            root.set("XFA", Null.NULL);
            draft.warn(new Warning(
                    Warning.Kind.FORM,
                    "",
                    "The XFA copy of the form was removed, since Acrobat would show it instead of the changed one."
                            + " The fields remain, without the XFA scripts."));
        }
    }
}
