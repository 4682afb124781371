package org.inkfield.script;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An object that we offer to scripts. Equal objects are one object to a script. {@link Values} lists what may pass in either
 * direction. Any method may throw a {@link ScriptFailure}.
 */
@FunctionalInterface
public interface HostObject {
    /** The property or {@link HostFunction} of that name, or {@link Values#ABSENT}. An index arrives as its digits. */
    @Nullable
    Object get(String name);

    /** Returns false if the name is not ours to set, and the script then keeps the value as a property of its own. */
    default boolean set(String name, @Nullable Object value) {
        return false;
    }

    /** What {@code for (name in object)} lists. */
    default List<String> names() {
        return List.of();
    }

    /** What the object is where a script needs a text or a number, or {@link Values#ABSENT} for "[object Name]". */
    default @Nullable Object primitive() {
        return Values.ABSENT;
    }

    default String className() {
        return "Object";
    }
}
