package org.inkfield.conformance;

import java.util.List;
import org.inkfield.file.Document;
import org.inkfield.file.Edit;
import org.inkfield.font.FontLibrary;
import org.inkfield.object.Reference;
import org.inkfield.page.Draft;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.xmp.Claims;

/**
 * Holds a draft's changes to the standards that its document claims: it mends what it can, and notes the rest as
 * {@link Faults}. It is no validator, and leaves alone what was wrong in the file already. New text is in embedded fonts
 * by the time it gets here. ISO 19005; ISO 14289.
 */
public final class Conformance {
    private Conformance() {}

    /** The draft's font subsets may be yet to be written. */
    public static void mend(Draft draft, Faults faults) {
        Claims claims = faults.claims();
        if (claims.isEmpty()) {
            return;
        }
        Document document = draft.edit().commit();
        if (document.isEncrypted()) {
            Demands.of(document, document.catalog()).refuseInPdfA(Message.of("conformance.encrypted"), Place.NONE);
        }
        // Telling what is unused takes time, and no unused object is a fault under PDF/UA-1.
        boolean isOnlyUa1 = claims.pdfAPart() == 0 && claims.pdfUaPart() == 1;
        List<Reference> changed = isOnlyUa1 ? document.changed() : document.changedAndUsed();
        Changes changes = changes(draft, changed);
        new FontRules(changes, faults).apply();
        new AnnotationRules(changes, faults).apply();
        if (claims.needTags()) {
            new TagRules(changes, faults).apply();
        }
        if (claims.pdfAPart() > 0) {
            new PictureRules(changes, faults).apply();
            new ColorRules(changes, faults).apply();
            new LimitRules(changes, faults).apply();
        }
    }

    /** Readies the catalog that a merged file takes over, for the bookmarks that it gets. */
    public static void mendCatalog(Edit edit, Faults faults) {
        TagRules.giveLanguage(edit, faults.claims());
    }

    /** Judges the subsets that many drafts share, once they are written. */
    public static void judgeFonts(Document fonts, Faults faults) {
        if (!faults.claims().isEmpty()) {
            var draft = new Draft(fonts, FontLibrary.bundled(), none -> {});
            new FontRules(changes(draft, fonts.changed()), faults).apply();
        }
    }

    private static Changes changes(Draft draft, List<Reference> objects) {
        return new Changes(draft, draft.edit().original(), objects);
    }
}
