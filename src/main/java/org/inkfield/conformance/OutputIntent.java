package org.inkfield.conformance;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.inkfield.file.Edit;
import org.inkfield.file.filter.Flate;
import org.inkfield.io.IoRefusals;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.object.Stream;

/** Says that a new document's device colours are sRGB. ISO 19005-2, 6.2.3; ISO 32000-2, 14.11.5. */
public final class OutputIntent {
    private static final String CONDITION = "sRGB IEC61966-2.1";
    private static final Stream PROFILE = profile();

    private OutputIntent() {}

    public static void add(Edit edit) {
        Dictionary intent = Dictionary.builder()
                .name("Type", "OutputIntent")
                .name("S", "GTS_PDFA1")
                .text("OutputConditionIdentifier", CONDITION)
                .text("Info", CONDITION)
                .put("DestOutputProfile", edit.add(PROFILE))
                .build();
        edit.setCatalog(edit.catalog().with("OutputIntents", Array.of(intent)));
    }

    private static Stream profile() {
        try (InputStream in = Objects.requireNonNull(OutputIntent.class.getResourceAsStream("sRGB.icc"))) {
            return Flate.stream(Dictionary.of("N", new Int(3)), in.readAllBytes());
        } catch (IOException e) {
            throw IoRefusals.reading(e);
        }
    }
}
