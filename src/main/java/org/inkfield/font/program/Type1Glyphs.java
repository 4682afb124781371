package org.inkfield.font.program;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.object.Matrix;
import org.inkfield.object.Outline;

/** The glyphs in the encrypted part of a Type 1 font, numbered in their order with .notdef as 0. Lengths are in em. */
public final class Type1Glyphs implements Glyphs {
    private static final int EEXEC_KEY = 55665;
    private static final int CHARSTRING_KEY = 4330;
    private static final int RANDOM_BYTES = 4;

    private final Matrix matrix;
    private final List<String> names = new ArrayList<>(List.of(".notdef"));
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<String, byte[]> charstrings = new HashMap<>();
    private final Map<Integer, byte[]> subroutines = new HashMap<>();

    Type1Glyphs(String encrypted, Matrix matrix) {
        this.matrix = matrix;
        byte[] plain = decrypt(cipherBytes(encrypted), EEXEC_KEY, RANDOM_BYTES);
        var tokens = new PostScriptTokens(new String(plain, StandardCharsets.ISO_8859_1));
        int skipped = RANDOM_BYTES;
        String key = "";
        String length = "";
        for (String token = tokens.next(); !token.isEmpty() && !token.equals("closefile"); token = tokens.next()) {
            if (length.equals("/lenIV")) {
                skipped = (int) PostScriptTokens.number(token);
            } else if ((token.equals("RD") || token.equals("-|")) && PostScriptTokens.number(length) >= 0) {
                byte[] data = tokens.binary((int) PostScriptTokens.number(length));
                add(key, skipped < 0 ? data : decrypt(data, CHARSTRING_KEY, skipped));
            }
            key = length;
            length = token;
        }
        if (charstrings.isEmpty()) {
            throw FontDamage.noGlyphs();
        }
    }

    /** A font for several resolutions has several sets of glyphs, of which the first counts. */
    private void add(String key, byte[] code) {
        if (!key.startsWith("/")) {
            subroutines.putIfAbsent((int) PostScriptTokens.number(key), code);
        } else if (charstrings.putIfAbsent(key.substring(1), code) == null && !key.equals("/.notdef")) {
            numbers.put(key.substring(1), names.size());
            names.add(key.substring(1));
        }
    }

    /** The cipher text starts after white space, and is hexadecimal if its first four characters could be. */
    private static byte[] cipherBytes(String encrypted) {
        int start = 0;
        while (start < encrypted.length() && " \t\r\n".indexOf(encrypted.charAt(start)) >= 0) {
            start++;
        }
        for (int i = start; i < Math.min(start + RANDOM_BYTES, encrypted.length()); i++) {
            if (Character.digit(encrypted.charAt(i), 16) < 0) {
                return encrypted.substring(start).getBytes(StandardCharsets.ISO_8859_1);
            }
        }
        byte[] bytes = new byte[encrypted.length() / 2 + 1];
        int digits = 0;
        for (int i = start; i < encrypted.length(); i++) {
            int digit = Character.digit(encrypted.charAt(i), 16);
            if (digit >= 0) {
                bytes[digits / 2] = (byte) (bytes[digits / 2] << 4 | digit);
                digits++;
            }
        }
        return Arrays.copyOf(bytes, digits / 2);
    }

    private static byte[] decrypt(byte[] cipher, int firstKey, int skipped) {
        byte[] plain = new byte[Math.max(0, cipher.length - skipped)];
        int key = firstKey;
        for (int i = 0; i < cipher.length; i++) {
            if (i >= skipped) {
                plain[i - skipped] = (byte) (cipher[i] ^ key >> 8);
            }
            key = ((cipher[i] & 0xFF) + key) * 52845 + 22719 & 0xFFFF;
        }
        return plain;
    }

    @Override
    public int count() {
        return names.size();
    }

    public String name(int glyph) {
        return glyph >= 0 && glyph < names.size() ? names.get(glyph) : "";
    }

    /** Returns the glyph of a name, or 0. */
    public int glyphNamed(String name) {
        return numbers.getOrDefault(name, 0);
    }

    @Override
    public double advance(int glyph) {
        return Type1Charstring.run(this, name(glyph)).advance() * matrix.a();
    }

    @Override
    public Outline outline(int glyph) {
        return Type1Charstring.run(this, name(glyph)).outline().transformed(matrix);
    }

    byte[] charstring(String name) {
        return charstrings.getOrDefault(name, new byte[0]);
    }

    byte[] subroutine(int number) {
        return subroutines.getOrDefault(number, new byte[0]);
    }
}
