package org.inkfield.font.shaping;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks a HarfBuzz for Linux that keeps apart from the system's, which GTK loads into the same process. As it comes,
 * it would answer Pango's request for that one, or call that one's functions for its own, and crash either way. So the
 * entry that names the library becomes the one that binds its calls to itself. System V ABI, 5.
 */
final class PrivateCopy {
    private static final int PT_DYNAMIC = 2;
    private static final long DT_NULL = 0;
    private static final long DT_SONAME = 14;
    private static final long DT_SYMBOLIC = 16;

    /** Writes the copy unless it is there already. Returns null if no jar has HarfBuzz for this processor. */
    static @Nullable Path unpack(Path file) throws IOException {
        if (Files.isRegularFile(file) && Files.size(file) > 0) {
            return file;
        }
        String processor =
                System.getProperty("os.arch", "").replace("amd64", "x64").replace("aarch64", "arm64");
        String resource = "linux/" + processor + "/org/lwjgl/harfbuzz/libharfbuzz.so";
        try (InputStream in = PrivateCopy.class.getClassLoader().getResourceAsStream(resource)) {
            if (in == null) {
                return null;
            }
            // Another process may be loading the file at this moment.
            Path partial = Files.createTempFile(Files.createDirectories(file.getParent()), "harfbuzz", ".part");
            try {
                Files.write(partial, bindToItself(in.readAllBytes()));
                return Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        }
    }

    /** The library is a 64-bit, little-endian ELF file. */
    private static byte[] bindToItself(byte[] library) {
        ByteBuffer elf = ByteBuffer.wrap(library).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < elf.getChar(56); i++) {
            int segment = (int) elf.getLong(32) + i * elf.getChar(54);
            if (elf.getInt(segment) == PT_DYNAMIC) {
                for (int entry = (int) elf.getLong(segment + 8); elf.getLong(entry) != DT_NULL; entry += 16) {
                    if (elf.getLong(entry) == DT_SONAME) {
                        elf.putLong(entry, DT_SYMBOLIC).putLong(entry + 8, 0);
                    }
                }
            }
        }
        return library;
    }
}
