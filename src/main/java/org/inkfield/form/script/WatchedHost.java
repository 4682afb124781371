package org.inkfield.form.script;

import java.util.function.BooleanSupplier;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.io.Cancellation;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** Stands before the real host, to take a {@link Footprint} and to keep from the user what nobody really entered. */
final class WatchedHost implements ScriptHost {
    private final ScriptHost host;
    private @Nullable Footprint footprint;
    private boolean isMuted;

    WatchedHost(ScriptHost host) {
        this.host = host;
    }

    boolean watch(Footprint into, BooleanSupplier entry) {
        footprint = into;
        try {
            return entry.getAsBoolean();
        } finally {
            footprint = null;
        }
    }

    void muted(Runnable work) {
        isMuted = true;
        try {
            work.run();
        } finally {
            isMuted = false;
        }
    }

    @Override
    public void uses(@Nullable FormField owner, Use use, FormField field) {
        if (footprint != null && owner != null && owner.index() == footprint.owner.index()) {
            footprint.add(use, field);
        }
    }

    @Override
    public Alert.Answer alert(@Nullable FormField field, Alert alert) {
        return isMuted ? alert.consent() : host.alert(field, alert);
    }

    @Override
    public void print() {
        if (!isMuted) {
            host.print();
        }
    }

    @Override
    public void focus(Widget widget) {
        if (!isMuted) {
            host.focus(widget);
        }
    }

    @Override
    public void warn(Warning warning) {
        if (!isMuted || warning.kind() == Warning.Kind.SCRIPT) {
            host.warn(warning);
        }
    }

    @Override
    public Cancellation cancellation() {
        return host.cancellation();
    }

    @Override
    public void failed(@Nullable FormField field, String detail) {
        host.failed(field, detail);
    }

    @Override
    public void notPerformed(@Nullable FormField field, String action) {
        host.notPerformed(field, action);
    }
}
