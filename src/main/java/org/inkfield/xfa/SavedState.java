package org.inkfield.xfa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.inkfield.field.Choice;
import org.inkfield.problem.Warning;

/**
 * The form packet, where Acrobat keeps what scripts have changed and the values of fields that are bound to no data, as
 * most amounts on Canada's tax forms are. It mirrors the template's containers, and counts only while its checksum fits
 * the data.
 */
final class SavedState {
    private static final String NAMESPACE = "http://www.xfa.org/schema/xfa-form/2.8/";
    private static final String CHECKSUM = "checksum";

    private final Checksum checksum;
    private final FormNode root;
    private final Splice splice;
    private final Map<FormNode, Element> saved = new HashMap<>();

    /** Keeps what the packet already holds, unless Acrobat would ignore that. */
    SavedState(XfaPackets packets, FormNode root, Map<FormNode, List<BoundValue.Member>> members) {
        this.checksum = new Checksum(packets.alone(packets.template(), "template"));
        this.root = root;
        String packet = packets.areSeparate() ? packets.state() : packets.alone(packets.template(), "form");
        var xml = new XmlScanner(packet);
        boolean valid = xml.find("form")
                && xml.attribute(CHECKSUM).equals(checksum.with(packets.alone(packets.datasets(), "datasets")));
        if (valid) {
            index(List.of(root), new Element(packet, xml.start()));
        }
        DataNode form = valid ? DataNode.read(xml, packet, null, 0) : new DataNode("form", null);
        form.attributes.removeIf(attribute -> attribute.tag.equals(CHECKSUM));
        if (!valid) {
            form.addAttribute("xmlns", NAMESPACE);
        }
        Map<FormNode, DataNode> elements = StateTree.mirror(root, form, members.keySet());
        Map<DataNode, BoundValue> slots = new HashMap<>();
        for (Map.Entry<FormNode, DataNode> entry : elements.entrySet()) {
            var slot = new BoundValue(entry.getValue(), true);
            slot.members().addAll(members.getOrDefault(entry.getKey(), List.of()));
            slots.put(entry.getValue(), slot);
        }
        splice = new Splice("", form, "", slots);
    }

    private void index(List<FormNode> containers, Element parent) {
        List<Element> left = new ArrayList<>(parent.children());
        for (FormNode container : containers) {
            for (int i = 0; i < left.size(); i++) {
                if (left.get(i).tag().equals(container.template.element)
                        && left.get(i).name().equals(container.template.name)) {
                    saved.put(container, left.get(i));
                    index(container.children, left.remove(i));
                    break;
                }
            }
        }
    }

    /** Returns how a container differed from the template when the form was last saved. */
    Element of(FormNode container) {
        return saved.getOrDefault(container, Element.NONE);
    }

    /** Returns the packet that goes with these datasets. */
    String join(String datasets, FieldTexts values, Map<FormChanges.Key, Object> changes, Consumer<Warning> warnings) {
        var xml = new StringBuilder();
        splice.join(values, xml, warnings);
        if (!changes.isEmpty()) {
            xml = new StringBuilder(changed(xml.toString(), changes));
        }
        return xml.insert(xml.indexOf(" "), ' ' + CHECKSUM + "=\"" + checksum.with(datasets) + '"')
                .toString();
    }

    private String changed(String packet, Map<FormChanges.Key, Object> changes) {
        var xml = new XmlScanner(packet);
        xml.nextChild();
        DataNode form = DataNode.read(xml, packet, null, 0);
        List<FormNode> owners = new ArrayList<>();
        for (FormChanges.Key key : changes.keySet()) {
            if (key.owner() instanceof FormNode container) {
                owners.add(container);
            }
        }
        Map<FormNode, DataNode> elements = StateTree.mirror(root, form, owners);
        for (Map.Entry<FormChanges.Key, Object> change : changes.entrySet()) {
            if (change.getKey().owner() instanceof FormNode container && elements.containsKey(container)) {
                put(container, elements.get(container), change.getKey().property(), change.getValue());
            }
        }
        return Splice.source(form);
    }

    private static void put(FormNode container, DataNode element, Property property, Object value) {
        if (value instanceof List<?> choices) {
            element.children.removeIf(child -> child.tag.equals("items"));
            DataNode labels = element.addNamed("items", "");
            DataNode exports = element.addNamed("items", "");
            exports.addAttribute("save", "1");
            exports.addAttribute("presence", "hidden");
            for (Object choice : choices) {
                labels.addNamed("text", "").content = XmlText.encode(((Choice) choice).label(), false);
                exports.addNamed("text", "").content = XmlText.encode(((Choice) choice).value(), false);
            }
        } else if (property.equals(Property.VALUE)) {
            Property.under(property, container.template.valueType).put(element, value.toString());
        } else if (value instanceof String text) {
            property.put(element, text);
        }
    }
}
