package org.inkfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.inkfield.compose.Flow;
import org.inkfield.problem.PdfException;
import org.inkfield.render.Renderer;
import org.inkfield.testing.TestForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CancellationTest {
    private final AtomicBoolean cancelled = new AtomicBoolean();

    private Pdf filled() {
        byte[] form = TestForm.text(200, 20, "").bytes();
        Pdf pdf = Pdf.open(new ByteArrayInputStream(form), Options.defaults().withCancellation(cancelled::get));
        pdf.form().set("f", "kept");
        return pdf;
    }

    static Stream<Consumer<Pdf>> longWork() {
        return Stream.of(
                pdf -> pdf.save(OutputStream.nullOutputStream()),
                pdf -> pdf.rewrite(OutputStream.nullOutputStream()),
                pdf -> pdf.text().all(),
                pdf -> pdf.inspect().check(),
                pdf -> pdf.design().detect(),
                pdf -> pdf.append(new Flow().paragraph("a").pageBreak().paragraph("b")),
                pdf -> Renderer.of(pdf).png(1, 10, OutputStream.nullOutputStream()));
    }

    @ParameterizedTest
    @MethodSource("longWork")
    void endsLongWorkAndLeavesTheDocumentUsable(Consumer<Pdf> work) {
        try (Pdf pdf = filled()) {
            cancelled.set(true);
            assertThatThrownBy(() -> work.accept(pdf))
                    .isInstanceOfSatisfying(
                            PdfException.class, e -> assertThat(e.kind()).isEqualTo(PdfException.Kind.CANCELLED));

            cancelled.set(false);
            assertThat(pdf.pages().count()).isEqualTo(1);
            assertThat(pdf.form().get("f").text()).isEqualTo("kept");
            work.accept(pdf);
        }
    }

    @Test
    void leavesTheTargetAsItWas(@TempDir Path folder) throws IOException {
        Path target = Files.writeString(folder.resolve("out.pdf"), "old");
        try (Pdf pdf = filled()) {
            cancelled.set(true);
            assertThatThrownBy(() -> pdf.save(target)).isInstanceOf(PdfException.class);
        }
        assertThat(target).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.pdf");
    }
}
