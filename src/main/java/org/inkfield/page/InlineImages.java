package org.inkfield.page;

import java.util.List;
import org.inkfield.file.syntax.CharacterClass;
import org.inkfield.file.syntax.Operations;
import org.inkfield.object.Array;
import org.inkfield.object.Bool;
import org.inkfield.object.Name;
import org.inkfield.object.Numeric;
import org.inkfield.object.Value;

/** Finds the end of an inline image, whose data may hold anything, "EI" included. ISO 32000-2, 8.9.7. */
public final class InlineImages {
    /** How many bytes after an EI must look like operators for it to count. */
    private static final int LOOK_AHEAD = 10;

    private InlineImages() {}

    /** Moves from just after BI to just after EI, or to the end of content that has none. */
    public static void skip(Operations operations, byte[] content) {
        if (!"ID".equals(operations.next())) {
            return;
        }
        int start = operations.position() + 1;
        long end = start + plainLength(operations.operands());
        int at = (int) Math.min(end, content.length);
        int found = find(content, at, end > start);
        operations.seek(found == content.length && end > start ? find(content, start, false) : found);
    }

    /** Returns the least length that unfiltered data can have, and 0 for filtered data. */
    private static long plainLength(List<Value> entries) {
        long width = 0;
        long height = 0;
        long bits = 1;
        long colors = 1;
        for (int i = 0; i + 1 < entries.size(); i += 2) {
            Value value = entries.get(i + 1);
            long number = value instanceof Numeric numeric ? Math.min(numeric.longValue(), Short.MAX_VALUE) : 0;
            switch (entries.get(i) instanceof Name key ? key.raw() : "") {
                case "W", "Width" -> width = number;
                case "H", "Height" -> height = number;
                case "BPC", "BitsPerComponent" -> bits = number;
                case "IM", "ImageMask" -> bits = value == Bool.TRUE ? 1 : bits;
                case "CS", "ColorSpace" -> colors = value instanceof Name space ? colors(space.raw()) : 1;
                case "F", "Filter" -> {
                    if (!value.equals(Array.EMPTY)) {
                        return 0;
                    }
                }
                default -> {}
            }
        }
        return Math.max(0, (width * colors * bits + 7) / 8 * height);
    }

    private static int colors(String space) {
        return switch (space) {
            case "RGB", "DeviceRGB" -> 3;
            case "CMYK", "DeviceCMYK" -> 4;
            default -> 1;
        };
    }

    private static int find(byte[] content, int from, boolean mayTouchData) {
        for (int at = from; at + 1 < content.length; at++) {
            if (content[at] == 'E' && content[at + 1] == 'I') {
                int before = content[at - 1] & 0xFF;
                boolean standsAlone = CharacterClass.isSpace(before) || before == '>' || (mayTouchData && at == from);
                if (standsAlone && isText(content, at + 2)) {
                    return at + 2;
                }
            }
        }
        return content.length;
    }

    private static boolean isText(byte[] content, int from) {
        for (int at = from; at < Math.min(content.length, from + LOOK_AHEAD); at++) {
            byte b = content[at];
            if (at > from && b == '(') {
                return true;
            }
            if (b == 0 || (!CharacterClass.isSpace(b & 0xFF) && (at == from || b < ' '))) {
                return false;
            }
        }
        return true;
    }
}
