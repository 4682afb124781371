package org.inkfield.verify;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.inkfield.fieldtree.FieldNode;
import org.inkfield.file.Document;
import org.inkfield.form.model.AcroForm;
import org.inkfield.info.SignatureFacts;
import org.inkfield.inspection.SignatureCheck.Kind;
import org.inkfield.object.Dictionary;
import org.inkfield.object.PdfDates;
import org.inkfield.object.Value;
import org.inkfield.problem.PdfException;
import org.inkfield.verify.cms.Container;
import org.jspecify.annotations.Nullable;

/**
 * A signature dictionary, and where a document keeps it. Usage rights are none: Adobe's software signs them, and no person.
 * ISO 32000-2, 12.8.1.
 *
 * @param field empty where it is in none
 */
record StoredSignature(Document document, String field, Dictionary entries) {
    /** Also returns what only poses as a signature, since a viewer shows its field as signed. */
    static List<StoredSignature> all(AcroForm form) {
        Document document = form.document();
        List<StoredSignature> found = new ArrayList<>();
        for (FieldNode node : form.tree().nodes()) {
            Dictionary value = node.dictionary().has("V") ? document.dictionary(node.inherited("V")) : Dictionary.EMPTY;
            boolean isSignature = value.has(ByteRange.KEY)
                    || (!value.isEmpty() && document.name(node.inherited("FT")).equals("Sig"));
            var signature = new StoredSignature(document, node.fullName(), value);
            if (isSignature && !found.contains(signature)) {
                found.add(signature);
                ByteRange.requireFew(found.size());
            }
        }
        Dictionary certification = document.dictionary(SignatureFacts.certification(document));
        if (!certification.isEmpty() && found.stream().noneMatch(each -> each.entries.equals(certification))) {
            found.add(new StoredSignature(document, "", certification));
        }
        return found;
    }

    /** Returns whether a range is that of a document's usage rights. */
    static boolean isUsageRights(Document document, ByteRange range) {
        Dictionary permissions = document.dictionary(document.catalog().get("Perms"));
        return List.of("UR3", "UR").stream()
                .map(key -> new StoredSignature(document, "", document.dictionary(permissions.get(key))))
                .anyMatch(rights -> range.equals(rights.range()));
    }

    @Nullable
    ByteRange range() {
        return ByteRange.read(document, entries.get(ByteRange.KEY));
    }

    Value contents() {
        return document.resolve(entries.get("Contents"));
    }

    String text(String key) {
        return document.text(entries.get(key));
    }

    @Nullable
    OffsetDateTime claimedTime() {
        try {
            return PdfDates.parse(text("M"));
        } catch (PdfException missingOrMalformed) {
            return null;
        }
    }

    String subFilter() {
        return document.name(entries.get("SubFilter"));
    }

    /** Returns null for a kind that cannot be verified. */
    Container.@Nullable Form form() {
        return switch (subFilter()) {
            case "adbe.pkcs7.detached", "ETSI.CAdES.detached" -> Container.Form.DETACHED;
            case "adbe.pkcs7.sha1" -> Container.Form.SHA1;
            case "ETSI.RFC3161" -> Container.Form.TIME_STAMP;
            default -> null;
        };
    }

    Kind kind() {
        if (form() == Container.Form.TIME_STAMP) {
            return Kind.TIME_STAMP;
        }
        boolean certifies =
                !entries.isEmpty() && entries.equals(document.dictionary(SignatureFacts.certification(document)));
        return certifies ? Kind.CERTIFICATION : Kind.APPROVAL;
    }
}
