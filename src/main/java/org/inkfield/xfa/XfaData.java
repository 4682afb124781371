package org.inkfield.xfa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.inkfield.fieldtree.FormDictionary;
import org.inkfield.file.Edit;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/**
 * The XFA data of a hybrid form, which Acrobat shows in preference to the fields' own values. It is bound to the fields
 * once, and then any number of threads may write values through it. ISO 32000-2, annex K.
 */
public final class XfaData {
    private final XfaPackets packets;
    private final List<String> fieldNames;
    private final FormNode root;
    private final @Nullable BoundValue[] slots;
    private final @Nullable TemplateNode[] templates;
    private final @Nullable FormNode[] nodes;
    private final DataNode datasets;
    private final Map<DataNode, BoundValue> byNode = new HashMap<>();
    private final String before;
    private final String after;
    private final Map<String, TextPlacement> paragraphs = new HashMap<>();
    private final Splice splice;

    /** The fields without data, whose values go into the saved state. */
    private final Map<FormNode, List<BoundValue.Member>> unbound = new HashMap<>();

    /** For a radio group whose buttons each have data of their own, those values. */
    private final Map<Integer, List<BoundValue>> ofButtons = new HashMap<>();

    /** The fields whose values the data or the saved state takes for certain. */
    private final BitSet reached = new BitSet();

    private final BitSet inState = new BitSet();
    private final boolean hasOrphans;
    private final List<String> calculated = new ArrayList<>();
    private volatile @Nullable SavedState state;
    private volatile @Nullable BoundForm bound;

    /** Binds the data to the fields, or refuses damaged XML. */
    XfaData(XfaPackets packets, List<String> fieldNames, Consumer<Warning> warnings) {
        this.packets = packets;
        this.fieldNames = List.copyOf(fieldNames);
        String source = packets.datasets();
        var xml = new XmlScanner(source);
        if (!xml.find("datasets")) {
            throw XmlScanner.malformed(Message.of("xfa.no-datasets"));
        }
        int start = xml.start();
        datasets = DataNode.read(xml, source, null, 0);
        Set<String> missing = new LinkedHashSet<>();
        var tree = new FormTree(TemplateReader.read(packets.template(), false, missing::add), fieldNames);
        if (!missing.isEmpty()) {
            warnings.accept(new Warning(
                    Warning.Kind.FORM, Message.of("xfa.prototypes-missing").with("references", missing)));
        }
        root = tree.root();
        Binder.bind(root, datasets);
        slots = new BoundValue[fieldNames.size()];
        templates = new TemplateNode[slots.length];
        nodes = new FormNode[slots.length];
        var found = new HashSet<FormNode>();
        for (int i = 0; i < slots.length; i++) {
            FormNode field = tree.find(fieldNames.get(i));
            if (field != null && field.template.isValued()) {
                place(i, field);
                nodes[i] = field;
                templates[i] = field.template;
                found.add(field);
            }
        }
        hasOrphans = hasOrphans(root, found);
        before = source.substring(0, start);
        after = source.substring(xml.end());
        splice = new Splice(before, datasets, after, byNode);
        if (!calculated.isEmpty()) {
            warnings.accept(new Warning(
                    Warning.Kind.SCRIPT, Message.of("xfa.calculations-not-run").with("fields", calculated)));
        }
    }

    private static boolean hasOrphans(FormNode container, Set<FormNode> found) {
        if (found.contains(container)) {
            return false;
        }
        for (FormNode child : container.children) {
            if (hasOrphans(child, found)) {
                return true;
            }
        }
        return container.template.element.equals("field") && container.template.holdsValue();
    }

    private void place(int index, FormNode field) {
        String name = fieldNames.get(index);
        DataNode node = field.valueHolder().data;
        if (node != null) {
            slots[index] = join(node, new BoundValue.Member(index, name, field.template, false), byNode);
            reached.set(index);
        } else {
            List<BoundValue> buttons = new ArrayList<>(0);
            for (FormNode button : field.children) {
                if (button.data != null) {
                    buttons.add(join(button.data, new BoundValue.Member(index, name, button.template, true), byNode));
                }
            }
            ofButtons.put(index, buttons);
            if (!buttons.isEmpty() && buttons.size() == field.children.size()) {
                reached.set(index);
            } else if (packets.areSeparate() && field.template.holdsValue() && !field.template.multiSelect) {
                inState.set(index);
                reached.set(index, !field.isWithinUnresolved());
                boolean group = !field.children.isEmpty();
                for (FormNode holder : group ? field.children : List.of(field)) {
                    unbound.put(holder, List.of(new BoundValue.Member(index, name, holder.template, group)));
                }
            }
        }
        if (field.template.calculated && field.template.holdsValue()) {
            calculated.add(name);
        }
    }

    private static BoundValue join(DataNode node, BoundValue.Member member, Map<DataNode, BoundValue> byNode) {
        BoundValue slot = byNode.getOrDefault(node, new BoundValue(node, false));
        slot.members().add(member);
        byNode.put(node, slot);
        return slot;
    }

    static Warning damage(PdfException fault) {
        return new Warning(Warning.Kind.FORM, Message.of("xfa.damaged").with("cause", fault.details()));
    }

    /** Returns the value that the data held for a field when it was read, spelled as {@link #write} takes it. */
    public String held(int field) {
        BoundValue slot = slots[field];
        String held = slot == null ? "" : slot.held(field);
        for (BoundValue button : ofButtons.getOrDefault(field, List.of())) {
            held = held.isEmpty() ? button.held(field) : held;
        }
        return held;
    }

    /**
     * Returns whether a field's own value should be the one in the data. It is not where the template makes up what the
     * field shows, by a default, a script or a picture for no value.
     */
    public boolean mirrors(int field) {
        TemplateNode template = templates[field];
        return template != null
                && reached.get(field)
                && !inState.get(field)
                && template.holdsValue()
                && !template.calculated
                && !template.picture.contains("null")
                && !(held(field).isEmpty() && !template.initialValue().equals(template.offValue()));
    }

    /** Returns whether the template has a container of a field's name. */
    public boolean knows(int field) {
        return templates[field] != null;
    }

    /** Returns a field's container, or null. */
    public @Nullable FormNode node(int field) {
        return nodes[field];
    }

    /** Returns the root subform. */
    public FormNode root() {
        return root;
    }

    /** Returns what scripts start from. It is made on first need. */
    public BoundForm bound() {
        BoundForm known = bound;
        if (known == null) {
            known = new BoundForm(
                    root,
                    datasets,
                    packets.hasState() || packets.hasInnerState() ? this::saved : node -> Element.NONE,
                    LocaleSet.read(packets.locales()));
            bound = known;
        }
        return known;
    }

    private Element saved(FormNode container) {
        try {
            SavedState known = state;
            return (known != null ? known : state()).of(container);
        } catch (PdfException toldOnWriting) {
            return Element.NONE;
        }
    }

    /** Returns the spellings of a field's value, or null if it has only one. */
    public @Nullable ValuePictures pictures(int field) {
        FormNode node = field < nodes.length ? nodes[field] : null;
        boolean isTyped = node != null && node.isPictured() && node.widget().endsWith("Edit");
        return node != null && isTyped ? bound().pictures(node.pictures()) : null;
    }

    /** Returns whether the template has fields that the PDF lacks. */
    public boolean hasOrphans() {
        return hasOrphans;
    }

    /** Returns the values of the buttons in a field's exclusive group, and nothing for any other field. */
    public List<String> buttonValues(int field) {
        TemplateNode template = templates[field];
        List<String> values = new ArrayList<>(0);
        for (TemplateNode button : template == null ? List.<TemplateNode>of() : template.children) {
            values.add(button.onValue());
        }
        return values;
    }

    /** Returns a value as the template shows it in a field for numbers or dates. */
    public String shown(int field, String value) {
        TemplateNode template = templates[field];
        return template == null || template.picture.isEmpty() || template.widget.equals("textEdit")
                ? value
                : DisplayPicture.apply(template.picture, template.locale, value);
    }

    /** Returns whether the template shows a field's value through a picture clause or in its locale's way. */
    public boolean isFormatted(int field) {
        TemplateNode template = templates[field];
        return template != null
                && (!template.picture.isEmpty()
                        || template.widget.equals("numericEdit")
                        || template.widget.equals("dateTimeEdit"));
    }

    public boolean isBarcode(int field) {
        TemplateNode template = templates[field];
        return template != null && template.widget.equals("barcode");
    }

    /** Returns the name of a field's widget in the template, such as dateTimeEdit, or an empty string. */
    public String widget(int field) {
        TemplateNode template = templates[field];
        return template == null ? "" : template.widget;
    }

    public boolean isCalculated(int field) {
        TemplateNode template = templates[field];
        return template != null && template.calculated;
    }

    /** Returns where the template puts a field's text, or null if it does not say. */
    public synchronized @Nullable TextPlacement paragraph(int field) {
        TemplateNode template = templates[field];
        if (template == null || template.layout.isEmpty()) {
            return null;
        }
        TextPlacement paragraph = paragraphs.get(template.layout);
        if (paragraph == null) {
            try {
                paragraph = TextPlacement.read(template.layout);
            } catch (PdfException malformed) {
                return null;
            }
            paragraphs.put(template.layout, paragraph);
        }
        return paragraph;
    }

    /** Returns the positions of the other fields that are bound to the same value, which Acrobat keeps equal. */
    public List<Integer> sharing(int field) {
        BoundValue slot = slots[field];
        var others = new ArrayList<Integer>();
        for (BoundValue.Member member : slot == null ? List.<BoundValue.Member>of() : slot.members()) {
            if (member.index() != field) {
                others.add(member.index());
            }
        }
        return others;
    }

    /**
     * Writes the data as it was read, with these values in it.
     *
     * @param values for each field null if it is unchanged, or else its raw text, a button's export value or an empty
     *     string for off, or the chosen options one to a line
     */
    public void write(Edit edit, @Nullable String[] values, Consumer<Warning> warnings) {
        write(edit, new FieldTexts(values, null), Map.of(), warnings);
    }

    /** Writes the values as the form's pictures spell them, and what its scripts have changed besides. */
    public void write(Edit edit, @Nullable String[] values, FormChanges changes, Consumer<Warning> warnings) {
        write(edit, new FieldTexts(values, this), changes.latest(), warnings);
    }

    private void write(Edit edit, FieldTexts texts, Map<FormChanges.Key, Object> changes, Consumer<Warning> warnings) {
        @Nullable String[] values = texts.values();
        if (!XfaPackets.exist(edit, FormDictionary.of(edit))) {
            return;
        }
        boolean stateChanges = false;
        for (int i = 0; i < slots.length; i++) {
            String value = values[i];
            if (value != null && !(reached.get(i) && isOffered(i, value))) {
                warnings.accept(new Warning(Warning.Kind.FORM, Message.of("xfa.unbound-field"))
                        .at(Place.field(fieldNames.get(i))));
            }
            stateChanges |= values[i] != null && inState.get(i);
        }
        for (FormChanges.Key key : changes.keySet()) {
            stateChanges |= key.owner() instanceof FormNode;
        }
        var xml = new StringBuilder();
        if (join(texts, changes, xml, warnings) || stateChanges) {
            String joined = xml.toString();
            packets.storeDatasets(edit, joined);
            if (stateChanges || packets.hasState() || (texts.areScripted() && packets.hasInnerState())) {
                writeState(edit, joined, texts, changes, warnings);
            }
        }
    }

    private void writeState(
            Edit edit,
            String joined,
            FieldTexts texts,
            Map<FormChanges.Key, Object> changes,
            Consumer<Warning> warnings) {
        try {
            String packet = state().join(packets.alone(joined, "datasets"), texts, changes, warnings);
            if (packets.areSeparate()) {
                packets.storeState(edit, packet);
            } else {
                packets.storeDatasets(edit, XfaPackets.withState(joined, packet));
            }
        } catch (PdfException e) {
            warnings.accept(damage(e));
        }
    }

    /** Scripts may also change data that no PDF field shows. That is rare, so the packet is cut anew for it. */
    private boolean join(
            FieldTexts texts, Map<FormChanges.Key, Object> changes, StringBuilder xml, Consumer<Warning> warnings) {
        Map<DataNode, BoundValue> more = new HashMap<>();
        @Nullable
        String[] values =
                changes.isEmpty() ? texts.values() : Arrays.copyOf(texts.values(), slots.length + changes.size());
        for (Map.Entry<FormChanges.Key, Object> change : changes.entrySet()) {
            if (change.getKey().owner() instanceof DataNode node && !byNode.containsKey(node)) {
                int index = slots.length + more.size();
                values[index] = change.getValue().toString();
                join(node, new BoundValue.Member(index, node.name, new TemplateNode("field", ""), false), more);
            }
        }
        if (more.isEmpty()) {
            return splice.join(texts, xml, warnings);
        }
        more.putAll(byNode);
        return new Splice(before, datasets, after, more).join(new FieldTexts(values, texts.source()), xml, warnings);
    }

    private boolean isOffered(int field, String value) {
        TemplateNode template = templates[field];
        return value.isEmpty()
                || template == null
                || !template.isExclusiveGroup()
                || buttonValues(field).contains(value);
    }

    /** Its checksum reads the whole template, which most forms can be spared. */
    private synchronized SavedState state() {
        SavedState known = state;
        if (known == null) {
            known = new SavedState(packets, root, unbound);
            state = known;
        }
        return known;
    }
}
