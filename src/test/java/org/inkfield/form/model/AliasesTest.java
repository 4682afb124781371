package org.inkfield.form.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.inkfield.form.model.Forms.read;
import static org.inkfield.form.model.Forms.refusal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.inkfield.field.FieldValue;
import org.inkfield.field.FillOption;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.inkfield.testing.TestForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AliasesTest {
    private final AcroForm form = read(new TestForm()
            .parent("/T(form[0])/FT/Tx/Kids[6 0 R 7 0 R 8 0 R]")
            .widget("/Parent 5 0 R/T(surname[0])/TU(Family name of the applicant)")
            .widget("/Parent 5 0 R/T(city[0])")
            .widget("/Parent 5 0 R/T(city[1])")
            .field("/FT/Tx/T<FEFF00630061006600650301>"));

    @ParameterizedTest
    @ValueSource(
            strings = {"form[0].surname[0]", "surname[0]", "SURNAME", "form.surname", " family  NAME of the applicant"})
    void findsAFieldByAnyNameThatOnlyItHas(String name) {
        assertThat(form.field(name).name()).isEqualTo("form[0].surname[0]");
    }

    @Test
    void overlooksUnicodeNormalisationButTakesNoPartOfAWord() {
        assertThat(form.find("café")).isNotNull();
        assertThat(form.find("name")).isNull();
        assertThat(form.find("")).isNull();
    }

    @ParameterizedTest
    @CsvSource({"id, id", "ID, id", "Zip, a.Zip", "zip, b.zip", "town, b.town"})
    void aFullNameGoesBeforeAnEndAndAnEndBeforeALabel(String name, String meant) {
        AcroForm rivals = read(new TestForm()
                .field("/FT/Tx/T(a.id)/TU(town)")
                .field("/FT/Tx/T(id)")
                .field("/FT/Tx/T(a.Zip)")
                .field("/FT/Tx/T(b.zip)")
                .field("/FT/Tx/T(b.town)"));
        assertThat(rivals.field(name).name()).isEqualTo(meant);
    }

    @Test
    void listsWhatAnAmbiguousNameCouldMean() {
        PdfException refusal = refusal(() -> form.field("city"));
        assertThat(refusal.code()).isEqualTo("field.ambiguous-name");
        assertThat(refusal.details().arguments())
                .containsEntry("fields", List.of("form[0].city[0]", "form[0].city[1]"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"surnme", "Family name"})
    void offersTheNearestNameWithItsLabel(String name) {
        PdfException refusal = refusal(() -> form.field(name));
        assertThat(refusal.kind()).isEqualTo(PdfException.Kind.UNKNOWN_FIELD);
        assertThat(refusal.details().arguments()).contains(entry("name", name), entry("nearest", "form[0].surname[0]"));
        assertThat(refusal.remedy())
                .isEqualTo("The nearest is \"form[0].surname[0]\", labelled \"Family name of the applicant\".");
    }

    @Test
    void saysWhenThereAreNoFieldsAtAll() {
        assertThat(refusal(() -> read(new TestForm()).field("a")).code()).isEqualTo("field.unknown-name");
    }

    @Test
    void twoNamesOfOneFieldMustAgree() {
        Map<String, FieldValue> values = Map.of("surname", FieldValue.of("a"), "surname[0]", FieldValue.of("b"));
        assertThat(refusal(() -> form.values().withAll(values, warning -> {})).code())
                .isEqualTo("value.given-twice");
    }

    @Test
    void skipsUnknownNamesButNotAmbiguousOnesWhenTold() {
        FormValues lenient = form.values(Set.of(FillOption.IGNORE_UNKNOWN));
        List<Warning> warnings = new ArrayList<>();
        FormValues filled =
                lenient.withAll(Map.of("age", FieldValue.of("3"), "surname", FieldValue.of("Ng")), warnings::add);
        assertThat(filled.get(form.field("surname")).text()).isEqualTo("Ng");
        assertThat(warnings).singleElement().asString().contains("\"age\"");
        assertThat(refusal(() -> lenient.withAll(Map.of("city", FieldValue.of("x")), warnings::add))
                        .code())
                .isEqualTo("field.ambiguous-name");
    }
}
