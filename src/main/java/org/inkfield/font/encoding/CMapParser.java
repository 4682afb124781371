package org.inkfield.font.encoding;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.inkfield.file.syntax.Operations;
import org.inkfield.font.encoding.CodeRangeIndex.Range;
import org.inkfield.object.Array;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Name;
import org.inkfield.object.Numeric;
import org.inkfield.object.Value;
import org.jspecify.annotations.Nullable;

/** Reads the operators of a CMap file and passes over the PostScript around them. ISO 32000-2, 9.7.5.4. */
final class CMapParser {
    /** Each range is tried for each code, and no real CMap has more than a handful. */
    private static final int MOST_CODE_RANGES = 100;

    private final Operations operations;
    private final CMap.Builder cmap = new CMap.Builder();

    CMapParser(byte[] bytes, @Nullable CMap parent) {
        operations = new Operations(bytes);
        cmap.parent = parent;
    }

    CMap parse() {
        for (String operator = operations.next(); operator != null; operator = operations.next()) {
            List<Value> operands = operations.operands();
            switch (operator) {
                case "def" -> define(operands);
                case "usecmap" -> use(operands);
                case "endcodespacerange" -> addCodeRanges(operands);
                case "endcidchar" -> addMappings(operands, 2, false);
                case "endcidrange" -> addMappings(operands, 3, false);
                case "endbfchar" -> addMappings(operands, 2, true);
                case "endbfrange" -> addMappings(operands, 3, true);
                default -> {}
            }
        }
        return cmap.build();
    }

    private void define(List<Value> operands) {
        int size = operands.size();
        if (size < 2 || !(operands.get(size - 2) instanceof Name key)) {
            return;
        }
        Value value = operands.get(size - 1);
        if (key.raw().equals("WMode") && value instanceof Numeric mode) {
            cmap.vertical = mode.longValue() == 1;
        } else if (key.raw().equals("CMapName") && value instanceof Name name) {
            cmap.name = name.raw();
        } else if (key.raw().equals("Ordering") && value instanceof ByteString ordering) {
            cmap.ordering = ordering.text();
        } else if (value instanceof Dictionary info && info.get("Ordering") instanceof ByteString ordering) {
            cmap.ordering = ordering.text();
        }
    }

    private void use(List<Value> operands) {
        if (cmap.parent == null && !operands.isEmpty() && operands.get(operands.size() - 1) instanceof Name name) {
            cmap.parent = CMap.predefined(name.raw());
        }
    }

    private void addCodeRanges(List<Value> operands) {
        for (int i = 0; i + 1 < operands.size() && cmap.codeRanges.size() < MOST_CODE_RANGES; i += 2) {
            if (operands.get(i) instanceof ByteString low && isCode(low) && isCode(operands.get(i + 1))) {
                cmap.codeRanges.add(new CodeSpace.Range(low.length(), number(low), number(operands.get(i + 1))));
            }
        }
    }

    private void addMappings(List<Value> operands, int width, boolean toText) {
        for (int i = 0; i + width <= operands.size(); i += width) {
            Value last = operands.get(i + width - 2);
            if (!isCode(operands.get(i)) || !isCode(last)) {
                continue;
            }
            int low = number(operands.get(i));
            Value target = operands.get(i + width - 1);
            if (!toText) {
                cmap.cids.add(new Range<>(low, number(last), number(target)));
            } else if (target instanceof Array texts) {
                for (int n = 0; n < texts.size() && Integer.compareUnsigned(low + n, number(last)) <= 0; n++) {
                    cmap.texts.add(new Range<>(low + n, low + n, text(texts.get(n))));
                }
            } else {
                cmap.texts.add(new Range<>(low, number(last), text(target)));
            }
        }
    }

    private static boolean isCode(Value value) {
        return value instanceof ByteString string && string.length() >= 1 && string.length() <= 4;
    }

    private static int number(Value value) {
        if (value instanceof ByteString string) {
            int number = 0;
            for (int i = 0; i < string.length(); i++) {
                number = number << 8 | string.at(i);
            }
            return number;
        }
        return value instanceof Numeric numeric ? (int) numeric.longValue() : 0;
    }

    /** Text should be UTF-16, but single bytes, bare code points and glyph names occur too. */
    private static String text(Value value) {
        if (value instanceof Name name) {
            String text = GlyphNames.text(name.raw());
            return text.isEmpty() ? "\uFFFD" : text;
        }
        if (value instanceof ByteString string && string.length() % 2 == 0) {
            boolean isPadded = string.length() == 4 && string.at(0) == 0 && string.at(1) == 0;
            if (string.length() != 2 && !isPadded) {
                return new String(string.bytes(), StandardCharsets.UTF_16BE);
            }
        }
        int codePoint = number(value);
        return Character.isValidCodePoint(codePoint) ? Character.toString(codePoint) : "\uFFFD";
    }
}
