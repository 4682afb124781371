package org.inkfield.form;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.fieldtree.FieldFlag;
import org.inkfield.fieldtree.FieldNode;
import org.inkfield.file.Edit;
import org.inkfield.file.Slot;
import org.inkfield.form.model.FormField;
import org.inkfield.io.XmlEscapes;
import org.inkfield.object.Array;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.object.Null;
import org.inkfield.object.Value;
import org.inkfield.page.Draft;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;

/** Stores a field's value in /V, and keeps /RV and /I in step with it. ISO 32000-2, 12.7.4.3 and 12.7.5. */
final class ValueWriter {
    private static final String RICH_TEXT_START = "<?xml version=\"1.0\"?><body xmlns=\"http://www.w3.org/1999/xhtml\""
            + " xmlns:xfa=\"http://www.xfa.org/schema/xfa-data/1.0/\" xfa:spec=\"2.0.2\">";

    static void write(FormField field, FieldValue value, Draft draft) {
        Edit edit = draft.edit();
        if (field.isPassword() && !value.isEmpty()) {
            draft.warn(new Warning(Warning.Kind.FORM, Message.of("form.password-not-saved")).at(field.place()));
        }
        Value stored = field.isPassword() ? Null.NULL : field.toStored(value);
        for (Slot holder : field.holders()) {
            Dictionary entries = holder.dictionary(edit);
            if (entries.isEmpty()) {
                continue;
            }
            // Without a /V of its own a field inherits its parent's, and pdf.js shows its /DV.
            boolean mustSayEmpty = stored == Null.NULL && (entries.has(FieldNode.PARENT) || entries.has("DV"));
            entries = entries.with("V", mustSayEmpty ? ByteString.ofText("") : stored);
            if (field.kind() == FieldKind.TEXT) {
                boolean isRich = field.has(FieldFlag.RICH_TEXT) && !value.isEmpty() && !field.isPassword();
                entries = entries.with("RV", isRich ? richText(value.text()) : Null.NULL);
            } else if (field.kind() == FieldKind.COMBO_BOX || field.kind() == FieldKind.LIST_BOX) {
                entries = entries.with("I", indexes(field.selected(value)));
            }
            holder.put(edit, entries);
        }
    }

    private static Value indexes(List<Integer> selected) {
        List<Value> numbers = new ArrayList<>();
        selected.forEach(index -> numbers.add(new Int(index)));
        return numbers.isEmpty() ? Null.NULL : Array.of(numbers);
    }

    /** Acrobat shows /RV in preference to /V. This is the same text with no style, so that /DS applies. */
    private static Value richText(String text) {
        var xml = new StringBuilder(RICH_TEXT_START);
        for (String line : text.split("\\R", -1)) {
            boolean keepsSpaces = line.isEmpty() || line.contains("  ") || !line.equals(line.strip());
            xml.append(keepsSpaces ? "<p><span style=\"xfa-spacerun:yes\">" : "<p>");
            // XML has no way to say most control characters, and /V keeps them.
            xml.append(XmlEscapes.inElement(line.isEmpty() ? " " : line));
            xml.append(keepsSpaces ? "</span></p>" : "</p>");
        }
        return ByteString.ofText(xml.append("</body>").toString());
    }
}
