package org.inkfield.ui.document.recovery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;

/**
 * A file as it was when it was last read or written, to tell whether another program has changed it since.
 *
 * @param size its length in bytes, or -1 if it did not exist
 * @param modified the time of its last change in microseconds
 */
public record FileVersion(Path path, long size, long modified) {
    public static FileVersion of(Path path) {
        try {
            BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
            return new FileVersion(path, now.size(), now.lastModifiedTime().to(TimeUnit.MICROSECONDS));
        } catch (IOException missing) {
            return new FileVersion(path, -1, 0);
        }
    }

    /** Returns whether the path now holds something else. A file that is gone has nothing to lose. */
    public boolean hasChanged() {
        FileVersion now = of(path);
        return now.size >= 0 && (now.size != size || now.modified != modified);
    }
}
