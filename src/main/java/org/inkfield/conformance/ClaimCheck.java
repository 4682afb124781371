package org.inkfield.conformance;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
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
        // Finding which objects are in use takes longer, and is needed only where one is at fault.
        if (document.catalog().has("Metadata")
                && !new ClaimCheck(document)
                        .faults(document.changed(), isWrittenAnew)
                        .isEmpty()) {
            new ClaimCheck(document)
                    .faults(document.changedAndUsed(), isWrittenAnew)
                    .forEach(warnings);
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

    private List<Warning> faults(List<Reference> objects, boolean isWrittenAnew) {
        for (Reference object : objects) {
            visit(document.resolve(object));
        }
        if (isWrittenAnew) {
            faultsInPdfA1.add(Message.of("conformance.object-streams"));
        }
        List<Warning> warnings = new ArrayList<>();
        if (faultInAll != null) {
            for (String standard : Claims.of(document, document.catalog()).names()) {
                warnings.add(broken(standard, faultInAll));
            }
        }
        if (!faultsInPdfA1.isEmpty() && Claims.isPdfA1(document, document.catalog())) {
            faultsInPdfA1.forEach(fault -> warnings.add(broken("PDF/A-1", fault)));
        }
        return warnings;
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
