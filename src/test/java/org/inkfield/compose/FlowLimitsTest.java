package org.inkfield.compose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.inkfield.Pdf;
import org.inkfield.data.text.TextFile;
import org.inkfield.field.FieldDesign;
import org.inkfield.geometry.Point;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.inkfield.testing.Drawn;
import org.inkfield.testing.TestForm;
import org.junit.jupiter.api.Test;

class FlowLimitsTest {
    private static void assertRefused(String code, ThrowingCallable work) {
        assertThatThrownBy(work).isInstanceOfSatisfying(PdfException.class, e -> {
            assertThat(e.kind()).isEqualTo(PdfException.Kind.LIMIT);
            assertThat(e.code()).isEqualTo(code);
        });
    }

    private static void assertRefused(String code, Flow flow) {
        try (Pdf pdf = Pdf.create()) {
            assertRefused(code, () -> pdf.append(flow));
        }
    }

    @Test
    void limitsAFlowFromCode() {
        Flow deep = new Flow().paragraph("a");
        for (int i = 0; i < 10_000; i++) {
            deep = new Flow().bullets(List.of(deep));
        }
        Flow field = new Flow().paragraph(RichText.of("").field(FieldDesign.text("a")));

        assertRefused("markdown.blocks-too-deep", deep);
        assertRefused("compose.too-many-parts", times(200_000, new Flow().paragraph("a")));
        assertRefused("compose.too-many-characters", times(10_001, new Flow().code("a".repeat(1000))));
        assertRefused("markdown.too-many-fields", times(10_001, field));
        assertRefused("markdown.paragraph-too-long", new Flow().paragraph("a".repeat(1_000_001)));
        assertRefused("typeset.too-many-runs", new Flow().paragraph("aя".repeat(51_000)));
        assertRefused("typeset.too-many-runs", new Flow().paragraph("a☃".repeat(51_000)));
    }

    private static Flow times(int count, Flow item) {
        return new Flow().bullets(Collections.nCopies(count, item));
    }

    @Test
    void limitsThePages() {
        assertRefused(
                "compose.too-many-pages",
                times(10_001, new Flow().paragraph("a").pageBreak()));
    }

    @Test
    void countsAValueEachTimeItAppears() {
        Map<String, String> values = Map.of("a", "a".repeat(600_000));
        Flow repeatedTitle = new Flow().title("a ".repeat(5000)).paragraph("a").footer("{title}".repeat(5000));

        assertRefused(
                "markdown.paragraph-too-long", Markdown.parse("{{a}} {{a}}").flow(values));
        assertRefused("compose.too-many-characters", repeatedTitle);
        assertRefused(
                "compose.too-many-characters",
                () -> Markdown.parse("[a](" + "{{a}}".repeat(9000) + ")").flow(values));
    }

    @Test
    void limitsTheFileBeforeItIsParsed() {
        assertRefused("compose.too-many-characters", () -> Markdown.parse("a".repeat(10_000_001)));
        assertRefused("markdown.too-much-markup", () -> Markdown.parse("- a\n".repeat(200_000)));
        assertRefused("markdown.too-much-markup", () -> Markdown.parse(("*a* ".repeat(100) + "\n\n").repeat(3000)));
        assertRefused(
                "markdown.file-too-large", () -> TextFile.readMarkdown(new ByteArrayInputStream(new byte[33 << 20])));
    }

    @Test
    void keepsEveryLineOfALongListing() {
        List<String> lines =
                IntStream.range(0, 1200).mapToObj(i -> i + "x".repeat(60)).toList();

        assertThat(Drawn.of(new Flow().footer("").code(String.join("\r\n", lines)))
                        .words())
                .extracting(Drawn.Word::text)
                .isEqualTo(lines);
    }

    @Test
    void storesAHugeValueWholeAndDrawsItsStart() {
        String value = "aя☃ ".repeat(250_000);
        try (Pdf pdf = TestForm.text(200, 100, "/Ff 4096").open()) {
            String name = pdf.form().fields().get(0).name();
            pdf.form().set(name, value);
            try (Pdf saved = Drawn.of(pdf).open()) {
                assertThat(saved.form().get(name).text()).isEqualTo(value);
            }
            assertThat(pdf.warnings()).extracting(Warning::code).containsExactly("form.overflow");
            assertRefused("canvas.text-too-long", () -> pdf.page(1).canvas().text(value, new Point(0, 0)));
        }
    }

    @Test
    void warnsOfAFooterThatOutgrowsAThirdOfThePage() {
        Markdown template = Markdown.parse("---\nmargins: 10mm\nfooter: \"{{a}}\"\n---\ntext");
        try (Pdf pdf = Pdf.create()) {
            assertThat(pdf.append(template.flow(Map.of("a", "one\ntwo"))).warnings())
                    .isEmpty();
        }
        try (Pdf pdf = Pdf.create()) {
            assertThat(pdf.append(template.flow(Map.of("a", "line\n".repeat(30))))
                            .warnings())
                    .extracting(Warning::code)
                    .containsExactly("compose.header-too-tall");
        }
    }

    @Test
    void warnsOfMarkdownWithoutContentOrSettings() {
        assertThat(Markdown.parse(" \n\n").flow().flowContent().warnings)
                .extracting(Warning::code)
                .containsExactly("markdown.empty");
        assertThat(Markdown.parse("---\npage-size: A5\n---\n").flow().flowContent().warnings)
                .isEmpty();
    }
}
