package org.inkfield.page;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.file.Edit;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.PageSize;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Value;

/** Pages on their way to the end of a document, all at once and with no change to the others. ISO 32000-2, 7.7.3. */
public final class NewPages {
    private final Draft draft;
    private final Edit edit;
    private final Reference root;
    private final int earlier;
    private final List<Value> added = new ArrayList<>();

    public NewPages(Draft draft) {
        this.draft = draft;
        this.edit = draft.edit();
        this.earlier = draft.pages().count();
        this.root = root();
    }

    /** Some files give a lone page, or a direct dictionary, in place of the tree. */
    private Reference root() {
        Value pages = edit.catalog().get("Pages");
        boolean isBranch = draft.pages().numberOf(pages) == 0;
        if (isBranch && pages instanceof Reference known) {
            return known;
        }
        Reference made = edit.add(isBranch ? edit.dictionary(pages) : Dictionary.of("Kids", Array.of(pages)));
        for (Value kid : edit.array(edit.dictionary(made).get("Kids"))) {
            if (kid instanceof Reference child) {
                edit.put(child, edit.dictionary(child).with("Parent", made));
            }
        }
        edit.setCatalog(edit.catalog().with("Pages", made));
        return made;
    }

    /** Returns a blank page, which inherits nothing that would turn or crop it. */
    public PageNode add(PageSize size) {
        Dictionary inherited = edit.dictionary(root);
        Array box = Array.of(new Box(0, 0, size.width(), size.height()));
        Dictionary page = Dictionary.builder()
                .name("Type", "Page")
                .put("Parent", root)
                .put("MediaBox", box)
                .put("CropBox", inherited.has("CropBox") ? box : Null.NULL)
                .put("Rotate", inherited.has("Rotate") ? new Int(0) : Null.NULL)
                .put("Resources", Dictionary.EMPTY)
                .build();
        Reference reference = edit.add(page);
        added.add(reference);
        return new PageNode(count(), reference, page, Dictionary.EMPTY, PageGeometry.read(edit, page));
    }

    /** Returns the number of pages, with the new ones. */
    public int count() {
        return earlier + added.size();
    }

    /** Puts the pages into the tree. */
    public void finish() {
        if (!added.isEmpty()) {
            Dictionary tree = edit.dictionary(root);
            List<Value> kids = new ArrayList<>(edit.array(tree.get("Kids")).items());
            kids.addAll(added);
            edit.put(
                    root,
                    tree.toBuilder()
                            .name("Type", "Pages")
                            .put("Kids", Array.of(kids))
                            .number("Count", count())
                            .build());
        }
        draft.pagesChanged();
    }
}
