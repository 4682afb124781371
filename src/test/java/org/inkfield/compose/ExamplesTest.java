package org.inkfield.compose;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.text.Normalizer;
import org.inkfield.Options;
import org.inkfield.Pdf;
import org.inkfield.field.Field;
import org.inkfield.testing.Drawn;
import org.inkfield.testing.Tagging;
import org.junit.jupiter.api.Test;

/** Builds the manual's examples. */
class ExamplesTest {
    private static Drawn build(String name) {
        try (Pdf pdf = Pdf.create()) {
            Drawn drawn = Drawn.of(
                    pdf.append(Markdown.read(Path.of("docs/examples", name)).flow()));
            assertThat(pdf.warnings()).isEmpty();
            assertThat(drawn.pages()).isEqualTo(1);
            assertThat(drawn.<Boolean>ask(document -> {
                        var resources = document.getPage(0).getResources();
                        boolean embedded = true;
                        for (var font : resources.getFontNames()) {
                            embedded &= resources.getFont(font).isEmbedded();
                        }
                        return embedded;
                    }))
                    .isTrue();
            return drawn;
        }
    }

    /** Reads the file strictly, so that any deviation from the standard fails the test. */
    private static String copied(Drawn drawn) {
        try (Pdf pdf = Pdf.open(
                new ByteArrayInputStream(drawn.bytes()), Options.defaults().withStrict(true))) {
            return Normalizer.normalize(pdf.text().all(), Normalizer.Form.NFC);
        }
    }

    @Test
    void letterInThreeLanguages() {
        Drawn drawn = build("letter.md");

        assertThat(copied(drawn))
                .contains(
                        "प्रिय पाठको,",
                        "हमें आपको अनूदित कविता की",
                        "翻訳詩の夕べを開催いたします。",
                        "We are delighted to invite you");
        assertThat(Tagging.outline(drawn.bytes())).contains("H2:hi P:hi H2:ja P:ja H2 P");
    }

    @Test
    void registrationForm() {
        Drawn drawn = build("registration.md");

        assertThat(copied(drawn)).contains("Summer school registration", "I accept the terms of booking.");
        assertThat(Tagging.outline(drawn.bytes())).contains("TR(TD TD(Form Form Form))");
        try (Pdf pdf = drawn.open()) {
            assertThat(pdf.form().fields())
                    .extracting(Field::name)
                    .containsExactly(
                            "name",
                            "born",
                            "email",
                            "card",
                            "address",
                            "course",
                            "level",
                            "weeks",
                            "needs",
                            "terms",
                            "news",
                            "signature",
                            "signed");
            pdf.form().set("name", "سارة 李").set("level", "fluent");

            assertThat(Drawn.of(pdf)
                            .<String>ask(document -> document.getDocumentCatalog()
                                    .getAcroForm(null)
                                    .getField("name")
                                    .getValueAsString()))
                    .isEqualTo("سارة 李");
        }
    }
}
