package org.inkfield.file.gate;

import org.inkfield.inspection.Finding;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;

/** A finding in a file. */
public record FileFinding(Severity severity, int object, long offset, String clause, Message details)
        implements Finding {

    static Place location(int object, long offset) {
        Place at = offset < 0 ? Place.NONE : Place.of(Place.Kind.BYTE, offset);
        return object == 0 ? at : at.within(Place.of(Place.Kind.OBJECT, object));
    }

    @Override
    public Place location() {
        return location(object, offset);
    }

    @Override
    public String message() {
        return details.text();
    }

    @Override
    public String place() {
        return location().toString();
    }

    @Override
    public String toString() {
        return (place().isEmpty() ? "" : place() + ": ")
                + message()
                + (clause.isEmpty() ? "" : " (ISO 32000-2, " + clause + ")");
    }
}
