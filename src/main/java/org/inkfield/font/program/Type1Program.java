package org.inkfield.font.program;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.inkfield.font.encoding.BaseEncoding;
import org.inkfield.geometry.Box;
import org.inkfield.object.Matrix;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/**
 * A Type 1 font from a .pfb or .pfa file or from a PDF. Its parts are found by their keywords, because /Length1 and
 * /Length2 are often wrong, and its glyphs are decrypted only when asked for. ISO 32000-2, 9.9.
 */
public final class Type1Program {
    private static final int SEGMENT_MARK = 0x80;
    private static final int SEGMENT_HEADER = 6;
    private static final String EEXEC = "eexec";

    private final String encrypted;
    private final Map<String, String> entries = new HashMap<>();
    private final String[] encoding = new String[256];
    private Matrix matrix = Matrix.scaling(0.001, 0.001);
    private Box box = new Box(0, 0, 0, 0);
    private @Nullable Type1Glyphs glyphs;

    private Type1Program(String clear, String encrypted) {
        this.encrypted = encrypted;
        Arrays.fill(encoding, "");
        var tokens = new PostScriptTokens(clear);
        for (String token = tokens.next(); !token.isEmpty(); token = tokens.next()) {
            switch (token) {
                case "/FontName", "/Weight", "/ItalicAngle", "/isFixedPitch", "/FSType" -> readEntry(token, tokens);
                case "/Encoding" -> readEncoding(tokens);
                case "/FontMatrix" -> {
                    double[] n = numbers(tokens, 6);
                    matrix = n[0] != 0 ? new Matrix(n[0], n[1], n[2], n[3], n[4], n[5]) : matrix;
                }
                case "/FontBBox" -> {
                    double[] n = numbers(tokens, 4);
                    box = n[2] != n[0] ? Box.between(n[0], n[1], n[2], n[3]) : box;
                }
                default -> {}
            }
        }
    }

    /** Returns whether bytes start as a Type 1 font does. */
    public static boolean isType1(byte[] bytes) {
        return bytes.length > 2 && ((bytes[0] == '%' && bytes[1] == '!') || isSegment(bytes, 0));
    }

    public static Type1Program read(byte[] bytes) {
        String source = withoutSegmentHeaders(bytes);
        int split = source.indexOf(EEXEC);
        while (split >= 0 && split + EEXEC.length() < source.length() && source.charAt(split + EEXEC.length()) > ' ') {
            split = source.indexOf(EEXEC, split + 1);
        }
        if (split < 0) {
            throw new PdfException(PdfException.Kind.FONT, Message.of("font.unknown-format"));
        }
        return new Type1Program(source.substring(0, split), source.substring(split + EEXEC.length()));
    }

    private static boolean isSegment(byte[] bytes, int at) {
        return at + SEGMENT_HEADER <= bytes.length
                && bytes[at] == (byte) SEGMENT_MARK
                && (bytes[at + 1] == 1 || bytes[at + 1] == 2);
    }

    private static String withoutSegmentHeaders(byte[] bytes) {
        var source = new StringBuilder(bytes.length);
        int at = 0;
        while (isSegment(bytes, at)) {
            long length = Integer.toUnsignedLong(
                    Integer.reverseBytes(ByteBuffer.wrap(bytes).getInt(at + 2)));
            at += SEGMENT_HEADER;
            int taken = (int) Math.min(length, bytes.length - at);
            source.append(new String(bytes, at, taken, StandardCharsets.ISO_8859_1));
            at += taken;
        }
        return source.append(new String(bytes, at, bytes.length - at, StandardCharsets.ISO_8859_1))
                .toString();
    }

    private void readEntry(String key, PostScriptTokens tokens) {
        String value = tokens.next();
        if (value.startsWith("/")) {
            value = value.substring(1);
        } else if (value.startsWith("(") && value.endsWith(")")) {
            value = value.substring(1, value.length() - 1);
        }
        entries.putIfAbsent(key, value);
    }

    private void readEncoding(PostScriptTokens tokens) {
        String token = tokens.next();
        if (token.equals("StandardEncoding")) {
            for (int code = 0; code < encoding.length; code++) {
                encoding[code] = BaseEncoding.STANDARD.glyphName(code);
            }
            return;
        }
        boolean isLiteral = token.equals("[");
        double code = 0;
        for (token = tokens.next(); !token.isEmpty() && !token.equals("def"); token = tokens.next()) {
            if (token.startsWith("/") && !token.equals("/.notdef") && code >= 0 && code < encoding.length) {
                encoding[(int) code] = token.substring(1);
            }
            code = isLiteral ? code + 1 : PostScriptTokens.number(token);
        }
    }

    /** Returns the numbers in brackets, or zeros where something else follows. */
    private static double[] numbers(PostScriptTokens tokens, int count) {
        double[] numbers = new double[count];
        tokens.next();
        for (int i = 0; i < count; i++) {
            numbers[i] = PostScriptTokens.number(tokens.next());
            if (!Double.isFinite(numbers[i])) {
                return new double[count];
            }
        }
        return numbers;
    }

    public String fontName() {
        return entries.getOrDefault("/FontName", "");
    }

    /** Returns a word such as Bold or Medium, or an empty string. */
    public String weight() {
        return entries.getOrDefault("/Weight", "");
    }

    public double italicAngle() {
        return number("/ItalicAngle");
    }

    public boolean isFixedPitch() {
        return entries.getOrDefault("/isFixedPitch", "").equals("true");
    }

    /** Returns the licence's embedding bits, which are 0 where there are none. */
    public int fsType() {
        return (int) number("/FSType");
    }

    private double number(String key) {
        double number = PostScriptTokens.number(entries.getOrDefault(key, ""));
        return Double.isFinite(number) ? number : 0;
    }

    /** Returns the box around all glyphs in em. */
    public Box box() {
        return matrix.apply(box);
    }

    /** Returns the glyph name that the built-in encoding gives a code from 0 to 255, or an empty string. */
    public String encodedName(int code) {
        return encoding[code];
    }

    public synchronized Type1Glyphs glyphs() {
        if (glyphs == null) {
            glyphs = new Type1Glyphs(encrypted, matrix);
        }
        return glyphs;
    }
}
