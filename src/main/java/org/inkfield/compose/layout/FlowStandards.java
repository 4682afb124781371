package org.inkfield.compose.layout;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.inkfield.compose.model.Block;
import org.inkfield.compose.model.FlowContent;
import org.inkfield.compose.model.Inline;
import org.inkfield.compose.model.Isolates;
import org.inkfield.compose.model.Letterhead;
import org.inkfield.compose.model.Passage;
import org.inkfield.conformance.Demands;
import org.inkfield.conformance.Faults;
import org.inkfield.conformance.ImportedRules;
import org.inkfield.conformance.PictureRules;
import org.inkfield.geometry.PageSize;
import org.inkfield.object.Stream;
import org.inkfield.page.Draft;
import org.inkfield.page.image.Picture;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.xmp.Claims;
import org.jspecify.annotations.Nullable;

/** Watches what a flow paints for what PDF/A and PDF/UA forbid, and then says which of them the document may claim. */
final class FlowStandards {
    private static final double SMALLEST_PAGE = 3;
    private static final double LARGEST_PAGE = 14_400;

    private final Draft draft;
    private final Demands demands;
    private final boolean isNewDocument;
    private final Set<Picture> judged = new HashSet<>();

    /** The fields that may have nothing but their names to describe them. */
    private final Map<String, Place> bareFields = new LinkedHashMap<>();

    private int headingLevel;
    private boolean isAccessible = true;

    FlowStandards(Draft draft) {
        this.draft = draft;
        this.demands = Demands.of(draft.edit(), draft.edit().catalog());
        this.isNewDocument = draft.pages().count() == 0;
        // The levels on earlier pages are not known here. The save judges where the two meet.
        this.headingLevel = isNewDocument ? 0 : Integer.MAX_VALUE;
    }

    /** Judges a passage as its first line is painted, which happens in reading order. */
    void note(FlowPage page, Passage passage, Tag tag) {
        if (tag.type.length() == 2 && tag.type.charAt(0) == 'H' && !page.isArtifact()) {
            int level = tag.type.charAt(1) - '0';
            if (level - 1 > headingLevel) {
                inPdfUa(
                        Message.of("conformance.skipped-heading")
                                .with("level", level)
                                .with("deepest", headingLevel + 1),
                        passage.place());
            }
            headingLevel = level;
        }
        for (Inline inline : passage.inlines()) {
            if (inline instanceof Inline.Figure figure) {
                if (figure.picture() instanceof Picture picture) {
                    judgeColors(page, picture, passage.place());
                }
                if (figure.description().isBlank() && !page.isArtifact()) {
                    inPdfUa(Message.of("conformance.undescribed-picture"), passage.place());
                }
            } else if (inline instanceof Inline.Field field && isBare(field, passage, tag)) {
                bareFields.putIfAbsent(field.design().name(), passage.place());
            }
        }
    }

    /** A cell's field is described by the table's headings. */
    private static boolean isBare(Inline.Field field, Passage passage, Tag tag) {
        return field.design().label().equals(field.design().name())
                && !tag.type.startsWith("T")
                && passage.text().codePoints().noneMatch(Character::isLetterOrDigit);
    }

    private void judgeColors(FlowPage page, Picture picture, Place place) {
        if (isNewDocument && demands.required().pdfAPart() > 0 && judged.add(picture)) {
            Stream image = draft.edit().stream(page.pages.image(picture));
            if (image != null && !PictureRules.suitsSrgb(draft.edit(), image)) {
                demands.refuseInPdfA(Message.of("conformance.picture-colors/new-document"), place);
            }
        }
    }

    /** Returns what a new document is to claim. */
    Claims settle(FlowContent flowContent, String title, PageSize size) {
        // Elsewhere a field's name stands in for its label, as it does in the designer.
        if (isNewDocument || demands.required().pdfUaPart() > 0) {
            judgeFields(flowContent);
        }
        judgeLetterhead(flowContent.firstLetterhead, flowContent.placeOf("firstletterhead"));
        judgeLetterhead(flowContent.letterhead, flowContent.placeOf("letterhead"));
        if (Math.min(size.width(), size.height()) < SMALLEST_PAGE
                || Math.max(size.width(), size.height()) > LARGEST_PAGE) {
            demands.refuseInPdfA(
                    Message.of("conformance.page-size"),
                    flowContent.placeOf("pagesize", "papersize", "size", "letterhead"));
        }
        if (!isNewDocument) {
            return Claims.NONE;
        }
        Place frontMatter = flowContent.source.isEmpty() ? Place.NONE : Place.line(1);
        if (Isolates.removed(title).isBlank()) {
            inPdfUa(Message.of("conformance.no-title"), frontMatter);
        }
        if (flowContent.languages.isEmpty() && draft.fonts().language().isEmpty()) {
            inPdfUa(Message.of("conformance.no-language"), frontMatter);
        }
        new Demands(demands.required(), isAccessible && demands.required().pdfUaPart() == 0).write(draft.edit());
        return isAccessible ? demands.required().and(new Claims(0, "", 1)) : demands.required();
    }

    private void judgeLetterhead(@Nullable Letterhead letterhead, Place place) {
        if (letterhead == null) {
            return;
        }
        ImportedRules.Verdict verdict = ImportedRules.judge(letterhead.pages());
        Message inPdfA = verdict.inPdfA();
        Message inPdfUa = verdict.inPdfUa();
        if (inPdfA != null) {
            demands.refuseInPdfA(inPdfA, place);
            endClaim(faults -> faults.inPdfA(inPdfA), place);
        }
        if (inPdfUa != null) {
            inPdfUa(inPdfUa, place);
        }
    }

    /** An author may well give a field its name for a label. */
    private void judgeFields(FlowContent flowContent) {
        if (!bareFields.isEmpty()) {
            flowContent.blocks.stream()
                    .flatMap(Block::passages)
                    .flatMap(passage -> passage.inlines().stream())
                    .forEach(inline -> {
                        if (inline instanceof Inline.Field field
                                && !field.design().label().isEmpty()) {
                            bareFields.remove(field.design().name());
                        }
                    });
        }
        bareFields.forEach((name, place) ->
                inPdfUa(Message.of("conformance.unlabelled-field").with("name", name), place));
    }

    private void inPdfUa(Message fault, Place place) {
        demands.refuseInPdfUa(fault, place);
        if (isAccessible) {
            endClaim(faults -> faults.inPdfUa(fault), place);
        }
        isAccessible = false;
    }

    /** The save would not see what is wrong with these pages, so an earlier document's claim ends here. */
    private void endClaim(Consumer<Faults> fault, Place place) {
        if (!isNewDocument) {
            var faults = new Faults(draft.edit().commit());
            fault.accept(faults);
            faults.withdraw(draft.edit(), false, warning -> draft.warn(warning.at(place)));
        }
    }
}
