package org.inkfield.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.inkfield.testing.TestForm;
import org.junit.jupiter.api.Test;

class JsonMessagesTest {
    private static final byte[] FORM = TestForm.text(30, 20, "/MaxLen 40").bytes();

    @Test
    void aWarningHasItsCodeItsPlaceAndTheCommandsRemedy() {
        Run run = Run.piped(FORM, "fill", "-", "-o", "-", "--set", "f=far too long for it", "--json-messages");

        assertThat(run.status()).isZero();
        assertThat(run.err().lines())
                .containsExactly(
                        "{\"level\":\"warning\",\"kind\":\"overflow\",\"code\":\"form.overflow\",\"arguments\":{},"
                                + "\"place\":[{\"kind\":\"file\",\"value\":\"the input\"},{\"kind\":\"field\",\"value\":\"f\"}],"
                                + "\"message\":\"The text does not fit its box and is cut off.\","
                                + "\"remedy\":\"Shorten it, or shrink it to fit (--shrink).\"}");
    }

    @Test
    void aRefusalHasItsArgumentsAndLeavesNoOutput() {
        Run run = Run.piped(FORM, "fill", "-", "-o", "-", "--set", "f=" + "a".repeat(41), "--json-messages");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.bytes()).isEmpty();
        assertThat(run.err())
                .startsWith("{\"level\":\"refusal\",\"kind\":\"invalid-value\"")
                .contains("\"limit\":40")
                .hasLineCount(1);
    }

    @Test
    void aFindingHasItsCode() {
        byte[] unfinished = Arrays.copyOf(FORM, FORM.length - "%%EOF\n".length());
        assertThat(Run.piped(unfinished, "check", "-", "--json").out()).contains("\"code\": \"syntax.missing-eof\"");
    }

    @Test
    void aFieldsFormatIsData() {
        String script = TestForm.script("F", "AFDate_FormatEx\\(\"dd/mm/yyyy\"\\)");
        byte[] form = TestForm.text(90, 20, "/AA<<" + script + ">>").bytes();
        assertThat(Run.piped(form, "fields", "-", "--json").out())
                .containsIgnoringWhitespaces(
                        "\"valueFormat\": {\"kind\": \"date\", \"pattern\": \"dd/mm/yyyy\", \"decimals\": null");
    }
}
