package org.inkfield.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.inkfield.FormData;
import org.inkfield.Pdf;
import org.inkfield.file.Document;
import org.inkfield.file.DocumentWriter;
import org.inkfield.file.Edit;
import org.inkfield.file.Streams;
import org.inkfield.geometry.Box;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Reference;
import org.jspecify.annotations.Nullable;

/**
 * Fills a form of one field in memory, on a second core, while the first reads the command line. That takes picocli a
 * quarter of a whole fill's time, in which the engine's classes and Helvetica's metrics can be loaded.
 */
final class WarmUp extends Thread {
    private static final String XFA = "<xdp:xdp xmlns:xdp='http://ns.adobe.com/xdp/'>"
            + "<template xmlns='http://www.xfa.org/schema/xfa-template/3.3/'>"
            + "<subform name='form'><field name='a'/></subform></template></xdp:xdp>";

    private static @Nullable WarmUp running;

    static void begin() {
        if (running == null && Runtime.getRuntime().availableProcessors() > 1) {
            running = new WarmUp();
            running.start();
        }
    }

    /** Waits for it, since two threads that initialise the same classes in another order can deadlock. */
    static void finish() {
        try {
            if (running != null) {
                running.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void run() {
        fill();
    }

    static void fill() {
        var saved = new ByteArrayOutputStream();
        DocumentWriter.write(form(), saved, false, warning -> {});
        var data = new ByteArrayInputStream("{\"a\": \"1\"}".getBytes(StandardCharsets.UTF_8));
        try (Pdf pdf = Pdf.open(new ByteArrayInputStream(saved.toByteArray()))) {
            pdf.form().setAll(FormData.read(data, null, warning -> {}));
            pdf.save(OutputStream.nullOutputStream());
        }
    }

    private static Document form() {
        Edit edit = Document.empty().edit();
        Array box = Array.of(new Box(0, 0, 100, 20));
        Array fields = Array.of(edit.add(Dictionary.builder()
                .name("Subtype", "Widget")
                .name("FT", "Tx")
                .text("T", "form[0].a[0]")
                .text("DA", "/Helv 9 Tf 0 g")
                .put("Rect", box)
                .build()));
        Reference page = edit.add(Dictionary.of("MediaBox", box).with("Annots", fields));
        Reference xfa = edit.add(Streams.deflated(Dictionary.EMPTY, XFA.getBytes(StandardCharsets.UTF_8)));
        edit.setCatalog(edit.catalog()
                .with("Pages", edit.add(Dictionary.of("Kids", Array.of(page))))
                .with("AcroForm", Dictionary.of("Fields", fields).with("XFA", xfa)));
        return edit.commit();
    }
}
