package org.inkfield.data.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM"})
    void decodesDataAndMarkdownAlike(String encoding) {
        for (String text : List.of("# Zoë\n\nKöln", "#" + "東京".repeat(100))) {
            byte[] bytes = text.getBytes(Charset.forName(encoding));
            assertThat(TextFile.decode(bytes, null, warning -> {})).isEqualTo(text);
            assertThat(TextFile.decodeMarkdown(bytes)).isEqualTo(text);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"A first line\nMüller", "A first line, of some length\nand a \0 byte"})
    void takesNeitherACodePageNorBinaryDataAsMarkdown(String text) {
        assertThatThrownBy(() -> TextFile.decodeMarkdown(text.getBytes(ISO_8859_1)))
                .hasMessageStartingWith("line 2: The text is not in UTF-8 or UTF-16.");
    }
}
