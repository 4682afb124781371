package org.inkfield.data.fdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import org.inkfield.Form;
import org.inkfield.field.FieldValue;
import org.inkfield.testing.TestForm;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateNamesTest {
    @ParameterizedTest
    @CsvSource({"#82#CD#82#A2, はい", "S#ED, Sí", "S#C3#AD, Sí"})
    void aStateTravelsInTheFormsOwnSpelling(String spelling, String text) {
        Form form = new TestForm()
                .drawing()
                .field("/FT/Btn/T(f)" + TestForm.states(spelling, 5))
                .open()
                .form()
                .set("f", true);
        byte[] fdf = FdfWriter.write(form.fields(), form.values());
        assertThat(new String(fdf, ISO_8859_1)).containsIgnoringCase("/" + spelling);
        assertThat(FdfReader.read(fdf)).containsEntry("f", FieldValue.of(text));
    }
}
