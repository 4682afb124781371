package org.inkfield.font;

import static org.inkfield.testing.TinyFonts.join;
import static org.inkfield.testing.TinyFonts.segment;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.inkfield.problem.Place;

/**
 * One tiny font in every format, on an em of 1000. Its glyphs are .notdef, a space, an A that is a square from (100, 0)
 * to (500, 400), an acute that is a triangle, an Á built of those two, and a B without contours.
 */
public final class TestFonts {
    public static final String NAME = "Tiny-Regular";

    private final Map<String, byte[]> tables = new TreeMap<>();

    private TestFonts() {
        with(
                "head",
                words(
                        1, 0, 1, 0, 0, 0, 0x5F0F, 0x3CF5, 0, 1000, 0, 0, 0, 0, 0, 0, 0, 0, 0, -200, 600, 800, 0, 8, 2,
                        0, 0));
        with("hhea", words(1, 0, 800, -200, 0, 600, 0, 0, 600, 1, 0, 0, 0, 0, 0, 0, 0, 6));
        with("maxp", words(1, 0, 6, 4, 1, 7, 2, 2, 0, 0, 0, 0, 0, 0, 2, 1));
        with("hmtx", words(500, 0, 250, 0, 600, 100, 300, 0, 600, 100, 600, 0));
        with(
                "cmap",
                words(0, 1, 3, 10, 0, 12, 12, 0, 0, 76, 0, 0, 0, 5),
                words(0, ' ', 0, ' ', 0, 1, 0, 'A', 0, 'A', 0, 2, 0, 'B', 0, 'B', 0, 5),
                words(0, '´', 0, '´', 0, 3, 0, 'Á', 0, 'Á', 0, 4));
        with("name", words(0, 1, 18, 3, 1, 0x409, 6, 2 * NAME.length(), 0), NAME.getBytes(StandardCharsets.UTF_16BE));
    }

    public static TestFonts trueType() {
        byte[] square =
                join(words(1, 100, 0, 500, 400, 3, 2), hex("b000 0903"), words(100, 0, 400, 0, 0, 400, 0, -400));
        byte[] triangle = join(words(1, 0, 0, 100, 100, 2, 0), hex("31 37 15 64 64 64"));
        byte[] composite = words(-1, 100, 0, 500, 600, 0x23, 2, 0, 0, 0x3, 3, 250, 500);
        int second = square.length / 2;
        int third = second + triangle.length / 2;
        int end = third + composite.length / 2;
        return new TestFonts()
                .with("glyf", square, triangle, composite)
                .with("loca", words(0, 0, 0, second, third, end, end))
                .with("prep", hex("b000 21"));
    }

    /** Keyed by name, with hints, a subroutine of each kind and an accented glyph. */
    public static TestFonts openType() {
        return new TestFonts().with("CFF ", cff());
    }

    public static byte[] cff() {
        return cff(code("600 0 400 hstemhm 100 400 hintmask x80 100 hmoveto -107 callsubr endchar"));
    }

    /** Returns bare CFF data with another program for the A. Local subroutine -107 draws the square's sides. */
    public static byte[] cff(byte[] letter) {
        byte[] globals = index(false, code("100 100 rlineto -100 vlineto return"));
        byte[] charset = join(hex("00"), words(1, 34, 125, 171, 35));
        byte[] glyphs = index(
                false,
                code("endchar"),
                code("250 endchar"),
                letter,
                code("300 0 hmoveto -107 callgsubr endchar"),
                code("600 250 500 65 194 endchar"),
                code("600 endchar"));
        byte[] head = join(hex("01000401"), index(false, NAME.getBytes(StandardCharsets.US_ASCII)));
        int charsetAt = head.length + index(false, new byte[15]).length + 2 + globals.length;
        int glyphsAt = charsetAt + charset.length;
        byte[] top = code(charsetAt + " x0f " + glyphsAt + " x11 4 " + (glyphsAt + glyphs.length) + " x12");
        byte[] locals = index(false, code("400 400 -400 hlineto return"));
        return join(head, index(false, top), words(0), globals, charset, glyphs, code("4 x13"), locals);
    }

    /** The A's corner and side are blended; its other instance is wider. */
    public static TestFonts variableOpenType() {
        byte[] store = words(30, 1, 0, 12, 1, 0, 22, 1, 1, 0, 16384, 16384, 0, 0, 1, 0);
        byte[] letter = code("100 -30 1 blend hmoveto 400 400 -400 60 0 -60 3 blend hlineto");
        byte[] glyphs = index(true, new byte[0], new byte[0], letter, letter, letter, new byte[0]);
        int glyphsAt = 22 + store.length;
        byte[] top = code("22 x18 " + glyphsAt + " x11 " + (glyphsAt + glyphs.length) + " x0c x24");
        return new TestFonts()
                .with(
                        "CFF2",
                        hex("020005"),
                        words(top.length),
                        top,
                        words(0, 0),
                        store,
                        glyphs,
                        index(true, code("0 0 x12")));
    }

    /** Returns a .pfb file that has the space and the A. */
    public static byte[] type1(String moreEntries) {
        byte[] clear = ascii("%!PS-AdobeFont-1.0: " + NAME + "\n/FontName /" + NAME + " def\n" + moreEntries
                + "\n/FontMatrix [0.001 0 0 0.001 0 0] def\n/FontBBox {0 -200 600 800} def\ncurrentfile eexec\n");
        byte[] plain = join(
                ascii("zzzz/lenIV -1 def /CharStrings 2 dict dup begin /space 5 RD "),
                hex("8b f78e 0d 0e"),
                ascii(" ND /A 17 RD "),
                hex("ef f8ec 0d 8b 16 f824 06 f824 07 fc24 06 09 0e"),
                ascii(" ND end closefile\n"));
        int key = 55665;
        for (int i = 0; i < plain.length; i++) {
            plain[i] ^= (byte) (key >> 8);
            key = (((plain[i] & 0xFF) + key) * 52845 + 22719) & 0xFFFF;
        }
        return join(segment(1, clear), segment(2, plain), hex("8003"));
    }

    public TestFonts with(String tag, byte[]... parts) {
        tables.put(tag, join(parts));
        return this;
    }

    public TestFonts without(String tag) {
        tables.remove(tag);
        return this;
    }

    /** Sets the weight class and the embedding bits. */
    public TestFonts os2(int weight, int fsType) {
        return with("OS/2", words(0, 500, weight, 5, fsType), new byte[68]);
    }

    public byte[] bytes() {
        return at(0);
    }

    public static byte[] collection(TestFonts first, TestFonts second) {
        byte[] one = first.at(20);
        return join(ascii("ttcf"), words(1, 0, 0, 2, 0, 20, 0, 20 + one.length), one, second.at(20 + one.length));
    }

    /** Reads a font as one of the user's, without a file. */
    public static FileFont read(byte[] bytes) {
        return UserFonts.read(bytes, Place.file("tiny"));
    }

    public static FileFont styled(FileFont font, Traits traits) {
        return font.styled(traits);
    }

    private byte[] at(int start) {
        var directory = new ByteArrayOutputStream();
        var data = new ByteArrayOutputStream();
        directory.writeBytes(
                join(tables.containsKey("glyf") ? words(1, 0) : ascii("OTTO"), words(tables.size(), 0, 0, 0)));
        tables.forEach((tag, table) -> {
            directory.writeBytes(
                    join(ascii(tag), words(0, 0, 0, start + 12 + 16 * tables.size() + data.size(), 0, table.length)));
            data.writeBytes(join(table, new byte[-table.length & 3]));
        });
        return join(directory.toByteArray(), data.toByteArray());
    }

    /** Assembles numbers, operators by name, and bytes written as x and two digits. */
    public static byte[] code(String source) {
        String[] operators =
                (". hstem . vstem vmoveto rlineto hlineto vlineto rrcurveto . callsubr return escape . endchar"
                                + " vsindex blend . hstemhm hintmask cntrmask rmoveto hmoveto vstemhm rcurveline rlinecurve"
                                + " vvcurveto hhcurveto . callgsubr vhcurveto hvcurveto")
                        .split(" ");
        var out = new ByteArrayOutputStream();
        for (String token : source.split(" ")) {
            int operator = List.of(operators).indexOf(token);
            if (operator >= 0) {
                out.write(operator);
            } else {
                out.writeBytes(
                        token.startsWith("x")
                                ? hex(token.substring(1))
                                : join(hex("1c"), words(Integer.parseInt(token))));
            }
        }
        return out.toByteArray();
    }

    public static byte[] words(int... values) {
        ByteBuffer out = ByteBuffer.allocate(2 * values.length);
        for (int value : values) {
            out.putShort((short) value);
        }
        return out.array();
    }

    private static byte[] index(boolean cff2, byte[]... items) {
        int[] offsets = new int[items.length + 1];
        offsets[0] = 1;
        for (int i = 0; i < items.length; i++) {
            offsets[i + 1] = offsets[i] + items[i].length;
        }
        return join(cff2 ? words(0, items.length) : words(items.length), hex("02"), words(offsets), join(items));
    }

    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
