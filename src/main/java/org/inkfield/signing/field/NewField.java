package org.inkfield.signing.field;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.inkfield.annotation.Annotation;
import org.inkfield.annotation.Annotations;
import org.inkfield.field.Placement;
import org.inkfield.fieldtree.FieldStrings;
import org.inkfield.fieldtree.FieldTree;
import org.inkfield.file.Edit;
import org.inkfield.form.model.AcroForm;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.io.Refusals;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.object.Name;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Stream;
import org.inkfield.page.Draft;
import org.inkfield.page.PageNode;
import org.inkfield.page.structure.Element;
import org.inkfield.page.structure.StructureTree;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.signing.Signing;
import org.inkfield.xmp.Claims;

/**
 * Adds a signature field and changes nothing else. The designer would also mend the tree, add fonts and remove XFA, which
 * earlier signatures do not allow. ISO 32000-2, 12.7.5.5.
 */
final class NewField {
    private static final int LOCKED = 1 << 7;
    private static final Box NOWHERE = new Box(0, 0, 0, 0);
    /** How far a box may pass the page's edge, for the sake of rounded millimetres. */
    private static final double TOLERANCE = 0.5;

    private final Draft draft;
    private final Edit edit;
    private final AcroForm form;
    private final boolean isAccessible;

    NewField(Draft draft, AcroForm form) {
        this.draft = draft;
        this.edit = draft.edit();
        this.form = form;
        this.isAccessible = Claims.of(edit, edit.catalog()).pdfUaPart() > 0;
    }

    /** Returns the field's name. */
    String add(Signing signing) {
        String name = name(signing.field());
        Placement place = signing.placement().orElse(null);
        PageNode page = draft.pages().page(place != null ? place.page() : pageForInvisible());
        Box box = place == null ? NOWHERE : inUserSpace(place.box(), page);
        int turn = place == null ? 0 : page.geometry().rotation();
        Dictionary blank = Annotation.appearanceEntries(NOWHERE)
                .put("Resources", Dictionary.EMPTY)
                .build();
        Reference widget = edit.add(Dictionary.builder()
                .name("Type", "Annot")
                .name("Subtype", "Widget")
                .name("FT", "Sig")
                .put("T", FieldStrings.unmistakable(name))
                .number("F", Annotation.PRINT | LOCKED)
                .put("P", page.reference())
                .put("Rect", Array.of(box))
                .put("MK", turn == 0 ? Null.NULL : Dictionary.of("R", new Int(turn)))
                .put("AP", Dictionary.of("N", edit.add(Stream.of(blank, new byte[0]))))
                .build());
        if (isAccessible
                && !edit.dictionary(page.reference()).has("Tabs")
                && !form.protection().isSigned()) {
            edit.put(page.reference(), edit.dictionary(page.reference()).with("Tabs", new Name("S")));
        }
        Annotations.add(edit, page.reference(), widget);
        FieldTree.addRoots(edit, List.of(widget));
        if (place != null) {
            tag(widget, page);
            if (form.dictionary().has("XFA")) {
                draft.warn(new Warning(Warning.Kind.FORM, Message.of("signing.box-in-xfa")).at(Place.field(name)));
            }
        }
        return name;
    }

    private String name(String wanted) {
        Set<String> taken = new HashSet<>();
        // A dot in a partial name makes a group too.
        form.tree().nodes().forEach(node -> taken.add(node.fullName().split("\\.", 2)[0]));
        if (wanted.contains(".") || taken.contains(wanted)) {
            throw Refusals.invalidValue(Message.of("signing.name-not-free").with("name", wanted));
        }
        String name = wanted;
        for (int number = 1; name.isEmpty() || taken.contains(name); number++) {
            name = "Signature" + number;
        }
        return name;
    }

    /** PDF/UA asks more of a page with annotations, so one that has some already is spared a change. */
    private int pageForInvisible() {
        for (int number = 1; isAccessible && number <= draft.pages().count(); number++) {
            if (!Annotations.on(edit, draft.pages().reference(number)).isEmpty()) {
                return number;
            }
        }
        return 1;
    }

    private static Box inUserSpace(Box box, PageNode page) {
        Box room = page.geometry().displayed().inset(-TOLERANCE);
        if (!(box.width() >= 1 && box.height() >= 1)
                || !room.contains(new Point(box.x(), box.y()))
                || !room.contains(new Point(box.right(), box.top()))) {
            throw Refusals.invalidValue(Message.of("signing.box-outside-page")).at(Place.page(page.number()));
        }
        return page.geometry().toUser().apply(box);
    }

    /** Validators take a change to the tags for tampering with what was signed. */
    private void tag(Reference widget, PageNode page) {
        StructureTree structure = form.protection().isSigned() ? null : StructureTree.ifTagged(edit);
        if (structure != null) {
            Element element = structure.append("Form");
            element.own(widget, page.reference());
            element.write();
            structure.flush();
        }
    }
}
