package org.inkfield.form.script.xfa;

import java.util.function.Supplier;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.form.script.Alert;
import org.inkfield.form.script.ScriptHost;
import org.inkfield.io.Cancellation;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** Passes on what Acrobat's objects say, as coming from the field whose XFA script is running. */
record FieldHost(ScriptHost user, Supplier<@Nullable FormField> speaker) implements ScriptHost {
    @Override
    public Alert.Answer alert(@Nullable FormField field, Alert alert) {
        return user.alert(speaker.get(), alert);
    }

    @Override
    public void print() {
        user.print();
    }

    @Override
    public Cancellation cancellation() {
        return user.cancellation();
    }

    @Override
    public void focus(Widget widget) {
        user.focus(widget);
    }

    @Override
    public void warn(Warning warning) {
        FormField field = speaker.get();
        user.warn(field == null ? warning : warning.at(field.place()));
    }

    @Override
    public void failed(@Nullable FormField field, String detail) {
        user.failed(speaker.get(), detail);
    }

    @Override
    public void notPerformed(@Nullable FormField field, String action) {
        user.notPerformed(speaker.get(), action);
    }
}
