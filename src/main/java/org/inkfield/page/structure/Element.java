package org.inkfield.page.structure;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.file.Edit;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.object.Name;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Value;
import org.inkfield.page.write.ContentWriter;

/** A new structure element, which collects its children in reading order until it is written. ISO 32000-2, 14.7.2. */
public final class Element {
    private final StructureTree tree;
    private final Reference reference;
    private final Reference parent;
    private final String type;
    private final List<Value> kids = new ArrayList<>(1);
    private Dictionary entries = Dictionary.EMPTY;
    private Value page = Null.NULL;

    Element(StructureTree tree, String type, Reference parent) {
        this.tree = tree;
        this.reference = tree.edit().reserve();
        this.parent = parent;
        this.type = type;
    }

    public Reference reference() {
        return reference;
    }

    /** Returns a new last child, which must be written too. */
    public Element child(String childType) {
        var child = new Element(tree, childType, reference);
        kids.add(child.reference);
        return child;
    }

    /** Sets an entry such as /Alt, /Lang or /A. */
    public Element with(String key, Value value) {
        entries = entries.with(key, value);
        return this;
    }

    /** Begins marked content that belongs to this element; the caller ends it with EMC. */
    public void begin(ContentWriter out, Reference onPage, int id) {
        claim(onPage, id);
        begin(out, type, id);
    }

    /** Begins marked content that an element of some type has claimed. */
    public static void begin(ContentWriter out, String type, int id) {
        out.name(type).out().ascii("<</MCID ").integer(id).ascii(">>");
        out.op("BDC");
    }

    /** Makes a page's marked content this element's next child. */
    public void claim(Reference onPage, int id) {
        tree.claim(onPage, id, reference);
        page = page == Null.NULL ? onPage : page;
        kids.add(page.equals(onPage) ? new Int(id) : markedContent(onPage, id));
    }

    static Dictionary markedContent(Reference onPage, int id) {
        return Dictionary.builder()
                .name("Type", "MCR")
                .put("Pg", onPage)
                .number("MCID", id)
                .build();
    }

    /** Makes an annotation this element's next child. */
    public void own(Reference annotation, Reference onPage) {
        Edit edit = tree.edit();
        edit.put(annotation, edit.dictionary(annotation).with("StructParent", new Int(tree.claim(reference))));
        kids.add(Dictionary.builder()
                .name("Type", "OBJR")
                .put("Pg", onPage)
                .put("Obj", annotation)
                .build());
    }

    /** Puts the element, with its children so far, into the document. */
    public void write() {
        tree.edit()
                .put(
                        reference,
                        entries.toBuilder()
                                .put("S", new Name(type))
                                .put("P", parent)
                                .put("Pg", page)
                                .put("K", kids.size() == 1 ? kids.get(0) : Array.of(kids))
                                .build());
    }
}
