package org.inkfield.form.appearance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.inkfield.file.Document;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Null;
import org.inkfield.object.Value;
import org.inkfield.style.Color;
import org.inkfield.testing.TestForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ISO 32000-2, 12.7.4.3. */
class DefaultAppearanceTest {
    private static DefaultAppearance read(String ofForm, Value ofWidget) {
        return DefaultAppearance.read(Document.empty(), Dictionary.of("DA", ByteString.ofText(ofForm)), ofWidget);
    }

    @ParameterizedTest
    @CsvSource({
        "/TiRo 9 Tf, TiRo, 9",
        "0 g /A 1 Tf /B 2 Tf, B, 2",
        "/TiRo 0 Tf, TiRo, 0",
        "/TiRo -9 Tf, TiRo, 9",
        "/TiRo 1 Tf 8 0 0 8 5 5 Tm, TiRo, 8",
        "/ 9 Tf, Cour, 9",
        "/TiRo Tf, TiRo, 7",
        "1 g, Cour, 7",
        "'', Cour, 7"
    })
    void takesTheLastFontAndTheFormsForWhatIsMissing(String source, String font, double size) {
        DefaultAppearance read = read("/Cour 7 Tf", ByteString.ofText(source));
        assertThat(read.font()).isEqualTo(font);
        assertThat(read.size()).isEqualTo(size);
    }

    @Test
    void assumesBlackHelveticaOfAnAutomaticSize() {
        DefaultAppearance read = read("", Null.NULL);
        assertThat(List.<Object>of(read.font(), read.size(), read.color().rgb()))
                .containsExactly("Helv", 0.0, Color.BLACK);
    }

    @ParameterizedTest
    @CsvSource({
        "0.25 g, 0.25 g",
        "0 0.5 1 rg, 0 0.5 1 rg",
        "0 1 1 0 k, 0 1 1 0 k",
        "1 0 0 RG, 0 g",
        "2 -1 0 rg, 1 0 0 rg",
        "1 1 rg, 0 g"
    })
    void fillsTheTextInTheAuthorsColourSpace(String source, String operator) {
        assertThat(Painted.text(100, 20, "/DA(/Helv 9 Tf " + source + ")").showing("a"))
                .containsSubsequence(operator, "/Helv 9 Tf", "(a) Tj");
    }

    @Test
    void readsAStringInUtf16() {
        assertThat(Painted.text(100, 20, "/DA<FEFF002F0043006F007500720020003900200054 0066>")
                        .showing("a"))
                .contains("/Cour 9 Tf");
    }

    @ParameterizedTest
    @CsvSource({"'', '', /Helv 12 Tf", "/DA(/TiRo 9 Tf), '', /TiRo 9 Tf", "/DA(/TiRo 9 Tf), /DA(/Cour 8 Tf), /Cour 8 Tf"
    })
    void theWidgetOverridesTheFieldAndTheFieldTheForm(String field, String widget, String operator) {
        TestForm form = new TestForm().parent("/FT/Tx/T(f)/Kids[6 0 R]" + field).widget("/Parent 5 0 R" + widget);
        assertThat(new Painted(form).showing("a")).contains(operator);
    }

    @ParameterizedTest
    @CsvSource({"HeBo, Helvetica-Bold", "TimesNewRoman-Italic, Times-Italic", "CourierNew, Courier", "F1, Helvetica"})
    void aFontThatTheResourcesLackIsTheNearestStandardOne(String name, String standard) {
        assertThat(Painted.text(100, 20, "/DA(/" + name + " 9 Tf)").stream("a")
                        .dictionary()
                        .toString())
                .contains("/BaseFont /" + standard + " ");
    }
}
