package org.inkfield.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.StringReader;
import java.util.List;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MessageTest {
    private static final Message OVERFLOW = Message.of("form.overflow");

    private static ResourceBundle bundle(String lines) throws IOException {
        return new PropertyResourceBundle(new StringReader(lines));
    }

    private static String worded(String pattern, Object argument) throws IOException {
        return Message.of("x.y")
                .with("a", argument)
                .with("b", "B")
                .withWording(bundle("x.y=" + pattern))
                .text();
    }

    @Test
    void anArgumentStaysTextWhateverItHolds() throws IOException {
        assertThat(worded("It's {a} and {c}.", "{b} 'q' $1")).isEqualTo("It's {b} 'q' $1 and {c}.");
        assertThat(worded("{a}", 12345)).isEqualTo("12345");
    }

    @Test
    void numbersAndPluralsAreFormattedOnRequest() throws IOException {
        assertThat(worded("{a,number} {b}", 12345)).isEqualTo("12,345 B");
        assertThat(worded("{a, plural, one {a row} other {# rows}}", 1)).isEqualTo("a row");
    }

    @Test
    void aLongListIsCutInWordsAndWholeAsData() throws IOException {
        List<String> names =
                IntStream.rangeClosed(1, 12).mapToObj(String::valueOf).toList();
        assertThat(worded("{a}", names)).startsWith("\"1\", \"2\"").endsWith("\"8\" and 4 more");
        assertThat(Message.of("x.y").with("a", names).arguments()).containsEntry("a", names);
    }

    @Test
    void anotherWordingReachesNestedMessagesAndLeavesTheRest() throws IOException {
        Message outer = Message.of("form.not-redrawn").with("cause", OVERFLOW);
        Message reworded = outer.withWording(bundle("form.overflow.remedy=Press Shrink."));

        assertThat(reworded.text()).isEqualTo(outer.text()).startsWith(OVERFLOW.text());
        assertThat(reworded.remedy()).isEqualTo("Press Shrink.");
        assertThat(reworded).isEqualTo(outer);
    }

    @Test
    void anotherWordingOfACodeIsTheSameCode() {
        Message variant = Message.of("form.overflow/smallest");
        assertThat(variant.code()).isEqualTo(OVERFLOW.code());
        assertThat(variant.text()).contains("smallest size");
    }

    @Test
    void aPlaceNamesEachStepOnce() {
        Place file = Place.file("rows.csv");
        Place place = Place.of(Place.Kind.COLUMN, "a")
                .within(Place.line(5))
                .within(Place.of(Place.Kind.ROW, 3))
                .within(file)
                .within(file);

        assertThat(place).hasToString("rows.csv, row 3 (line 5), column \"a\"");
        assertThat(place.find(Place.Kind.ROW)).contains("3");
        assertThat(place.find(Place.Kind.PAGE)).isEmpty();
    }

    @Test
    void aCallersOwnWordsAreKept() {
        var refusal = new PdfException(PdfException.Kind.IO, "No {remedy}.", "Retry.")
                .at("b")
                .at("a")
                .at("a");
        var warning = new Warning(Warning.Kind.OVERFLOW, OVERFLOW).at(Place.page(2));

        assertThat(refusal).hasMessage("a, b: No {remedy}. Retry.");
        assertThat(refusal.code()).isEqualTo("other.text");
        assertThat(warning).isEqualTo(new Warning(warning.kind(), "page 2", warning.message()));
    }

    @Test
    void aRefusalSurvivesSerialisation() throws Exception {
        Message message = Message.of("form.scripts-not-run").with("fields", List.of("a"));
        var refusal = new PdfException(PdfException.Kind.IO, message).at(Place.field("f"));
        var bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes).writeObject(refusal);

        var read = (PdfException) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(read.details()).isEqualTo(message);
        assertThat(read.location()).isEqualTo(Place.field("f"));
    }
}
