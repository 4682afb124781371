package org.inkfield.file.crypt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.inkfield.object.TextStrings;

/** The bytes that a typed password may have become in the program that encrypted the file. ISO 32000-2, 7.6.4.1. */
final class Passwords {
    private static final int LONGEST = 127;

    /** Before revision 5, Acrobat used the system's code page for what PDFDocEncoding lacks. */
    private static final List<String> CODE_PAGES = List.of(
            "UTF-8",
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "windows-1257",
            "x-windows-874",
            "x-MacRoman",
            "GBK",
            "Big5",
            "windows-31j",
            "x-windows-949");

    static List<byte[]> spellings(String password, int revision) {
        if (isPlainAscii(password)) {
            return List.of(shortened(password.getBytes(UTF_8)));
        }
        List<byte[]> spellings = new ArrayList<>();
        if (revision >= 5) {
            spellings.add(shortened(prepared(password).getBytes(UTF_8)));
            spellings.add(shortened(password.getBytes(UTF_8)));
            return spellings;
        }
        String composed = Normalizer.normalize(password, Normalizer.Form.NFC);
        spellings.add(TextStrings.encode(composed));
        spellings.add(password.getBytes(UTF_8));
        for (String name : CODE_PAGES) {
            if (Charset.isSupported(name) && Charset.forName(name).newEncoder().canEncode(composed)) {
                spellings.add(composed.getBytes(Charset.forName(name)));
            }
        }
        return spellings;
    }

    private static boolean isPlainAscii(String text) {
        return text.getBytes(UTF_8).length == text.length();
    }

    private static byte[] shortened(byte[] bytes) {
        return Arrays.copyOf(bytes, Math.min(LONGEST, bytes.length));
    }

    /** The mapping and normalization of SASLprep. RFC 4013, 2.1 and 2.2. */
    private static String prepared(String password) {
        String mapped = password.replaceAll("\\p{Zs}", " ")
                .replaceAll("[\\u00AD\\u034F\\u1806\\u180B-\\u180D\\u200B-\\u200D\\u2060\\uFE00-\\uFE0F\\uFEFF]", "");
        return Normalizer.normalize(mapped, Normalizer.Form.NFKC);
    }
}
