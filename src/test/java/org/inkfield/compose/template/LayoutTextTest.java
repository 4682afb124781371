package org.inkfield.compose.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.inkfield.Layout;
import org.inkfield.Pdf;
import org.inkfield.field.FieldValue;
import org.inkfield.geometry.PageSize;
import org.inkfield.testing.Drawn;
import org.inkfield.testing.Scanned;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayoutTextTest {
    @TempDir
    Path folder;

    private Layout layout(String spots) throws IOException {
        return Layout.read(Files.writeString(
                folder.resolve("l.json"), "{'version': 1, 'language': 'de', 'spots': [\n" + spots + "]}"));
    }

    private static Drawn filled(Layout layout, Map<String, FieldValue> values) {
        try (Pdf pdf = Pdf.create()) {
            pdf.pages().add(new PageSize(300, 200));
            layout.fill(pdf, values);
            return Drawn.of(pdf);
        }
    }

    @Test
    void mixesWordsWithValuesFormatsAndBarcodes() throws IOException {
        Layout layout = layout("""
                {'text': 'Nr. {{nr}} vom {{day: date long}}', 'at': [20, 170]},
                {'text': 'Danke', 'at': [20, 150]},
                {'text': 'Ohne {{other}}', 'at': [20, 130]},
                {'kind': 'qr', 'text': 'INV-{{nr}}\\n{{= nr / 2}}', 'box': [20, 20, 90, 90]}""");
        Drawn drawn = filled(layout, Map.of("nr", FieldValue.of("7"), "day", FieldValue.of("2026-03-04")));

        assertThat(layout.names()).containsExactly("nr", "day", "other");
        assertThat(drawn.text()).isEqualToIgnoringWhitespace("Nr. 7 vom 4. März 2026 Danke");
        assertThat(Scanned.of(drawn).getText()).isEqualTo("INV-7\n3.5");
        assertThatThrownBy(() -> filled(layout, Map.of("nr", FieldValue.of("7"))))
                .hasMessageContaining("{{day}}");
    }

    @Test
    void aBarcodeTakesTheValueOfItsName() throws IOException {
        Layout layout = layout("{'name': 'ean', 'kind': 'ean8', 'box': [20, 20, 120, 60]}");

        assertThat(Scanned.of(filled(layout, Map.of("ean", FieldValue.of("9638507"))))
                        .getText())
                .isEqualTo("96385074");
    }

    @Test
    void aFaultNamesItsLine() {
        assertThatThrownBy(() -> layout("{'text': '{{= 1 +}}', 'at': [20, 170]}"))
                .hasMessageContaining("l.json, line 2");
    }
}
