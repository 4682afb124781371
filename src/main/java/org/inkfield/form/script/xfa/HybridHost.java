package org.inkfield.form.script.xfa;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.inkfield.field.Choice;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.form.model.WorkingValues;
import org.inkfield.form.script.Alert;
import org.inkfield.form.script.ScriptHost;
import org.inkfield.form.script.acrobat.AcrobatObjects;
import org.inkfield.io.Cancellation;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.script.HostObject;
import org.inkfield.script.Sandbox;
import org.inkfield.script.ScriptFailure;
import org.inkfield.xfa.FormChanges;
import org.inkfield.xfa.FormNode;
import org.inkfield.xfa.Property;
import org.inkfield.xfa.model.Container;
import org.inkfield.xfa.model.FormHost;
import org.inkfield.xfa.model.XfaModel;
import org.jspecify.annotations.Nullable;

/** Shows an XFA form on the fixed pages and fields of its PDF. */
final class HybridHost implements FormHost {
    final XfaModel model;
    final CanonicalValues texts;
    private final XfaScripts scripts;
    private final WorkingValues values;
    private final ScriptHost user;
    private final WidgetLooks looks;
    private final Set<String> failed = new HashSet<>();
    private @Nullable Opening opening;
    private @Nullable AcrobatObjects acrobat;

    HybridHost(XfaScripts scripts, WorkingValues values, ScriptHost user) {
        this.scripts = scripts;
        this.values = values;
        this.user = user;
        this.model = new XfaModel(scripts.data.bound(), scripts.compiled, this);
        this.texts = new CanonicalValues(scripts, values, model);
        this.looks = new WidgetLooks(scripts, values, model);
    }

    void open() {
        opening = new Opening(scripts, model);
        try {
            model.open(scripts::onlyNumbersPages);
            runTimers();
        } finally {
            opening = null;
        }
    }

    @Override
    public FormChanges changes() {
        return values.xfaChanges();
    }

    @Override
    public void keep(FormChanges changes) {
        values.keep(changes);
    }

    @Override
    public Runnable checkpoint() {
        int mark = values.mark();
        return () -> values.rollBack(mark);
    }

    @Override
    public boolean holds(FormNode field) {
        FormField holder = scripts.holder(field);
        return holder != null && holder.kind().holdsValue();
    }

    @Override
    public String value(FormNode field) {
        FormField holder = Objects.requireNonNull(scripts.holder(field));
        uses(ScriptHost.Use.READ, holder);
        return texts.get(holder);
    }

    /** Calculations and validations are left out, as the model repeats those by itself. */
    private void uses(ScriptHost.Use use, @Nullable FormField field) {
        FormField owner = field == null || model.isFollowingReads() ? null : fieldOf(model.current());
        if (owner != null && field != null) {
            user.uses(owner, use, field);
        }
    }

    @Override
    public void setValue(FormNode node, String value) {
        FormField field = Objects.requireNonNull(scripts.holder(node));
        if (node.widget().equals("barcode")) {
            user.warn(new Warning(Warning.Kind.FORM, Message.of("form.barcode-stale")).at(field.place()));
        } else {
            uses(ScriptHost.Use.WRITE, field);
            texts.set(field, value);
        }
    }

    @Override
    public List<Choice> choices(FormNode list) {
        FormField field = scripts.field(list);
        return field == null ? List.of() : field.options();
    }

    @Override
    public boolean permits(Container container, Property property, Object value) {
        if (opening == null && (property.equals(Property.ACCESS) || property.equals(Property.PRESENCE))) {
            ScriptHost.Use use = property.equals(Property.ACCESS) ? ScriptHost.Use.ACCESS : ScriptHost.Use.DISPLAY;
            model.within(container.node()).forEach(node -> uses(use, scripts.field(node)));
        }
        return opening == null || opening.permits(container, property, value);
    }

    @Override
    public void show(Container container, Property property) {
        looks.show(container, property);
        FormField field = scripts.field(container.node());
        if (field != null && (property.tag().equals("picture") || property.tag().equals("@locale"))) {
            texts.format(field);
        }
    }

    @Override
    public boolean isDynamic() {
        return false;
    }

    /** A container without a widget is on the page of the nearest that has one. */
    @Override
    public int page(FormNode container) {
        for (FormNode outer = container; outer != null; outer = outer.parent()) {
            Widget widget = firstWidget(outer);
            if (widget != null) {
                return widget.page();
            }
            if (outer.element().tag().equals("pageArea") && outer.parent() != null) {
                return outer.parent().children().indexOf(outer) + 1;
            }
        }
        return 0;
    }

    private @Nullable Widget firstWidget(FormNode container) {
        List<Widget> own = scripts.widgets(container);
        Widget first = own.isEmpty() ? null : own.get(0);
        for (int i = 0; first == null && i < container.children().size(); i++) {
            first = firstWidget(container.children().get(i));
        }
        return first;
    }

    @Override
    public int pageCount() {
        return scripts.form.pages().count();
    }

    /** Returns the PDF field that a message about a container belongs to, or null. */
    @Nullable
    FormField fieldOf(@Nullable Container container) {
        if (container == null) {
            return null;
        }
        FormField field = scripts.field(container.node());
        Container group = container.group();
        return field == null && group != null ? scripts.field(group.node()) : field;
    }

    @Override
    public int alert(@Nullable Container from, String text, String title, int buttons) {
        Alert.Buttons[] all = Alert.Buttons.values();
        var alert = new Alert(text, title, all[buttons >= 0 && buttons < all.length ? buttons : 0]);
        Alert.Answer answer = acrobat == null
                ? user.alert(fieldOf(from), alert)
                : acrobat.sandbox().unmetered(() -> user.alert(fieldOf(from), alert));
        return List.of(Alert.Answer.values()).indexOf(answer) + 1;
    }

    @Override
    public void focus(Container field) {
        Widget widget = firstWidget(field.node());
        if (widget != null) {
            user.focus(widget);
        }
    }

    @Override
    public void print() {
        user.print();
    }

    @Override
    public void notPerformed(@Nullable Container from, String action) {
        user.notPerformed(fieldOf(from), action);
    }

    /** A subform or a field without a widget is named as its scripts name it. */
    @Override
    public void failed(Container owner, ScriptFailure failure) {
        FormField field = fieldOf(owner);
        String detail = switch (failure.kind()) {
            case ERROR -> failure.detail();
            case LACKING -> failure.detail() + " is not provided";
            case LIMIT -> "it needs too much " + failure.detail();
        };
        if (!failed.add(field != null ? field.name() : owner.fullName())) {
            return;
        }
        if (field != null && !FormHost.isMistake(failure)) {
            user.failed(field, detail);
            return;
        }
        Message message = FormHost.isMistake(failure)
                ? Message.of("form.script-failed/mistake").with("detail", detail.replaceFirst("\\.$", ""))
                : Message.of("form.script-failed").with("detail", detail);
        user.warn(new Warning(Warning.Kind.SCRIPT, message)
                .at(field != null ? field.place() : Place.field(owner.fullName())));
    }

    @Override
    public Sandbox sandbox(HostObject xfa) {
        acrobat = new AcrobatObjects(scripts.acrobat, values, new FieldHost(user, () -> fieldOf(model.current())), xfa);
        return acrobat.sandbox();
    }

    @Override
    public Cancellation cancellation() {
        return user.cancellation();
    }

    /** Says that a person has done something new, so that slow scripts have their full budget again. */
    void renew() {
        model.renew();
        if (acrobat != null) {
            acrobat.renew();
        }
    }

    void runTimers() {
        if (acrobat != null) {
            acrobat.runTimers();
        }
    }
}
