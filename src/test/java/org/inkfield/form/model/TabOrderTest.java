package org.inkfield.form.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.form.model.Forms.read;

import java.util.List;
import org.inkfield.testing.TestForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ISO 32000-2, 12.5.1. */
class TabOrderTest {
    private static List<String> order(TestForm form) {
        return read(form).tabOrder().stream()
                .map(widget -> widget.field().name())
                .toList();
    }

    /** The top right field stands 2 points higher than its neighbour, and the structure lacks the top left one. */
    private static TestForm corners() {
        return new TestForm()
                .field("/FT/Tx/T(sw)/Rect[0 0 50 20]")
                .field("/FT/Tx/T(ne)/Rect[100 102 150 122]")
                .field("/FT/Tx/T(nw)/Rect[1 100 50 120]")
                .field("/FT/Tx/T(se)/Rect[100 0 150 20]")
                .catalog("/StructTreeRoot<</K[<</K<</Obj 8 0 R>>>><</K[<</Obj 6 0 R>><</Obj 5 0 R>>]>>]>>");
    }

    @ParameterizedTest
    @CsvSource({
        "'', sw ne nw se",
        "/Tabs/A, sw ne nw se",
        "/Tabs/R, nw ne sw se",
        "/Tabs/C, nw sw ne se",
        "/Tabs/S, se ne sw nw",
        "/Tabs/R/Rotate 180, se sw ne nw"
    })
    void followsThePagesTabsAsDisplayed(String page, String expected) {
        assertThat(order(corners().page(page))).containsExactly(expected.split(" "));
    }

    @Test
    void followsTheAnnotationsAndNotTheFields() {
        assertThat(order(new TestForm()
                        .widget("/FT/Tx/T(unlisted)")
                        .field("/FT/Tx/T(hidden)/F 2")
                        .parent("/FT/Tx/T(nowhere)/Rect[0 0 9 9]")))
                .containsExactly("unlisted", "hidden");
    }
}
