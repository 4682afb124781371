package org.inkfield.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.inkfield.io.IoRefusals;
import org.inkfield.problem.Place;

/** One of the manual's templates, with sample rows, of which users get a copy to edit. */
public record Starter(Kind kind, String language) {
    public static final List<String> LANGUAGES = List.of("en", "de", "ar", "ja");

    /** What a template makes, and how its sample rows are best run. */
    public enum Kind {
        INVOICE("number", "{number}.pdf"),
        LETTER("", "{name}.pdf"),
        CERTIFICATE("", "{name}.pdf"),
        LABELS("", "");

        /** The column that the rows of one document share, or an empty string. */
        public final String groupBy;

        public final String namePattern;

        Kind(String groupBy, String namePattern) {
            this.groupBy = groupBy;
            this.namePattern = namePattern;
        }
    }

    /** The files that were written. */
    public record Copy(Path template, Path rows) {}

    public static List<Starter> all() {
        return Stream.of(Kind.values())
                .flatMap(kind -> LANGUAGES.stream().map(language -> new Starter(kind, language)))
                .toList();
    }

    /** Returns a name such as {@code invoice-de}. */
    public String name() {
        return kind.name().toLowerCase(Locale.ROOT) + "-" + language;
    }

    /** Writes the template and its rows into a folder. Where either name is taken, both get a number. */
    public Copy copyTo(Path folder) {
        Copy copy = named(folder, name());
        for (int number = 2; exists(copy.template) || exists(copy.rows); number++) {
            copy = named(folder, name() + "-" + number);
        }
        write(".md", "", copy.template);
        // Excel reads a file as UTF-8 only after a byte-order mark.
        write(".csv", "\uFEFF", copy.rows);
        return copy;
    }

    private static Copy named(Path folder, String stem) {
        return new Copy(folder.resolve(stem + ".md"), folder.resolve(stem + ".csv"));
    }

    private static boolean exists(Path file) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    }

    private void write(String extension, String start, Path file) {
        try (InputStream in =
                        Objects.requireNonNull(Starter.class.getResourceAsStream("templates/" + name() + extension));
                OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
            out.write(start.getBytes(UTF_8));
            in.transferTo(out);
        } catch (IOException e) {
            throw IoRefusals.writing(e).at(Place.file(file));
        }
    }
}
