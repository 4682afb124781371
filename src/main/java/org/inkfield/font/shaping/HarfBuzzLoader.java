package org.inkfield.font.shaping;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;
import org.lwjgl.Version;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.Platform;
import org.lwjgl.util.harfbuzz.HarfBuzz;

/**
 * Loads HarfBuzz. LWJGL must first unpack it from its jar, and by itself would use a guessable name in the shared
 * temporary folder or, where that forbids programs, the working folder. So it gets a folder of the user's own.
 */
final class HarfBuzzLoader {
    private static final String PROBE = "probe";
    private static final String BUILD = Version.VERSION_MAJOR + "." + Version.VERSION_MINOR + "."
            + Version.VERSION_REVISION + "-" + System.getProperty("os.arch");
    private static final String PRIVATE_COPY = "libinkfield-harfbuzz-" + BUILD + ".so";

    private static boolean loaded;

    static synchronized void load() {
        if (loaded) {
            return;
        }
        String installed = System.getProperty("inkfield.natives");
        if (installed != null) {
            useUnpacked(Path.of(installed));
        } else if (Configuration.SHARED_LIBRARY_EXTRACT_PATH.get() == null) {
            Path folder = folder(caches(), System.getProperty("java.io.tmpdir", ""));
            if (folder != null) {
                Configuration.SHARED_LIBRARY_EXTRACT_PATH.set(folder.toString());
            }
        }
        // LWJGL would otherwise use sun.misc.Unsafe, of which these versions of Java warn the user.
        if (Runtime.version().feature() >= 25 && Configuration.MEMORY_BACKEND.get() == null) {
            Configuration.MEMORY_BACKEND.set("ffm");
        }
        try {
            keepApartFromGtk();
            HarfBuzz.getLibrary();
            loaded = true;
        } catch (LinkageError | IOException e) {
            String system = System.getProperty("os.name") + " " + System.getProperty("os.arch");
            Message details = HarfBuzzLoader.class.getModule().isNamed()
                    ? Message.of("font.no-harfbuzz/module").with("system", system)
                    : Message.of("font.no-harfbuzz").with("system", system);
            throw new PdfException(PdfException.Kind.UNSUPPORTED, details, e);
        }
    }

    /** An installation has the libraries unpacked, so that it leaves nothing in the user's folders. */
    private static void useUnpacked(Path folder) {
        Configuration.LIBRARY_PATH.set(folder.toString());
        if (Files.exists(folder.resolve(PRIVATE_COPY))) {
            Configuration.HARFBUZZ_LIBRARY_NAME.set(folder.resolve(PRIVATE_COPY).toString());
        }
    }

    private static void keepApartFromGtk() throws IOException {
        String folder = Configuration.SHARED_LIBRARY_EXTRACT_PATH.get();
        if (folder != null && Platform.get() == Platform.LINUX && Configuration.HARFBUZZ_LIBRARY_NAME.get() == null) {
            Path copy = PrivateCopy.unpack(Path.of(folder, PRIVATE_COPY).toAbsolutePath());
            if (copy != null) {
                Configuration.HARFBUZZ_LIBRARY_NAME.set(copy.toString());
            }
        }
    }

    private static List<String> caches() {
        String home = System.getProperty("user.home", "");
        List<String> caches = new ArrayList<>();
        caches.add(System.getenv().getOrDefault("XDG_CACHE_HOME", ""));
        caches.add(System.getenv().getOrDefault("LOCALAPPDATA", ""));
        if (!home.isEmpty()) {
            caches.add(home + (System.getProperty("os.name", "").startsWith("Mac") ? "/Library/Caches" : "/.cache"));
        }
        caches.add(System.getenv().getOrDefault("XDG_RUNTIME_DIR", ""));
        return caches;
    }

    /** Returns a lasting folder in the first cache that will do, or else one for this run, or null. */
    static @Nullable Path folder(List<String> caches, String temporary) {
        for (String cache : caches) {
            Path folder = usable(cache, true);
            if (folder != null) {
                return folder;
            }
        }
        return usable(temporary, false);
    }

    private static @Nullable Path usable(String parent, boolean lasting) {
        try {
            Path base = Path.of(parent);
            if (!base.isAbsolute()) {
                return null;
            }
            Path folder = lasting
                    ? Files.createDirectories(base.resolve("inkfield").resolve("lwjgl-" + BUILD))
                    : forThisRun(Files.createTempDirectory(base, "inkfield"));
            return runsPrograms(folder) ? folder : null;
        } catch (IOException | InvalidPathException e) {
            return null;
        }
    }

    private static Path forThisRun(Path folder) {
        folder.toFile().deleteOnExit();
        for (String file :
                List.of(PROBE, PRIVATE_COPY, System.mapLibraryName("lwjgl"), System.mapLibraryName("harfbuzz"))) {
            folder.resolve(file).toFile().deleteOnExit();
        }
        return folder;
    }

    /** On a file system mounted noexec, a file with the permission still does not count as executable. */
    private static boolean runsPrograms(Path folder) throws IOException {
        Path probe = folder.resolve(PROBE);
        if (!Files.exists(probe)) {
            Files.write(probe, new byte[0]);
        }
        return Files.isWritable(folder) && probe.toFile().setExecutable(true) && Files.isExecutable(probe);
    }
}
