package org.inkfield.script.formcalc;

import org.jspecify.annotations.Nullable;

/** A part of a script. In FormCalc every statement has a value too. */
interface Expression {
    /** Returns null, a text, a number or a {@link FormObject}. */
    @Nullable
    Object evaluate(Scope scope);
}
