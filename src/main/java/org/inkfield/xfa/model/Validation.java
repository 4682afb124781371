package org.inkfield.xfa.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.inkfield.format.picture.Picture;
import org.inkfield.xfa.Element;
import org.inkfield.xfa.FormNode;
import org.inkfield.xfa.Property;
import org.inkfield.xfa.ValuePictures;
import org.jspecify.annotations.Nullable;

/** Tests values by the form's pictures and scripts. XFA 3.3, "Validations". */
public final class Validation {
    private static final Property PICTURE = Property.of("validate/picture");
    private static final Property DISABLED = Property.of("validate/@disableAll");

    /**
     * A test that a value fails.
     *
     * @param isError whether the form refuses the value, and does not only warn of it
     * @param message the form's own, or empty
     * @param picture the picture that the value does not fit, or empty where a script objects
     */
    public record Objection(Container container, boolean isError, String message, String picture) {}

    private final XfaModel model;
    private final Map<Object, Set<Container>> readers = new HashMap<>();
    private final Set<Container> doubted = new LinkedHashSet<>();
    private final Set<Container> running = new LinkedHashSet<>();
    private @Nullable Container reader;

    Validation(XfaModel model) {
        this.model = model;
    }

    void read(Object what) {
        if (reader != null) {
            readers.computeIfAbsent(what, key -> new LinkedHashSet<>()).add(reader);
        }
    }

    boolean isRunning() {
        return reader != null;
    }

    void changed(Object what) {
        readers.getOrDefault(what, Set.of()).forEach(this::doubt);
    }

    /** Notes that a value has not been tested as it is now. */
    void doubt(Container container) {
        if (container.node.answers("validate") && !running.contains(container)) {
            doubted.add(container);
        }
    }

    /** Returns the form's own message for a test such as formatTest, or an empty text. */
    public static String message(Container field, String test) {
        String own = field.read(PropertyNode.message(test));
        Element only = field.node.element().child("validate").child("message").child("text");
        return (own.isEmpty() && only.name().isEmpty() ? only.text() : own).strip();
    }

    /** Returns what the form has against a value, an error before a warning, or null. A field can always be emptied. */
    public @Nullable Objection test(Container container) {
        doubted.remove(container);
        boolean isOff = !container.node.answers("validate")
                || !model.root.host.isOn("validationsEnabled")
                || container.read(DISABLED).equals("1")
                || container.isInactive();
        if (isOff || !running.add(container)) {
            return null;
        }
        Container outer = reader;
        reader = container;
        try {
            Objection format = format(container);
            Objection script = format != null && format.isError ? null : script(container);
            return script != null && (format == null || script.isError) ? script : format;
        } finally {
            reader = outer;
            running.remove(container);
        }
    }

    private @Nullable Objection format(Container field) {
        String value = field.hasValue() ? model.values.text(field) : "";
        if (value.isEmpty() || level(field, "formatTest").equals("disabled")) {
            return null;
        }
        ValuePictures pictures = field.pictures();
        var picture = new Picture(field.read(PICTURE), pictures.category(), pictures.locale());
        boolean fits = picture.isEmpty() || !picture.isComplete() || picture.fits(value);
        return fits ? null : objection(field, "formatTest", picture.toString());
    }

    private @Nullable Objection script(Container container) {
        if (level(container, "scriptTest").equals("disabled")) {
            return null;
        }
        Element script = container.node.element().child("validate").child("script");
        Object result = model.runner.run(container, script, new XfaEvent(model, "validate", container));
        boolean fails = Boolean.FALSE.equals(result) || (result instanceof Double number && number == 0);
        return fails && !isEmpty(container) ? objection(container, "scriptTest", "") : null;
    }

    private boolean isEmpty(Container container) {
        return container.hasValue() && model.values.text(container).isEmpty();
    }

    private static String level(Container container, String test) {
        return container.read(Property.of("validate/@" + test));
    }

    private static Objection objection(Container container, String test, String picture) {
        return new Objection(container, level(container, test).equals("error"), message(container, test), picture);
    }

    /** Tests the subforms, and the values that scripts set or whose grounds have changed since a person gave them. */
    public List<Objection> outstanding() {
        for (FormNode node : model.within(model.form.root())) {
            if (node.answers("validate") && !model.container(node).hasValue()) {
                doubted.add(model.container(node));
            }
        }
        List<Objection> objections = new ArrayList<>();
        for (Container container : List.copyOf(doubted)) {
            Objection objection = isEmpty(container) || !container.isVisible() ? null : test(container);
            if (objection != null) {
                objections.add(objection);
            }
        }
        return objections;
    }

    /** Answers a script's {@code execValidate}, for which an empty mandatory field fails too. */
    boolean passes(Container whole) {
        boolean passes = true;
        for (FormNode node : model.within(whole.node)) {
            Container container = model.container(node);
            Objection objection =
                    isEmpty(container) && level(container, "nullTest").equals("error") && !container.isInactive()
                            ? objection(container, "nullTest", "")
                            : test(container);
            if (objection != null && !objection.message.isEmpty()) {
                model.runner.noteAlert();
                model.host.alert(container, objection.message, "", 0);
            }
            passes &= objection == null || !objection.isError;
        }
        return passes;
    }
}
