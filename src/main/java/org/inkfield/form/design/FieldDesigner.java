package org.inkfield.form.design;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.inkfield.annotation.Annotation;
import org.inkfield.annotation.Annotations;
import org.inkfield.field.FieldDesign;
import org.inkfield.file.Edit;
import org.inkfield.form.FormFiller;
import org.inkfield.geometry.Box;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;
import org.inkfield.page.Draft;
import org.inkfield.page.PageNode;
import org.inkfield.page.structure.Element;
import org.inkfield.page.structure.StructurePruner;
import org.inkfield.page.structure.StructureTree;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.jspecify.annotations.Nullable;

/**
 * Creates, changes and removes the fields of a draft. A widget's reference is its identity through every change. Boxes
 * are points on the page as displayed. Appearances and tags follow with {@link #finish}. ISO 32000-2, 12.7.
 */
public final class FieldDesigner {

    private static final List<String> OF_THE_FIELD =
            List.of("FT", "Ff", "V", "DV", "RV", "TU", "MaxLen", "Opt", "I", "TI", "AA", "DA", "Q");

    private final Draft draft;
    private final Edit edit;
    private final FormRoot root;
    private final FieldTree tree;

    private final Set<Reference> added = new LinkedHashSet<>();
    private final Set<Reference> changed = new LinkedHashSet<>();
    private final Set<Reference> removed = new LinkedHashSet<>();

    /** Refuses a document whose permissions or signatures forbid changing its fields. */
    public FieldDesigner(Draft draft) {
        Authoring.permitFields(draft);
        this.draft = draft;
        this.edit = draft.edit();
        this.root = new FormRoot(edit);
        this.tree = new FieldTree(edit, root);
    }

    /** Refuses as the constructor does, for a draft that is only a trial. */
    public static void requireAllowed(Draft trial) {
        Authoring.permitFields(trial);
    }

    /** Returns the nearest design of any widget, on a page where one unit has this many points. */
    public static FieldDesign read(Resolver resolver, Dictionary catalog, Reference widget, double unit) {
        return new DesignReader(resolver, catalog, widget).design(unit);
    }

    public FieldDesign design(Reference widget) {
        return read(edit, edit.catalog(), widget, pageOf(widget).geometry().unit());
    }

    private PageNode pageOf(Reference widget) {
        int number = Annotations.pageOf(edit, draft.pages(), widget);
        if (number == 0) {
            throw new IllegalArgumentException("No page has the widget " + widget);
        }
        return draft.pages().page(number);
    }

    /** Returns whether a field or a group of fields has this full name. */
    public boolean has(String name) {
        return tree.find(name) != null;
    }

    /** Adds a field, or a button to the radio group of its name, and returns its widget. */
    public Reference add(FieldDesign design, int pageNumber, Box box) {
        PageNode page = draft.pages().page(pageNumber);
        Reference widget = edit.reserve();
        about(design.name(), () -> {
            requireSound(design);
            Dictionary bare = Dictionary.builder()
                    .name("Type", "Annot")
                    .name("Subtype", "Widget")
                    .number("F", Annotation.PRINT)
                    .put("P", page.reference())
                    .put("Rect", rectangle(page, box))
                    .build();
            requireRoom(design, widget);
            build(widget, bare, design, page);
            Annotations.add(edit, page.reference(), widget);
        });
        added.add(widget);
        return widget;
    }

    /** Gives a widget and its field another design. A radio button renamed to another group joins that group. */
    public void change(Reference widget, FieldDesign after) {
        PageNode page = pageOf(widget);
        var reader = new DesignReader(edit, edit.catalog(), widget);
        FieldDesign before = reader.design(page.geometry().unit());
        boolean renamed = !before.name().equals(after.name());
        boolean sameFamily = before.type() == after.type()
                || (!FieldEntries.fieldType(after.type()).equals("Btn")
                        && FieldEntries.fieldType(before.type()).equals(FieldEntries.fieldType(after.type())));
        var change = new FieldChange(edit, before, after);
        about(before.name(), () -> {
            // Another program's field may have a default that we would refuse, and can still be renamed or restyled.
            if (change.altersContent()) {
                requireSound(after);
            }
            if (!sameFamily || (renamed && isRadioGroup(after))) {
                rebuild(widget, after, renamed, page);
                return;
            }
            if (renamed) {
                tree.requireFree(after.name());
            }
            Reference field = Ancestry.field(edit, widget);
            if (!before.exportValue().equals(after.exportValue())) {
                requireDistinct(ButtonStates.read(edit, field), widget, after);
            }

            change.applyToField(field);
            change.applyToWidget(widget, reader.fontName(), page.geometry());
            boolean sameState = before.exportValue().equals(after.exportValue())
                    && before.defaultValue().equals(after.defaultValue());
            if (FieldEntries.isToggle(after) && !sameState) {
                setState(ButtonStates.read(edit, field), field, widget, after);
            }
            if (renamed) {
                rename(field, after.name());
            }
            if (change.shows(page.geometry())) {
                changed.addAll(Ancestry.widgets(edit, field));
            }
        });
    }

    /** Moves or resizes a widget on its page. */
    public void move(Reference widget, Box box) {
        move(widget, pageOf(widget).number(), box);
    }

    /** Moves a widget to any page. One that keeps its size keeps its appearance, which may be an artist's or a picture. */
    public void move(Reference widget, int pageNumber, Box box) {
        PageNode from = pageOf(widget);
        PageNode to = draft.pages().page(pageNumber);
        Dictionary dictionary = edit.dictionary(widget);
        Array rectangle = rectangle(to, box);
        if (!sameSize(new Annotation(edit, widget).rectangle(), edit.box(rectangle))) {
            changed.add(widget);
        }
        edit.put(widget, dictionary.with("Rect", rectangle));
        if (from.number() != pageNumber) {
            transfer(widget, from, to);
        }
    }

    private static boolean sameSize(@Nullable Box one, @Nullable Box other) {
        return one != null
                && other != null
                && Math.abs(one.width() - other.width()) + Math.abs(one.height() - other.height()) < 0.01;
    }

    /** The widget's text stays as upright as it was, and its tag is made anew since a tag names its page. */
    private void transfer(Reference widget, PageNode from, PageNode to) {
        Dictionary moved = edit.dictionary(widget).with("P", to.reference()).without("StructParent");
        int turn = to.geometry().rotation() - from.geometry().rotation();
        if (turn != 0) {
            Dictionary look = edit.dictionary(moved.get("MK"));
            moved = moved.with(
                    "MK", look.with("R", new Int(Math.floorMod(edit.integer(look.get("R"), 0) + turn, 360))));
            changed.add(widget);
        }
        edit.put(widget, moved);
        Annotations.remove(edit, from.reference(), widget);
        Annotations.add(edit, to.reference(), widget);
        removed.add(widget);
        added.add(widget);
    }

    /** Removes a widget, and its field with the last one. */
    public void remove(Reference widget) {
        Annotations.remove(edit, pageOf(widget).reference(), widget);
        forget(widget);
    }

    /** Removes a field that no page shows, or a widget whose page is going. */
    public void forget(Reference widget) {
        leaveField(widget);
        edit.remove(widget);
        added.remove(widget);
        changed.remove(widget);
        removed.add(widget);
    }

    /** Makes Tab visit these widgets of a page in this order, and then the page's others. */
    public void setTabOrder(int page, List<Reference> widgets) {
        Annotations.setTabOrder(edit, draft.pages().reference(page), widgets);
    }

    /** Every refusal comes before the first change, so a refused design leaves the draft as it was. */
    private void requireSound(FieldDesign design) {
        Defaults.stored(edit, design);
        Defaults.startsOn(design);
        Defaults.requireGlyphs(design, draft.fonts());
    }

    private static void about(String name, Runnable work) {
        try {
            work.run();
        } catch (PdfException e) {
            throw e.at(Place.field(name));
        }
    }

    private static Array rectangle(PageNode page, Box box) {
        if (!(box.width() > 0 && box.height() > 0)
                || !(box.intersection(page.geometry().displayed()).width() > 0)
                || !(box.intersection(page.geometry().displayed()).height() > 0)) {
            throw new PdfException(
                    PdfException.Kind.INVALID_VALUE,
                    Message.of("design.box-outside-page").with("page", page.number()));
        }
        Box user = page.geometry().toUser().apply(box);
        return Array.ofNumbers(round(user.x()), round(user.y()), round(user.right()), round(user.top()));
    }

    private static double round(double coordinate) {
        return Math.round(coordinate * 1000) / 1000.0;
    }

    private boolean isRadioGroup(FieldDesign design) {
        Reference field = tree.find(design.name());
        return field != null
                && design.type() == FieldDesign.Type.RADIO
                && edit.dictionary(field).has("Kids")
                && read(edit, edit.catalog(), field, 1).type() == FieldDesign.Type.RADIO;
    }

    private void requireRoom(FieldDesign design, Reference widget) {
        Reference group = tree.find(design.name());
        if (group == null || !isRadioGroup(design)) {
            tree.requireFree(design.name());
        } else {
            requireDistinct(ButtonStates.read(edit, group), widget, design);
        }
    }

    private static void requireDistinct(ButtonStates states, Reference widget, FieldDesign design) {
        if (design.type() == FieldDesign.Type.RADIO && states.hasOther(widget, design.exportValue())) {
            throw new PdfException(
                    PdfException.Kind.INVALID_VALUE,
                    Message.of("design.button-value-taken").with("value", design.exportValue()));
        }
    }

    /** Turns a bare annotation into a field's widget, under a name that has room for it. */
    private void build(Reference widget, Dictionary bare, FieldDesign design, PageNode page) {
        boolean radio = design.type() == FieldDesign.Type.RADIO;
        root.provideFont(WidgetEntries.fontFor(design));
        edit.put(widget, plus(bare, WidgetEntries.of(design, WidgetEntries.fontFor(design), page.geometry())));
        Reference field = tree.find(design.name());
        ButtonStates states = field == null ? new ButtonStates() : ButtonStates.read(edit, field);
        if (field == null) {
            field = radio ? edit.add(Dictionary.EMPTY) : widget;
            Value initial = Defaults.stored(edit, design);
            edit.put(
                    field,
                    plus(edit.dictionary(field), FieldEntries.of(design))
                            .with("V", initial)
                            .with("DV", initial));
            tree.attach(field, design.name());
        }
        if (radio) {
            tree.adopt(field, widget);
        }
        if (FieldEntries.isToggle(design)) {
            setState(states, field, widget, design);
        }
        changed.add(widget);
    }

    private void setState(ButtonStates states, Reference field, Reference widget, FieldDesign design) {
        states.with(widget, design.exportValue(), Defaults.startsOn(design)).write(edit, field);
    }

    private static Dictionary plus(Dictionary first, Dictionary second) {
        Dictionary.Builder both = first.toBuilder();
        second.keys().forEach(key -> both.put(key, second.get(key)));
        return both.build();
    }

    private void rebuild(Reference widget, FieldDesign design, boolean renamed, PageNode page) {
        if (renamed || Ancestry.widgets(edit, Ancestry.field(edit, widget)).size() > 1) {
            requireRoom(design, widget);
        }
        Dictionary old = edit.dictionary(widget);
        Dictionary.Builder bare = Dictionary.builder();
        List.of("Type", "Subtype", "F", "P", "Rect", "StructParent").forEach(key -> bare.put(key, old.get(key)));
        leaveField(widget);
        build(widget, bare.build(), design, page);
    }

    private void leaveField(Reference widget) {
        Reference field = Ancestry.field(edit, widget);
        boolean last = Ancestry.widgets(edit, field).size() <= 1;
        if (!last && edit.name(Ancestry.inherited(edit, field, "FT")).equals("Btn")) {
            if (FieldEntries.isToggle(read(edit, edit.catalog(), widget, 1))) {
                ButtonStates.read(edit, field).without(widget).write(edit, field);
            }
        }
        tree.detach(widget);
        if (last) {
            root.remove("CO", field);
        }
    }

    /** The field takes along what it inherited, since its new group may pass on something else. */
    private void rename(Reference field, String name) {
        Dictionary.Builder own = edit.dictionary(field).toBuilder();
        for (String key : OF_THE_FIELD) {
            own.put(key, Ancestry.inherited(edit, field, key));
        }
        edit.put(field, own.build());
        tree.detach(field);
        tree.attach(field, name);
    }

    /** Tags and draws what was added or changed. */
    public void finish() {
        StructurePruner.prune(edit, removed);
        removed.clear();
        added.removeIf(widget -> edit.dictionary(widget).get("StructParent") != Null.NULL);
        StructureTree structure = added.isEmpty() ? null : StructureTree.ifTagged(edit);
        if (structure != null) {
            for (Reference widget : added) {
                Element element = structure.append("Form");
                element.own(widget, pageOf(widget).reference());
                element.write();
            }
            structure.flush();
        }
        added.clear();
        if (!changed.isEmpty()) {
            FormFiller.redraw(draft, List.copyOf(changed));
            changed.clear();
        }
    }
}
