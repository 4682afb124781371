package org.inkfield.compose;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.inkfield.compose.markdown.ParsedMarkdown;
import org.inkfield.compose.template.TemplateData;
import org.inkfield.data.text.TextFile;
import org.inkfield.problem.Warning;

/**
 * A Markdown document or template: CommonMark with tables and strikethrough, front matter, {@code [[fields]]} and
 * {@code {{placeholders}}}. It is read once and is immutable, so threads may share it.
 *
 * <pre>{@code
 * Markdown letter = Markdown.read(Path.of("letter.md"));
 * pdf.append(letter.flow(Map.of("name", "प्रिया")));
 * }</pre>
 */
public final class Markdown {
    private final ParsedMarkdown parsed;

    private Markdown(ParsedMarkdown parsed) {
        this.parsed = parsed;
    }

    /** Reads a file in UTF-8 or UTF-16, and the pictures that it names, from its folder. */
    public static Markdown read(Path file) {
        Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
        return new Markdown(new ParsedMarkdown(TextFile.readMarkdown(file), file.toString(), folder));
    }

    /** Reads a text that may not name pictures, and so reads no file. */
    public static Markdown parse(String text) {
        return new Markdown(new ParsedMarkdown(text, "", null));
    }

    /** Reads a text and the pictures that it names, from a folder. */
    public static Markdown parse(String text, Path folder) {
        return new Markdown(new ParsedMarkdown(text, "", folder));
    }

    /** Returns the names that its placeholders, sections and expressions read, each once, in the order of their first use. */
    public List<String> placeholders() {
        return parsed.names().all();
    }

    /** Returns a new flow of a document that has no placeholders. */
    public Flow flow() {
        return flow(Map.of());
    }

    /**
     * Returns a new flow with a value for each placeholder. Values are plain text, whatever characters they hold. A
     * missing value is refused, and so is a tag that cannot be read, unless its whole text is a key. Values that no
     * placeholder takes are ignored.
     */
    public Flow flow(Map<String, String> values) {
        return fill(values);
    }

    /**
     * Returns a new flow as {@link #flow(Map)} does, from values of more types. Formats follow the {@code
     * language} of the front matter, which may be a placeholder, and are English without one.
     *
     * @param values texts, numbers, booleans, {@code LocalDate}, {@code LocalTime}, {@code LocalDateTime} or {@code
     *     FieldValue}, and for sections maps and collections of the same
     */
    public Flow fill(Map<String, ?> values) {
        return new Flow(parsed.fill(TemplateData.of(values, "").settledFor(parsed.names()), null));
    }

    /**
     * Serves Inkfield's other packages, and is no part of the API.
     *
     * @hidden
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"})
    public Flow flow(TemplateData data, Consumer<Warning> aboutData) {
        return new Flow(parsed.fill(data, aboutData));
    }

    /**
     * Serves Inkfield's other packages, and is no part of the API.
     *
     * @hidden
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"})
    public ParsedMarkdown parsed() {
        return parsed;
    }
}
