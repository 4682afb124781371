package org.inkfield.script.formcalc;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An object of the form, as a script reaches it. A value is null, a {@code String}, a {@code Double}, a {@code Boolean}
 * or another such object. XFA 3.3, "Scripting Object Model".
 */
public interface FormObject {
    /** Returns what the object stands for in an expression: a field's value, or the object itself if it has none. */
    @Nullable
    Object value();

    void setValue(@Nullable Object value);

    /** Returns the objects, or the one property's value, that a step leads to from here. */
    List<@Nullable Object> select(Step step);

    void assign(String property, @Nullable Object value);

    @Nullable
    Object call(String method, List<@Nullable Object> arguments);
}
