package org.inkfield.conformance;

import java.util.List;
import org.inkfield.file.Edit;
import org.inkfield.io.Refusals;
import org.inkfield.object.Bool;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Resolver;
import org.inkfield.page.Draft;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.xmp.Claims;

/**
 * Why a document that is being made claims its standards. A claim that came with a file is withdrawn with a warning
 * once it is untrue; these are not. They stand in the catalog, to be undone with it, and no saved file has them.
 *
 * @param required the standards that the user asked for, without which there is to be no file
 * @param isPdfUaUnasked whether PDF/UA is claimed only because nothing stood in its way, and so may go without a word
 */
public record Demands(Claims required, boolean isPdfUaUnasked) {
    public static final String KEY = "Inkfield_Demands";
    public static final Demands NONE = new Demands(Claims.NONE, false);

    public static Demands of(Resolver resolver, Dictionary catalog) {
        Dictionary entries = resolver.dictionary(catalog.get(KEY));
        if (entries.isEmpty()) {
            return NONE;
        }
        int part = resolver.integer(entries.get("A"), 0);
        return new Demands(
                new Claims(part, part == 0 ? "" : "B", resolver.integer(entries.get("UA"), 0)),
                resolver.isTrue(entries.get("Unasked")));
    }

    /** Requires standards of a draft. Pages that it has already must claim them, since Inkfield converts no file. */
    public static void require(Draft draft, Claims standards) {
        if (standards.isEmpty()) {
            return;
        }
        Edit edit = draft.edit();
        List<String> claimed = Claims.of(edit, edit.catalog()).names();
        for (String standard : draft.pages().count() == 0 ? List.<String>of() : standards.names()) {
            if (!claimed.contains(standard)) {
                throw Refusals.unsupported(
                        Message.of("conformance.not-converted").with("standard", standard));
            }
        }
        Demands earlier = of(edit, edit.catalog());
        new Demands(standards.and(earlier.required), earlier.isPdfUaUnasked && standards.pdfUaPart() == 0).write(edit);
    }

    public void write(Edit edit) {
        Dictionary entries = Dictionary.builder()
                .number("A", required.pdfAPart())
                .number("UA", required.pdfUaPart())
                .put("Unasked", Bool.of(isPdfUaUnasked))
                .build();
        if (!required.isEmpty() || isPdfUaUnasked) {
            edit.setCatalog(edit.catalog().with(KEY, entries));
        } else if (edit.catalog().has(KEY)) {
            edit.setCatalog(edit.catalog().without(KEY));
        }
    }

    /** Refuses a fault if PDF/A is required. */
    public void refuseInPdfA(Message fault, Place place) {
        if (required.pdfAPart() > 0) {
            throw refusal(required.names().get(0), fault).at(place);
        }
    }

    /** Refuses a fault if PDF/UA is required. */
    public void refuseInPdfUa(Message fault, Place place) {
        if (required.pdfUaPart() > 0) {
            throw refusal("PDF/UA-" + required.pdfUaPart(), fault).at(place);
        }
    }

    private static PdfException refusal(String standard, Message fault) {
        return Refusals.invalidValue(
                Message.of("conformance.not-met").with("standard", standard).with("fault", fault));
    }
}
