package org.inkfield.verify.changes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.inkfield.fieldtree.FieldNode;
import org.inkfield.file.Document;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.NameTree;
import org.inkfield.object.Reference;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.xfa.XfaData;
import org.jspecify.annotations.Nullable;

/**
 * What a signed form's own scripts could do to its fields as it is filled, judged by the words in them. They are not run,
 * since nobody knows what was typed and pressed. ISO 32000-2, 12.6.4.11 and 12.6.4.17.
 */
final class ScriptPowers {
    private final Document document;
    private final @Nullable XfaData xfa;
    private final StringBuilder source = new StringBuilder();

    ScriptPowers(AcroForm form) {
        document = form.document();
        xfa = form.xfa().data();
        Dictionary catalog = document.catalog();
        Deque<Value> actions = new ArrayDeque<>(NameTree.entries(
                        document, document.dictionary(catalog.get("Names")).get("JavaScript"))
                .values());
        actions.add(catalog.get("OpenAction"));
        addActions(catalog, actions);
        form.tree().nodes().forEach(node -> addActions(node.dictionary(), actions));
        for (int number = 1; number <= form.pages().count(); number++) {
            addActions(document.dictionary(form.pages().reference(number)), actions);
        }
        Set<Value> seen = new HashSet<>();
        while (!actions.isEmpty()) {
            Value next = actions.pop();
            if (!(next instanceof Reference) || seen.add(next)) {
                read(next, actions);
            }
        }
        for (Value packet : items(form.dictionary().get("XFA"))) {
            Stream stream = document.stream(packet);
            String xml = stream == null ? "" : new String(document.bytes(stream), UTF_8);
            for (int at = xml.indexOf("<script"); at >= 0; at = xml.indexOf("<script", at)) {
                int end = xml.indexOf("</script", at);
                source.append(xml, at, end < 0 ? xml.length() : end);
                at = end < 0 ? xml.length() : end;
            }
        }
    }

    private void addActions(Dictionary holder, Deque<Value> actions) {
        actions.add(holder.get("A"));
        Dictionary events = document.dictionary(holder.get("AA"));
        events.keys().forEach(event -> actions.add(events.get(event)));
    }

    private void read(Value value, Deque<Value> actions) {
        Dictionary action = document.dictionary(value);
        source.append(document.text(action.get("JS"))).append('\n');
        if (document.name(action.get("S")).equals("Hide")) {
            for (Value target : items(action.get("T"))) {
                boolean isWidget = target instanceof Reference
                        && !document.dictionary(target).isEmpty();
                source.append(".hidden ")
                        .append(
                                isWidget
                                        ? FieldNode.of(document, (Reference) target)
                                                .fullName()
                                        : document.text(target))
                        .append('\n');
            }
        }
        if (document.name(action.get("S")).equals("ResetForm")) {
            source.append("resetForm\n");
        }
        if (action.has("Next")) {
            actions.addAll(items(action.get("Next")));
        }
    }

    private List<Value> items(Value oneOrMany) {
        return document.resolve(oneOrMany) instanceof Array array ? array.items() : List.of(oneOrMany);
    }

    /** Returns whether some script sets a property that is stored in this entry of a field or a widget. */
    boolean maySet(String key) {
        return switch (key) {
            case "F" -> mentions(".display", ".hidden", ".print", ".presence");
            case "Ff" -> mentions(".readonly", ".required", ".access", ".mandatory", ".nullTest");
            case "MK" -> mentions(".fillColor", ".strokeColor", ".bgColor", ".borderColor", ".buttonSet");
            case "DA" -> mentions(".textColor", ".fgColor", ".textSize", ".textFont", ".fontColor");
            case "BS" -> mentions(".lineWidth", ".borderStyle", ".borderWidth");
            case "Opt" -> mentions(".setItems", ".insertItemAt", ".deleteItemAt", ".clearItems", ".addItem");
            case "TU" -> mentions(".userName");
            case "MaxLen" -> mentions(".charLimit");
            case "DV" -> mentions(".defaultValue");
            case "Q" -> mentions(".alignment");
            default -> false;
        };
    }

    boolean isCalculated(FormField field) {
        return document.dictionary(field.inherited("AA")).has("C") || (xfa != null && xfa.isCalculated(field.index()));
    }

    /** XFA also fills the fields that are bound to the same data. */
    boolean mayFill(FormField field) {
        return xfa != null || isCalculated(field) || mentions("resetForm") || (mentions(".value") && mayReach(field));
    }

    /** Returns whether some script is the field's own, goes through all fields, or names this one. */
    boolean mayReach(FormField field) {
        return names(field)
                || mentions("getNthFieldName")
                || (xfa != null && mentions("this.", "$.", ".nodes"))
                || (mentions("event.target")
                        && field.terminal().leaves().stream()
                                .anyMatch(leaf -> leaf.dictionary().has("A")
                                        || !leaf.actions(document).isEmpty()));
    }

    /** Returns whether some script spells a part of the field's name, without the number that it may count up. */
    private boolean names(FormField field) {
        return Arrays.stream(field.literalName().split("\\."))
                .map(part -> part.replaceFirst("[\\d\\[\\]]+$", ""))
                .anyMatch(part -> !part.isEmpty() && mentions(part));
    }

    private boolean mentions(String... words) {
        return Arrays.stream(words).anyMatch(word -> source.indexOf(word) >= 0);
    }
}
