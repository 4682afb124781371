package org.inkfield.data.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodePagesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"Núñez", "MUÑOZ, 1º", "São João", "Loïc\nHélène à Genève", "Søren Håkansson", "Niccolò, £5"})
    void readsWordsThatCanOnlyBeWestern(String text) {
        List<Warning> warnings = new ArrayList<>();
        assertThat(TextFile.decode(text.getBytes(Charset.forName("windows-1252")), null, warnings::add))
                .isEqualTo(text);
        assertThat(warnings).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1250,Gdańsk Toruń",
        "windows-1250,Kučera končne určte Vlčková",
        "windows-1250,Petrović",
        "windows-1250,Brătianu",
        "windows-1250,Győr Erdős",
        "windows-1250,Łukasz żona",
        "windows-1254,Núñez Yılmaz",
        "windows-1257,Bērziņš",
        "windows-1251,Иван и Анна",
        "windows-1252,Niccolò",
        "IBM850,Núñez",
        "x-MacRoman,Núñez",
        "GBK,李明a"
    })
    void refusesWhatAnotherCodePageMayMean(String charset, String text) {
        assertThatThrownBy(() -> TextFile.decode(text.getBytes(Charset.forName(charset)), null, warning -> {}))
                .isInstanceOfSatisfying(
                        PdfException.class, e -> assertThat(e.code()).isEqualTo("data.encoding-ambiguous"));
    }
}
