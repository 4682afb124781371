package org.inkfield.ui.batch;

import java.io.IOException;
import java.nio.file.Path;

/** Hands a file or a folder to the program that the system has for it. */
final class OtherPrograms {
    private OtherPrograms() {}

    /** Returns false where the system has no way to do so. */
    static boolean open(Path place) {
        String system = System.getProperty("os.name");
        String opener = system.startsWith("Windows") ? "explorer" : system.startsWith("Mac") ? "open" : "xdg-open";
        try {
            new ProcessBuilder(opener, place.toAbsolutePath().toString())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return true;
        } catch (IOException noOpener) {
            return false;
        }
    }
}
