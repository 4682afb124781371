package org.inkfield.problem;

import com.ibm.icu.text.MessageFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/**
 * Words a key from the bundle of its topic, which is what stands before its first dot. In a pattern, {@code {name}} is an
 * argument's text, and {@code {name.remedy}} the remedy of an argument that is a message. A pattern that formats an
 * argument, as {@code {count, plural, ...}} does, is in ICU's syntax throughout. A pattern {@code @key} is that of
 * another key.
 */
final class Wording {
    private static final int MOST_LISTED = 8;
    private static final int LONGEST_QUOTED = 120;

    static @Nullable String of(String key, Map<String, Object> arguments, @Nullable ResourceBundle preferred) {
        ResourceBundle bundle = preferred != null && preferred.containsKey(key) ? preferred : topicOf(key);
        if (bundle == null || !bundle.containsKey(key)) {
            return null;
        }
        String pattern = bundle.getString(key);
        if (pattern.startsWith("@")) {
            return of(pattern.substring(1), arguments, preferred);
        }
        Map<String, Object> worded = new HashMap<>();
        boolean isFormatted = false;
        for (Map.Entry<String, Object> argument : arguments.entrySet()) {
            String name = argument.getKey();
            Object value = argument.getValue();
            boolean hasFormat = pattern.contains("{" + name + ",");
            isFormatted |= hasFormat;
            worded.put(name, hasFormat ? value : text(value, preferred));
            if (value instanceof Message inner) {
                worded.put(name + ".remedy", inner.remedy(preferred));
            }
        }
        // Loading ICU's formats takes as long as a whole fill.
        return isFormatted ? new MessageFormat(pattern, Locale.ENGLISH).format(worded) : filled(pattern, worded);
    }

    static String required(String key, Map<String, Object> arguments) {
        return String.valueOf(of(key, arguments, null));
    }

    private static @Nullable ResourceBundle topicOf(String key) {
        try {
            String topic = key.substring(0, Math.max(0, key.indexOf('.')));
            return ResourceBundle.getBundle("org.inkfield.problem." + topic, Locale.ROOT);
        } catch (MissingResourceException e) {
            return null;
        }
    }

    /** One pass, so that braces inside an argument stay as they are. */
    private static String filled(String pattern, Map<String, Object> worded) {
        var text = new StringBuilder();
        for (int i = 0; i < pattern.length(); i++) {
            int end = pattern.charAt(i) == '{' ? pattern.indexOf('}', i) : -1;
            Object argument = end < 0 ? null : worded.get(pattern.substring(i + 1, end));
            if (argument == null) {
                text.append(pattern.charAt(i));
            } else {
                text.append(argument);
                i = end;
            }
        }
        return text.toString();
    }

    private static String text(Object value, @Nullable ResourceBundle preferred) {
        if (value instanceof List<?> items) {
            return list(items, preferred);
        }
        return value instanceof Message inner ? inner.text(preferred) : value.toString();
    }

    /** Lists the items, texts in quotation marks, or the first few and the number of the others. */
    private static String list(List<?> items, @Nullable ResourceBundle preferred) {
        int shown = items.size() <= MOST_LISTED + 1 ? items.size() : MOST_LISTED;
        var listed = new StringBuilder();
        for (int i = 0; i < shown; i++) {
            listed.append(i == 0 ? "" : ", ");
            listed.append(items.get(i) instanceof String text ? quoted(text) : text(items.get(i), preferred));
        }
        return shown == items.size()
                ? listed.toString()
                : required("other.more", Map.of("items", listed.toString(), "count", items.size() - shown));
    }

    private static String quoted(String text) {
        boolean isLong = text.codePointCount(0, text.length()) > LONGEST_QUOTED;
        return '"' + (isLong ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTED)) + "…" : text) + '"';
    }
}
