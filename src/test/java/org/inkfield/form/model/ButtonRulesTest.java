package org.inkfield.form.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.form.model.Forms.given;
import static org.inkfield.form.model.Forms.read;
import static org.inkfield.form.model.Forms.refusal;
import static org.inkfield.testing.TestForm.states;

import java.util.List;
import org.inkfield.field.Choice;
import org.inkfield.field.FieldValue;
import org.inkfield.object.Name;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.testing.TestForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** ISO 32000-2, 12.7.5.2. */
class ButtonRulesTest {
    private static final String RADIO = "/Ff 32768";

    private static AcroForm box(String state, String entries) {
        return read(new TestForm()
                .field("/FT/Btn/T(b)" + entries + states(state, 6))
                .drawing());
    }

    private static AcroForm group(String entries, String first, String second) {
        return read(new TestForm()
                .parent("/FT/Btn/T(b)/Kids[6 0 R 7 0 R]" + entries)
                .widget("/Parent 5 0 R/AS/Off" + states(first, 8))
                .widget("/Parent 5 0 R/AS/Off" + states(second, 8))
                .drawing());
    }

    private static List<Boolean> widgetsOn(AcroForm form, String text) {
        FormField field = form.field("b");
        FieldValue value = given(form, text);
        return field.widgets().stream().map(widget -> field.isOn(widget, value)).toList();
    }

    @ParameterizedTest
    @CsvSource({"Oui, true", "OUI, true", "Yes, true", "✓, true", "Off, false", "N, false", "☐, false", "'', false"})
    void aBoxWithOneStateIsTrueOrFalse(String text, boolean on) {
        AcroForm form = box("Oui", "");
        assertThat(given(form, text)).isEqualTo(FieldValue.of(on));
        assertThat(form.field("b").toStored(FieldValue.of(on))).isEqualTo(new Name(on ? "Oui" : "Off"));
    }

    @Test
    void aStatesNameGoesBeforeTheWordsMeaning() {
        assertThat(given(box("No", ""), "No")).isEqualTo(FieldValue.of(true));
    }

    @ParameterizedTest
    @CsvSource({
        "/V/On/AS/Off, true",
        "/V/Off/AS/On, false",
        "/AS/On, true",
        "/AS/Off, false",
        "/V(On), true",
        "/V/Other/AS/On, true",
        "/V/Other/AS/Off, false"
    })
    void theValueDecidesAndTheWidgetsStateStandsInForIt(String entries, boolean on) {
        AcroForm form = box("On", entries);
        assertThat(form.values().get(form.field("b"))).isEqualTo(FieldValue.of(on));
    }

    @ParameterizedTest
    @CsvSource({"#82#CD#82#A2,はい", "#E3#81#AF#E3#81#84,はい", "d#90#E9t#E9,d’été"})
    void readsStateNamesInTheirProducersEncodings(String raw, String text) {
        assertThat(box(raw, "").field("b").options()).containsExactly(new Choice(text, text));
    }

    @Test
    void aBoxWithoutAppearancesIsOnAsYes() {
        assertThat(read(new TestForm().field("/FT/Btn/T(b)")).field("b").toStored(FieldValue.of(true)))
                .isEqualTo(new Name("Yes"));
    }

    @ParameterizedTest
    @ValueSource(strings = {RADIO, ""})
    void aGroupHoldsTheStateThatIsOn(String flags) {
        AcroForm form = group(flags + "/V/A", "A", "B");
        assertThat(given(form, "b")).isEqualTo(FieldValue.of("B"));
        assertThat(widgetsOn(form, "B")).containsExactly(false, true);
        assertThat(given(form, "Off")).isEqualTo(FieldValue.EMPTY);
    }

    @Test
    void boxesThatShareAStateGoOnTogether() {
        assertThat(widgetsOn(group("", "Yes", "Yes"), "true")).containsExactly(true, true);
    }

    @Test
    void optGivesTheExportValuesOfNumberedStates() {
        AcroForm form = group(RADIO + "/Opt[(Herr)(Frau)]", "0", "1");
        assertThat(form.field("b").options()).map(Choice::value).containsExactly("Herr", "Frau");
        assertThat(form.field("b").toStored(given(form, "Frau"))).isEqualTo(new Name("1"));
        assertThat(given(form, "0").text()).isEqualTo("Herr");
    }

    @Test
    void refusesAnotherWordAndListsTheStates() {
        assertThat(refusal(() -> given(box("Oui", ""), "maybe")).remedy()).isEqualTo("Give true, false or \"Oui\".");
        PdfException refusal = refusal(() -> given(group(RADIO, "A", "B"), FieldValue.of(true)));
        assertThat(refusal.details())
                .isEqualTo(
                        Message.of("field.unknown-state").with("value", "true").with("states", List.of("A", "B")));
        assertThat(refusal.location()).isEqualTo(Place.field("b"));
    }
}
