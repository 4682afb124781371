package org.inkfield.conformance;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.inkfield.file.Document;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Reference;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/**
 * Warns where a save goes against a standard that the document claims. It looks at what changed, for the faults that
 * Inkfield can bring in, and is no validator. ISO 19005-1, 6.1.4, 6.3.4, 6.3.5 and 6.4; ISO 14289-1, 7.21.4.1.
 */
public final class ClaimCheck {
    private final Document document;
    private final Set<Value> seenFonts = new HashSet<>();
    private final Set<Message> faultsInPdfA1 = new LinkedHashSet<>();
    private @Nullable Message faultInAll;

    private ClaimCheck(Document document) {
        this.document = document;
    }

    /** Judges the document's changes, and the compact form of a file that is written anew. */
    public static void judge(Document document, boolean isWrittenAnew, Consumer<Warning> warnings) {
        Claims claims = Claims.of(document, document.catalog());
        if (claims.names().isEmpty()) {
            return;
        }
        var check = new ClaimCheck(document);
        for (Reference object : document.changedAndUsed()) {
            check.visit(document.resolve(object));
        }
        if (isWrittenAnew) {
            check.faultsInPdfA1.add(Message.of("conformance.object-streams"));
        }
        Message faultInAll = check.faultInAll;
        if (faultInAll != null) {
            claims.names().forEach(standard -> warnings.accept(broken(standard, faultInAll)));
        }
        if (claims.pdfAPart() == 1) {
            check.faultsInPdfA1.forEach(fault -> warnings.accept(broken("PDF/A-1", fault)));
        }
    }

    /** A merged file has no metadata, and so claims nothing. */
    public static void judgeMerging(Document document, Consumer<Warning> warnings) {
        for (String standard : Claims.of(document, document.catalog()).names()) {
            warnings.accept(warning(Message.of("conformance.claim-not-merged").with("standard", standard)));
        }
    }

    private void visit(Value object) {
        Dictionary entries = document.dictionary(object);
        Dictionary resources = document.dictionary(entries.get("Resources"));
        Dictionary fonts = object instanceof Stream ? document.dictionary(resources.get("Font")) : Dictionary.EMPTY;
        for (String key : fonts.keys()) {
            if (seenFonts.add(fonts.get(key)) && !isEmbedded(document.dictionary(fonts.get(key)))) {
                String name = document.name(document.dictionary(fonts.get(key)).get("BaseFont"));
                faultInAll = Message.of("conformance.font-not-embedded").with("font", name);
            }
        }
        Dictionary states = document.dictionary(resources.get("ExtGState"));
        boolean isTransparent = object instanceof Stream && entries.has("SMask");
        for (String key : states.keys()) {
            isTransparent |=
                    document.number(document.dictionary(states.get(key)).get("ca"), 1) < 1;
        }
        if (isTransparent) {
            faultsInPdfA1.add(Message.of("conformance.transparency"));
        }
        if (entries.has("DescendantFonts") && !descriptor(entries).has("CIDSet")) {
            faultsInPdfA1.add(Message.of("conformance.subset-without-list"));
        }
    }

    private boolean isEmbedded(Dictionary font) {
        Dictionary descriptor = descriptor(font);
        return font.has("CharProcs")
                || descriptor.has("FontFile")
                || descriptor.has("FontFile2")
                || descriptor.has("FontFile3");
    }

    private Dictionary descriptor(Dictionary font) {
        Dictionary descendant =
                document.dictionary(document.array(font.get("DescendantFonts")).get(0));
        return document.dictionary((descendant.isEmpty() ? font : descendant).get("FontDescriptor"));
    }

    private static Warning broken(String standard, Message fault) {
        return warning(Message.of("conformance.claim-broken")
                .with("standard", standard)
                .with("fault", fault));
    }

    private static Warning warning(Message message) {
        return new Warning(Warning.Kind.CONFORMANCE, message);
    }
}
