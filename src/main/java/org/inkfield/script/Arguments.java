package org.inkfield.script;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a script passed to a {@link HostFunction}. One that it left out is {@link Values#UNDEFINED}. */
public record Arguments(List<@Nullable Object> all) {
    public int size() {
        return all.size();
    }

    public @Nullable Object get(int index) {
        return index < all.size() ? all.get(index) : Values.UNDEFINED;
    }

    /** Whether the argument is there, and neither null nor undefined. */
    public boolean has(int index) {
        return !Values.isNothing(get(index));
    }

    public String text(int index) {
        return Values.text(get(index));
    }

    public String text(int index, String otherwise) {
        return has(index) ? text(index) : otherwise;
    }

    public double number(int index) {
        return Values.number(get(index));
    }

    public int integer(int index, int otherwise) {
        return has(index) ? (int) number(index) : otherwise;
    }

    public boolean flag(int index, boolean otherwise) {
        return has(index) ? Values.flag(get(index)) : otherwise;
    }

    /** The arguments in the order of these names, if the script passed one object with named properties in their place. */
    public Arguments named(String... names) {
        if (all.size() != 1 || !(all.get(0) instanceof ScriptObject object) || !object.isPlain()) {
            return this;
        }
        List<@Nullable Object> ordered = new ArrayList<>();
        for (String name : names) {
            Object value = object.get(name);
            ordered.add(value == Values.ABSENT ? Values.UNDEFINED : value);
        }
        return new Arguments(ordered);
    }
}
