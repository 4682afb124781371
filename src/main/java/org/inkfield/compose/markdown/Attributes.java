package org.inkfield.compose.markdown;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;

/** Words such as {@code date required label="Date of birth"}. Each is taken once, and one left over is refused. */
final class Attributes {
    private static final Pattern WORD =
            Pattern.compile("\\s*+([^\\s=\"“]++)(?:=(?:\"([^\"]*+)\"|“([^”]*+)”|'([^']*+)'|([^\\s\"]++)))?\\s*+");

    private final Map<String, String> words = new LinkedHashMap<>();

    Attributes(String text) {
        Matcher word = WORD.matcher(text.strip());
        while (word.regionStart() < word.regionEnd()) {
            if (!word.lookingAt()) {
                throw Refusals.badData(
                        Message.of("markdown.malformed-attributes").with("value", text.strip()));
            }
            String value = "";
            for (int group = 2; group <= word.groupCount(); group++) {
                value = word.group(group) == null ? value : word.group(group);
            }
            words.put(word.group(1).toLowerCase(Locale.ROOT), value);
            word.region(word.end(), word.regionEnd());
        }
    }

    Optional<String> take(String name) {
        return Optional.ofNullable(words.remove(name));
    }

    boolean takeFlag(String name) {
        return take(name).map(value -> value.isEmpty() || isTrue(value)).orElse(false);
    }

    /** Takes a word that must be there. */
    String require(String name, Message missing) {
        return take(name).orElseThrow(() -> Refusals.badData(missing));
    }

    /** Takes a whole number, which is 0 where the word is not there. */
    int takeCount(String name) {
        return count(name, take(name).orElse("0"));
    }

    static int count(String name, String value) {
        if (!value.matches("\\d{1,6}")) {
            throw Refusals.badData(
                    Message.of("markdown.not-a-count").with("value", value).with("attribute", name));
        }
        return Integer.parseInt(value);
    }

    /** Refuses a word that nothing took. */
    void finish(Function<String, Message> unknown) {
        if (!words.isEmpty()) {
            throw Refusals.badData(unknown.apply(words.keySet().iterator().next()));
        }
    }

    static boolean isTrue(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default ->
                throw Refusals.badData(Message.of("markdown.not-true-or-false").with("value", word));
        };
    }

    static <E extends Enum<E>> E oneOf(String word, Class<E> type) {
        List<String> choices = Arrays.stream(type.getEnumConstants())
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toList();
        return oneOf(
                word,
                type,
                Message.of("markdown.unknown-choice").with("value", word).with("choices", choices));
    }

    static <E extends Enum<E>> E oneOf(String word, Class<E> type, Message otherwise) {
        for (E constant : type.getEnumConstants()) {
            if (constant.name().equalsIgnoreCase(word)) {
                return constant;
            }
        }
        throw Refusals.badData(otherwise);
    }
}
