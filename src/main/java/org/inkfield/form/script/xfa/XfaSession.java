package org.inkfield.form.script.xfa;

import java.util.List;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Spellings;
import org.inkfield.form.model.Widget;
import org.inkfield.form.model.WorkingValues;
import org.inkfield.form.script.Alert;
import org.inkfield.form.script.Keystroke;
import org.inkfield.form.script.ScriptHost;
import org.inkfield.form.script.ScriptSession;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.xfa.FormNode;
import org.inkfield.xfa.ValuePictures;
import org.inkfield.xfa.model.Container;
import org.inkfield.xfa.model.Validation;
import org.inkfield.xfa.model.Validation.Objection;
import org.inkfield.xfa.model.XfaEvent;
import org.inkfield.xfa.model.XfaModel;
import org.jspecify.annotations.Nullable;

/** Turns what a person does to a hybrid form's widgets into the events of its XFA. XFA 3.3, "Events". */
final class XfaSession implements ScriptSession {
    private final XfaScripts scripts;
    private final WorkingValues values;
    private final ScriptHost user;
    private final HybridHost host;
    private final XfaModel model;

    XfaSession(XfaScripts scripts, WorkingValues values, ScriptHost user) {
        this.scripts = scripts;
        this.values = values;
        this.user = user;
        this.host = new HybridHost(scripts, values, user);
        this.model = host.model;
    }

    private @Nullable Container container(Widget widget) {
        FormNode node = scripts.node(widget);
        return node == null ? null : model.container(node);
    }

    /** Does something, and then calculates and formats what follows from it. */
    private void settled(Runnable work) {
        int mark = values.mark();
        work.run();
        settle(mark);
    }

    private void settle(int mark) {
        model.settle();
        host.runTimers();
        values.calculateBuiltIns();
        // Acrobat's own objects and totals set values past the model.
        for (FormField field : values.changedSince(mark)) {
            if (!host.texts.isKnown(field)) {
                host.texts.share(field);
                noteChange(field);
            }
        }
        model.settle();
        values.changedSince(mark).forEach(host.texts::format);
    }

    private void noteChange(FormField field) {
        FormNode node = scripts.data.node(field.index());
        if (node != null && field.kind().holdsValue()) {
            model.changed(model.container(node));
        }
    }

    @Override
    public void open() {
        settled(host::open);
        for (FormField field : scripts.form.fields()) {
            if (values.get(field).isOn()) {
                host.texts.format(field);
            }
        }
    }

    @Override
    public void focus(Widget widget) {
        host.renew();
        settled(() -> model.enter(container(widget)));
    }

    /** A whole value in another of its spellings reaches the script as a person would have typed it. */
    @Override
    public @Nullable Keystroke keystroke(Widget widget, Keystroke keystroke) {
        Container field = container(widget);
        if (field == null || !model.isHeard(field.node(), "change")) {
            return keystroke;
        }
        ValuePictures pictures = host.texts.pictures(widget.field());
        String given = keystroke.change();
        boolean isWhole = given.length() > 1 && keystroke.result().equals(given);
        String typed = pictures != null && isWhole && !pictures.isEdited(given) ? pictures.retyped(given) : given;
        int limit = values.current(widget.field()).maxLength();
        XfaEvent event = model.event("change", field)
                .replacing(keystroke.text(), keystroke.start(), keystroke.end(), typed, limit);
        host.renew();
        settled(() -> model.fire(field, event));
        if (event.isCancelled() || (event.change().isEmpty() && !typed.isEmpty())) {
            return null;
        }
        String change = event.change().equals(typed) ? given : event.change();
        return new Keystroke(keystroke.text(), event.start(), event.end(), change, keystroke.export());
    }

    @Override
    public boolean commit(Widget widget, FieldValue entered) {
        FormField field = widget.field();
        Container target = container(widget);
        FieldValue value = target == null ? values.accept(field, entered) : accept(field, target, entered);
        if (value == null || value.equals(values.get(field))) {
            return value != null;
        }
        int mark = values.mark();
        String earlier = host.texts.get(field);
        host.texts.keep(field, value);
        host.texts.share(field);
        noteChange(field);
        if (target == null) {
            settle(mark);
            return true;
        }
        model.entered(target);
        if (field.kind() == FieldKind.CHECK_BOX || field.kind() == FieldKind.RADIO_GROUP) {
            XfaEvent event = model.event("change", target);
            model.fire(target, event.replacing(earlier, 0, earlier.length(), host.texts.get(field), 0));
        }
        model.settle();
        Container group = target.group();
        if (!isValid(target, entered, mark) || (group != null && !isValid(group, entered, mark))) {
            return false;
        }
        settle(mark);
        return true;
    }

    /** Returns the value to keep, or null if it fits no picture and the form has said so in its own words. */
    private @Nullable FieldValue accept(FormField field, Container target, FieldValue entered) {
        ValuePictures pictures = host.texts.pictures(field);
        String text = entered.text();
        if (pictures == null
                || text.equals(values.get(field).text())
                || text.equals(target.node().initialValue())) {
            return values.accept(field, entered);
        }
        String kept;
        try {
            kept = pictures.accept(text);
        } catch (PdfException unfit) {
            String message = Validation.message(target, "formatTest");
            if (message.isEmpty()) {
                throw unfit;
            }
            user.alert(field, Alert.of(message));
            return null;
        }
        String limited = DigitLimits.apply(target.node(), pictures.canonical(kept));
        if (limited != null) {
            kept = pictures.kept(limited);
            Message rounded =
                    Message.of("xfa.doubted-value/rounded").with("value", text).with("result", limited);
            user.warn(new Warning(Warning.Kind.DATA, rounded).at(field.place()));
        }
        FieldValue value = values.accept(field, FieldValue.of(host.texts.fitting(field, pictures, kept)));
        Message doubt = pictures.doubt(text);
        if (doubt != null) {
            user.warn(new Warning(Warning.Kind.DATA, doubt).at(field.place()));
        }
        return value;
    }

    /** Tells what the form has against a value, and takes that back if it is an error. */
    private boolean isValid(Container container, FieldValue entered, int mark) {
        Objection objection = model.validation().test(container);
        if (objection == null || !objection.isError()) {
            if (objection != null) {
                tell(objection);
            }
            return true;
        }
        values.rollBack(mark);
        model.restored();
        if (!objection.message().isEmpty()) {
            user.alert(host.fieldOf(container), Alert.of(objection.message()));
        } else if (!objection.picture().isEmpty()) {
            throw Refusals.invalidValue(Message.of("format.mask-mismatch")
                    .with("value", Spellings.abridged(entered.text()))
                    .with("expected", Message.of("format.fixed-text").with("mask", objection.picture())));
        }
        return false;
    }

    private void tell(Objection objection) {
        FormField field = host.fieldOf(objection.container());
        if (!objection.message().isEmpty()) {
            user.alert(field, Alert.of(objection.message()));
            return;
        }
        Message doubt = objection.picture().isEmpty()
                ? Message.of("xfa.doubted-value")
                : Message.of("xfa.doubted-value/picture").with("format", objection.picture());
        user.warn(new Warning(Warning.Kind.DATA, doubt)
                .at(
                        field != null
                                ? field.place()
                                : Place.field(objection.container().fullName())));
    }

    @Override
    public void blur(Widget widget) {
        Container field = container(widget);
        if (field != null) {
            settled(() -> model.exit(field));
        }
    }

    @Override
    public void mouseDown(Widget widget) {
        host.renew();
        fire(widget, List.of("mouseEnter", "mouseDown"));
    }

    @Override
    public void mouseUp(Widget widget) {
        fire(widget, List.of("mouseUp", "click", "mouseExit"));
    }

    private void fire(Widget widget, List<String> activities) {
        Container field = container(widget);
        for (String activity : activities) {
            if (field != null && model.isHeard(field.node(), activity)) {
                settled(() -> model.fire(field, model.event(activity, field)));
            }
        }
    }

    @Override
    public void afterReset(List<FormField> fields) {
        settled(() -> {
            for (FormField field : fields) {
                FormNode node = scripts.data.node(field.index());
                if (node != null
                        && field.kind().holdsValue()
                        && values.get(field).equals(field.defaultValue())) {
                    model.reset(model.container(node));
                }
                if (values.get(field).isOn()) {
                    host.texts.share(field);
                }
                noteChange(field);
                host.texts.format(field);
            }
        });
    }

    @Override
    public boolean sharesValues() {
        return true;
    }

    @Override
    public void beforeSave() {
        settled(() -> {
            model.enter(null);
            model.broadcast("preSave");
            model.settle();
            model.reportUnfinished();
            model.validation().outstanding().forEach(this::tell);
        });
    }

    @Override
    public void afterRestore() {
        model.restored();
    }
}
