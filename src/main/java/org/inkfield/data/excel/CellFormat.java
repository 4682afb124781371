package org.inkfield.data.excel;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Predicate;
import org.inkfield.field.FieldValue;

/** A number format: up to three sections, chosen by sign or by condition. ECMA-376, part 1, 18.8.30 and 18.8.31. */
public final class CellFormat {
    /** The digits that a spreadsheet keeps; the file has two more, of binary noise. */
    private static final MathContext PRECISION = new MathContext(15);

    static final CellFormat GENERAL = new CellFormat("General");

    private final List<FormatSection> sections;

    public CellFormat(String code) {
        sections = FormatSection.parse(code.isEmpty() ? "General" : code);
    }

    /**
     * Returns the code of a built-in format. Its short dates follow the reader's region, which the file does not record,
     * so they are shown in the one order that nobody misreads.
     */
    static String builtIn(String id) {
        return switch (id) {
            case "1" -> "0";
            case "2" -> "0.00";
            case "3" -> "#,##0";
            case "4" -> "#,##0.00";
            case "5", "6", "37", "38", "41", "42" -> "#,##0;(#,##0)";
            case "7", "8", "39", "40", "43", "44" -> "#,##0.00;(#,##0.00)";
            case "9" -> "0%";
            case "10" -> "0.00%";
            case "11" -> "0.00E+00";
            case "12" -> "# ?/?";
            case "13" -> "# ??/??";
            case "14", "27", "28", "29", "30", "31", "36", "50", "51", "54", "57", "58" -> "yyyy-mm-dd";
            case "15" -> "d-mmm-yy";
            case "16" -> "d-mmm";
            case "17" -> "mmm-yy";
            case "18" -> "h:mm AM/PM";
            case "19" -> "h:mm:ss AM/PM";
            case "20", "32" -> "h:mm";
            case "21", "33" -> "h:mm:ss";
            case "22" -> "yyyy-mm-dd hh:mm";
            case "45" -> "mm:ss";
            case "46" -> "[h]:mm:ss";
            case "47" -> "mm:ss.0";
            case "48" -> "##0.0E+0";
            default -> "General";
        };
    }

    public boolean isDate() {
        return sections.get(0).isDate();
    }

    /** Returns what a cell displays, with the number or date behind that. */
    public FieldValue show(BigDecimal stored, boolean from1904) {
        if (Math.abs((long) stored.precision() - stored.scale()) > Double.MAX_EXPONENT) {
            return FieldValue.of(stored.toString());
        }
        BigDecimal value = stored.round(PRECISION).stripTrailingZeros();
        int index = 0;
        while (index < Math.min(sections.size(), 3) - 1 && !applies(index, value)) {
            index++;
        }
        FormatSection section = sections.get(index);
        if (section.isDate()) {
            return DateDisplay.show(section, stored, from1904);
        }
        // The second section is the negative numbers' own, and spells their sign itself.
        boolean signed = value.signum() < 0 && (index != 1 || sections.get(0).condition() != null);
        return NumberDisplay.show(section, value, signed);
    }

    private boolean applies(int index, BigDecimal value) {
        Predicate<BigDecimal> condition = sections.get(index).condition();
        if (condition != null) {
            return condition.test(value);
        }
        boolean hasZeroSection = sections.size() > 2;
        return index == 0 ? value.signum() > (hasZeroSection ? 0 : -1) : value.signum() < 0;
    }
}
