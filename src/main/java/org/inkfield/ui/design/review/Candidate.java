package org.inkfield.ui.design.review;

import org.inkfield.field.FieldDesign;
import org.inkfield.field.Placement;
import org.inkfield.field.Proposal;
import org.inkfield.style.Align;

/** A proposed field under review, with all that detection decides about it. */
public record Candidate(Placement placement, Traits traits, String name, boolean kept) {
    /** What the printed page suggests. */
    public record Traits(FieldDesign.Type type, String label, int cells, double fontSize, Align align) {}

    static Candidate of(Proposal proposal) {
        FieldDesign design = proposal.design();
        var traits = new Traits(design.type(), design.label(), design.maxLength(), design.fontSize(), design.align());
        return new Candidate(proposal.placement(), traits, design.name(), true);
    }

    Candidate named(String otherName) {
        return new Candidate(placement, traits, otherName, kept);
    }

    Candidate keeping(boolean keep) {
        return new Candidate(placement, traits, name, keep);
    }

    /** The page has its own lines, so the field gets no border. */
    FieldDesign design() {
        return FieldDesign.of(traits.type, name)
                .withLabel(traits.label)
                .withMaxLength(traits.cells)
                .withFontSize(traits.fontSize)
                .withAlign(traits.align)
                .withBorder(FieldDesign.Border.NONE);
    }
}
