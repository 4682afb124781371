package org.inkfield.xfa.model;

import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import org.inkfield.format.picture.PictureLocale;
import org.inkfield.script.HostFunction;
import org.inkfield.script.HostObject;
import org.inkfield.script.Values;
import org.inkfield.script.formcalc.Environment;
import org.inkfield.script.formcalc.Step;
import org.jspecify.annotations.Nullable;

/** What a name alone means in the scripts of one node, in either language. XFA 3.3, "Relative References". */
final class Names implements HostObject, Environment {
    private final Node self;

    Names(Node self) {
        this.self = self;
    }

    /** JavaScript's own names come first, so that a field may be called Date. */
    @Override
    public @Nullable Object get(String name) {
        if (self.model.runner.isGlobal(name)) {
            return Values.ABSENT;
        }
        List<@Nullable Object> found = Som.find(self, Step.of(name));
        if (!found.isEmpty() && (Schema.isOwnName(name) || isFromTheForm(found.get(0), name))) {
            return found.get(0);
        }
        Object own = self.property(name);
        return own instanceof HostFunction || name.equals("name") || name.equals("className") ? own : Values.ABSENT;
    }

    /** An attribute such as x must not stand in for a variable that a script forgot to declare. */
    private static boolean isFromTheForm(@Nullable Object found, String name) {
        return found instanceof Node node && (node.name().equals(name) || name.startsWith("$"));
    }

    @Override
    public boolean set(String name, @Nullable Object value) {
        if (get(name) instanceof Node node) {
            node.setValue(value);
            return true;
        }
        return self.setProperty(name, value);
    }

    @Override
    public List<@Nullable Object> find(Step first) {
        return Som.find(self, first);
    }

    @Override
    public PictureLocale locale() {
        return self instanceof Container container ? container.pictures().locale() : self.model.form.locale();
    }

    @Override
    public Clock clock() {
        return Clock.system(ZoneId.systemDefault());
    }

    @Override
    public void charge(long steps) {
        self.model.runner.charge(steps);
    }
}
