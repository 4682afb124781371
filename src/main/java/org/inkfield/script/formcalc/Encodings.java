package org.inkfield.script.formcalc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Encode and Decode, for URLs, HTML and XML. Any other name means URLs. XFA 3.3, "String Built-in Functions". */
final class Encodings {
    private static final Pattern ENTITY = Pattern.compile("&(?:#[xX](\\p{XDigit}{1,6})|#(\\d{1,7})|(\\w{2,8}));");
    private static final String MARKUP = "&<>\"'";
    private static final List<String> MARKUP_NAMES = List.of("amp", "lt", "gt", "quot", "apos");

    /** HTML's names for the characters from U+00A0 on. */
    private static final List<String> LATIN_NAMES = List.of(("nbsp iexcl cent pound curren yen brvbar sect uml copy "
                    + "ordf laquo not shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo "
                    + "frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute "
                    + "Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash "
                    + "Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil "
                    + "egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml "
                    + "divide oslash ugrave uacute ucirc uuml yacute thorn yuml")
            .split(" ", 0));

    private static final int FIRST_LATIN = 0xA0;
    private static final Map<String, Integer> BY_NAME = new HashMap<>();

    static {
        MARKUP_NAMES.forEach(name -> BY_NAME.put(name, (int) MARKUP.charAt(MARKUP_NAMES.indexOf(name))));
        LATIN_NAMES.forEach(name -> BY_NAME.put(name, FIRST_LATIN + LATIN_NAMES.indexOf(name)));
    }

    private Encodings() {}

    static String encode(String text, String kind) {
        var encoded = new StringBuilder();
        boolean isHtml = kind.equalsIgnoreCase("html");
        if (isHtml || kind.equalsIgnoreCase("xml")) {
            text.codePoints().forEach(character -> encoded.append(entity(character, isHtml)));
            return encoded.toString();
        }
        for (byte unit : text.getBytes(UTF_8)) {
            boolean isSafe = unit > 0 && (Character.isLetterOrDigit(unit) || "$-_.+!*'(),".indexOf(unit) >= 0);
            encoded.append(
                    isSafe ? Character.toString(unit) : "%" + HexFormat.of().toHexDigits(unit));
        }
        return encoded.toString();
    }

    private static String entity(int character, boolean isHtml) {
        if (MARKUP.indexOf(character) >= 0) {
            return "&" + MARKUP_NAMES.get(MARKUP.indexOf(character)) + ";";
        }
        if (isHtml && character >= FIRST_LATIN && character < FIRST_LATIN + LATIN_NAMES.size()) {
            return "&" + LATIN_NAMES.get(character - FIRST_LATIN) + ";";
        }
        return character >= ' ' && character <= '~'
                ? Character.toString(character)
                : "&#x" + Integer.toHexString(character) + ";";
    }

    /** What is no escape stays as it is. */
    static String decode(String text, String kind) {
        if (kind.equalsIgnoreCase("html") || kind.equalsIgnoreCase("xml")) {
            return ENTITY.matcher(text).replaceAll(entity -> {
                int character = entity.group(3) != null
                        ? BY_NAME.getOrDefault(entity.group(3), -1)
                        : entity.group(1) != null
                                ? Integer.parseInt(entity.group(1), 16)
                                : Integer.parseInt(entity.group(2));
                return Matcher.quoteReplacement(
                        Character.isValidCodePoint(character) ? Character.toString(character) : entity.group());
            });
        }
        String units = new String(text.getBytes(UTF_8), ISO_8859_1);
        var bytes = new ByteArrayOutputStream();
        int at = 0;
        while (at < units.length()) {
            boolean isEscape = units.charAt(at) == '%'
                    && at + 2 < units.length()
                    && HexFormat.isHexDigit(units.charAt(at + 1))
                    && HexFormat.isHexDigit(units.charAt(at + 2));
            bytes.write(isEscape ? HexFormat.fromHexDigits(units, at + 1, at + 3) : units.charAt(at));
            at += isEscape ? 3 : 1;
        }
        String decoded = bytes.toString(UTF_8);
        return decoded.indexOf('\ufffd') < 0 ? decoded : bytes.toString(ISO_8859_1);
    }
}
