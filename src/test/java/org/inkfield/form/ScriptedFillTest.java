package org.inkfield.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.inkfield.testing.TestForm.script;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.Pdf;
import org.inkfield.field.Choice;
import org.inkfield.field.Field;
import org.inkfield.field.FieldValue;
import org.inkfield.field.FillOption;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.inkfield.testing.TestForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptedFillTest {
    private static String text(String name, String event, String source) {
        return "/FT/Tx/T(" + name + ")/AA<<" + script(event, source) + ">>";
    }

    private static String box(String name, String source) {
        return "/FT/Btn/T(" + name + ")" + script("A", source);
    }

    private static Map<String, Object> inOrder(Object... pairs) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            values.put((String) pairs[i], pairs[i + 1]);
        }
        return values;
    }

    private static List<String> codes(Saved saved) {
        return saved.warnings.stream().map(Warning::code).toList();
    }

    /** Ticking "married" opens "partner" and requires it; unticking clears and closes it. */
    private static TestForm marriage() {
        return new TestForm()
                .field("/FT/Tx/T(partner)/Ff 1")
                .field(box(
                        "married",
                        "var p = getField('partner'), on = event.target.value != 'Off';"
                                + " p.readonly = !on; p.required = on; p.value = ''"));
    }

    @Test
    void fillsAFieldThatALaterValueOpens() {
        Saved saved = Saved.of(marriage(), form -> form.setAll(inOrder("partner", "Ann", "married", true)));
        assertThat(saved.entry(5, "V")).isEqualTo("Ann");
        assertThat(saved.form().field("partner").isReadOnly()).isFalse();
        assertThat(saved.form().field("partner").isRequired()).isTrue();
        assertThat(saved.warnings).isEmpty();
    }

    @Test
    void refusesAFieldThatIsNeverOpenedUnlessTold() {
        PdfException refusal =
                Saved.refusal(marriage(), form -> form.setAll(inOrder("partner", "Ann", "married", false)));
        assertThat(refusal.code()).isEqualTo("value.read-only");
        Saved forced = Saved.of(
                marriage(), form -> form.enable(FillOption.IGNORE_READ_ONLY).set("partner", "Ann"));
        assertThat(forced.entry(5, "V")).isEqualTo("Ann");
    }

    @Test
    void describesFieldsAsScriptsLeftThemAndLocksThemAgain() {
        Saved saved = Saved.of(marriage(), form -> {
            form.set("married", true);
            assertThat(form.missing()).extracting(Field::name).containsExactly("partner");
            assertThat(form.fields().get(0).isReadOnly()).isFalse();
            form.set("partner", "Ann").lock();
        });
        assertThat(saved.form().field("partner").isReadOnly()).isTrue();
    }

    @Test
    void fillsWhatWasExportedAgainWithoutAWord() {
        TestForm form = marriage()
                .field("/FT/Tx/T(greeting)/Ff 1/AA<<" + script("C", "event.value = 'Dear ' + getField('partner').value")
                        + ">>")
                .form("/CO[7 0 R]");
        Map<String, FieldValue> exported = Saved.of(
                        form, filled -> filled.set("married", true).set("partner", "Ann"))
                .form()
                .values();
        Saved again = Saved.of(form, blank -> blank.setAll(exported));
        assertThat(again.form().values()).isEqualTo(exported).containsEntry("greeting", FieldValue.of("Dear Ann"));
        assertThat(again.warnings).isEmpty();
    }

    @Test
    void choosesAnOptionThatALaterValueSupplies() {
        TestForm form = new TestForm()
                .field("/FT/Ch/Ff 131072/T(city)/Opt[(none)]")
                .field(text("country", "V", "getField('city').setItems([['Lyon', 'L'], ['Nice', 'N']])"));
        Saved saved = Saved.of(form, blank -> blank.setAll(inOrder("city", "Nice", "country", "France")));
        assertThat(saved.entry(5, "V")).isEqualTo("N");
        assertThat(saved.content(5)).contains("Nice");
        assertThat(saved.form().field("city").options())
                .containsExactly(new Choice("L", "Lyon"), new Choice("N", "Nice"));
        assertThat(saved.warnings).isEmpty();
    }

    @Test
    void entersAgainWhatALaterValueClearedAndSaysSo() {
        TestForm form = new TestForm().field("/FT/Tx/T(a)").field(text("b", "V", "getField('a').value = ''"));
        Saved saved = Saved.of(form, blank -> blank.setAll(inOrder("a", "one", "b", "two")));
        assertThat(saved.entry(5, "V")).isEqualTo("one");
        assertThat(codes(saved)).containsExactly("value.entered-again");

        Saved apart = Saved.of(form, blank -> blank.set("a", "one").set("b", "two"));
        assertThat(apart.form().get("a")).isEqualTo(FieldValue.EMPTY);
        assertThat(codes(apart)).containsExactly("value.cleared-by-script");
    }

    @Test
    void fillsAChainOfFieldsThatClearEachOtherFromItsEnd() {
        TestForm form = new TestForm()
                .field(text("country", "Bl", "getField('state').value = ''"))
                .field(text("state", "Bl", "getField('city').value = ''"))
                .field(text("city", "Bl", "getField('street').value = ''"))
                .field("/FT/Tx/T(street)");
        Saved saved = Saved.of(
                form, blank -> blank.setAll(inOrder("street", "4", "city", "3", "state", "2", "country", "1")));
        assertThat(saved.form().values()).hasToString("{country=1, state=2, city=3, street=4}");
        assertThat(codes(saved)).containsOnly("value.entered-again");
    }

    @Test
    void saysThatAnotherValueHasClosedAFieldInEveryOrder() {
        TestForm form = new TestForm()
                .field(box("same", "getField('address').readonly = true"))
                .field(text("address", "Bl", "getField('same').readonly = true"));
        PdfException refusal = Saved.refusal(form, blank -> blank.setAll(inOrder("same", true, "address", "Lyon")));
        assertThat(refusal.code()).isEqualTo("value.read-only");
        assertThat(refusal).hasMessageContaining("because of another of the given values");
    }

    @Test
    void keepsTheLaterOfTwoValuesThatExcludeEachOther() {
        TestForm form = new TestForm()
                .field(box("yes", "getField('no').value = 'Off'"))
                .field(box("no", "getField('yes').value = 'Off'"))
                .field(text("a", "V", "getField('b').value = ''"))
                .field(text("b", "V", "getField('a').value = ''"));
        Saved saved = Saved.of(form, blank -> blank.setAll(inOrder("yes", true, "no", true, "a", "1", "b", "2")));
        assertThat(saved.form().values().values())
                .extracting(FieldValue::text)
                .containsExactly("false", "true", "", "2");
        assertThat(codes(saved)).containsExactly("value.cleared-by-script", "value.cleared-by-script");
    }

    @Test
    void refusesWithTheFormsOwnMessageAndChangesNothing() {
        TestForm form = new TestForm()
                .field("/FT/Tx/T(name)")
                .field(text("age", "V", "if (event.value < 18) { app.alert('Adults only.'); event.rc = false }"));
        try (Pdf pdf = form.open()) {
            assertThatThrownBy(() -> pdf.form().setAll(inOrder("name", "Tim", "age", "9")))
                    .hasMessageContainingAll("age", "Adults only.");
            assertThat(pdf.form().get("name")).isEqualTo(FieldValue.EMPTY);
            assertThat(pdf.form().set("age", "30").get("age").text()).isEqualTo("30");
            assertThat(pdf.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "maria      | event.value.toUpperCase()               | MARIA        |",
                "250.49     | Math.round(event.value)                 | 250          |",
                "1,200      | event.value.replace(',', '')            | 1200         |",
                "5551234567 | util.printx('999-999-9999', event.value)| 555-123-4567 |",
                "250.99     | Math.floor(event.value)                 | 250          | value.changed-by-script",
                "1234       | event.value / 100                       | 12.34        | value.changed-by-script",
                "007        | Number(event.value)                     | 7            | value.changed-by-script",
                "O-Neil     | event.value.replace('-', '')            | ONeil        | value.changed-by-script",
                "gone       | ''                                      | \"\"         | value.cleared-by-script"
            })
    void tellsOfAChangeThatSaysSomethingElse(String given, String rewriting, String stored, String code) {
        TestForm form = new TestForm().field(text("f", "K", "if (event.willCommit) event.value = " + rewriting));
        Saved saved = Saved.of(form, blank -> blank.set("f", given));
        assertThat(saved.form().get("f").text()).isEqualTo(stored);
        assertThat(codes(saved)).isEqualTo(code == null ? List.of() : List.of(code));
    }

    @Test
    void flattensWhatScriptsShowAndLeavesOutWhatTheyHide() {
        TestForm form = new TestForm()
                .field("/FT/Tx/T(secret)")
                .field("/FT/Tx/T(note)/F 6/V(Shown)")
                .field(text(
                        "key", "V", "getField('secret').hidden = true; getField('note').display = display.visible"));
        Saved kept = Saved.of(form, blank -> blank.setAll(inOrder("secret", "x", "key", "k")));
        assertThat(List.of(
                        kept.form().field("secret").isHidden(),
                        kept.form().field("note").isHidden()))
                .containsExactly(true, false);
        assertThat(kept.content(6)).contains("Shown");
        assertThat(codes(kept)).containsExactly("value.hidden");

        Saved flat = Saved.of(
                form, blank -> blank.setAll(inOrder("secret", "x", "key", "k")).flatten());
        assertThat(flat.pageContent()).contains("/Field1 Do", "/Field2 Do").doesNotContain("/Field0");
        assertThat(codes(flat)).containsExactly("value.hidden");
    }

    @Test
    void storesAndDrawsTheLookAndTheFormatThatScriptsGive() {
        TestForm form = new TestForm()
                .field("/FT/Tx/T(other)/V(old)")
                .field("/FT/Btn/Ff 65536/T(button)/MK<</CA(Go)>>")
                .field("/FT/Tx/T(f)/AA<<" + script("F", "if (event.value) event.value = 'No. ' + event.value")
                        + script(
                                "V",
                                "var o = getField('other'); o.textColor = color.red; o.fillColor = color.blue;"
                                        + " o.textSize = 7; getField('button').buttonSetCaption('Stop')")
                        + ">>");
        Saved saved = Saved.of(form, blank -> blank.set("f", "7"));
        assertThat(saved.entry(5, "DA")).contains("1 0 0 rg", "/Helv 7 Tf").doesNotContain(" g", "12");
        assertThat(saved.content(5)).contains("0 0 1 rg", "1 0 0 rg", "7 Tf", "old");
        assertThat(saved.content(6)).contains("Stop");
        assertThat(saved.entry(7, "V")).isEqualTo("7");
        assertThat(saved.content(7)).contains("No. 7");
        assertThat(saved.warnings).isEmpty();
    }

    @Test
    void drawsWithTheAlignmentThatAScriptGives() {
        TestForm scripted = new TestForm().field(text("f", "V", "event.target.alignment = 'right'"));
        assertThat(Saved.of(scripted, blank -> blank.set("f", "7")).content(5))
                .isEqualTo(Saved.of(new TestForm().field("/FT/Tx/T(f)/Q 2"), blank -> blank.set("f", "7"))
                        .content(5));
    }

    @Test
    void pressesButtonsAfterTheValuesAndFillsWhatTheyOpen() {
        TestForm form = new TestForm()
                .field("/FT/Tx/T(first)")
                .field("/FT/Tx/T(second)/Ff 1")
                .field("/FT/Btn/Ff 65536/T(more)"
                        + script(
                                "A",
                                "getField('second').readonly = false; app.alert('After ' + getField('first').value)"));
        Saved saved = Saved.of(form, blank -> blank.setAll(inOrder("second", "b", "first", "a"), List.of("more")));
        assertThat(saved.entry(6, "V")).isEqualTo("b");
        assertThat(saved.warnings).singleElement().asString().contains("After a");
        assertThat(Saved.refusal(form, blank -> blank.press("first")).code()).isEqualTo("form.not-a-button");
        assertThat(Saved.refusal(
                                form,
                                blank -> blank.enable(FillOption.NO_SCRIPTS).press("more"))
                        .code())
                .isEqualTo("form.press-needs-scripts");
    }

    @Test
    void runsNothingWithoutScriptsAndSaysWhatThatLeftOut() {
        TestForm form = new TestForm().field(text("f", "K", "event.change = event.change.toUpperCase()"));
        Saved saved =
                Saved.of(form, blank -> blank.enable(FillOption.NO_SCRIPTS).set("f", "ab"));
        assertThat(saved.entry(5, "V")).isEqualTo("ab");
        assertThat(codes(saved)).containsExactly("form.scripts-not-run");
    }

    @Test
    void typesACellsNumberPlainlyWhereItsDisplayIsRejected() {
        TestForm form = new TestForm().field(text("f", "K", "event.rc = !isNaN(event.change)"));
        Saved saved = Saved.of(form, blank -> blank.set("f", FieldValue.of("$1,234.50", new BigDecimal("1234.5"))));
        assertThat(saved.entry(5, "V")).isEqualTo("1234.5");
        assertThat(saved.warnings).isEmpty();
    }

    @Test
    void tellsOfAValueThatItsFormatShowsAsNothing() {
        TestForm form = new TestForm().field(text("f", "F", "if (isNaN(event.value)) event.value = ''"));
        assertThat(codes(Saved.of(form, blank -> blank.set("f", "1,234.56")))).containsExactly("value.hidden");
    }

    @Test
    void tellsOfABoxThatAScriptTicksAgainstTheGivenAnswer() {
        TestForm form = new TestForm().field("/FT/Btn/T(one)").field(box("all", "getField('one').checkThisBox(0)"));
        assertThat(codes(Saved.of(form, blank -> blank.setAll(inOrder("one", false, "all", true)))))
                .containsExactly("value.changed-by-script");
        assertThat(codes(Saved.of(form, blank -> blank.setAll(inOrder("one", "", "all", true)))))
                .isEmpty();
    }

    @Test
    void letsTheFormOverruleATotalThatWasGiven() {
        TestForm form = new TestForm()
                .field("/FT/Tx/T(part)")
                .field("/Ff 1" + text("total", "C", "event.value = 2 * getField('part').value"))
                .form("/CO[6 0 R]");
        Saved saved = Saved.of(form, blank -> blank.setAll(inOrder("total", "5", "part", "2")));
        assertThat(saved.entry(6, "V")).isEqualTo("4");
        assertThat(codes(saved)).containsExactly("value.changed-by-script");
    }

    @Test
    void changesNothingInAFormThatIsOnlyRead() {
        TestForm form = new TestForm().field("/FT/Tx/T(f)").catalog(script("OpenAction", "getField('f').value = 'x'"));
        var out = new ByteArrayOutputStream();
        try (Pdf pdf = form.open()) {
            assertThat(pdf.form().values()).containsEntry("f", FieldValue.EMPTY);
            pdf.form().setAll(Map.of());
            pdf.save(out);
        }
        assertThat(out.toByteArray()).isEqualTo(form.bytes());
    }
}
