package org.inkfield.cli.common;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;

/** A refusal, a warning or a finding as the members of a JSON object. */
public final class MessageJson {
    private MessageJson() {}

    /** Returns the code, the arguments and the place. */
    public static Map<String, Object> of(Message message, Place place) {
        Map<String, Object> members = of(message);
        members.put("place", place.steps().stream().map(MessageJson::of).toList());
        return members;
    }

    /** Returns a constant's name as JSON spells it. */
    public static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Map<String, Object> of(Message message) {
        Map<String, Object> arguments = new LinkedHashMap<>();
        message.arguments().forEach((name, value) -> arguments.put(name, argument(value)));
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("code", message.code());
        members.put("arguments", arguments);
        return members;
    }

    private static Object argument(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(MessageJson::argument).toList();
        }
        return value instanceof Message inner ? of(inner) : value;
    }

    private static Map<String, Object> of(Place.Step step) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("kind", name(step.kind()));
        members.put("value", step.value());
        return members;
    }
}
