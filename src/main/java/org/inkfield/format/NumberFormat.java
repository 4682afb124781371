package org.inkfield.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Acrobat's AFNumber and AFPercent formats. */
final class NumberFormat implements Format {
    private static final List<String> GROUP_MARKS = List.of(",", "", ".", "", "'");
    private static final int MOST_DECIMALS = 30;

    static final NumberFormat PLAIN = new NumberFormat(2, 1, 0, "", true, false);

    private final int decimals;
    private final String groupMark;
    private final char decimalMark;
    private final boolean redNegatives;
    private final boolean bracketedNegatives;
    private final String symbol;
    private final boolean symbolFirst;
    private final boolean percent;

    NumberFormat(int decimals, int separators, int negatives, String symbol, boolean symbolFirst, boolean percent) {
        this.decimals = Math.max(0, Math.min(decimals, MOST_DECIMALS));
        this.groupMark = GROUP_MARKS.get(separators >= 0 && separators < GROUP_MARKS.size() ? separators : 0);
        this.decimalMark = separators == 2 || separators == 3 ? ',' : '.';
        this.redNegatives = negatives == 1 || negatives == 3;
        this.bracketedNegatives = negatives == 2 || negatives == 3;
        this.symbol = symbol;
        this.symbolFirst = symbolFirst;
        this.percent = percent;
    }

    String symbol() {
        return TypedNumber.trim(symbol);
    }

    boolean takesPercent() {
        return percent;
    }

    /** Says what the only mark in a number like 1.234 or 1,234 means to this field. */
    Reading readingOf(char mark) {
        if (mark == decimalMark) {
            return mark == '.' || decimals >= 3 ? Reading.DECIMALS : Reading.EITHER;
        }
        boolean groupsSo = groupMark.equals(String.valueOf(mark));
        // Raw values have a decimal point even where the field groups with points.
        boolean thousands = mark == ',' ? groupsSo || decimals < 3 : groupsSo && decimals == 0 && !percent;
        return thousands ? Reading.THOUSANDS : Reading.EITHER;
    }

    @Override
    public String accept(String typed) {
        return TypedNumber.read(typed, this);
    }

    @Override
    public Shown show(String raw) {
        BigDecimal value = TypedNumber.raw(raw);
        if (value == null) {
            return new Shown(raw, false);
        }
        BigDecimal rounded = value.movePointRight(percent ? 2 : 0).setScale(decimals, RoundingMode.HALF_UP);
        String digits = grouped(rounded.abs().toPlainString());
        String text = symbolFirst ? symbol + digits : digits + symbol;
        if (rounded.signum() >= 0) {
            return new Shown(text, false);
        }
        return new Shown(bracketedNegatives ? "(" + text + ")" : redNegatives ? text : "-" + text, redNegatives);
    }

    private String grouped(String plain) {
        int whole = decimals == 0 ? plain.length() : plain.length() - decimals - 1;
        var text = new StringBuilder();
        for (int i = 0; i < plain.length(); i++) {
            if (i > 0 && i < whole && (whole - i) % 3 == 0) {
                text.append(groupMark);
            }
            text.append(i == whole ? decimalMark : plain.charAt(i));
        }
        return text.toString();
    }

    @Override
    public String asInput(String raw) {
        int mark = raw.length() - 4;
        boolean threeDecimals = mark > 0 && (raw.charAt(mark) == '.' || raw.charAt(mark) == ',');
        boolean mistakable = threeDecimals && readingOf(raw.charAt(mark)) != Reading.DECIMALS;
        return mistakable && TypedNumber.raw(raw) != null ? raw + "0" : raw;
    }

    @Override
    public boolean allowsWhileTyping(String partial) {
        return partial.chars().noneMatch(c -> Character.isLetter(c) && symbol.indexOf(c) < 0);
    }

    @Override
    public String description() {
        return percent
                ? "a percentage such as 12.5%"
                : "a number such as " + show("1234.56").text();
    }

    /** What a lone point or comma before three digits stands for. */
    enum Reading {
        THOUSANDS,
        DECIMALS,
        EITHER
    }
}
