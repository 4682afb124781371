package org.inkfield.ui.design.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.inkfield.field.Choice;
import org.inkfield.field.FieldDesign;
import org.inkfield.geometry.Box;
import org.inkfield.ui.controls.drag.Nudge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldEditsTest {
    private final DesignFixture fixture = DesignFixture.blank()
            .with(new Box(100, 700, 100, 20), new Box(150, 660, 50, 10), new Box(400, 500, 20, 30));

    @ParameterizedTest
    @CsvSource({
        "LEFT, 100, 660, 50, 10",
        "CENTER, 235, 660, 50, 10",
        "RIGHT, 370, 660, 50, 10",
        "TOP, 150, 710, 50, 10",
        "MIDDLE, 150, 605, 50, 10",
        "BOTTOM, 150, 500, 50, 10",
        "SPREAD_ACROSS, 275, 660, 50, 10",
        "SPREAD_DOWN, 150, 610, 50, 10",
        "SAME_WIDTH, 150, 660, 100, 10",
        "SAME_HEIGHT, 150, 650, 50, 20"
    })
    void arranges(Arrangement arrangement, double x, double y, double width, double height) {
        fixture.edits.arrange(arrangement);
        assertThat(fixture.boxes().get(1)).isEqualTo(new Box(x, y, width, height));
    }

    @Test
    void nudgesStopAtThePagesEdgeAndAreUndoneAsOne() {
        List<Box> before = fixture.boxes();
        for (int i = 0; i < 12; i++) {
            fixture.edits.nudge(new Nudge(-10, 0));
        }
        assertThat(fixture.boxes()).extracting(Box::x).containsExactly(0.0, 50.0, 300.0);
        fixture.session.undo();
        assertThat(fixture.boxes()).isEqualTo(before);
    }

    @Test
    void undoBringsDeletedFieldsBackSelected() {
        fixture.select("Text 1", "Text 3");
        fixture.edits.delete();
        assertThat(fixture.names()).containsExactly("Text 2");
        fixture.session.undo();
        assertThat(fixture.designing.selected())
                .extracting(widget -> widget.field().name())
                .containsExactly("Text 1", "Text 3");
    }

    @Test
    void duplicatesStandBelowUnderNewNames() {
        fixture.select("Text 1");
        fixture.properties.set(Property.NAME, "row[1]");
        fixture.newFields.duplicate();
        fixture.newFields.duplicate();
        assertThat(fixture.names()).endsWith("row[2]", "row[3]");
        assertThat(fixture.boxes()).endsWith(new Box(100, 672, 100, 20), new Box(100, 644, 100, 20));
    }

    @Test
    void aPastedFieldKeepsItsNameAndPlaceInAnotherDocument() {
        fixture.select("Text 2");
        DesignFixture other = DesignFixture.blank();
        other.newFields.paste(fixture.newFields.copy(), 1);
        assertThat(other.names()).containsExactly("Text 2");
        assertThat(other.boxes()).containsExactly(fixture.boxes().get(1));
    }

    @Test
    void radioButtonsJoinTheSelectedGroupAndACopiedGroupIsAnother() {
        fixture.newFields.addNext(FieldDesign.Type.RADIO, 1);
        fixture.newFields.addNext(FieldDesign.Type.RADIO, 1);
        fixture.newFields.duplicate();
        assertThat(fixture.field("Choice 1").options())
                .extracting(Choice::value)
                .containsExactly("Option 1", "Option 2", "Option 3");
        fixture.select("Choice 1");
        fixture.newFields.duplicate();
        assertThat(fixture.field("Choice 2").options())
                .isEqualTo(fixture.field("Choice 1").options());
    }

    @Test
    void checkBoxesBecomeOneGroup() {
        fixture.properties.set(Property.TYPE, "CHECK_BOX");
        fixture.edits.group();
        assertThat(fixture.designing.form().fields()).hasSize(1);
        assertThat(fixture.field("Choice 1").options())
                .extracting(Choice::value)
                .containsExactly("Text 1", "Text 2", "Text 3");
    }

    @Test
    void theTabOrderIsSortedMovedAndPicked() {
        DesignFixture grid = DesignFixture.blank()
                .with(
                        new Box(300, 600, 50, 20),
                        new Box(100, 602, 50, 12),
                        new Box(300, 701, 50, 20),
                        new Box(100, 700, 50, 20));
        var stops = new TabOrderEdits(grid.designing);
        stops.sort(1, TabOrderEdits.Sorting.ROWS);
        assertThat(grid.names()).containsExactly("Text 4", "Text 3", "Text 2", "Text 1");
        stops.sort(1, TabOrderEdits.Sorting.ROWS_FROM_RIGHT);
        assertThat(grid.names()).containsExactly("Text 3", "Text 4", "Text 1", "Text 2");
        stops.sort(1, TabOrderEdits.Sorting.COLUMNS);
        assertThat(grid.names()).containsExactly("Text 4", "Text 2", "Text 3", "Text 1");
        stops.moveTo(grid.designing.all().get(0), 2);
        assertThat(grid.names()).containsExactly("Text 2", "Text 3", "Text 4", "Text 1");
        stops.pickingProperty().set(true);
        List.of("Text 1", "Text 2", "Text 4", "Text 3")
                .forEach(name -> stops.pick(grid.field(name).widgets().get(0)));
        assertThat(grid.names()).containsExactly("Text 1", "Text 2", "Text 4", "Text 3");
        assertThat(stops.pickingProperty().get()).isFalse();
    }
}
