package org.inkfield.conformance;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.inkfield.file.Document;
import org.inkfield.file.Edit;
import org.inkfield.object.Array;
import org.inkfield.object.ByteString;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.xmp.Claims;

/** What keeps a document from meeting the standards that it claims. One thread notes faults, and any may then report them. */
public final class Faults {
    /** The catalog's entry by which a working copy remembers the standards that it no longer meets. */
    public static final String KEY = "Inkfield_Unmet";

    private final Claims claims;
    private final Demands demands;
    private final Set<Message> inPdfA = new LinkedHashSet<>();
    private final Set<Message> inPdfUa = new LinkedHashSet<>();

    public Faults(Document document) {
        claims = Claims.of(document, document.catalog());
        demands = Demands.of(document, document.catalog());
        for (Value standard : document.array(document.catalog().get(KEY))) {
            add(
                    document.text(standard).startsWith("PDF/A") ? inPdfA : inPdfUa,
                    Message.of("conformance.earlier-change"));
        }
    }

    public Claims claims() {
        return claims;
    }

    public boolean isEmpty() {
        return inPdfA.isEmpty() && inPdfUa.isEmpty();
    }

    public void inPdfA(Message fault) {
        add(inPdfA, fault);
    }

    public void inPdfUa(Message fault) {
        add(inPdfUa, fault);
    }

    void inAll(Message fault) {
        inPdfA(fault);
        inPdfUa(fault);
    }

    /** Notes a fault that matters to the standards that require tags. */
    public void inTags(Message fault) {
        inPdfUa(fault);
        if (claims.pdfALevel().equals("A")) {
            inPdfA(fault);
        }
    }

    private void add(Set<Message> faults, Message fault) {
        if ((faults == inPdfA ? claims.pdfAPart() : claims.pdfUaPart()) > 0) {
            faults.add(fault);
        }
    }

    /** Refuses the first fault in a standard that the user asked for. */
    public void requireDemands() {
        inPdfA.forEach(fault -> demands.refuseInPdfA(fault, Place.NONE));
        inPdfUa.forEach(fault -> demands.refuseInPdfUa(fault, Place.NONE));
    }

    /** Takes over the faults of a document that follows this one in a merged file. */
    public void join(Faults later) {
        later.inPdfA.forEach(this::inPdfA);
        later.inPdfUa.forEach(this::inPdfUa);
        if (later.claims.pdfAPart() != claims.pdfAPart()) {
            inPdfA(Message.of("conformance.rows-differ"));
        }
        if (later.claims.pdfUaPart() != claims.pdfUaPart()) {
            inPdfUa(Message.of("conformance.rows-differ"));
        }
    }

    /**
     * Takes the claims that are no longer true out of the metadata, and says so. That breaks no signature: validators
     * such as pyHanko and iText accept new XMP even in a certified file.
     */
    public void withdraw(Edit edit, boolean isMerged, Consumer<Warning> warnings) {
        requireDemands();
        if (!isEmpty()) {
            unmet().withdraw(edit);
            edit.setCatalog(edit.catalog().without(KEY));
        }
        for (String standard : unmet().names()) {
            Set<Message> told = demands.isPdfUaUnasked() ? Set.of() : inPdfUa;
            for (Message fault : standard.startsWith("PDF/A") ? inPdfA : told) {
                Message message = isMerged
                        ? Message.of("conformance.claim-not-merged")
                                .with("standard", standard)
                                .with("fault", fault)
                        : Message.of("conformance.claim-broken")
                                .with("standard", standard)
                                .with("fault", fault);
                warnings.accept(new Warning(Warning.Kind.CONFORMANCE, message));
            }
        }
    }

    /** Leaves the claims to the save that the user makes of this working copy, which no longer knows its changes. */
    public void postpone(Edit edit) {
        List<ByteString> standards =
                unmet().names().stream().map(ByteString::ofText).toList();
        edit.setCatalog(edit.catalog().with(KEY, Array.of(standards)));
    }

    private Claims unmet() {
        return new Claims(inPdfA.isEmpty() ? 0 : claims.pdfAPart(), "", inPdfUa.isEmpty() ? 0 : claims.pdfUaPart());
    }
}
