package org.inkfield.file.syntax;

/** The classes of characters. Each method takes a byte from 0 to 255, or -1 for the end. ISO 32000-2, 7.2.3. */
public final class CharacterClass {
    private static final byte SPACE = 1;
    private static final byte DELIMITER = 2;
    private static final byte[] CLASSES = classes();

    private CharacterClass() {}

    private static byte[] classes() {
        byte[] classes = new byte[257];
        classes[0] = DELIMITER;
        for (char c : "\0\t\n\f\r ".toCharArray()) {
            classes[c + 1] = SPACE;
        }
        for (char c : "()<>[]{}/%".toCharArray()) {
            classes[c + 1] = DELIMITER;
        }
        return classes;
    }

    public static boolean isSpace(int c) {
        return CLASSES[c + 1] == SPACE;
    }

    public static boolean isRegular(int c) {
        return CLASSES[c + 1] == 0;
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }
}
