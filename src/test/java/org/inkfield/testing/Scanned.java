package org.inkfield.testing;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.NotFoundException;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.Result;
import com.google.zxing.common.HybridBinarizer;
import java.awt.image.BufferedImage;
import java.util.Map;
import org.apache.pdfbox.rendering.PDFRenderer;

/** Reads the barcode on a page, from PDFBox's picture of it. */
public final class Scanned {
    private Scanned() {}

    public static Result of(Drawn drawn) {
        BufferedImage page = drawn.ask(pdf -> new PDFRenderer(pdf).renderImage(0, 3));
        int width = page.getWidth();
        int[] pixels = page.getRGB(0, 0, width, page.getHeight(), null, 0, width);
        var bitmap = new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(width, page.getHeight(), pixels)));
        try {
            return new MultiFormatReader()
                    .decode(bitmap, Map.of(DecodeHintType.TRY_HARDER, true, DecodeHintType.ASSUME_GS1, true));
        } catch (NotFoundException e) {
            throw new AssertionError("No barcode can be read", e);
        }
    }
}
