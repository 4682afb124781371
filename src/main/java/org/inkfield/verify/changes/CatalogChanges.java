package org.inkfield.verify.changes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.inkfield.fieldtree.FormDictionary;
import org.inkfield.file.Document;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Value;
import org.inkfield.page.structure.StructureReader;
import org.inkfield.problem.Message;
import org.inkfield.xmp.Xmp;

/** What may change in the trailer, the catalog and the metadata. ISO 32000-2, 7.5.5, 7.7.2 and 14.3. */
record CatalogChanges(Comparison comparison) {
    /** What any program may write when it saves. */
    private static final Set<String> OF_A_SAVE = Set.of("ModDate", "Producer", "Creator");

    private static final List<String> DESCRIPTION = List.of("Title", "Author", "Subject", "Keywords");

    void find() {
        Dictionary old = comparison.signed.trailer();
        Dictionary now = comparison.current.trailer();
        Set<String> changed = comparison.sameness.changedKeys(old, now, "Info", "ID", "Root", "DocChecksum");
        Value id = comparison.signed.array(old.get("ID")).get(0);
        if (comparison.signed.isEncrypted()
                && !comparison.sameness.isSame(
                        "ID", id, comparison.current.array(now.get("ID")).get(0))) {
            changed.add("ID");
        }
        // A catalog may move, but one that stays must still be found.
        if (!comparison.sameness.isReachedAlike(old.get("Root"), now.get("Root"))) {
            changed.add("Root");
        }
        changed.addAll(inCatalog(comparison.signed.catalog(), comparison.current.catalog()));
        if (!changed.isEmpty()) {
            comparison.found.other(Message.of("verify.document-changed").with("entries", changed));
        }
        if (!keepsMetadata()) {
            comparison.found.other(Message.of("verify.metadata-changed"));
        }
        if (!tags(comparison.signed).equals(tags(comparison.current))) {
            comparison.found.other(Message.of("verify.tags-changed"));
        }
    }

    private Set<String> inCatalog(Dictionary old, Dictionary now) {
        Set<String> changed = comparison.sameness.changedKeys(
                old, now, FormDictionary.KEY, StructureReader.ROOT, "MarkInfo", "Metadata", "Version", "Extensions");
        comparison.found.hasValidationData |= changed.remove("DSS");
        // Acrobat keeps the pictures of stamps and buttons among the names.
        if (changed.contains("Names") && differsOnlyIn(old.get("Names"), now.get("Names"), "AP")) {
            changed.remove("Names");
        }
        if (changed.contains("Perms") && differsOnlyIn(old.get("Perms"), now.get("Perms"), "UR3", "UR")) {
            changed.remove("Perms");
        }
        return changed;
    }

    private boolean differsOnlyIn(Value old, Value now, String... keys) {
        return comparison
                .sameness
                .changedKeys(comparison.signed.dictionary(old), comparison.current.dictionary(now), keys)
                .isEmpty();
    }

    /** Programs copy the description between the information dictionary and the XMP. */
    private boolean keepsMetadata() {
        Dictionary oldInfo = info(comparison.signed);
        Dictionary newInfo = info(comparison.current);
        Set<String> changed = comparison.sameness.changedKeys(oldInfo, newInfo);
        changed.removeAll(OF_A_SAVE);
        changed.removeIf(key -> key.equals("CreationDate") && !oldInfo.has(key));
        String key = "Metadata";
        if (changed.isEmpty()
                && comparison.sameness.isSame(
                        key,
                        comparison.signed.catalog().get(key),
                        comparison.current.catalog().get(key))) {
            return true;
        }
        Map<String, String> oldXmp = xmp(comparison.signed);
        Map<String, String> newXmp = xmp(comparison.current);
        for (String entry : DESCRIPTION) {
            List<String> known = List.of(
                    comparison.signed.text(oldInfo.get(entry)).strip(),
                    oldXmp.getOrDefault(entry, "").strip());
            if (!known.contains(comparison.current.text(newInfo.get(entry)).strip())
                    || !known.contains(newXmp.getOrDefault(entry, "").strip())) {
                return false;
            }
        }
        return DESCRIPTION.containsAll(changed);
    }

    private static Dictionary info(Document document) {
        return document.dictionary(document.trailer().get("Info"));
    }

    private static Map<String, String> xmp(Document document) {
        return Xmp.read(document, document.catalog(), malformed -> {}).infoEntries();
    }

    /** A screen reader speaks the tags in place of the content. A digest stands for them, as they may be millions. */
    private static ByteString tags(Document document) {
        var digest = new SHA256Digest();
        new StructureReader(document, document.catalog()).describeContent(tag -> {
            byte[] bytes = (tag + '\0').getBytes(UTF_8);
            digest.update(bytes, 0, bytes.length);
        });
        byte[] sum = new byte[digest.getDigestSize()];
        digest.doFinal(sum, 0);
        return ByteString.wrap(sum);
    }
}
