package org.inkfield.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import org.inkfield.Pdf;
import org.inkfield.geometry.Point;
import org.inkfield.testing.TestForm;
import org.junit.jupiter.api.Test;

class OpenPdfRendererTest {
    private static byte[] png(Renderer renderer) {
        var png = new ByteArrayOutputStream();
        try (renderer) {
            renderer.png(1, 72, png);
        }
        return png.toByteArray();
    }

    @Test
    void drawsUnsavedChangesAsTheSavedFileShowsThem() {
        try (Pdf pdf = TestForm.text(200, 20, "").open()) {
            byte[] blank = png(Renderer.of(pdf));
            Renderer earlier = Renderer.of(pdf);
            pdf.form().set("f", "東京");
            pdf.page(1).canvas().text("سارة", new Point(100, 400));

            byte[] unsaved = png(Renderer.of(pdf));
            var saved = new ByteArrayOutputStream();
            pdf.save(saved);

            assertThat(png(earlier)).isEqualTo(blank);
            assertThat(unsaved)
                    .isNotEqualTo(blank)
                    .isEqualTo(png(Renderer.open(new ByteArrayInputStream(saved.toByteArray()))));
        }
    }
}
