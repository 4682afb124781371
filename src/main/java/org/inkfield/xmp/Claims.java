package org.inkfield.xmp;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.inkfield.file.Edit;
import org.inkfield.io.Refusals;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Resolver;
import org.inkfield.object.Stream;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.style.PdfStandard;

/**
 * The standards that a document says it meets, which is not to say that it does. ISO 19005-2, 6.6.4; ISO 14289-1, 5.
 *
 * @param pdfAPart the part of PDF/A, or 0
 * @param pdfALevel its conformance level, such as "B", or an empty string
 * @param pdfUaPart the part of PDF/UA, or 0
 */
public record Claims(int pdfAPart, String pdfALevel, int pdfUaPart) {
    public static final Claims NONE = new Claims(0, "", 0);

    /** What the namespaces of both standards begin with. */
    private static final String NAMESPACES = "http://www.aiim.org/pdf";

    /** A stream never changes, and every row of a batch asks about the same one. */
    private static volatile Map.Entry<WeakReference<Stream>, Claims> last = Map.entry(new WeakReference<>(null), NONE);

    /** Those of the packets that were written here, which thus need no XML parser. Each row of a batch has its own. */
    private static final Map<Stream.Data, Claims> WRITTEN = Collections.synchronizedMap(new WeakHashMap<>());

    /** Returns what a file of these standards claims, or refuses two parts of PDF/A. */
    public static Claims of(Collection<PdfStandard> standards) {
        boolean isPart2 = standards.contains(PdfStandard.PDF_A_2B);
        boolean isPart3 = standards.contains(PdfStandard.PDF_A_3B);
        if (isPart2 && isPart3) {
            throw Refusals.invalidValue(Message.of("conformance.two-parts"));
        }
        int part = isPart2 ? 2 : isPart3 ? 3 : 0;
        return new Claims(part, part == 0 ? "" : "B", standards.contains(PdfStandard.PDF_UA_1) ? 1 : 0);
    }

    /** Reads the claims from the document's XMP. A malformed packet claims nothing. */
    public static Claims of(Resolver resolver, Dictionary catalog) {
        Stream packet = resolver.stream(catalog.get("Metadata"));
        Map.Entry<WeakReference<Stream>, Claims> known = last;
        if (packet != null && !known.getKey().refersTo(packet)) {
            Claims written = WRITTEN.get(packet.data());
            known = Map.entry(new WeakReference<>(packet), written != null ? written : read(resolver, catalog));
            last = known;
        }
        return packet == null ? NONE : known.getValue();
    }

    public boolean isEmpty() {
        return pdfAPart == 0 && pdfUaPart == 0;
    }

    /** Returns these claims and others, whose part of a standard counts where both name one. */
    public Claims and(Claims others) {
        Claims archival = others.pdfAPart > 0 ? others : this;
        return new Claims(archival.pdfAPart, archival.pdfALevel, others.pdfUaPart > 0 ? others.pdfUaPart : pdfUaPart);
    }

    /** ISO 19005-1, 6.1.4. */
    public boolean allowObjectStreams() {
        return pdfAPart != 1;
    }

    /** Returns whether a standard among them requires tags. */
    public boolean needTags() {
        return pdfUaPart > 0 || pdfALevel.equals("A");
    }

    /** Returns the standards' names, such as PDF/A-2. */
    public List<String> names() {
        List<String> names = new ArrayList<>();
        if (pdfAPart > 0) {
            names.add("PDF/A-" + pdfAPart);
        }
        if (pdfUaPart > 0) {
            names.add("PDF/UA-" + pdfUaPart);
        }
        return names;
    }

    private static Claims read(Resolver resolver, Dictionary catalog) {
        String packet;
        try {
            packet = Xmp.packet(resolver, catalog);
        } catch (PdfException unreadable) {
            return NONE;
        }
        // Most files claim nothing, and loading the XML parser would slow a short command.
        if (!packet.contains(NAMESPACES)) {
            return NONE;
        }
        return in(Xmp.parse(packet, malformed -> {}));
    }

    static void remember(Stream packet, Xmp content) {
        WRITTEN.put(packet.data(), in(content));
    }

    private static Claims in(Xmp xmp) {
        int pdfAPart = part(xmp.get(XmpProperty.PDF_A_PART));
        String level = pdfAPart == 0 ? "" : xmp.get(XmpProperty.PDF_A_LEVEL);
        return new Claims(pdfAPart, level, part(xmp.get(XmpProperty.PDF_UA_PART)));
    }

    private static int part(String text) {
        return text.length() == 1 ? Math.max(0, Character.digit(text.charAt(0), 10)) : 0;
    }

    /** Takes these claims out of a document's metadata, and leaves all else in it. */
    public void withdraw(Edit edit) {
        Xmp.update(
                edit,
                name -> (pdfAPart > 0 && name.getNamespaceURI().equals(XmpProperty.PDF_A_PART.namespace()))
                        || (pdfUaPart > 0 && name.getNamespaceURI().equals(XmpProperty.PDF_UA_PART.namespace())),
                "",
                null);
    }
}
