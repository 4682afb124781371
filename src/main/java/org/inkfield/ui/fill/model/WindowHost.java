package org.inkfield.ui.fill.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.form.script.Alert;
import org.inkfield.form.script.ScriptHost;
import org.inkfield.form.script.UnattendedHost;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** Gathers, on the scripts' thread, what they ask of the window during an event. Only a question is put at once. */
final class WindowHost implements ScriptHost {
    /**
     * What one event asked for.
     *
     * @param warnings all so far if one is new, and otherwise none
     */
    record Requests(
            List<Alert> alerts, boolean prints, @Nullable Widget focus, List<Warning> warnings) {}

    /** A script may raise alerts in a loop. */
    private static final int MOST_ALERTS = 8;

    private final ScriptWindow window;
    private final List<Alert> alerts = new ArrayList<>();
    private final Map<Object, Warning> warnings = new LinkedHashMap<>();
    private boolean hasNewWarning;
    private int questions;
    private boolean prints;
    private @Nullable Widget focus;

    WindowHost(ScriptWindow window) {
        this.window = window;
    }

    @Override
    public Alert.Answer alert(@Nullable FormField field, Alert alert) {
        if (alert.buttons() == Alert.Buttons.OK) {
            if (alerts.size() < MOST_ALERTS
                    && !alerts.contains(alert)
                    && !alert.text().isBlank()) {
                alerts.add(alert);
            }
            return Alert.Answer.OK;
        }
        var answer = new CompletableFuture<Alert.Answer>();
        if (++questions > MOST_ALERTS) {
            return alert.refusal();
        }
        window.later(() -> {
            try {
                answer.complete(window.show(alert));
            } finally {
                answer.complete(alert.refusal());
            }
        });
        return answer.join();
    }

    @Override
    public void print() {
        prints = true;
    }

    @Override
    public void focus(Widget widget) {
        focus = widget.original();
    }

    @Override
    public void warn(Warning warning) {
        boolean isFailure = warning.code().equals("form.script-failed");
        hasNewWarning |= warnings.putIfAbsent(isFailure ? warning.location() : warning, warning) == null;
        // Pressing Submit again deserves the same answer.
        hasNewWarning |= warning.code().equals("form.action-not-performed");
    }

    /** Returns the alerts so far as one line to show at a field, in place of a dialog. */
    String takeReason() {
        String reason = alerts.stream()
                .map(alert -> UnattendedHost.tidied(alert.text()))
                .collect(Collectors.joining(" "));
        alerts.clear();
        return reason;
    }

    boolean hasAlerts() {
        return !alerts.isEmpty();
    }

    Requests take() {
        var requests = new Requests(
                List.copyOf(alerts), prints, focus, hasNewWarning ? List.copyOf(warnings.values()) : List.of());
        alerts.clear();
        hasNewWarning = false;
        questions = 0;
        prints = false;
        focus = null;
        return requests;
    }
}
