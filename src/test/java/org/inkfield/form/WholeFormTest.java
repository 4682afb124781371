package org.inkfield.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.testing.TestForm.script;
import static org.inkfield.testing.TestForm.states;

import java.util.List;
import java.util.Map;
import org.inkfield.Form;
import org.inkfield.Pdf;
import org.inkfield.field.Field;
import org.inkfield.field.FieldValue;
import org.inkfield.field.FillOption;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Reference;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.inkfield.testing.TestForm;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;

class WholeFormTest {
    private static TestForm totals() {
        return new TestForm()
                .field("/FT/Tx/T(row.a)")
                .field("/FT/Tx/T(row.b)")
                .field("/FT/Tx/T(sum)/Ff 1/AA<<" + script("C", "AFSimple_Calculate(\"SUM\", \"row\");")
                        + script("F", "AFNumber_Format(2,0,1,0,\"$\",true);") + ">>")
                .field("/FT/Tx/T(double)/AA<<" + script("C", "AFSimple_Calculate(\"SUM\", \"sum, sum\");") + ">>")
                .field("/FT/Tx/T(name)/Ff 2/DV(nobody)")
                .form("/CO[8 0 R 7 0 R]");
    }

    @Test
    void recalculatesTotalsEvenWhenListedOutOfOrder() {
        Saved saved = Saved.of(totals(), f -> f.setAll(Map.of("row.a", "1000.1", "row.b", "0.2")));
        assertThat(saved.entry(7, "V")).isEqualTo("1000.3");
        assertThat(saved.content(7)).contains("($1,000.30)");
        assertThat(saved.entry(8, "V")).isEqualTo("2000.6");
    }

    @Test
    void showsANegativeTotalInRed() {
        assertThat(Saved.of(totals(), f -> f.set("row.a", -5)).content(7)).contains("1 0 0 rg");
    }

    @Test
    void leavesTotalsAloneUntilTheirPartsAreSet() {
        assertThat(Saved.of(totals(), f -> f.set("name", "x")).object(7).has("V"))
                .isFalse();
    }

    @Test
    void namesTheFieldsWhoseScriptsAreNotRun() {
        TestForm form = new TestForm()
                .field("/FT/Tx/T(a)/AA<<" + script("V", "event.rc = check(event.value);") + ">>")
                .field("/FT/Tx/T(b)/AA<<" + script("C", "event.value = tax(this);") + ">>");
        assertThat(Saved.of(form, f -> f.enable(FillOption.NO_SCRIPTS).set("a", "1")).warnings)
                .map(Warning::message)
                .satisfiesExactly(
                        message -> assertThat(message).contains("checked or formatted \"a\""),
                        message -> assertThat(message).contains("recalculated \"b\""));
    }

    @Test
    void resetRestoresDefaultsAndRequiredFieldsAreListed() {
        assertThat(totals().open().form().missing()).map(Field::name).containsExactly("name");
        Saved filled = Saved.of(totals(), f -> f.set("row.a", 4).set("name", "Ng"));
        Form reset = new Saved(filled.bytes, Form::reset).form();
        assertThat(reset.values().values()).map(FieldValue::text).containsExactly("", "", "", "", "nobody");
    }

    private static TestForm badlyFilled() {
        return new TestForm()
                .field("/FT/Tx/T(stale)/V(new)/AP<</N 9 0 R>>")
                .field("/FT/Btn/T(box)/V/Yes/AS/Off" + states("Yes", 9))
                .field("/FT/Tx/T(other)")
                .field("/FT/Tx/T(odd)/V<FEFFDBFFDFFD>/AP<</N 9 0 R>>")
                .drawing();
    }

    @Test
    void regeneratingRedrawsWhatItCanAndChangesNoValue() {
        Saved saved = Saved.of(badlyFilled(), Form::regenerate);
        assertThat(saved.content(5)).contains("(new)");
        assertThat(saved.entry(6, "AS")).isEqualTo("/Yes");
        assertThat(saved.object(7).has("V")).isFalse();
        assertThat(saved.content(8)).isEqualTo("0 0 10 10 re f");
        assertThat(saved.warnings).singleElement().asString().contains("field \"odd\"", "not redrawn");
    }

    @Test
    void needAppearancesIsHonouredAndStaysForAValueThatNoFontHas() {
        Saved saved = Saved.of(badlyFilled().form("/NeedAppearances true"), f -> f.set("other", "x"));
        assertThat(saved.content(5)).contains("(new)");
        assertThat(saved.acroForm().has("NeedAppearances")).isTrue();
        assertThat(Saved.of(badlyFilled(), f -> f.set("other", "x")).content(5)).doesNotContain("(new)");
    }

    @Test
    void lockingSetsReadOnlyAndItsMarkAlone() {
        TestForm form = new TestForm()
                .parent("/T(g)/FT/Tx/Ff 4096/Kids[6 0 R]")
                .widget("/Parent 5 0 R/T(a)/V(x)")
                .field("/FT/Tx/T(b)")
                .field("/FT/Sig/T(s)");
        Dictionary before = TestPdf.open(form.bytes()).dictionary(new Reference(6, 0));
        Saved saved = Saved.of(form, f -> f.lock(List.of("g")));
        assertThat(saved.object(6).without("Ff")).isEqualTo(before);
        assertThat(saved.document.integer(saved.object(6).get("Ff"), 0)).isEqualTo(4097);
        assertThat(saved.form().fields()).map(Field::isReadOnly).containsExactly(true, false, false);
        assertThat(Saved.of(form, Form::lock).form().fields())
                .map(Field::isReadOnly)
                .containsExactly(true, true, false);
    }

    private static TestForm signed() {
        return new TestForm()
                .field("/FT/Tx/T(locked)")
                .field("/FT/Tx/T(open)")
                .field("/FT/Sig/T(s)/Lock<</Action/Include/Fields[(locked)]>>/V 8 0 R")
                .object("<</Type/Sig/ByteRange[0 1 2 3]/Contents<00>>>");
    }

    @Test
    void aSignatureLocksItsFieldsAndForbidsFlattening() {
        assertThat(Saved.of(signed(), f -> f.set("open", "x")).warnings).isEmpty();
        assertThat(Saved.refusal(signed(), f -> f.set("locked", "x")))
                .hasMessageContaining("field \"locked\": It is locked");
        assertThat(Saved.refusal(signed(), Form::flatten).kind()).isEqualTo(PdfException.Kind.FORBIDDEN);
        try (Pdf pdf = signed().open().allowBreakingSignatures()) {
            assertThat(pdf.form().set("locked", "x").get("locked").text()).isEqualTo("x");
            assertThat(pdf.warnings()).map(Warning::kind).containsExactly(Warning.Kind.SIGNATURE);
        }
    }

    private static TestForm hybrid() {
        String template = "<template xmlns='http://www.xfa.org/schema/xfa-template/3.3/'><subform name='f'>"
                + "<field name='a'><assist><toolTip>Your name</toolTip></assist><bind match='dataRef' ref='$.n'/></field>"
                + "<field name='b'><bind match='dataRef' ref='$.n'/></field></subform></template>";
        String data = "<xfa:datasets xmlns:xfa='http://www.xfa.org/schema/xfa-data/1.0/'>"
                + "<xfa:data><f><n/></f></xfa:data></xfa:datasets>";
        return new TestForm()
                .field("/FT/Tx/T(f[0].a[0])")
                .field("/FT/Tx/T(f[0].b[0])/Ff 1")
                .object(TestPdf.stream("", template))
                .object(TestPdf.stream("", data))
                .form("/XFA[(template) 7 0 R (datasets) 8 0 R]");
    }

    @Test
    void keepsXfaDataAndTheFieldsThatShareItInStep() {
        Saved saved = Saved.of(hybrid(), f -> f.set("Your name", "A & B"));
        var datasets = saved.document.stream(
                saved.document.array(saved.acroForm().get("XFA")).get(3));
        assertThat(saved.text(datasets)).contains("<n>A &amp; B</n>");
        assertThat(saved.entry(6, "V")).isEqualTo("A & B");
    }

    @Test
    void aReadOnlyCopyFollowsItsSourceThroughEveryChangeAndAnExport() {
        Form form = hybrid().open().form().set("a", "one").set("a", "two");
        assertThat(form.get("b").text()).isEqualTo("two");
        assertThat(Saved.of(hybrid(), f -> f.setAll(form.values())).entry(6, "V"))
                .isEqualTo("two");
    }

    @Test
    void flatteningSomeFieldsRemovesTheXfa() {
        Saved saved = Saved.of(hybrid(), f -> f.flatten(List.of("a")));
        assertThat(saved.acroForm().has("XFA")).isFalse();
        assertThat(saved.warningKinds()).containsExactly(Warning.Kind.FORM);
    }

    @Test
    void explainsDynamicXfa() {
        TestForm form = hybrid().catalog("/NeedsRendering true");
        assertThat(Saved.refusal(form, f -> f.setAll(Map.of()))).hasMessageContaining("dynamic XFA");
        assertThat(Saved.refusal(form, Form::flatten)).hasMessageContaining("dynamic XFA");
        assertThat(Saved.refusal(form, Form::values)).hasMessageContaining("dynamic XFA");
    }
}
