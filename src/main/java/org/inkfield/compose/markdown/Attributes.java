package org.inkfield.compose.markdown;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkfield.problem.PdfException;

/** Words such as {@code date required label="Date of birth"}. Each is taken once, and one left over is refused. */
final class Attributes {
    private static final Pattern WORD =
            Pattern.compile("\\s*+([^\\s=\"“]++)(?:=(?:\"([^\"]*+)\"|“([^”]*+)”|'([^']*+)'|([^\\s\"]++)))?\\s*+");

    private final Map<String, String> words = new LinkedHashMap<>();

    Attributes(String text) {
        Matcher word = WORD.matcher(text.strip());
        while (word.regionStart() < word.regionEnd()) {
            if (!word.lookingAt()) {
                throw refusal(
                        "\"" + text.strip() + "\" cannot be read.",
                        "Write settings as name=value, or name=\"value with spaces\".");
            }
            String value = "";
            for (int group = 2; group <= word.groupCount(); group++) {
                value = word.group(group) == null ? value : word.group(group);
            }
            words.put(word.group(1).toLowerCase(Locale.ROOT), value);
            word.region(word.end(), word.regionEnd());
        }
    }

    static PdfException refusal(String reason, String remedy) {
        return new PdfException(PdfException.Kind.BAD_DATA, reason, remedy);
    }

    Optional<String> take(String name) {
        return Optional.ofNullable(words.remove(name));
    }

    boolean takeFlag(String name) {
        return take(name).map(value -> value.isEmpty() || isTrue(value)).orElse(false);
    }

    Optional<Integer> takeCount(String name) {
        return take(name).map(value -> {
            if (!value.matches("\\d{1,6}")) {
                throw refusal("\"" + value + "\" is not a count.", "Give a whole number, as in " + name + "=4.");
            }
            return Integer.valueOf(value);
        });
    }

    /** Refuses a word that nothing took. */
    void finish(String remedy) {
        if (!words.isEmpty()) {
            throw refusal("\"" + words.keySet().iterator().next() + "\" has no meaning here.", remedy);
        }
    }

    static boolean isTrue(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw refusal("\"" + word + "\" is neither true nor false.", "Give true or false.");
        };
    }

    static <E extends Enum<E>> E oneOf(String word, Class<E> type, String choices) {
        for (E constant : type.getEnumConstants()) {
            if (constant.name().equalsIgnoreCase(word)) {
                return constant;
            }
        }
        throw refusal("\"" + word + "\" is not among the choices.", "Give " + choices + ".");
    }
}
