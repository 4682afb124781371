package org.inkfield.fieldtree;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.inkfield.object.Name;
import org.inkfield.object.Numeric;
import org.inkfield.object.Resolver;
import org.inkfield.object.TextStrings;
import org.inkfield.object.Value;

/** Reads the texts in a field's dictionary, whichever type of object its producer wrote them as. */
public final class FieldStrings {
    private FieldStrings() {}

    /** Reads what should be a text string and is at times a name or a number. */
    public static String text(Resolver resolver, Value value) {
        Value resolved = resolver.resolve(value);
        if (resolved instanceof Name name) {
            return stateText(name);
        }
        if (resolved instanceof Numeric number && Double.isFinite(number.doubleValue())) {
            return BigDecimal.valueOf(number.doubleValue()).stripTrailingZeros().toPlainString();
        }
        return resolver.text(resolved);
    }

    /** Acrobat spells a state's name in UTF-8, in PDFDocEncoding or, in its Japanese edition, in Shift JIS. */
    public static String stateText(Name state) {
        String utf8 = state.text();
        byte[] bytes = state.raw().getBytes(StandardCharsets.ISO_8859_1);
        if (!utf8.equals(state.raw()) || utf8.getBytes(StandardCharsets.UTF_8).length == bytes.length) {
            return utf8;
        }
        if (Charset.isSupported("Shift_JIS")) {
            String japanese = new String(bytes, Charset.forName("Shift_JIS"));
            if (japanese.indexOf('\uFFFD') < 0 && japanese.chars().anyMatch(c -> c >= 'ぁ' && c <= 'ヶ')) {
                return japanese;
            }
        }
        return TextStrings.decode(bytes);
    }
}
