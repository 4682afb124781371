package org.inkfield.ui.fill.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import org.inkfield.font.FontLibrary;
import org.inkfield.testing.TestPdf;
import org.inkfield.ui.controls.editor.TextEditor;
import org.inkfield.ui.document.session.Session;
import org.inkfield.ui.document.session.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupedNumberTest {
    private final Filling filling = nineCells();
    private final TextEditor editor = filling.focus().orElseThrow().editor();

    private static Filling nineCells() {
        TestPdf pdf = TestPdf.onePage(
                "/AcroForm<</Fields[5 0 R]/DA(/Helv 12 Tf 0 g)>>",
                "/Annots[5 0 R]",
                "",
                "<</Subtype/Widget/FT/Tx/T(number)/Ff 16777216/MaxLen 9/Rect[72 690 252 710]>>");
        var filling = new Filling(new Session(
                State.of(pdf.document(), List.of(EntriesPart.ENTRIES)),
                new SimpleObjectProperty<>(FontLibrary.bundled())));
        filling.step(true, 1);
        return filling;
    }

    @ParameterizedTest
    @CsvSource({
        "123-45-6789, 123456789",
        "123 456 789, 123456789",
        "12-34-56, 12-34-56",
        "-123456789, -12345678",
        "1234567.89, 1234567.8",
        "AB-CD-EFGH, AB-CD-EFG"
    })
    void gapsGoOnlyWhereTheyWouldCostADigit(String typed, String value) {
        typed.chars().forEach(key -> editor.type(Character.toString(key)));
        assertThat(filling.entries().values().get(filling.fields().get(0)).text())
                .isEqualTo(value);
    }

    @Test
    void theNoteOutlastsTheNextKey() {
        "123-45-6789".chars().forEach(key -> editor.type(Character.toString(key)));
        assertThat(filling.refusalProperty().get()).contains("dashes");
    }

    @Test
    void aPastedNumberIsClosedUpWithANote() {
        editor.paste("123-45-6789");
        assertThat(editor.text()).isEqualTo("123456789");
        assertThat(filling.refusalProperty().get()).contains("dashes");
    }
}
