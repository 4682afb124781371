package org.inkfield.compatibility;

import java.io.IOException;
import java.nio.file.Path;
import org.inkfield.Pdf;
import org.junit.jupiter.api.Test;

class ReleasedApiTest {
    @Test
    void whatWasWrittenForAReleaseStillCompilesAndLinks() throws IOException, ReflectiveOperationException {
        ApiListing.of(Path.of("src/main/java"), Pdf.class.getClassLoader()).assertKeepsEveryRelease("api.txt");
    }
}
