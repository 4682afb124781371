package org.inkfield.ui.design.review;

import org.inkfield.field.FieldDesign;
import org.inkfield.field.Placement;
import org.inkfield.field.Proposal;
import org.inkfield.style.Align;
import org.inkfield.ui.controls.Words;

/** A proposed field under review, with all that detection decides about it. */
public record Candidate(Placement placement, Traits traits, String name, boolean kept) {
    /** What the printed page suggests. */
    public record Traits(
            FieldDesign.Type type, String label, int cells, double fontSize, Align align, Details details) {
        public Traits(FieldDesign.Type type, String label, int cells, double fontSize, Align align) {
            this(type, label, cells, fontSize, align, Details.NONE);
        }
    }

    /** What only some types use, and whether the proposal is a guess. */
    public record Details(String value, String datePattern, int decimals, boolean decimalComma, boolean doubtful) {
        static final Details NONE = new Details("Yes", "yyyy-mm-dd", 0, false, false);

        private Details with(String otherValue, int otherDecimals) {
            return new Details(otherValue, datePattern, otherDecimals, decimalComma, false);
        }
    }

    static Candidate of(Proposal proposal) {
        FieldDesign design = proposal.design();
        var details = new Details(
                design.exportValue(),
                design.datePattern(),
                design.decimals(),
                design.hasDecimalComma(),
                proposal.isDoubtful());
        var traits = new Traits(
                design.type(), design.label(), design.maxLength(), design.fontSize(), design.align(), details);
        return new Candidate(proposal.placement(), traits, design.name(), true);
    }

    public boolean isRadio() {
        return traits.type == FieldDesign.Type.RADIO;
    }

    /** Returns the name and, for a radio button, its value. */
    public String title() {
        return isRadio() ? Words.of(Candidate.class).get("option", traits.details.value, name) : name;
    }

    /** Returns it with a type that the user chose, which ends the doubt, and the value that it stands for if ticked. */
    Candidate as(FieldDesign.Type type, String value) {
        boolean number = type == FieldDesign.Type.NUMBER;
        Align align = number ? Align.RIGHT : traits.type == FieldDesign.Type.NUMBER ? Align.LEFT : traits.align;
        Details details = traits.details.with(value, number ? 2 : 0);
        return new Candidate(
                placement, new Traits(type, traits.label, traits.cells, traits.fontSize, align, details), name, kept);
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
                .withMaxLength(traits.type == FieldDesign.Type.COMB ? traits.cells : 0)
                .withExportValue(isRadio() ? traits.details.value : Details.NONE.value)
                .withDatePattern(traits.details.datePattern)
                .withDecimals(traits.details.decimals)
                .withDecimalComma(traits.details.decimalComma)
                .withFontSize(traits.fontSize)
                .withAlign(traits.align)
                .withBorder(FieldDesign.Border.NONE);
    }
}
