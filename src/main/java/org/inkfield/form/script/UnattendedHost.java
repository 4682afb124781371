package org.inkfield.form.script;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.io.Cancellation;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** The host where nobody is there to ask: alerts become warnings, and a question gets the answer that goes ahead. */
public final class UnattendedHost implements ScriptHost {
    /** A script may raise alerts in a loop. */
    private static final int MOST_ALERTS = 50;

    private static final int LONGEST_ALERT = 1000;

    private record Raised(@Nullable FormField field, String text, Alert.Buttons buttons) {}

    private final Consumer<Warning> warnings;
    private final Cancellation cancellation;
    private final List<Raised> alerts = new ArrayList<>(0);
    private final Set<Warning> told = new HashSet<>();
    private final Set<String> failures = new HashSet<>();

    public UnattendedHost(Consumer<Warning> warnings, Cancellation cancellation) {
        this.warnings = warnings;
        this.cancellation = cancellation;
    }

    @Override
    public Cancellation cancellation() {
        return cancellation;
    }

    /** Returns a form's message as one line of bounded length. */
    public static String tidied(String text) {
        var line = new StringBuilder();
        for (int i = 0;
                i < text.length() && line.length() <= LONGEST_ALERT;
                i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            if (!Character.isWhitespace(c) && !Character.isISOControl(c)) {
                line.appendCodePoint(c);
            } else if (!line.isEmpty() && line.charAt(line.length() - 1) != ' ') {
                line.append(' ');
            }
        }
        return line.length() > LONGEST_ALERT ? line + "…" : line.toString().strip();
    }

    @Override
    public Alert.Answer alert(@Nullable FormField field, Alert alert) {
        String text = tidied(alert.text());
        if (alerts.size() < MOST_ALERTS && !text.isEmpty()) {
            alerts.add(new Raised(field, text, alert.buttons()));
        }
        return alert.consent();
    }

    /** Returns the refusal of a value, with the waiting alerts as its reason. They are then not told. */
    Message rejection(String value) {
        List<String> texts = alerts.stream().map(Raised::text).distinct().toList();
        dropAlerts();
        return texts.isEmpty()
                ? Message.of("value.rejected").with("value", value)
                : Message.of("value.rejected/saying").with("value", value).with("message", String.join(" ", texts));
    }

    void dropAlerts() {
        alerts.clear();
    }

    /** Returns the waiting alerts as warnings. */
    List<Warning> takeAlerts() {
        List<Warning> taken = new ArrayList<>(alerts.size());
        for (Raised alert : alerts) {
            Message message = alert.buttons == Alert.Buttons.OK
                    ? Message.of("form.alert").with("message", alert.text)
                    : Message.of("form.alert/question").with("message", alert.text);
            var warning = new Warning(Warning.Kind.SCRIPT, message);
            taken.add(alert.field == null ? warning : warning.at(alert.field.place()));
        }
        dropAlerts();
        return taken;
    }

    @Override
    public void print() {
        warn(new Warning(Warning.Kind.SCRIPT, Message.of("form.not-printed")));
    }

    @Override
    public void focus(Widget widget) {
        // The next value decides where the focus goes.
    }

    @Override
    public void warn(Warning warning) {
        if (told.add(warning)) {
            warnings.accept(warning);
        }
    }

    @Override
    public void failed(@Nullable FormField field, String detail) {
        if (failures.add(field == null ? "" : field.name())) {
            ScriptHost.super.failed(field, tidied(detail));
        }
    }
}
