package org.inkfield.ui.design.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import org.inkfield.field.Choice;
import org.inkfield.field.FieldDesign;
import org.inkfield.field.FieldKind;
import org.inkfield.geometry.Box;
import org.inkfield.problem.PdfException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldPropertiesTest {
    private final DesignFixture fixture =
            DesignFixture.blank().with(new Box(100, 700, 100, 20), new Box(150, 660, 50, 20));
    private final FieldProperties properties = fixture.properties;

    @ParameterizedTest
    @CsvSource({
        "TEXT, NAME, person.名前",
        "TEXT, LABEL, Your (full) name",
        "TEXT, DEFAULT, مريم",
        "TEXT, MAX_LENGTH, 12",
        "TEXT, REQUIRED, true",
        "TEXT, READ_ONLY, true",
        "TEXT, FONT_SIZE, 8.5",
        "TEXT, FONT_SIZE, ''",
        "TEXT, ALIGN, CENTER",
        "TEXT, TEXT_COLOR, #1A3C8F",
        "TEXT, BACKGROUND, #FFEECC",
        "TEXT, BORDER, UNDERLINE",
        "TEXT, BORDER, NONE",
        "TEXT, BORDER_COLOR, #CC0000",
        "TEXT, BORDER_WIDTH, 2",
        "TEXT, X, 12.25",
        "TEXT, Y, 30",
        "TEXT, WIDTH, 44",
        "TEXT, HEIGHT, 55",
        "COMB, CELLS, 9",
        "DATE, DATE_PATTERN, 'mmm d, yyyy'",
        "NUMBER, DECIMALS, 3",
        "NUMBER, DECIMAL_COMMA, false",
        "CHECK_BOX, EXPORT_VALUE, Oui",
        "CHECK_BOX, STARTS_ON, true",
        "RADIO, EXPORT_VALUE, 月",
        "RADIO, STARTS_ON, true",
        "COMBO_BOX, EDITABLE, true",
        "COMBO_BOX, DEFAULT, Option 2",
        "LIST_BOX, MULTI_SELECT, true"
    })
    void whatIsSetIsReadFromTheDocument(FieldDesign.Type type, Property property, String text) {
        fixture.newFields.addNext(type, 1);
        assertThat(properties.shown()).contains(property);
        assertThat(properties.get(property).orElseThrow()).isNotEqualTo(text);
        properties.set(property, text);
        assertThat(properties.get(property)).hasValue(text);
    }

    @Test
    void everyTypeBecomesEveryOther() {
        fixture.select("Text 1");
        for (String from : Property.TYPE.choices()) {
            for (String to : Property.TYPE.choices()) {
                properties.set(Property.TYPE, from);
                properties.set(Property.TYPE, to);
                assertThat(properties.get(Property.TYPE)).as("from " + from).hasValue(to);
            }
        }
        assertThat(fixture.names()).containsExactly("Text 1", "Text 2");
    }

    @Test
    void severalFieldsShowWhatTheyShareAndAreSetTogether() {
        assertThat(properties.shown()).doesNotContain(Property.NAME);
        assertThat(properties.get(Property.HEIGHT)).hasValue("20");
        assertThat(properties.get(Property.WIDTH)).isEmpty();
        properties.set(Property.WIDTH, "1 in");
        assertThat(fixture.boxes()).extracting(Box::width).containsOnly(72.0);
    }

    @ParameterizedTest
    @CsvSource({
        "NAME, Text 2",
        "NAME, ' '",
        "NAME, Text 2.part",
        "MAX_LENGTH, many",
        "MAX_LENGTH, -1",
        "FONT_SIZE, big",
        "WIDTH, 0",
        "X, 9000"
    })
    void aRefusedValueChangesNothing(Property property, String text) {
        fixture.select("Text 1");
        var before = fixture.session.state();
        assertThatThrownBy(() -> properties.set(property, text)).isInstanceOf(PdfException.class);
        assertThat(fixture.session.state()).isSameAs(before);
    }

    @Test
    void optionsAreLinesWithAnOptionalValue() {
        fixture.newFields.addNext(FieldDesign.Type.COMBO_BOX, 1);
        properties.set(Property.DEFAULT, "Option 1");
        properties.set(Property.OPTIONS, "Germany | DE\n\n a|b \n");
        assertThat(fixture.field("List 1").options())
                .containsExactly(new Choice("DE", "Germany"), new Choice("a|b", "a|b"));
        assertThat(fixture.value("List 1").isEmpty()).isTrue();
    }

    @Test
    void newFieldsAreWrittenAsTheUsersCountryDoes() {
        fixture.newFields.addNext(FieldDesign.Type.DATE, 1);
        assertThat(properties.get(Property.DATE_PATTERN)).hasValue("dd.mm.yyyy");
        new NewFields(fixture.designing, Locale.US).addNext(FieldDesign.Type.DATE, 1);
        assertThat(properties.get(Property.DATE_PATTERN)).hasValue("mm/dd/yyyy");
    }

    @Test
    void aButtonThatBecomesSomethingElseLeavesItsGroup() {
        fixture.newFields.addNext(FieldDesign.Type.RADIO, 1);
        fixture.newFields.addNext(FieldDesign.Type.RADIO, 1);
        properties.set(Property.TYPE, "CHECK_BOX");
        assertThat(fixture.field("Choice 1").widgets()).hasSize(1);
        assertThat(fixture.field("Choice 2").kind()).isEqualTo(FieldKind.CHECK_BOX);
    }
}
