package org.inkfield.save;

import org.inkfield.fieldtree.FieldTree;
import org.inkfield.file.Change;
import org.inkfield.file.Document;
import org.inkfield.file.Edit;
import org.inkfield.object.Dictionary;
import org.inkfield.page.Draft;
import org.inkfield.signature.Protection;
import org.inkfield.xfa.XfaForm;

/** Judges a change by the document's permissions, signatures and usage rights, before it is made. */
public final class Permit {
    private Permit() {}

    /** Returns whether the change would be allowed without invalidating a signature. */
    public static boolean isGiven(Document document, Change change) {
        return document.permissions().allows(change)
                && Protection.read(document, document.catalog()).allows(change);
    }

    /** Refuses what is forbidden, and otherwise clears the way. A draft is judged once for each kind of change. */
    public static void require(Draft draft, Change change) {
        if (!draft.isPermitted(change)) {
            Edit edit = draft.edit();
            Dictionary catalog = edit.catalog();
            // Most files hold no signature, and then their pages need not be searched for one.
            require(
                    draft,
                    change,
                    edit.hasSignedBytes()
                            ? Protection.read(edit, catalog)
                            : Protection.read(edit, catalog, new FieldTree(edit, catalog)));
        }
    }

    /** Does the same with signatures that have been read already. */
    public static void require(Draft draft, Change change, Protection protection) {
        if (draft.isPermitted(change)) {
            return;
        }
        Edit edit = draft.edit();
        edit.permissions().require(change);
        if (change == Change.FIELDS || change == Change.PAGES || change == Change.CONTENT) {
            // Acrobat draws a dynamic XFA form's pages from its template, and would show nothing that we add.
            XfaForm.requireStatic(edit, edit.catalog());
        }
        protection.permit(change, draft.mayBreakSignatures(), edit, draft::warn);
        draft.notePermitted(change);
        if (protection.isSigned()) {
            draft.noteSigned();
        }
    }

    /** Returns whether a signature or usage rights would suffer from a change that nobody asked for, such as to the tags. */
    public static boolean isSealed(Edit edit) {
        return !edit.dictionary(edit.catalog().get("Perms")).isEmpty()
                || Protection.read(edit, edit.catalog()).isSigned();
    }
}
