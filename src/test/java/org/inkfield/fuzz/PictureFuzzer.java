package org.inkfield.fuzz;

import java.awt.image.BufferedImage;
import java.util.List;
import org.inkfield.file.Document;
import org.inkfield.geometry.Box;
import org.inkfield.page.image.Picture;
import org.inkfield.page.write.ContentWriter;
import org.inkfield.problem.PdfException;
import org.inkfield.testing.Pictures;

/** JPEG and PNG files. */
public final class PictureFuzzer {
    private PictureFuzzer() {}

    public static void fuzzerTestOneInput(byte[] data) {
        try {
            Picture picture = Picture.of(data);
            picture.paint(
                    new ContentWriter(), picture.addTo(Document.empty().edit()), picture.fit(new Box(0, 0, 9, 9)));
        } catch (PdfException refused) {
            return;
        }
    }

    public static List<byte[]> seeds() {
        return List.of(
                Pictures.quarters("png"),
                Pictures.quarters("jpeg"),
                Pictures.encode(new BufferedImage(3, 3, BufferedImage.TYPE_INT_ARGB), "png"),
                Pictures.encode(new BufferedImage(3, 3, BufferedImage.TYPE_BYTE_BINARY), "png"));
    }
}
