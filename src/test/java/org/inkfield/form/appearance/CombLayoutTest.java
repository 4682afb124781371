package org.inkfield.form.appearance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A comb of six cells, each 20 points wide. ISO 32000-2, 12.7.5.3. */
class CombLayoutTest {
    private static Painted comb(String entries) {
        return Painted.text(120, 20, "/Ff 16777216/MaxLen 6/DA(/Helv 10 Tf)" + entries);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 1", "2, 3"})
    void putsEachOriginHalfTheInkLeftOfItsCellsCentre(int quadding, int firstCell) {
        List<FieldLayout.Placed> cells = comb("/Q " + quadding).layout("HHH").lines();
        // Helvetica's H has ink from 0.079 to 0.646 em.
        double first = 20 * firstCell + 10 - (6.46 - 0.79) / 2;
        assertThat(cells.stream().mapToDouble(FieldLayout.Placed::x).toArray())
                .containsExactly(new double[] {first, first + 20, first + 40}, within(0.06));
    }

    @Test
    void givesACellToEachClusterAndEachSpace() {
        assertThat(comb("").layout("e\u0301 fi").lines())
                .map(cell -> (int) cell.x() / 20)
                .containsExactly(0, 1, 2, 3);
    }

    @Test
    void aBorderMovesNoCell() {
        assertThat(comb("/BS<</W 3>>/MK<</BC[0]>>").layout("1").lines().get(0).x())
                .isEqualTo(comb("").layout("1").lines().get(0).x());
    }

    @Test
    void aStoredTextLongerThanTheCombIsOneLine() {
        assertThat(comb("").showing("1234567")).contains("(1234567) Tj");
    }

    @Test
    void dividesTheCellsOnlyInABordersColour() {
        assertThat(comb("/MK<</BC[0]>>").blank())
                .containsSequence("20 19.5 m", "20 0.5 l", "40 19.5 m")
                .containsSequence("100 19.5 m", "100 0.5 l", "S");
        assertThat(comb("").blank()).containsExactly("/Tx BMC", "EMC");
    }
}
