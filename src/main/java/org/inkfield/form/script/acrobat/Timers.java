package org.inkfield.form.script.acrobat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.inkfield.form.model.FormField;
import org.inkfield.script.Arguments;
import org.inkfield.script.HostObject;
import org.inkfield.script.Script;
import org.inkfield.script.ScriptObject;
import org.inkfield.script.Values;
import org.jspecify.annotations.Nullable;

/** Acrobat's app.setTimeOut. Forms use it to act just after an event, so nothing waits: the code runs when the event is over. */
final class Timers {
    private static final int LONGEST_WAIT = 5000;
    private static final int MOST_IN_AN_EVENT = 20;
    private static final Script EVAL = Script.of("eval");

    private final Runner runner;
    private final List<Timer> waiting = new ArrayList<>(0);
    private int started;

    private static final class Timer implements HostObject {
        final String code;
        final int delay;
        final @Nullable FormField field;

        Timer(String code, int delay, @Nullable FormField field) {
            this.code = code;
            this.delay = delay;
            this.field = field;
        }

        @Override
        public Object get(String name) {
            return Values.ABSENT;
        }
    }

    Timers(Runner runner) {
        this.runner = runner;
    }

    Object start(Arguments arguments) {
        var timer = new Timer(arguments.text(0), arguments.integer(1, 0), runner.event().field);
        if (timer.delay > LONGEST_WAIT || ++started > MOST_IN_AN_EVENT) {
            runner.leaveOut("app.setTimeOut");
        } else {
            waiting.add(timer);
        }
        return timer;
    }

    Object cancel(Arguments arguments) {
        waiting.remove(arguments.get(0));
        return Values.UNDEFINED;
    }

    void clear() {
        waiting.clear();
        started = 0;
    }

    /** Returns whether there were any. */
    boolean runAll() {
        boolean hasAny = !waiting.isEmpty();
        while (!waiting.isEmpty()) {
            Timer next = Collections.min(waiting, Comparator.comparingInt(timer -> timer.delay));
            waiting.remove(next);
            runner.attempt(new Event(Trigger.TIMER, next.field, ""), () -> {
                if (runner.sandbox().run(EVAL) instanceof ScriptObject eval) {
                    eval.call(List.of(next.code));
                }
            });
        }
        started = 0;
        return hasAny;
    }
}
