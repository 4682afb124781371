package org.inkfield.verify.changes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.inkfield.annotation.Annotation;
import org.inkfield.field.FieldKind;
import org.inkfield.fieldtree.FieldFlag;
import org.inkfield.fieldtree.FieldNode;
import org.inkfield.file.Document;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;
import org.jspecify.annotations.Nullable;

/** Fields may be filled and signed, and signature fields may be added. ISO 32000-2, 12.7.4 and 12.8.2.2. */
final class FieldChanges {
    private static final Set<String> OF_THE_VALUE = Set.of("V", "RV", "I");
    private static final Set<String> OF_THE_LOOK = Set.of("AP", "AS", "TI");

    /** What signing programs set on the field that they sign. */
    private static final Set<String> OF_SIGNING = Set.of("V", "AP", "AS", "F", "Ff", "MK", "DA", "DR", "Lock", "TU");

    /** What programs add where it is lacking, and what shows nowhere. */
    private static final Set<String> FILLED_IN = Set.of("Type", "P", "NM", "StructParent");

    private static final int VISIBILITY = Annotation.HIDDEN | Annotation.PRINT | 1 << 5;

    private final Comparison comparison;
    private final Differences found;
    private final WidgetLooks looks;
    private final Map<FieldNode, Set<String>> changedKeys = new HashMap<>();
    private final Set<String> altered = new LinkedHashSet<>();
    private final Set<String> readOnly = new LinkedHashSet<>();
    private @Nullable ScriptPowers scripts;

    FieldChanges(Comparison comparison) {
        this.comparison = comparison;
        this.found = comparison.found;
        this.looks = new WidgetLooks(comparison);
    }

    void find() {
        Map<String, FieldNode> unmatched = byIdentity(comparison.newForm.tree().nodes());
        Set<String> removed = new LinkedHashSet<>();
        byIdentity(comparison.oldForm.tree().nodes()).forEach((identity, old) -> {
            FieldNode now = unmatched.remove(identity);
            if (now == null) {
                removed.add(old.fullName());
            } else {
                compareNodes(old, now);
            }
        });
        Map<String, FormField> fields = new HashMap<>();
        comparison.newForm.fields().forEach(field -> fields.put(field.name(), field));
        // Page by page, each page's content is read once.
        List<FormField> inOrder = new ArrayList<>(comparison.oldForm.fields());
        inOrder.sort(Comparator.comparingInt(field -> field.terminal().first().page()));
        for (FormField old : inOrder) {
            FormField now = fields.remove(old.name());
            if (now == null) {
                removed.add(old.name());
            } else if (old.kind() != now.kind()
                    || old.widgets().size() != now.widgets().size()) {
                altered.add(old.name());
            } else {
                compareFields(old, now);
            }
        }
        Set<String> added = judgeAdded(unmatched.values(), fields);
        looks.report();
        if (!readOnly.isEmpty()) {
            found.other(Message.of("verify.read-only-changed").with("fields", readOnly));
        }
        if (!removed.isEmpty()) {
            found.other(Message.of("verify.fields-removed").with("fields", removed));
        }
        if (!added.isEmpty()) {
            found.other(Message.of("verify.fields-added").with("fields", added));
        }
        if (!altered.isEmpty()) {
            found.other(Message.of("verify.fields-altered").with("fields", altered));
        }
    }

    /** A node is known by its name, and a widget also by its page and its object. Acrobat writes groups anew. */
    private static Map<String, FieldNode> byIdentity(List<FieldNode> nodes) {
        Map<String, FieldNode> known = new LinkedHashMap<>();
        for (FieldNode node : nodes) {
            Reference reference = node.slot().reference();
            String identity = (reference == null || node.page() == 0 ? 0 : reference.number()) + " " + node.page() + " "
                    + node.fullName();
            String unique = identity;
            for (int twin = 2; known.containsKey(unique); twin++) {
                unique = twin + "/" + identity;
            }
            known.put(unique, node);
        }
        return known;
    }

    private void compareNodes(FieldNode old, FieldNode now) {
        Dictionary before = old.dictionary();
        Set<String> keys = comparison.sameness.changedKeys(before, now.dictionary(), "Kids", "M");
        keys.removeIf(key -> !before.has(key)
                && (FILLED_IN.contains(key) || showsNothing(now.dictionary().get(key), key)));
        if (!FormChanges.keepsItems(
                comparison, before.get("Kids"), now.dictionary().get("Kids"))) {
            keys.add("Kids");
        }
        Value style = old.inherited("DA") != Null.NULL
                ? old.inherited("DA")
                : comparison.oldForm.dictionary().get("DA");
        if (comparison.sameness.isSame("DA", style, now.dictionary().get("DA"))) {
            keys.remove("DA");
        }
        if (namesItsParent(old) && namesItsParent(now)) {
            keys.remove(FieldNode.PARENT);
        } else if (namesItsParent(old)) {
            keys.add(FieldNode.PARENT);
        }
        if (now.page() > 0
                && comparison.newForm.pages().numberOf(now.dictionary().get("P")) == now.page()) {
            keys.remove("P");
        }
        changedKeys.put(old, keys);
    }

    /** Some readers go down by /Kids, and others up by /Parent. */
    private static boolean namesItsParent(FieldNode node) {
        FieldNode parent = node.parent();
        return parent != null
                && node.dictionary().get(FieldNode.PARENT).equals(parent.slot().reference());
    }

    /** Some viewers draw a value in the fonts of its field's own resources. */
    private boolean showsNothing(Value added, String key) {
        return key.equals("DR")
                ? new AppearanceFonts(comparison).areKnownIn(added)
                : key.equals("MK") && comparison.current.dictionary(added).isEmpty();
    }

    private void compareFields(FormField old, FormField now) {
        Set<String> keys = new HashSet<>();
        for (FieldNode leaf : old.terminal().leaves()) {
            for (FieldNode node = leaf; node != null; node = node.parent()) {
                keys.addAll(changedKeys.getOrDefault(node, Set.of()));
            }
        }
        if (keys.isEmpty()) {
            looks.compareUntouched(old, now);
        } else if (old.isSigned()) {
            // A later signature may lock it.
            if (!keys.equals(Set.of("Ff")) || !isOnlyLocked(old, now)) {
                found.other(Message.of("verify.signature-altered").with("field", old.name()));
            }
        } else if (now.isSigned()) {
            keys.removeIf(key -> OF_SIGNING.contains(key) && !(key.equals("Lock") && dropsLock(old)));
            // PDFBox takes the area from a field that it signs invisibly.
            if (now.widgets().stream().allMatch(widget -> widget.width() * widget.height() == 0)) {
                keys.remove("Rect");
            }
            noteSignature(now);
            if (!isTimeStamp(now)) {
                found.touch(old, comparison.oldForm.protection());
            }
            looks.compareSigned(old, now);
            alteredIf(!keys.isEmpty(), old);
        } else {
            compareFilled(old, now, keys);
        }
    }

    private boolean dropsLock(FormField old) {
        return !comparison.signed.dictionary(old.inherited("Lock")).isEmpty();
    }

    private void compareFilled(FormField old, FormField now, Set<String> keys) {
        boolean isFilled = keys.removeAll(OF_THE_VALUE) && !hasSameValue(old, now);
        boolean isRedrawn = keys.removeAll(OF_THE_LOOK);
        // Programs note the font and the size in which they drew the value.
        keys.removeIf(key -> isFilled && (key.equals("DA") || key.equals("DR")));
        boolean isLocked = keys.contains("Ff") && isOnlyLocked(old, now) && keys.remove("Ff");
        if (old.kind() == FieldKind.PUSH_BUTTON
                && keys.contains("MK")
                && old.widgets().stream().allMatch(Widget::importsIcon)) {
            keys.remove("MK");
        }
        if (!keys.stream().allMatch(key -> isScripted(key, old, now))) {
            altered.add(old.name());
            return;
        }
        boolean showsOther = looks.compare(old, now, isFilled, keys);
        if (isFilled || showsOther || !keys.isEmpty()) {
            found.touch(old, comparison.oldForm.protection());
        }
        judgeSignedValue(old, isFilled, keys);
        if (isFilled || showsOther) {
            found.filled.add(old.name());
        } else if (isRedrawn || !keys.isEmpty() || (isLocked && !isLockedBySigning(now))) {
            found.adjusted.add(old.name());
        }
    }

    private void judgeSignedValue(FormField old, boolean isFilled, Set<String> scripted) {
        if ((isFilled || scripted.contains("F") || scripted.contains("Opt")) && hasEntry(old)) {
            found.overwritten.add(old.name());
        }
        // People make a form read-only in order to have it signed, and then only its scripts can fill it.
        if (isFilled
                && old.isReadOnly()
                && !old.storedValue().isEmpty()
                && !scripts().mayFill(old)) {
            readOnly.add(old.name());
        }
    }

    /** Returns whether somebody had entered a value: one that is neither the default nor calculated. */
    private boolean hasEntry(FormField field) {
        return !field.storedValue().isEmpty()
                && !field.inherited("V").equals(field.inherited("DV"))
                && !scripts().isCalculated(field);
    }

    private boolean isLockedBySigning(FormField now) {
        return comparison.newForm.protection().isLocked(now.literalName());
    }

    /** Viewers differ on which of a field's dictionaries they take the value from. */
    private boolean hasSameValue(FormField old, FormField now) {
        if (!old.storedValue().equals(now.storedValue())) {
            return false;
        }
        for (int i = 0; i < old.widgets().size(); i++) {
            for (String key : OF_THE_VALUE) {
                Value value = now.widgets().get(i).inherited(key);
                boolean isStillEmpty = old.storedValue().isEmpty()
                        && key.equals("V")
                        && comparison.current.text(value).isEmpty();
                if (!isStillEmpty
                        && !comparison.sameness.isSame(key, old.widgets().get(i).inherited(key), value)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isOnlyLocked(FormField old, FormField now) {
        for (int i = 0; i < old.widgets().size(); i++) {
            if ((flags(comparison.signed, old, i, "Ff") | FieldFlag.READ_ONLY.mask())
                    != flags(comparison.current, now, i, "Ff")) {
                return false;
            }
        }
        return true;
    }

    private static int flags(Document document, FormField field, int widget, String key) {
        return document.integer(field.widgets().get(widget).inherited(key), 0);
    }

    private ScriptPowers scripts() {
        if (scripts == null) {
            scripts = new ScriptPowers(comparison.oldForm);
        }
        return scripts;
    }

    private boolean isScripted(String key, FormField old, FormField now) {
        int free = key.equals("F") ? VISIBILITY : FieldFlag.READ_ONLY.mask() | FieldFlag.REQUIRED.mask();
        for (int i = 0; i < old.widgets().size() && (key.equals("F") || key.equals("Ff")); i++) {
            if (((flags(comparison.signed, old, i, key) ^ flags(comparison.current, now, i, key)) & ~free) != 0) {
                return false;
            }
        }
        // What says something, by its value or as a button, is changed only by a script that is about it.
        boolean isBlank =
                old.kind() != FieldKind.PUSH_BUTTON && old.storedValue().isEmpty();
        return scripts().maySet(key)
                && (isBlank || key.equals("Ff") || scripts().mayReach(old));
    }

    private void alteredIf(boolean isAltered, FormField field) {
        if (isAltered) {
            altered.add(field.name());
        }
    }

    /** Returns the names of the new nodes that are not, or not above, new signature fields. */
    private Set<String> judgeAdded(Collection<FieldNode> nodes, Map<String, FormField> fields) {
        Set<FieldNode> accepted = new HashSet<>();
        Set<String> added = new LinkedHashSet<>();
        for (FormField field : comparison.newForm.fields()) {
            if (!fields.containsKey(field.name())) {
                continue;
            }
            if (field.kind() != FieldKind.SIGNATURE
                    || !field.name().equals(field.terminal().first().fullName())
                    || hasActions(field)) {
                added.add(field.name());
                continue;
            }
            noteSignature(field);
            looks.judgeNew(field);
            for (FieldNode leaf : field.terminal().leaves()) {
                for (FieldNode node = leaf; node != null; node = node.parent()) {
                    if (node == leaf || node.page() == 0) {
                        accepted.add(node);
                    }
                }
            }
        }
        nodes.stream().filter(node -> !accepted.contains(node)).forEach(node -> added.add(node.fullName()));
        return added;
    }

    private boolean hasActions(FormField field) {
        return field.terminal().leaves().stream()
                .anyMatch(leaf -> leaf.dictionary().has("A")
                        || !leaf.actions(comparison.current).isEmpty());
    }

    private void noteSignature(FormField field) {
        (isTimeStamp(field) ? found.timeStamped : field.isSigned() ? found.signed : found.prepared).add(field.name());
    }

    /** Every signature allows one, and so it may show nothing. ISO 32000-2, 12.8.5.1. */
    private boolean isTimeStamp(FormField field) {
        Value kind = comparison.current.dictionary(field.inherited("V")).get("SubFilter");
        return comparison.current.name(kind).equals("ETSI.RFC3161") && looks.isBlank(field);
    }
}
