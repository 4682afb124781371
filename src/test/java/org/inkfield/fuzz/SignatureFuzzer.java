package org.inkfield.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.inkfield.Pdf;
import org.inkfield.signing.Signers;
import org.inkfield.signing.Signing;
import org.inkfield.testing.TestPdf;

/** The value of a signature. Whatever it holds, the signature gets a verdict. */
public final class SignatureFuzzer {
    private static final String SIGNED =
            new String(Signers.sign(TestPdf.onePage("", "", "").bytes(), Signing.invisibly()), ISO_8859_1);
    private static final MatchResult VALUE = Pattern.compile("\\p{XDigit}{1000,}")
            .matcher(SIGNED)
            .results()
            .findFirst()
            .orElseThrow();

    private SignatureFuzzer() {}

    public static void fuzzerTestOneInput(byte[] data) {
        int room = VALUE.end() - VALUE.start();
        String value = (HexFormat.of().formatHex(data) + "0".repeat(room)).substring(0, room);
        String file = SIGNED.substring(0, VALUE.start()) + value + SIGNED.substring(VALUE.end());
        try (Pdf pdf = Pdf.open(new ByteArrayInputStream(file.getBytes(ISO_8859_1)))) {
            if (pdf.inspect().verify(List.of(Signers.ROOT)).size() != 1) {
                throw new AssertionError("The signature has no verdict");
            }
        }
    }

    public static List<byte[]> seeds() {
        return List.of(HexFormat.of().parseHex(VALUE.group().replaceFirst("(00)+$", "")));
    }
}
