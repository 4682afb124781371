package org.inkfield.data.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.inkfield.field.FieldValue;
import org.inkfield.io.IoRefusals;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;

/** The refusals that every reader of data files shares. */
public final class DataFaults {
    private DataFaults() {}

    /** Adds a value that was read, and refuses a second, different one for the same name. */
    public static void putOnce(Map<String, FieldValue> values, String name, FieldValue value) {
        FieldValue earlier = values.put(name, value);
        if (earlier != null && !earlier.equals(value)) {
            throw Refusals.badData(Message.of("data.name-given-twice").with("name", name));
        }
    }

    public static byte[] readAll(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw IoRefusals.reading(e).at(Place.file(file));
        }
    }
}
