package org.inkfield.field;

/** A field that a page's drawing and text suggest. */
public final class Proposal {
    private final FieldDesign design;
    private final Placement placement;
    private final boolean doubtful;

    /**
     * A proposal, such as a corrected copy of one that was detected.
     *
     * @param design the field
     * @param placement where it would go
     */
    public Proposal(FieldDesign design, Placement placement) {
        this(design, placement, false);
    }

    /**
     * A proposal that may need a second look.
     *
     * @param design the field
     * @param placement where it would go
     * @param doubtful whether its place, its name or its type is a guess
     */
    public Proposal(FieldDesign design, Placement placement, boolean doubtful) {
        this.doubtful = doubtful;
        this.design = design;
        this.placement = placement;
    }

    /** Returns the field, named after its printed label. */
    public FieldDesign design() {
        return design;
    }

    /** Returns whether its place, its name or its type is a guess that a person should look at. */
    public boolean isDoubtful() {
        return doubtful;
    }

    /** Returns where the field would go. */
    public Placement placement() {
        return placement;
    }
}
