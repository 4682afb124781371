package org.inkfield.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.inkfield.Pdf;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Name;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.save.Save;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fills a field of a file that is larger than the heap. -Dinkfield.megabytes sets its size. */
class LargeFileTest {
    private static final int PICTURE = 64 << 10;

    @Test
    void isFilledFromAFileAndFromAPipe(@TempDir Path folder) throws IOException, InterruptedException {
        Path form = folder.resolve("large.pdf");
        write(form, Integer.getInteger("inkfield.megabytes", 80) * ((1 << 20) / PICTURE));
        for (boolean isPiped : List.of(false, true)) {
            Path filled = folder.resolve("filled.pdf");
            Process child = ChildJvm.running(
                            "org.inkfield.cli.Main", "fill", isPiped ? "-" : form, "--set", "name=Zoe", "-o", filled)
                    .start();
            try (OutputStream pipe = child.getOutputStream()) {
                if (isPiped) {
                    Files.copy(form, pipe);
                }
            }
            assertThat(child.getInputStream()).asString(UTF_8).isEmpty();
            assertThat(child.waitFor()).isZero();
            assertThat(Files.mismatch(form, filled)).isEqualTo(Files.size(form));
            try (Pdf pdf = Pdf.open(filled)) {
                assertThat(pdf.form().values().get("name").text()).isEqualTo("Zoe");
            }
            Files.delete(filled);
        }
    }

    private static void write(Path file, int pictures) throws IOException {
        Edit edit = TestPdf.onePage(
                        "/AcroForm<</Fields[5 0 R]/DA(/Helv 10 Tf 0 g)>>",
                        "/Annots[5 0 R]",
                        "",
                        "<</FT/Tx/T(name)/Subtype/Widget/Rect[50 700 250 720]/P 3 0 R>>")
                .document()
                .edit();
        byte[] noise = new byte[PICTURE];
        new Random(1).nextBytes(noise);
        Stream picture = Stream.of(Dictionary.of("Filter", new Name("DCTDecode")), noise);
        List<Value> references = new ArrayList<>();
        while (references.size() < pictures) {
            references.add(edit.add(picture));
        }
        edit.setTrailer("Info", edit.add(Dictionary.of("Pictures", Array.of(references))));
        Save.workingCopy(edit.commit()).write(file, warning -> {});
    }
}
