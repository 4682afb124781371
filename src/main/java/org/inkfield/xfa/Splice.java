package org.inkfield.xfa;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.inkfield.problem.Warning;

/** A packet cut into fixed pieces around its slots, so that writing a document's values only joins strings. */
final class Splice {
    private static final int ROOM_PER_VALUE = 32;

    private final List<Piece> pieces = new ArrayList<>();
    private final Map<DataNode, BoundValue> slots;
    private final String ending;
    private final int capacity;

    /** The source up to a slot, and the slot's source while no value changes it. */
    private record Piece(String lead, BoundValue slot, String unchanged) {}

    Splice(String before, DataNode root, String after, Map<DataNode, BoundValue> slots) {
        this.slots = slots;
        var xml = new StringBuilder(before);
        // Groups are marked with the datasets' own prefix, which is bound wherever they stand.
        int colon = root.tag.indexOf(':');
        element(root, colon < 0 ? "" : " " + root.tag.substring(0, colon) + ":dataNode=\"dataGroup\"", xml, true);
        ending = xml.append(after).toString();
        int length = ending.length();
        for (Piece piece : pieces) {
            length += piece.lead().length() + piece.unchanged().length() + ROOM_PER_VALUE;
        }
        capacity = length;
    }

    /** Returns an element of a form packet as XML. */
    static String source(DataNode element) {
        return new Splice("", element, "", Map.of()).ending;
    }

    /** Appends the XML with the values in it, and tells whether they changed anything. */
    boolean join(FieldTexts values, StringBuilder xml, Consumer<Warning> warnings) {
        xml.ensureCapacity(capacity);
        boolean changed = false;
        for (Piece piece : pieces) {
            xml.append(piece.lead());
            if (piece.slot().append(values, xml, warnings)) {
                changed = true;
            } else {
                xml.append(piece.unchanged());
            }
        }
        xml.append(ending);
        return changed;
    }

    private void element(DataNode node, String groupMarker, StringBuilder xml, boolean cutting) {
        xml.append(node.before).append('<').append(node.tag);
        var rest = new StringBuilder();
        for (DataNode attribute : node.attributes) {
            StringBuilder target = attribute.isMarker() ? rest : xml;
            target.append(' ').append(attribute.tag).append("=\"");
            BoundValue slot = cutting && !attribute.isMarker() ? slots.get(attribute) : null;
            if (slot == null) {
                target.append(attribute.content);
            } else {
                cut(xml, slot, attribute.content);
            }
            target.append('"');
        }
        BoundValue slot = cutting ? slots.get(node) : null;
        if (slot == null) {
            body(node, groupMarker, rest.length() > 0, xml.append(rest), cutting);
        } else {
            body(node, groupMarker, rest.length() > 0, rest, false);
            cut(xml, slot, rest.toString());
        }
    }

    private void body(DataNode node, String groupMarker, boolean marked, StringBuilder xml, boolean cutting) {
        if (node.children.isEmpty() && node.content.isEmpty()) {
            xml.append(node.group && !marked ? groupMarker : "").append("/>");
            return;
        }
        xml.append('>');
        for (DataNode child : node.children) {
            element(child, groupMarker, xml, cutting);
        }
        xml.append(node.content).append("</").append(node.tag).append('>');
    }

    private void cut(StringBuilder xml, BoundValue slot, String unchanged) {
        pieces.add(new Piece(xml.toString(), slot, unchanged));
        xml.setLength(0);
    }
}
