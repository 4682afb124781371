package org.inkfield.form.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.form.model.Forms.read;
import static org.inkfield.testing.TestForm.script;
import static org.inkfield.testing.TestForm.states;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.inkfield.field.FieldValue;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.testing.TestForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** ISO 32000-2, 12.7.3. */
class CalculationsTest {
    private final List<Warning> warnings = new ArrayList<>();

    private static String calculated(String name, String formula) {
        return "/FT/Tx/T(" + name + ")/AA<<" + script("C", "/* BVCALC " + formula + " EVCALC */") + ">>";
    }

    private static AcroForm chain(String order) {
        return read(new TestForm()
                .field("/FT/Tx/T(a)")
                .field(calculated("b", "a * 2"))
                .field(calculated("c", "b + 1"))
                .field("/FT/Tx/T(other)")
                .form("/CO[" + order + "]"));
    }

    private FormValues set(FormValues values, String name, String text) {
        return values.withAll(Map.of(name, FieldValue.of(text)), warnings::add);
    }

    private static List<String> texts(FormValues values) {
        return values.form().fields().stream()
                .map(field -> values.get(field).text())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"6 0 R 7 0 R", "7 0 R 6 0 R"})
    void aChainIsUpToDateInEitherOrder(String order) {
        assertThat(texts(set(chain(order).values(), "a", "5"))).containsExactly("5", "10", "11", "");
    }

    @Test
    void aFieldThatTheOrderLacksIsNotCalculated() {
        AcroForm form = chain("6 0 R");
        assertThat(form.fields()).map(FormField::isCalculated).containsExactly(false, true, false, false);
        assertThat(texts(set(form.values(), "a", "5"))).containsExactly("5", "10", "", "");
    }

    @Test
    void runsOnlyWhenAnInputIsSet() {
        assertThat(texts(set(chain("6 0 R 7 0 R").values(), "other", "x"))).containsExactly("", "", "", "x");
    }

    @Test
    void earlierValuesStayAsTheyWere() {
        FormValues one = set(chain("6 0 R 7 0 R").values(), "a", "1");
        assertThat(texts(set(one, "a", "2"))).containsExactly("2", "4", "5", "");
        assertThat(texts(one)).containsExactly("1", "2", "3", "");
    }

    @Test
    void overrulesAGivenTotalAndSaysSoUnlessItAgrees() {
        FormValues values = set(set(chain("6 0 R").values(), "a", "5"), "b", "10");
        assertThat(warnings).isEmpty();
        assertThat(texts(set(values, "b", "7"))).startsWith("5", "10");
        assertThat(warnings)
                .map(Warning::details)
                .containsExactly(
                        Message.of("field.calculated").with("result", "10").with("value", "7"));
        assertThat(warnings).map(Warning::location).containsExactly(Place.field("b"));
    }

    @Test
    void aGroupsNameMeansAllBelowItAndButtonsCountByTheirExportValues() {
        AcroForm form = read(new TestForm()
                .field("/FT/Tx/T(row.a)/V(1)")
                .field("/FT/Btn/T(row.b)" + states("20", 9))
                .field("/FT/Tx/T(rows)/V(300)")
                .field("/FT/Tx/T(sum)/AA<<" + script("C", "AFSimple_Calculate('SUM', ['row'])") + ">>")
                .drawing()
                .form("/CO[8 0 R]"));
        FormValues ticked = set(form.values(), "row.b", "true");
        assertThat(texts(ticked)).endsWith("21");
        assertThat(texts(set(ticked, "row.b", "Off"))).endsWith("1");
    }

    @Test
    void aFieldThatReadsItselfIsCalculatedOnce() {
        AcroForm form = read(new TestForm()
                .field("/FT/Tx/T(a)")
                .field(calculated("b", "a + b") + "/V(10)")
                .form("/CO[6 0 R]"));
        assertThat(texts(set(form.values(), "a", "1"))).containsExactly("1", "11");
    }

    @Test
    void aCycleEnds() {
        AcroForm form = read(new TestForm()
                .field("/FT/Tx/T(a)")
                .field(calculated("b", "a + c"))
                .field(calculated("c", "b"))
                .form("/CO[6 0 R 7 0 R]"));
        List<String> texts = texts(set(form.values(), "a", "1"));
        assertThat(texts.get(1)).isNotEmpty().isEqualTo(texts.get(2));
    }
}
