package org.inkfield.compose.markdown;

import java.nio.file.Path;
import org.inkfield.data.text.TextFile;

/** A Markdown file's text, which {@link TextFile} decodes. */
public final class SourceText {
    private SourceText() {}

    public static String read(Path file) {
        return TextFile.readMarkdown(file);
    }

    public static String decode(byte[] bytes) {
        return TextFile.decodeMarkdown(bytes);
    }
}
