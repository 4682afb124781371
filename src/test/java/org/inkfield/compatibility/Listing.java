package org.inkfield.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What a release offers, an entry to a line: {@code entry | promise | promise}. A later release may add entries and
 * promises, and may take none away.
 */
public final class Listing {
    /** Holds a folder for each release. */
    static final Path RELEASES = Path.of("src/test/resources/org/inkfield/compatibility");

    private static final String SEPARATOR = " | ";

    private final Map<String, Set<String>> entries = new TreeMap<>();

    public void add(String entry, String... promises) {
        add(entry, List.of(promises));
    }

    public void add(String entry, Collection<String> promises) {
        entries.computeIfAbsent(entry, key -> new TreeSet<>()).addAll(promises);
    }

    /**
     * Fails unless this keeps all that each release's file of this name lists. With the property
     * {@code inkfield.release} it then becomes that release's file, which must not exist yet.
     */
    public void assertKeepsEveryRelease(String fileName) throws IOException {
        List<Path> files;
        try (Stream<Path> folders = Files.list(RELEASES)) {
            files = folders.map(folder -> folder.resolve(fileName))
                    .filter(Files::exists)
                    .toList();
        }
        for (Path file : files) {
            assertThat(breaks(Files.readAllLines(file)))
                    .as("breaks of %s", file)
                    .isEmpty();
        }
        String release = System.getProperty("inkfield.release", "");
        if (release.isEmpty()) {
            assertThat(files).as("listings called %s", fileName).isNotEmpty();
        } else {
            Path file = Files.createDirectories(RELEASES.resolve(release)).resolve(fileName);
            Files.writeString(file, String.join("\n", lines()) + "\n", StandardOpenOption.CREATE_NEW);
        }
    }

    public List<String> lines() {
        return entries.entrySet().stream()
                .map(entry -> entry.getKey()
                        + (entry.getValue().isEmpty() ? "" : SEPARATOR)
                        + String.join(SEPARATOR, entry.getValue()))
                .toList();
    }

    /** Describes each entry and promise of an earlier listing that this one lacks. */
    public List<String> breaks(List<String> earlier) {
        List<String> breaks = new ArrayList<>();
        for (String line : earlier) {
            List<String> parts = List.of(line.split(" \\| "));
            Set<String> kept = entries.get(parts.get(0));
            if (kept == null) {
                breaks.add("removed or changed: " + parts.get(0));
            } else {
                parts.stream()
                        .skip(1)
                        .filter(promise -> !kept.contains(promise))
                        .forEach(promise -> breaks.add("lost \"" + promise + "\": " + parts.get(0)));
            }
        }
        return breaks;
    }
}
