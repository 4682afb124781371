package org.inkfield.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.inkfield.Form;
import org.inkfield.field.Field;
import org.inkfield.field.FillOption;
import org.inkfield.field.Placement;
import org.inkfield.form.model.AcroForm;
import org.inkfield.geometry.Box;
import org.inkfield.problem.PdfException;
import org.inkfield.testing.TestForm;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldTreeTest {
    private static TestForm people() {
        return new TestForm()
                .parent("/T(form[0])/FT/Tx/Kids[6 0 R 7 0 R 8 0 R]")
                .widget("/Parent 5 0 R/T(surname[0])/TU(Family name)")
                .widget("/Parent 5 0 R/T(city[0])")
                .widget("/Parent 5 0 R/T(city[1])")
                .field("/FT/Tx/T<FEFF0063006100660065030154CD>");
    }

    private static List<String> names(Form form) {
        return form.fields().stream().map(Field::name).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"form[0].surname[0]", "surname[0]", "surname", "form.surname", "Family name", " family  NAME"})
    void findsAFieldByAnyNameThatOnlyItHas(String name) {
        assertThat(people().open().form().field(name).name()).isEqualTo("form[0].surname[0]");
    }

    @Test
    void overlooksUnicodeNormalisation() {
        assertThat(people().open().form().has("caf\u00e9\u54CD")).isTrue();
    }

    @Test
    void refusesAmbiguousAndUnknownNames() {
        assertThat(Saved.refusal(people(), f -> f.set("city", "x")))
                .hasMessageContaining("\"form[0].city[0]\", \"form[0].city[1]\"");
        assertThat(Saved.refusal(people(), f -> f.set("surnme", "x")))
                .hasMessageContaining("nearest is \"form[0].surname[0]\"");
        assertThat(Saved.refusal(people(), f -> f.setAll(Map.of("surname", "a", "Family name", "b"))))
                .hasMessageContaining("two different values");
    }

    @Test
    void suggestsTheLabelThatHoldsTheWords() {
        TestForm form = new TestForm()
                .field("/FT/Tx/T(f1)/TU(Your first name and middle initial)")
                .field("/FT/Tx/T(f2)/TU(Your last name)");
        assertThat(Saved.refusal(form, f -> f.set("Your first name", "x"))).hasMessageContaining("\"f1\", labelled");
    }

    @Test
    void skipsUnknownNamesButNotAmbiguousOnesWhenTold() {
        Saved saved =
                Saved.of(people(), f -> f.enable(FillOption.IGNORE_UNKNOWN).setAll(Map.of("age", 3, "surname", "Ng")));
        assertThat(saved.entry(6, "V")).isEqualTo("Ng");
        assertThat(saved.warnings).singleElement().asString().contains("\"age\"");
        assertThat(Saved.refusal(
                        people(), f -> f.enable(FillOption.IGNORE_UNKNOWN).setAll(Map.of("city", "x"))))
                .isNotNull();
    }

    @Test
    void listsWidgetsThatFieldsMisses() {
        TestForm form = new TestForm()
                .object("<</T(a)/FT/Tx/Kids[6 0 R]>>")
                .widget("/Parent 5 0 R/T(b)")
                .withoutAcroForm();
        Saved saved = Saved.of(form, f -> f.set("a.b", "found"));
        assertThat(saved.acroForm().get("Fields").toString()).isEqualTo("[5 0 R]");
        assertThat(saved.content(6)).contains("(found)");
    }

    @Test
    void fillsAndFlattensAWidgetThatIsNoIndirectObject() {
        TestForm form = new TestForm().direct("/FT/Tx/T(d)").direct("/FT/Tx/T(e)");
        assertThat(Saved.of(form, f -> f.set("e", "inline")).form().get("e").text())
                .isEqualTo("inline");
        assertThat(names(Saved.of(form, f -> f.set("d", "x").flatten(List.of("d")))
                        .form()))
                .containsExactly("e");
    }

    @Test
    void fillsNamesakesTogetherUnlessTheirKindsDiffer() {
        TestForm form = new TestForm().field("/FT/Tx/T(a)").field("/FT/Tx/T(a)").field("/FT/Btn/T(a)");
        Saved saved = Saved.of(form, f -> f.set("a", "twice"));
        assertThat(List.of(saved.entry(5, "V"), saved.entry(6, "V"))).containsOnly("twice");
        assertThat(names(saved.form())).containsExactly("a", "a#2");
    }

    @Test
    void survivesLoopsAndJunk() {
        TestForm form = new TestForm()
                .parent("/T(a)/FT/Tx/Parent 5 0 R/Kids[5 0 R 6 0 R 6 0 R null 7 (x) 99 0 R]")
                .widget("/Parent 5 0 R/T(b)")
                .widget("/FT/Tx/T(c)/Parent 8 0 R")
                .object("<</T(d)/Parent 7 0 R>>");
        assertThat(names(form.open().form())).containsExactly("a.b", "d.c");
        assertThat(names(Saved.of(form, f -> f.flatten(List.of("b"))).form())).containsExactly("d.c");
    }

    @Test
    void refusesEndlessNesting() {
        var form = new TestForm().parent("/T(a)/Kids[6 0 R]");
        for (int i = 7; i < 400; i++) {
            form.object("<</T(a)/Kids[" + i + " 0 R]>>");
        }
        assertThat(Saved.refusal(form, Form::fields).kind()).isEqualTo(PdfException.Kind.LIMIT);
    }

    @Test
    void placesFieldsOnThePageAsDisplayed() {
        Field field =
                TestForm.text(150, 20, "").page("/Rotate 90").open().form().field("f");
        assertThat(field.placements()).containsExactly(new Placement(1, new Box(100, 350, 20, 150)));
    }

    @ParameterizedTest
    @CsvSource({"'',c a b", "/Tabs/R,a b c", "/Tabs/C,a c b", "/Tabs/S,b c a"})
    void ordersTabsAsThePageAsks(String tabs, String order) {
        TestForm form = new TestForm()
                .field("/FT/Tx/T(c)/Rect[0 0 50 20]")
                .field("/FT/Tx/T(a)/Rect[1 100 50 120]")
                .field("/FT/Tx/T(b)/Rect[100 102 150 122]")
                .page(tabs)
                .catalog("/StructTreeRoot<</K[<</K<</Obj 7 0 R>>>><</K[<</Obj 5 0 R>>]>>]>>");
        assertThat(AcroForm.read(TestPdf.open(form.bytes())).tabOrder())
                .map(widget -> widget.field().name())
                .containsExactly(order.split(" "));
    }
}
