package org.inkfield.signing.field;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.fieldtree.FormDictionary;
import org.inkfield.file.Edit;
import org.inkfield.file.Slot;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.object.Array;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.object.Name;
import org.inkfield.object.Null;
import org.inkfield.object.PdfDates;
import org.inkfield.object.Reference;
import org.inkfield.object.Value;
import org.inkfield.signing.Certification;
import org.inkfield.signing.Signing;

/**
 * A signature's dictionary, and the entries that lead to it. ISO 32000-2, 12.8.1 and 12.8.2.
 *
 * @param form as it stands just before the signature
 */
record SignatureEntries(AcroForm form, FormField field, SignatureLook look, String format, boolean locksDocument) {
    private static final int SIGNED_AND_APPEND_ONLY = 3;

    /** Returns the dictionary, which still lacks its range and its value. */
    Reference addTo(Edit edit) {
        Signing signing = look.signing();
        List<Value> references = new ArrayList<>();
        int level = List.of(Certification.values()).indexOf(signing.certification());
        if (level > 0) {
            references.add(reference("DocMDP", Dictionary.of("P", new Int(level))));
        }
        Dictionary lock = edit.dictionary(field.inherited("Lock"));
        if (locksDocument) {
            lock = Dictionary.of("Action", new Name("All")).with("P", new Int(1));
            for (Slot holder : field.holders()) {
                holder.put(
                        edit,
                        holder.dictionary(edit).with("Lock", edit.add(lock.with("Type", new Name("SigFieldLock")))));
            }
        }
        if (lock.has("Action")) {
            references.add(reference("FieldMDP", lock)
                    .with("Data", form.document().trailer().get("Root")));
        }
        Reference signature = edit.add(Dictionary.builder()
                .name("Type", "Sig")
                .name("Filter", SeedValues.HANDLER)
                .name("SubFilter", format)
                .text("M", PdfDates.format(look.time()))
                .text("Name", look.name())
                .put("Reason", textOrNothing(signing.reason()))
                .put("Location", textOrNothing(signing.location()))
                .put("Reference", references.isEmpty() ? Null.NULL : Array.of(references))
                .build());
        for (Slot holder : field.holders()) {
            holder.put(edit, holder.dictionary(edit).with("V", signature));
        }
        // Poppler looks for the value in a widget alone, and would call the field unsigned.
        for (Widget widget : field.widgets()) {
            widget.slot().put(edit, widget.slot().dictionary(edit).with("V", signature));
        }
        int flags = edit.integer(FormDictionary.of(edit).get("SigFlags"), 0);
        FormDictionary.set(edit, "SigFlags", new Int(flags | SIGNED_AND_APPEND_ONLY));
        if (level > 0) {
            edit.setCatalog(edit.catalog()
                    .with("Perms", edit.dictionary(edit.catalog().get("Perms")).with("DocMDP", signature)));
        }
        declareExtension(edit);
        return signature;
    }

    /** PAdES is an extension before PDF 2.0. A signed catalog is left alone, as strict validators want. */
    private void declareExtension(Edit edit) {
        Dictionary extensions = edit.dictionary(edit.catalog().get("Extensions"));
        boolean isWanted =
                format.equals(SeedValues.CADES) && form.document().version().startsWith("1.");
        if (isWanted && !extensions.has("ESIC") && !form.protection().isSigned()) {
            Dictionary esic = Dictionary.builder()
                    .name("BaseVersion", "1.7")
                    .number("ExtensionLevel", 2)
                    .build();
            edit.setCatalog(edit.catalog().with("Extensions", extensions.with("ESIC", esic)));
        }
    }

    private static Dictionary reference(String method, Dictionary parameters) {
        return Dictionary.builder()
                .name("Type", "SigRef")
                .name("TransformMethod", method)
                .put(
                        "TransformParams",
                        parameters.with("Type", new Name("TransformParams")).with("V", new Name("1.2")))
                .build();
    }

    private static Value textOrNothing(String text) {
        return text.isEmpty() ? Null.NULL : ByteString.ofText(text);
    }
}
