package org.inkfield.problem;

import java.io.Serializable;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/**
 * What a refusal or a warning says, as data: a code and its arguments. Later releases keep the codes and the arguments'
 * names, and may change the wording. Immutable.
 */
public final class Message implements Serializable {
    private static final long serialVersionUID = 1;

    /** The code and any variant. */
    private final String key;

    /** The arguments by name. */
    private final LinkedHashMap<String, Object> arguments;

    private final transient @Nullable ResourceBundle preferred;

    private Message(String key, Map<String, Object> arguments, @Nullable ResourceBundle preferred) {
        this.key = key;
        this.arguments = new LinkedHashMap<>(arguments);
        this.preferred = preferred;
    }

    /**
     * Returns the message of a code, without arguments yet. A slash and a name after the code choose one of its other
     * wordings, as in {@code form.overflow/smallest}. A code that has no wording reads as itself.
     */
    public static Message of(String key) {
        return new Message(key, Map.of(), null);
    }

    /** Returns a message that a caller has worded. */
    static Message ofText(String text, String remedy) {
        return of("other.text").with("text", text).with("remedy", remedy);
    }

    /**
     * Returns this message with one more argument. A number and a message are kept as they are, a collection becomes a
     * list of such values, and anything else becomes its text.
     */
    public Message with(String name, Object value) {
        var more = new Message(key, arguments, preferred);
        more.arguments.put(name, immutable(value));
        return more;
    }

    private static Object immutable(Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream().map(Message::immutable).toList();
        }
        return value instanceof Number || value instanceof Message ? value : value.toString();
    }

    /**
     * Returns this message in the words of a bundle, wherever that has them. A text has the key that {@link #of} takes,
     * and a remedy that key and {@code .remedy}. Arguments stand in braces, as in {@code {limit}}.
     */
    public Message withWording(ResourceBundle bundle) {
        return new Message(key, arguments, bundle);
    }

    /** Returns the code: a topic, a dot and a name, such as {@code value.read-only}. */
    public String code() {
        int slash = key.indexOf('/');
        return slash < 0 ? key : key.substring(0, slash);
    }

    /** Returns the arguments by name. Each is a string, a number, a message or a list of those. */
    public Map<String, Object> arguments() {
        return Collections.unmodifiableMap(arguments);
    }

    /** Returns what happened, in sentences. */
    public String text() {
        return text(preferred);
    }

    String text(@Nullable ResourceBundle bundle) {
        String text = Wording.of(key, arguments, bundle);
        return text == null ? key : text;
    }

    /** Returns what the user can do, in sentences, or an empty string. */
    public String remedy() {
        return remedy(preferred);
    }

    String remedy(@Nullable ResourceBundle bundle) {
        String remedy = Wording.of(key + ".remedy", arguments, bundle);
        return remedy == null ? "" : remedy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Message message && key.equals(message.key) && arguments.equals(message.arguments);
    }

    @Override
    public int hashCode() {
        return 31 * key.hashCode() + arguments.hashCode();
    }

    /** Returns the text and the remedy. */
    @Override
    public String toString() {
        String remedy = remedy();
        return remedy.isEmpty() ? text() : text() + " " + remedy;
    }
}
