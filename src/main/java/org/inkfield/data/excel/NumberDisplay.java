package org.inkfield.data.excel;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import org.inkfield.field.FieldValue;

/** Shows a number in a section's digit places: 0 always, # and ? only where significant. ECMA-376, part 1, 18.8.31. */
final class NumberDisplay {
    private static final int MOST_DENOMINATOR_DIGITS = 4;

    static FieldValue show(FormatSection section, BigDecimal value, boolean signed) {
        List<String> parts = section.parts();
        int exponent = Math.max(parts.indexOf("e+"), parts.indexOf("e-"));
        int slash = parts.indexOf("/");
        BigDecimal amount = value.abs();
        String text;
        if (parts.contains("general") || parts.contains("@")) {
            text = general(parts, amount);
        } else if (exponent >= 0) {
            text = scientific(parts, exponent, amount);
        } else if (slash > 0 && isPlace(parts.get(slash - 1))) {
            text = fraction(parts, slash, amount);
        } else {
            int shift = 2 * Collections.frequency(parts, "%") - 3 * scalingCommas(parts);
            BigDecimal rounded = amount.movePointRight(shift).setScale(decimals(parts), RoundingMode.HALF_UP);
            text = decimal(parts, rounded);
            amount = places(parts) == 0 ? amount : rounded.movePointLeft(shift);
        }
        String sign = signed && amount.signum() != 0 ? "-" : "";
        // Where the format rounds nothing away, the number keeps its zeros, as in 2.30.
        BigDecimal shown = value.signum() < 0 ? amount.negate() : amount;
        return FieldValue.of(sign + text.strip(), shown.compareTo(value) == 0 ? shown : value);
    }

    private static String general(List<String> parts, BigDecimal amount) {
        var text = new StringBuilder();
        for (String part : parts) {
            text.append(
                    part.equals("general") || part.equals("@") ? amount.toPlainString() : FormatSection.literal(part));
        }
        return text.toString();
    }

    private static String scientific(List<String> parts, int mark, BigDecimal amount) {
        List<String> mantissa = parts.subList(0, mark);
        int step = Math.max(1, places(mantissa) - decimals(mantissa));
        BigDecimal rounded = step == 1 ? amount.round(new MathContext(decimals(mantissa) + 1)) : amount;
        int power = amount.signum() == 0 ? 0 : Math.floorDiv(rounded.precision() - rounded.scale() - 1, step) * step;
        String sign = power < 0 ? "-" : parts.get(mark).equals("e+") ? "+" : "";
        return decimal(mantissa, amount.movePointLeft(power).setScale(decimals(mantissa), RoundingMode.HALF_UP)) + "E"
                + sign + whole(parts.subList(mark + 1, parts.size()), Integer.toString(Math.abs(power)));
    }

    private static String fraction(List<String> parts, int slash, BigDecimal amount) {
        int numeratorStart = slash;
        while (numeratorStart > 0 && isPlace(parts.get(numeratorStart - 1))) {
            numeratorStart--;
        }
        String below = String.join(
                "",
                parts.subList(slash + 1, parts.size()).stream()
                        .map(FormatSection::literal)
                        .toList());
        boolean fixed = below.matches("[1-9]\\d{0,3}");
        int digits = Math.min(places(parts.subList(slash, parts.size())), MOST_DENOMINATOR_DIGITS);
        long denominator = fixed ? Long.parseLong(below) : bestDenominator(amount.doubleValue(), digits);
        long numerator = Math.round(amount.doubleValue() * denominator);
        if (places(parts.subList(0, numeratorStart)) == 0) {
            return numerator + "/" + denominator;
        }
        long units = numerator / denominator;
        long rest = numerator % denominator;
        return rest == 0 ? Long.toString(units) : (units == 0 ? "" : units + " ") + rest + "/" + denominator;
    }

    private static long bestDenominator(double value, int digits) {
        long best = 1;
        for (long candidate = 2; candidate < Math.pow(10, digits); candidate++) {
            if (error(value, candidate) < error(value, best) - 1e-12) {
                best = candidate;
            }
        }
        return best;
    }

    private static double error(double value, long denominator) {
        return Math.abs(value - Math.rint(value * denominator) / denominator);
    }

    private static String decimal(List<String> parts, BigDecimal rounded) {
        String plain = rounded.toPlainString();
        int point = parts.contains(".") ? parts.indexOf(".") : parts.size();
        int wholeEnd = rounded.scale() > 0 ? plain.indexOf('.') : plain.length();
        String units = plain.substring(0, wholeEnd).equals("0") ? "" : plain.substring(0, wholeEnd);
        List<String> before = parts.subList(0, point);
        var text = new StringBuilder(whole(before, units))
                .append(places(before) == 0 && point < parts.size() ? units : "");
        int at = wholeEnd + 1;
        for (String part : parts.subList(point, parts.size())) {
            if (isPlace(part)) {
                boolean significant = part.equals("0")
                        || !plain.substring(at).replace("0", "").isEmpty();
                text.append(significant ? plain.substring(at, at + 1) : "");
                at++;
            } else if (!part.equals(",")) {
                text.append(FormatSection.literal(part));
            }
        }
        return text.toString();
    }

    /** Fills the places from the right; the first takes all the digits that are left. */
    private static String whole(List<String> parts, String units) {
        int firstZero = parts.indexOf("0");
        String digits = padded(units, firstZero < 0 ? 0 : places(parts.subList(firstZero, parts.size())));
        boolean grouped = isGrouped(parts);
        var text = new StringBuilder();
        int placesLeft = places(parts);
        int at = 0;
        for (String part : parts) {
            if (!isPlace(part)) {
                text.append(part.equals(",") ? "" : FormatSection.literal(part));
                continue;
            }
            placesLeft--;
            while (at < digits.length() - placesLeft) {
                text.append(digits.charAt(at++));
                text.append(grouped && at < digits.length() && (digits.length() - at) % 3 == 0 ? "," : "");
            }
        }
        return text.toString();
    }

    private static boolean isGrouped(List<String> parts) {
        int comma = parts.indexOf(",");
        return comma > 0 && places(parts.subList(0, comma)) > 0 && places(parts.subList(comma, parts.size())) > 0;
    }

    /** Each comma after the last place divides by a thousand. */
    private static int scalingCommas(List<String> parts) {
        int end = parts.size();
        while (end > 0 && !isPlace(parts.get(end - 1))) {
            end--;
        }
        return end == 0 ? 0 : Collections.frequency(parts.subList(end, parts.size()), ",");
    }

    private static int decimals(List<String> parts) {
        return parts.contains(".") ? places(parts.subList(parts.indexOf("."), parts.size())) : 0;
    }

    private static int places(List<String> parts) {
        int count = 0;
        for (String part : parts) {
            count += isPlace(part) ? 1 : 0;
        }
        return count;
    }

    private static boolean isPlace(String part) {
        return part.equals("0") || part.equals("#") || part.equals("?");
    }

    static String padded(String digits, int width) {
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
}
