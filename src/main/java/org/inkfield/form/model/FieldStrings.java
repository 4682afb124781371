package org.inkfield.form.model;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.inkfield.object.Name;
import org.inkfield.object.Numeric;
import org.inkfield.object.Resolver;
import org.inkfield.object.TextStrings;
import org.inkfield.object.Value;

/** Names and values as people read, type and are told them. */
public final class FieldStrings {
    private static final int MOST_LISTED = 8;
    private static final int LONGEST_QUOTED = 120;

    private FieldStrings() {}

    /** Returns the items in quotation marks, or the first few and the number of the others. */
    public static String list(List<String> items) {
        var text = new StringBuilder();
        int shown = items.size() <= MOST_LISTED + 1 ? items.size() : MOST_LISTED;
        for (int i = 0; i < shown; i++) {
            text.append(i == 0 ? "" : ", ").append(quoted(items.get(i)));
        }
        return shown == items.size() ? text.toString() : text + " and " + (items.size() - shown) + " more";
    }

    static String quoted(String text) {
        boolean isLong = text.codePointCount(0, text.length()) > LONGEST_QUOTED;
        return '"' + (isLong ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTED)) + "…" : text) + '"';
    }

    /** Returns a spelling in which case, Unicode normalisation and runs of spaces make no difference. */
    static String folded(String text) {
        var folded = new StringBuilder();
        boolean space = false;
        for (char c : Normalizer.normalize(text, Normalizer.Form.NFKC).toCharArray()) {
            if (Character.isWhitespace(c)) {
                space = !folded.isEmpty();
            } else {
                folded.append(space ? " " : "").append(c);
                space = false;
            }
        }
        return folded.toString().toLowerCase(Locale.ROOT);
    }

    /** Reads what should be a text string and is at times a name or a number. */
    static String text(Resolver resolver, Value value) {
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
    static String stateText(Name state) {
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
