package org.inkfield.form.flatten;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.file.Edit;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.form.model.Widget;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Value;
import org.inkfield.page.canvas.PageAppender;
import org.inkfield.page.structure.Element;
import org.inkfield.page.structure.StructureTree;
import org.jspecify.annotations.Nullable;

/**
 * Keeps flattened values in a tagged file's structure tree: the element that owned a widget owns its content instead,
 * and says what kind of field it was. ISO 32000-2, 14.7.5 and 14.8.5.6.
 */
final class TagKeeper {
    private final Edit edit;
    private final FormValues values;
    private final @Nullable StructureTree tree;

    TagKeeper(Edit edit, FormValues values) {
        this.edit = edit;
        this.values = values;
        this.tree = StructureTree.isTagged(edit, edit.catalog()) ? StructureTree.of(edit) : null;
    }

    /** Begins the marked content for a widget's appearance, and returns whether there is any to end. */
    boolean begin(Widget widget, Reference page, PageAppender appender) {
        if (tree == null) {
            return false;
        }
        Reference owner = release(tree, widget);
        if (owner == null
                && values.get(widget.field()).isEmpty()
                && widget.field().kind().holdsValue()) {
            appender.writer().name("Artifact").op("BMC");
            return true;
        }
        int id = appender.nextMarkedContentId();
        while (id < tree.firstFreeId(page)) {
            id = appender.nextMarkedContentId();
        }
        if (owner == null) {
            Element element = tree.appendOn(page, "Form").with("A", printField(widget));
            element.begin(appender.writer(), page, id);
            element.write();
            return true;
        }
        tree.claim(page, id, owner);
        Dictionary content = Dictionary.builder()
                .name("Type", "MCR")
                .put("Pg", page)
                .number("MCID", id)
                .build();
        replaceKid(owner, widget, content);
        appender.writer().name("Form").out().ascii("<</MCID ").integer(id).ascii(">>");
        appender.writer().op("BDC");
        return true;
    }

    /** Takes a widget that leaves no content out of the tree. */
    void drop(Widget widget) {
        Reference owner = tree == null ? null : release(tree, widget);
        if (owner != null) {
            replaceKid(owner, widget, Null.NULL);
        }
    }

    void flush() {
        if (tree != null) {
            tree.flush();
        }
    }

    private @Nullable Reference release(StructureTree structure, Widget widget) {
        int key = edit.integer(widget.dictionary().get("StructParent"), -1);
        // Pages copied from another file bring keys that mean something else here.
        if (key < 0 || !(structure.elementOf(key) instanceof Reference owner) || position(kids(owner), widget) < 0) {
            return null;
        }
        structure.release(key);
        return owner;
    }

    private List<Value> kids(Reference element) {
        return new ArrayList<>(
                StructureTree.kidsOf(edit, edit.dictionary(element)).items());
    }

    private int position(List<Value> kids, Widget widget) {
        for (int i = 0; i < kids.size(); i++) {
            if (edit.dictionary(kids.get(i)).get("Obj").equals(widget.reference())) {
                return i;
            }
        }
        return -1;
    }

    private void replaceKid(Reference owner, Widget widget, Value content) {
        List<Value> kids = kids(owner);
        int position = position(kids, widget);
        if (content == Null.NULL) {
            kids.remove(position);
        } else {
            kids.set(position, content);
        }
        Dictionary element = edit.dictionary(owner).with("K", Array.of(kids));
        if (kids.size() <= 1 && edit.name(element.get("S")).equals("Form")) {
            Value known = element.get("A");
            Array attributes = edit.resolve(known) instanceof Array array ? array : Array.of(known);
            element = element.with("A", known == Null.NULL ? printField(widget) : attributes.plus(printField(widget)));
            // A screen reader speaks /Alt in place of the content, which would now hide the value.
            element = widget.onState().isEmpty() && widget.field().kind().holdsValue() ? titled(element) : element;
        }
        edit.put(owner, element);
    }

    private static Dictionary titled(Dictionary element) {
        return (element.has("T") ? element : element.with("T", element.get("Alt"))).without("Alt");
    }

    private Dictionary printField(Widget widget) {
        FormField field = widget.field();
        Dictionary.Builder attributes = Dictionary.builder().name("O", "PrintField");
        attributes.name(
                "Role",
                switch (field.kind()) {
                    case CHECK_BOX -> "cb";
                    case RADIO_GROUP -> "rb";
                    case PUSH_BUTTON -> "pb";
                    default -> "tv";
                });
        if (!widget.onState().isEmpty()) {
            attributes.name("checked", field.isOn(widget, values.get(field)) ? "on" : "off");
        }
        return (field.label().isEmpty() ? attributes : attributes.text("Desc", field.label())).build();
    }
}
