package org.inkfield.signing.field;

import org.inkfield.field.FieldKind;
import org.inkfield.file.Change;
import org.inkfield.file.Edit;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.io.Refusals;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Value;
import org.inkfield.page.Draft;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;
import org.inkfield.signature.Protection;
import org.inkfield.signing.Certification;
import org.inkfield.signing.Signing;
import org.jspecify.annotations.Nullable;

/** Judges a new signature by the document's permissions, earlier signatures and usage rights. ISO 32000-2, 12.8.2. */
final class Clearance {
    private Clearance() {}

    /** Returns the field that is to be signed, or null where a new one is wanted. */
    static @Nullable FormField field(AcroForm form, Signing signing) {
        if (signing.field().isEmpty() || signing.placement().isPresent()) {
            return null;
        }
        FormField field = form.field(signing.field());
        if (field.kind() != FieldKind.SIGNATURE) {
            throw Refusals.invalidValue(Message.of("signing.not-a-signature-field"))
                    .at(field.place());
        }
        if (field.isSigned()) {
            throw SeedValues.forbidden(Message.of("signing.already-signed")).at(field.place());
        }
        if (field.isReadOnly()) {
            throw SeedValues.forbidden(Message.of("signing.read-only")).at(field.place());
        }
        return field;
    }

    /** A new box covers a part of its page, so it needs more leave than a field that was there or that nobody sees. */
    static void require(Draft draft, AcroForm form, Signing signing, @Nullable FormField field) {
        Protection protection = form.protection();
        boolean isBox = signing.placement().isPresent();
        boolean certifies = signing.certification() != Certification.NOT_CERTIFIED;
        draft.edit().permissions().require(isBox ? Change.FIELDS : Change.FILL);
        if (certifies && protection.isSigned()) {
            throw SeedValues.forbidden(Message.of("signing.certify-first"));
        }
        if (!protection.allows(Change.FILL) || (isBox && !protection.allows(Change.ANNOTATE))) {
            if (!draft.mayBreakSignatures()) {
                throw SeedValues.forbidden(
                        protection.allows(Change.FILL)
                                ? Message.of("signing.box-forbidden")
                                : Message.of("signing.forbidden"));
            }
            draft.warn(new Warning(Warning.Kind.SIGNATURE, Message.of("signing.broke-earlier")));
        } else if (field != null) {
            protection.permitField(field.literalName(), draft.mayBreakSignatures(), draft::warn);
        }
        if (certifies
                || !isGranted(draft.edit(), "Signature", "Modify")
                || (field == null && !isGranted(draft.edit(), "Form", "Add"))) {
            protection.giveUpRights(Message.of("signing.task"), draft.edit(), draft::warn);
        }
    }

    private static boolean isGranted(Edit edit, String topic, String right) {
        Dictionary permissions = edit.dictionary(edit.catalog().get("Perms"));
        Dictionary rights = edit.dictionary(permissions.get(permissions.has("UR3") ? "UR3" : "UR"));
        for (Value reference : edit.array(rights.get("Reference"))) {
            Dictionary granted = edit.dictionary(edit.dictionary(reference).get("TransformParams"));
            if (edit.array(granted.get(topic)).items().stream().map(edit::name).anyMatch(right::equals)) {
                return true;
            }
        }
        return false;
    }
}
