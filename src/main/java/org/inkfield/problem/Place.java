package org.inkfield.problem;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a refusal or a warning arose: steps from the widest to the narrowest, such as a file and a field. Immutable. */
public final class Place implements Serializable {
    private static final long serialVersionUID = 1;

    /** What a step names. Later releases may add kinds. */
    public enum Kind {
        /** A file, a folder or a stream, by its name. */
        FILE,
        /** A page, from 1. */
        PAGE,
        /** A field, by its name. */
        FIELD,
        /** A layout's spot, by its name. */
        SPOT,
        /** A row of data, from 1, not counting the header and empty rows. */
        ROW,
        /** The number of later rows of which the same is true. */
        MORE_ROWS,
        /** A column of data, by its name. */
        COLUMN,
        /** A line of a text file, from 1. */
        LINE,
        /** A character within its line, from 1. */
        POSITION,
        /** A paragraph, a heading or a cell, by its first words. */
        PASSAGE,
        /** A font, by its name. */
        FONT,
        /** A character code in a font. */
        CODE,
        /** An indirect object, by its number. */
        OBJECT,
        /** An offset in a file, from 0. */
        BYTE,
        /** Anything else, in words. */
        OTHER
    }

    /**
     * One step of a place.
     *
     * @param kind what it names
     * @param value the name, or the number in decimal digits
     */
    public record Step(Kind kind, String value) implements Serializable {
        // The generated methods would cost a short command several milliseconds.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Step step && kind == step.kind && value.equals(step.value);
        }

        @Override
        public int hashCode() {
            return value.hashCode();
        }
    }

    /** The place without steps. */
    public static final Place NONE = new Place(List.of());

    /** The steps, which never change. */
    private final ArrayList<Step> steps;

    private Place(List<Step> steps) {
        this.steps = new ArrayList<>(steps);
    }

    /** Returns a place of one step, from a name or a number. A file or other place without a name has no step. */
    public static Place of(Kind kind, Object value) {
        String text = value.toString();
        boolean isNameless = text.isEmpty() && (kind == Kind.FILE || kind == Kind.OTHER);
        return isNameless ? NONE : new Place(List.of(new Step(kind, text)));
    }

    /** Returns the place of a file, from its path or name. */
    public static Place file(Object name) {
        return of(Kind.FILE, name);
    }

    /** Returns the place of a page. */
    public static Place page(int number) {
        return of(Kind.PAGE, number);
    }

    /** Returns the place of a field. */
    public static Place field(String name) {
        return of(Kind.FIELD, name);
    }

    /** Returns the place of a line in a text file. */
    public static Place line(long number) {
        return of(Kind.LINE, number);
    }

    /** Returns this place inside a wider one, or unchanged if it starts with that already. */
    public Place within(Place wider) {
        int size = wider.steps.size();
        if (size <= steps.size() && steps.subList(0, size).equals(wider.steps)) {
            return this;
        }
        var all = new ArrayList<>(wider.steps);
        all.addAll(steps);
        return new Place(all);
    }

    /** Returns this place inside one that a caller has worded. */
    Place within(String wider) {
        String text = toString();
        return text.equals(wider) || text.startsWith(wider + ", ") ? this : within(of(Kind.OTHER, wider));
    }

    /** Returns the steps, the widest first. */
    public List<Step> steps() {
        return List.copyOf(steps);
    }

    /** Returns the value of the narrowest step of a kind. */
    public Optional<String> find(Kind kind) {
        for (int i = steps.size() - 1; i >= 0; i--) {
            if (steps.get(i).kind == kind) {
                return Optional.of(steps.get(i).value);
            }
        }
        return Optional.empty();
    }

    /** Returns whether there is no step. */
    public boolean isEmpty() {
        return steps.isEmpty();
    }

    /** Returns a text with this place before it. */
    String before(String text) {
        return isEmpty() ? text : this + ": " + text;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Place place && steps.equals(place.steps);
    }

    @Override
    public int hashCode() {
        return steps.hashCode();
    }

    /** Returns the steps in words, such as {@code form.pdf, field "name"}. */
    @Override
    public String toString() {
        var text = new StringBuilder();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            boolean isLineOfRow = step.kind == Kind.LINE && isKind(i - 1, Kind.ROW) && !isKind(i + 1, Kind.POSITION);
            String key = isLineOfRow ? "line-of-row" : step.kind.name().toLowerCase(Locale.ROOT);
            text.append(i == 0 ? "" : isLineOfRow || step.kind == Kind.MORE_ROWS ? " " : ", ");
            text.append(Wording.required("place." + key, Map.of("value", step.value)));
        }
        return text.toString();
    }

    private boolean isKind(int index, Kind kind) {
        return index >= 0 && index < steps.size() && steps.get(index).kind == kind;
    }
}
