package org.inkfield.ui.markup.signature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.inkfield.annotation.item.Content;
import org.inkfield.geometry.Point;
import org.inkfield.ui.markup.model.SizedPicture;
import org.junit.jupiter.api.Test;

class DrawnSignatureTest {
    @Test
    void strokesKeepTheirProportionsAndStandUpright() {
        var signature = new DrawnSignature();
        assertThat(signature.result()).isEmpty();
        signature.penDown(new Point(2, 2));
        signature.penTo(new Point(398, 38));
        SizedPicture result = signature.result().orElseThrow();
        assertThat(result.width() / result.height()).isEqualTo(10);
        assertThat(((Content.Ink) result.content()).strokes())
                .containsExactly(List.of(new Point(0.005, 0.95), new Point(0.995, 0.05)));
    }

    @Test
    void greyPaperIsCutAwayFromTheInk() {
        int[] photo = new int[100];
        Arrays.fill(photo, 0xFFC8C4C0);
        assertThatThrownBy(() -> InkCutout.cut(photo, 10)).hasMessageContaining("No signature");
        photo[22] = 0xFF101040;
        photo[45] = 0xFF101040;
        BufferedImage cut = InkCutout.cut(photo, 10);
        assertThat(List.of(cut.getWidth(), cut.getHeight())).containsExactly(4, 3);
        assertThat(cut.getRGB(0, 0)).isEqualTo(0xFF101040);
        assertThat(cut.getRGB(1, 0)).isZero();
    }
}
