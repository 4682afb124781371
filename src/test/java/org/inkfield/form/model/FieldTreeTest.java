package org.inkfield.form.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.form.model.Forms.given;
import static org.inkfield.form.model.Forms.names;
import static org.inkfield.form.model.Forms.read;
import static org.inkfield.form.model.Forms.refusal;

import org.inkfield.field.FieldKind;
import org.inkfield.field.Placement;
import org.inkfield.geometry.Box;
import org.inkfield.object.Reference;
import org.inkfield.testing.TestForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ISO 32000-2, 12.7.4. */
class FieldTreeTest {
    @Test
    void joinsPartialNamesAndSkipsNodesWithoutOne() {
        AcroForm form = read(new TestForm()
                .parent("/T(a)/FT/Tx/Kids[6 0 R]")
                .object("<</Parent 5 0 R/Kids[7 0 R 8 0 R]>>")
                .widget("/Parent 6 0 R/T(b)")
                .widget("/Parent 6 0 R/T 12"));
        assertThat(names(form)).containsExactly("a.b", "a.12");
    }

    @Test
    void theNearestEntryIsInheritedWhole() {
        AcroForm form = read(new TestForm()
                .parent("/T(a)/FT/Tx/Ff 3/MaxLen 9/V(above)/DV(usual)/Kids[6 0 R 7 0 R]")
                .widget("/Parent 5 0 R/T(heir)")
                .widget("/Parent 5 0 R/T(own)/Ff 4096/MaxLen 4/V(mine)"));
        assertThat(form.fields()).map(FormField::kind).containsOnly(FieldKind.TEXT);
        assertThat(form.fields()).map(FormField::isReadOnly).containsExactly(true, false);
        assertThat(form.fields()).map(FormField::isRequired).containsExactly(true, false);
        assertThat(form.fields()).map(FormField::maxLength).containsExactly(9, 4);
        assertThat(form.fields()).map(field -> form.values().get(field).text()).containsExactly("above", "mine");
        assertThat(form.fields()).map(field -> field.defaultValue().text()).containsOnly("usual");
    }

    @Test
    void aGroupsTooltipIsNotInherited() {
        AcroForm form = read(
                new TestForm().parent("/T(a)/TU(Address)/FT/Tx/Kids[6 0 R]").widget("/Parent 5 0 R/T(b)"));
        assertThat(form.field("a.b").label()).isEmpty();
    }

    @Test
    void kidsWithoutNamesAreWidgetsOfOneField() {
        AcroForm form = read(new TestForm()
                .parent("/T(a)/FT/Tx/Kids[6 0 R 7 0 R]")
                .widget("/Parent 5 0 R/Rect[0 0 10 20]")
                .widget("/Parent 5 0 R/Rect[60 90 30 50]"));
        assertThat(names(form)).containsExactly("a");
        assertThat(form.field("a").placements())
                .containsExactly(new Placement(1, new Box(0, 0, 10, 20)), new Placement(1, new Box(30, 50, 30, 40)));
    }

    @ParameterizedTest
    @CsvSource({
        "/FT/Tx, TEXT",
        "/FT/Btn, CHECK_BOX",
        "/FT/Btn/Ff 32768, RADIO_GROUP",
        "/FT/Btn/Ff 65536, PUSH_BUTTON",
        "/FT/Ch, LIST_BOX",
        "/FT/Ch/Ff 131072, COMBO_BOX",
        "/FT/Sig, SIGNATURE",
        "/AS/Off, CHECK_BOX",
        "/DA(/Helv 9 Tf), TEXT"
    })
    void theKindFollowsTypeAndFlagsOrElseWhatTheWidgetHas(String entries, FieldKind kind) {
        assertThat(read(new TestForm().field("/T(f)" + entries)).field("f").kind())
                .isEqualTo(kind);
    }

    @Test
    void widgetsThatFieldsLacksComeLastUnderTheirParentsNames() {
        AcroForm form = read(new TestForm()
                .object("<</T(a)/FT/Tx/MaxLen 3/Kids[6 0 R]>>")
                .widget("/Parent 5 0 R/T(b)")
                .field("/FT/Tx/T(listed)"));
        assertThat(names(form)).containsExactly("listed", "a.b");
        assertThat(form.field("a.b").maxLength()).isEqualTo(3);
        assertThat(form.tree().missingFromFields()).containsExactly(new Reference(5, 0));
    }

    @Test
    void anUnlistedNamesakeJoinsTheListedField() {
        AcroForm form = read(new TestForm().field("/FT/Tx/T(a)").widget("/FT/Tx/T(a)/V(second)"));
        assertThat(form.field("a").widgets()).hasSize(2);
        assertThat(form.values().get(form.field("a")).text()).isEqualTo("second");
        assertThat(form.tree().missingFromFields()).isEmpty();
    }

    @Test
    void aKidListedWithoutItsParentKeepsItsFullName() {
        assertThat(names(read(
                        new TestForm().object("<</T(a)/FT/Tx/Kids[6 0 R]>>").field("/Parent 5 0 R/T(b)"))))
                .containsExactly("a.b");
    }

    @Test
    void madeUpNamesAvoidRealOnes() {
        AcroForm form = read(new TestForm()
                .field("/FT/Tx")
                .field("/FT/Tx/T(a)")
                .field("/FT/Btn/T(a)")
                .field("/FT/Tx/T(a#2)"));
        assertThat(names(form)).containsExactly("unnamed#1", "a", "a#3", "a#2");
    }

    @Test
    void otherAnnotationsAndEmptyGroupsAreNoFields() {
        assertThat(read(new TestForm()
                                .annotation("/Subtype/Text/T(author)/Rect[0 0 9 9]")
                                .parent("/T(group)"))
                        .fields())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"/F 4, false", "/F 2, true", "/F 36, true", "/Rect[5 5 5 20], true"})
    void flagsOrAnEmptyRectangleHideAField(String entries, boolean hidden) {
        assertThat(read(new TestForm().field("/FT/Tx/T(f)" + entries))
                        .field("f")
                        .isHidden())
                .isEqualTo(hidden);
    }

    @Test
    void aFieldOnNoPageIsHiddenAndStillTakesAValue() {
        AcroForm form = read(new TestForm().parent("/FT/Tx/T(f)"));
        assertThat(form.field("f").isHidden()).isTrue();
        assertThat(form.field("f").placements()).isEmpty();
        assertThat(given(form, "kept").text()).isEqualTo("kept");
    }

    @Test
    void placesFieldsOnThePageAsDisplayed() {
        assertThat(read(TestForm.text(150, 20, "").page("/Rotate 90"))
                        .field("f")
                        .placements())
                .containsExactly(new Placement(1, new Box(100, 350, 20, 150)));
    }

    @Test
    void refusesEndlessNesting() {
        var form = new TestForm().parent("/T(a)/Kids[6 0 R]");
        for (int i = 7; i < 400; i++) {
            form.object("<</T(a)/Kids[" + i + " 0 R]>>");
        }
        assertThat(refusal(() -> read(form)).code()).isEqualTo("field.nested-too-deep");
    }
}
