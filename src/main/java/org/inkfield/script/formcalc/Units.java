package org.inkfield.script.formcalc;

import java.util.Locale;

/** UnitType and UnitValue. A measurement is in inches unless it names another unit. XFA 3.3, "Miscellaneous Functions". */
final class Units {
    private Units() {}

    static String type(String span) {
        String unit = span.substring(numberEnd(span)).strip().toLowerCase(Locale.ROOT);
        return switch (unit) {
            case "mm", "millimeters" -> "mm";
            case "cm", "centimeters" -> "cm";
            case "pt", "points", "picas" -> "pt";
            case "mp", "millipoints" -> "mp";
            default -> "in";
        };
    }

    static double value(String span, String wanted) {
        double amount = Promotion.number(span.substring(0, numberEnd(span)));
        return amount * (span.endsWith("picas") ? 12 : 1) * perInch(wanted) / perInch(span);
    }

    private static double perInch(String span) {
        return switch (type(span)) {
            case "mm" -> 25.4;
            case "cm" -> 2.54;
            case "pt" -> 72;
            case "mp" -> 72_000;
            default -> 1;
        };
    }

    private static int numberEnd(String span) {
        int end = 0;
        while (end < span.length() && " +-.0123456789".indexOf(span.charAt(end)) >= 0) {
            end++;
        }
        return end;
    }
}
