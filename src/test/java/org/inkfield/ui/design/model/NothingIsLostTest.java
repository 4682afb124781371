package org.inkfield.ui.design.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.stream.Stream;
import org.inkfield.annotation.item.Content;
import org.inkfield.annotation.item.Item;
import org.inkfield.field.FieldValue;
import org.inkfield.geometry.Box;
import org.inkfield.testing.TestPdf;
import org.inkfield.ui.controls.drag.Nudge;
import org.inkfield.ui.fill.model.Filling;
import org.inkfield.ui.fill.model.TestForm;
import org.inkfield.ui.markup.model.Items;
import org.junit.jupiter.api.Test;

/** What was filled in and placed, and what a form's maker drew, outlast changes of the design. */
class NothingIsLostTest {
    private final DesignFixture fixture = new DesignFixture(TestForm.pdf().document());
    private final Filling filling = new Filling(fixture.session);

    @Test
    void valuesFollowARenamedFieldToItsMovedPage() {
        filling.set(fixture.field("name"), FieldValue.of("李 Okafor"), null);
        filling.set(fixture.field("size"), FieldValue.of("M"), null);
        filling.set(fixture.field("rent"), FieldValue.of("12.5"), null);
        fixture.select("name");
        fixture.properties.set(Property.NAME, "person.surname");
        fixture.pages.insert(2, 1);
        fixture.pages.move(1, 2);
        fixture.pages.rotate(2, 90);
        assertThat(fixture.field("person.surname").widgets().get(0).page()).isEqualTo(2);
        assertThat(Stream.of("person.surname", "size", "total")
                        .map(name -> fixture.value(name).text()))
                .containsExactly("李 Okafor", "M", "12.5");
    }

    @Test
    void halfADateOutlastsARename() {
        filling.enter(fixture.field("born"));
        filling.focus().orElseThrow().editor().type("31/2");
        filling.leave();
        fixture.select("born");
        fixture.properties.set(Property.NAME, "birthday");
        assertThat(filling.entries().unfinished(fixture.field("birthday"))).hasValue("31/2");
    }

    @Test
    void placedItemsGoWithTheirPageAndAreEditableAgainOnceItIsTurnedBack() {
        var items = new Items(fixture.session);
        Item mark = Item.create(
                1, new Box(300, 300, 12, 12), new Content.Mark(Content.Shape.TICK, org.inkfield.style.Color.BLACK));
        items.add(mark);
        fixture.pages.insert(1, 1);
        fixture.pages.rotate(2, 90);
        fixture.pages.rotate(2, -90);
        assertThat(items.all())
                .extracting(Item::id, Item::page, Item::box)
                .containsExactly(tuple(mark.id(), 2, mark.box()));
    }

    @Test
    void aFieldWhoseDefaultIsTooLongCanStillBeRenamed() {
        var other = new DesignFixture(TestPdf.onePage(
                        "/AcroForm<</Fields[5 0 R]>>",
                        "/Annots[5 0 R]",
                        "",
                        "<</Subtype/Widget/FT/Tx/T(code)/MaxLen 2/DV(none)/Rect[9 9 99 29]>>")
                .document());
        other.select("code");
        other.properties.set(Property.NAME, "state");
        assertThat(other.properties.get(Property.DEFAULT)).hasValue("none");
        assertThat(other.names()).containsExactly("state");
    }

    @Test
    void aWidgetThatDoesNotNameItsParentKeepsItsValueThroughARename() {
        var other = new DesignFixture(TestPdf.onePage(
                        "/AcroForm<</Fields[5 0 R]>>",
                        "/Annots[6 0 R]",
                        "",
                        "<</FT/Tx/T(town)/V(Leeds)/Kids[6 0 R]>>",
                        "<</Subtype/Widget/Rect[9 9 99 29]>>")
                .document());
        other.select("town");
        other.properties.set(Property.NAME, "city");
        assertThat(other.designing.form().fields()).hasSize(1);
        assertThat(other.value("city").text()).isEqualTo("Leeds");
    }

    @Test
    void aDeletedPageComesBackWithItsValues() {
        filling.set(fixture.field("name"), FieldValue.of("Okafor"), null);
        fixture.pages.insert(2, 1);
        fixture.pages.remove(1);
        assertThat(fixture.designing.form().fields()).isEmpty();
        fixture.session.undo();
        assertThat(fixture.value("name").text()).isEqualTo("Okafor");
    }

    @Test
    void movingAndRenamingKeepAWidgetsOwnAppearanceWhileResizingDrawsAnother() {
        fixture.select("size");
        var drawn = fixture.designing.selected().get(0).dictionary().get("AP");
        fixture.edits.nudge(new Nudge(10, 0));
        fixture.properties.set(Property.NAME, "shirt");
        fixture.properties.set(Property.LABEL, "Shirt size");
        assertThat(fixture.designing.selected().get(0).dictionary().get("AP")).isEqualTo(drawn);
        fixture.edits.stretch(new Nudge(10, 0));
        assertThat(fixture.designing.selected().get(0).dictionary().get("AP")).isNotEqualTo(drawn);
    }
}
