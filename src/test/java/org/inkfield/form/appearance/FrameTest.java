package org.inkfield.form.appearance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.inkfield.testing.TestForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Frames of a box of 40 by 20. ISO 32000-2, 12.5.4 and 12.5.6.19. */
class FrameTest {
    private static List<String> frame(String entries) {
        return Painted.text(40, 20, entries).blank();
    }

    @Test
    void fillsTheBackgroundAndThenStrokesInsideTheBox() {
        assertThat(frame("/MK<</BG[1 1 0]/BC[0 0 0 1]>>/BS<</W 2>>"))
                .containsExactly(
                        "q",
                        "1 1 0 rg",
                        "0 0 m",
                        "40 0 l",
                        "40 20 l",
                        "0 20 l",
                        "h",
                        "f",
                        "Q",
                        "q",
                        "0 0 0 1 K",
                        "2 w",
                        "1 1 m",
                        "39 1 l",
                        "39 19 l",
                        "1 19 l",
                        "h",
                        "S",
                        "Q",
                        "/Tx BMC",
                        "EMC");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/BS<</W 2>>", "/MK<</BC[]/BG[]>>", "/MK<</BC[0]>>/BS<</W 0>>", "/MK<</BC[0]>>/Border[0 0 0]"})
    void drawsNothingWithoutAColourOrAWidth(String entries) {
        assertThat(frame(entries)).containsExactly("/Tx BMC", "EMC");
    }

    @ParameterizedTest
    @CsvSource({
        "'', 1 w, 0.5 0.5 m",
        "/Border[0 0 3], 3 w, 1.5 1.5 m",
        "/Border[0 0 3]/BS<</W 2>>, 2 w, 1 1 m",
        "/BS<</W 0.5>>, 0.5 w, 0.5 0.5 m"
    })
    void theBorderStyleGoesBeforeTheBorderArray(String entries, String width, String start) {
        assertThat(frame("/MK<</BC[0]>>" + entries)).containsSequence(width, start);
    }

    @ParameterizedTest
    @CsvSource({
        "/BS<</S/D>>, [3] 0 d",
        "/BS<</S/D/D[2 1]>>, [2 1] 0 d",
        "/BS<</S/D/D[0 0]>>, [3] 0 d",
        "/Border[0 0 1[4 2]], [4 2] 0 d"
    })
    void dashesAreThreePointsUnlessGiven(String entries, String dashes) {
        assertThat(frame("/MK<</BC[0]>>" + entries)).contains(dashes);
    }

    @Test
    void anUnderlineRunsAlongTheBottom() {
        assertThat(frame("/MK<</BC[0]>>/BS<</S/U/W 2>>"))
                .containsExactly("q", "0 G", "2 w", "0 1 m", "40 1 l", "S", "Q", "/Tx BMC", "EMC");
    }

    @ParameterizedTest
    @CsvSource({"B, 1 g, 0.4 0.2 0 rg", "I, 0.5 g, 0.75 g"})
    void aReliefLiesInsideTheBorderAndIsAsWide(String style, String topLeft, String bottomRight) {
        assertThat(frame("/MK<</BC[0]/BG[0.8 0.4 0]>>/BS<</S/" + style + ">>"))
                .containsSequence(topLeft, "1 1 m", "1 19 l", "39 19 l", "38 18 l", "2 18 l", "2 2 l", "h", "f")
                .containsSequence(bottomRight, "39 19 m", "39 1 l", "1 1 l", "2 2 l", "38 2 l", "38 18 l", "h", "f");
    }

    @ParameterizedTest
    @CsvSource({"/Ff 32768, '', 4", "/Ff 32768, /CA(4), 0", "'', /CA(l), 0"})
    void onlyARadioButtonWithADotIsRound(String flags, String mark, int curves) {
        var button = new Painted(new TestForm().field("/FT/Btn/T(b)/Rect[0 0 20 20]/MK<</BC[0]" + mark + ">>" + flags));
        assertThat(button.button(false))
                .filteredOn(operator -> operator.endsWith(" c"))
                .hasSize(curves);
        assertThat(button.button(true))
                .startsWith(button.button(false).toArray(String[]::new))
                .endsWith("f", "Q");
    }
}
