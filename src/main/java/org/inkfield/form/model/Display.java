package org.inkfield.form.model;

import org.inkfield.annotation.Annotation;

/** Where a widget shows, in the order of Acrobat's numbers for it. ISO 32000-2, 12.5.3. */
public enum Display {
    VISIBLE(Annotation.PRINT),
    HIDDEN(Annotation.HIDDEN | Annotation.PRINT),
    NO_PRINT(0),
    NO_VIEW(Annotation.NO_VIEW | Annotation.PRINT);

    /** The flag Invisible means nothing for a widget, but XFA forms set it along with Hidden and some viewers obey it. */
    private static final int INVISIBLE = 1;

    private final int flags;

    Display(int flags) {
        this.flags = flags;
    }

    static Display of(Annotation annotation) {
        if (annotation.showsOnScreen()) {
            return annotation.prints() ? VISIBLE : NO_PRINT;
        }
        return annotation.prints() ? NO_VIEW : HIDDEN;
    }

    public boolean showsOnScreen() {
        return this == VISIBLE || this == NO_PRINT;
    }

    /** Returns an annotation's flags changed to say this. */
    int in(int earlier) {
        return (earlier & ~(INVISIBLE | Annotation.HIDDEN | Annotation.PRINT | Annotation.NO_VIEW)) | flags;
    }
}
