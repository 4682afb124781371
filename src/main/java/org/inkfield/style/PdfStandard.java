package org.inkfield.style;

import java.util.Arrays;
import java.util.Locale;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/** A standard that a new document can be made to meet. Later releases may add standards. */
public enum PdfStandard {
    /** PDF/A-2b, for archives. Only other PDF/A files may be attached. ISO 19005-2. */
    PDF_A_2B("pdfa-2b"),
    /** PDF/A-3b, for archives, with attachments of any kind, as an electronic invoice has. ISO 19005-3. */
    PDF_A_3B("pdfa-3b"),
    /** PDF/UA-1, for accessibility. ISO 14289-1. */
    PDF_UA_1("pdfua-1");

    private final String spelling;

    PdfStandard(String spelling) {
        this.spelling = spelling;
    }

    /** Reads a name such as {@code pdfa-3b} or {@code PDF/UA-1}, and refuses any other. */
    public static PdfStandard parse(String name) {
        String plain = name.strip().toLowerCase(Locale.ROOT).replace("/", "");
        for (PdfStandard standard : values()) {
            if (standard.spelling.equals(plain)) {
                return standard;
            }
        }
        throw new PdfException(
                PdfException.Kind.INVALID_VALUE,
                Message.of("conformance.unknown-standard")
                        .with("value", name)
                        .with(
                                "known",
                                Arrays.stream(values())
                                        .map(PdfStandard::toString)
                                        .toList()));
    }

    /** Returns the name as front matter and the command spell it, such as {@code pdfa-3b}. */
    @Override
    public String toString() {
        return spelling;
    }
}
