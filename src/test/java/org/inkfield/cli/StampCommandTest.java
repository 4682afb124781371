package org.inkfield.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.inkfield.cli.common.Subcommand;
import org.inkfield.geometry.Box;
import org.inkfield.testing.Drawn;
import org.inkfield.testing.Scanned;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StampCommandTest {
    private static final byte[] BLANK = TestPdf.onePage("", "", "").bytes();

    private static Run stamp(String options) {
        return Run.piped(BLANK, (Object[]) ("stamp - -o - " + options).split(" "));
    }

    private static Drawn drawn(String options) {
        Run run = stamp(options);
        assertThat(run.err()).isEmpty();
        return new Drawn(run.bytes());
    }

    @Test
    void takesUnitsAndEitherOrigin() {
        Drawn.Word word = drawn("--at 1in,25.4mm --origin top-left --size 9 --bold --text Here")
                .word("Here");

        assertThat(List.of(word.x(), word.y(), word.size())).containsExactly(72.0, 720.0, 9.0);
        assertThat(word.font()).endsWith("Bold");
        assertThat(drawn("--box 10,20,30,40 --origin top-left --rectangle --fill #000 --line-width 0")
                        .ink(1))
                .isEqualTo(new Box(10, 732, 30, 40));
    }

    @Test
    void drawsABarcode() {
        assertThat(Scanned.of(drawn("--box 20,20,90,90 --barcode qr:https://example.org"))
                        .getText())
                .isEqualTo("https://example.org");
        assertThat(stamp("--box 20,20,90,90 --barcode aztec:x").err()).contains("code128");
    }

    @Test
    void addsAPageAndWatermarksEveryPage() {
        byte[] two = drawn("--page new --at 9,9 --text second").bytes();

        Drawn marked = new Drawn(Run.piped(two, "stamp", "-", "-o", "-", "--watermark", "COPY", "--angle", "0")
                .bytes());

        assertThat(marked.text()).isEqualTo("COPY second COPY");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--at 1,2",
                "--text a",
                "--text a --at 1",
                "--text a --at 1,x",
                "--text a --at 1,2 --box 1,2,3,4",
                "--tick",
                "--tick --box 1,2,0,4",
                "--text a --at 1,2 --cells 3",
                "--text a --at 1,2 --origin middle",
                "--text a --at 1,2 --size 0",
                "--text a --at 1,2 --color blue",
                "--line-to 1,2",
                "--text a --at 1,2 --tile"
            })
    void explainsWrongUsage(String options) {
        Run run = stamp(options);

        assertThat(run.status()).isEqualTo(Subcommand.WRONG_USAGE);
        assertThat(run.bytes()).isEmpty();
    }

    @Test
    void refusesAPageThatIsNotThere() {
        Run run = stamp("--page 3 --at 1,2 --text a");

        assertThat(run.status()).isEqualTo(Subcommand.REFUSED);
        assertThat(run.err()).contains("no page 3");
    }
}
