package org.inkfield.xfa.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.inkfield.xfa.BoundForm;
import org.inkfield.xfa.Element;
import org.inkfield.xfa.FormNode;
import org.jspecify.annotations.Nullable;

/**
 * One document's XFA form as its scripts see it, and the events that reach them. Its objects are made when a script first
 * names them, so each row of a batch can have its own. One thread uses it at a time. XFA 3.3, "Automation Objects".
 */
public final class XfaModel {
    final BoundForm form;
    final FormHost host;
    final FormState state;
    final FieldValues values;
    final Items items;
    final Calculations calculations;
    final Validation validation;
    final ScriptRunner runner;
    final Failures failures;
    final Root root;
    private final Listeners listeners = new Listeners(this);
    private final Map<FormNode, Container> containers = new HashMap<>();

    /** The subforms that the focus is in, from the root on. */
    private final List<Container> entered = new ArrayList<>();

    private @Nullable Container focused;

    public XfaModel(BoundForm form, CompiledScripts scripts, FormHost host) {
        this.form = form;
        this.host = host;
        this.state = new FormState(host);
        this.values = new FieldValues(this);
        this.items = new Items(this);
        this.calculations = new Calculations(this);
        this.validation = new Validation(this);
        this.runner = new ScriptRunner(this, scripts);
        this.failures = new Failures(host);
        this.root = new Root(this);
    }

    public Container container(FormNode node) {
        Container container = containers.get(node);
        if (container == null) {
            container = new Container(this, node);
            containers.put(node, container);
        }
        return container;
    }

    public Validation validation() {
        return validation;
    }

    /** Returns the container whose script is running, or null. */
    public @Nullable Container current() {
        return runner.current();
    }

    /** Tells whether a calculation or a validation is running, which is repeated when what it reads changes. */
    public boolean isFollowingReads() {
        return calculations.isRunning() || validation.isRunning();
    }

    /** Returns a container and all that are in it, each after its own members. */
    public List<FormNode> within(FormNode container) {
        List<FormNode> all = new ArrayList<>();
        collect(container, all);
        runner.charge(all.size());
        return all;
    }

    private void collect(FormNode container, List<FormNode> all) {
        for (FormNode member : host.isDynamic() ? container(container).members() : container.children()) {
            collect(member, all);
        }
        all.add(container);
    }

    /** Tells whether a container is still part of the form. */
    boolean isAttached(Container container) {
        Container outer = host.isDynamic() ? container.outer() : null;
        return outer == null || (outer.members().contains(container.node) && isAttached(outer));
    }

    /** Runs what Acrobat runs on opening a form, but for the ready events of containers that are to be spared them. */
    public void open(Predicate<FormNode> isSpared) {
        execute(container(form.root()), "initialize");
        calculations.doubtAll();
        calculations.settle();
        List<FormNode> waiting = within(form.root());
        waiting.removeIf(node -> !node.answers("ready") || isSpared.test(node));
        waiting.forEach(node -> ready(container(node), false));
        calculations.settle();
        waiting.forEach(node -> calculations.followLayout(container(node)));
        broadcast("docReady");
        calculations.settle();
    }

    /** Tells a container that the layout is ready, or else that the form is. */
    void ready(Container owner, boolean isLayout) {
        for (Element handler :
                owner.isInactive() ? List.<Element>of() : owner.node.element().children("event")) {
            if (handler.attribute("activity", "").equals("ready")
                    && handler.attribute("ref", "").contains("layout") == isLayout) {
                perform(owner, handler, event("ready", owner));
            }
        }
    }

    /** Runs an event of the whole document, such as preSave, wherever it is answered. */
    public void broadcast(String activity) {
        for (FormNode node : within(form.root())) {
            if (node.answers(activity)) {
                fire(container(node), event(activity, container(node)));
            }
        }
    }

    /** Does what a script asks of a container. Initializing and calculating reach all that is in it. */
    void execute(Container container, String activity) {
        if (activity.equals("validate")) {
            validation.passes(container);
        } else if (activity.equals("initialize") || activity.equals("calculate")) {
            for (FormNode node : within(container.node)) {
                if (node.answers(activity) && activity.equals("calculate")) {
                    calculations.run(container(node));
                } else if (node.answers(activity)) {
                    fire(container(node), event(activity, container(node)));
                }
            }
        } else {
            fire(container, event(activity, container));
        }
    }

    public XfaEvent event(String activity, Container target) {
        return new XfaEvent(this, activity, target);
    }

    /** Tells whether anything could answer an activity of a field. */
    public boolean isHeard(FormNode field, String activity) {
        FormNode parent = field.parent();
        return !listeners.of(field, activity).isEmpty() || (parent != null && isHeard(parent, activity));
    }

    /** Sends an event to a container, to its exclusive group, and to those around it that listen to their members. */
    public void fire(Container target, XfaEvent event) {
        if (!isHeard(target.node, event.activity()) || target.isInactive()) {
            return;
        }
        for (Container source = target; source != null; source = source.outer()) {
            boolean isOwn = source.equals(target)
                    || (source.equals(target.group()) && !event.activity().equals("initialize"));
            for (Listeners.Handler handler : listeners.of(source.node, event.activity())) {
                if (isOwn || handler.element().attribute("listen", "").equals("refAndDescendents")) {
                    perform(container(handler.owner()), handler.element(), event);
                }
            }
        }
    }

    private void perform(Container owner, Element handler, XfaEvent event) {
        for (Element action : handler.children()) {
            if (action.tag().equals("script")) {
                runner.run(owner, action, event);
            } else if (!action.tag().equals("extras")) {
                host.notPerformed(owner, action.tag());
            }
        }
    }

    /** Says that a person has done something new, so that slow scripts have their full budget again. */
    public void renew() {
        runner.renew();
    }

    /** Moves the focus into a field, and so out of and into the subforms on the way, or for null out of the form. */
    public void enter(@Nullable Container field) {
        List<Container> around = new ArrayList<>();
        for (Container outer = field == null ? null : field.outer(); outer != null; outer = outer.outer()) {
            around.addAll(0, outer.hasValue() ? List.of() : List.of(outer));
        }
        while (!around.containsAll(entered)) {
            Container left = entered.remove(entered.size() - 1);
            fire(left, event("exit", left));
        }
        for (Container subform : around.subList(entered.size(), around.size())) {
            entered.add(subform);
            fire(subform, event("enter", subform));
        }
        focused = field;
        if (field != null) {
            fire(field, event("enter", field));
            // The first keystroke should not have to wait for the engine.
            for (Listeners.Handler handler : listeners.of(field.node, "change")) {
                runner.prepare(field, handler.element().child("script"));
            }
        }
    }

    public void exit(Container field) {
        String text = isHeard(field.node, "exit") && field.hasValue()
                ? field.pictures().edited(values.text(field))
                : "";
        fire(field, event("exit", field).replacing(text, 0, 0, "", 0));
        focused = null;
    }

    @Nullable
    Container focused() {
        return focused;
    }

    /** Returns the canonical value of a field or an exclusive group. */
    public String value(Container field) {
        return values.text(field);
    }

    /** Says that the host has given a field another value, which for a button of an exclusive group ends the others'. */
    public void changed(Container field) {
        Container group = field.group();
        if (group != null && !host.holds(group.node) && host.value(field.node).equals(field.node.onValue())) {
            values.choose(group, field.node.onValue());
        }
        calculations.changed(FieldValues.identity(field));
    }

    /** Says that it was a person's value. */
    public void entered(Container field) {
        calculations.entered(field);
    }

    /** Says that the host has reset a field. */
    public void reset(Container field) {
        changed(field);
        calculations.release(field);
    }

    /** Says that the host has gone back to an earlier state, in which calculations may have read other things. */
    public void restored() {
        calculations.doubtAll();
    }

    /** Tells of the calculations that still fail for want of a value. */
    public void reportUnfinished() {
        failures.reportUnfinished();
    }

    /** Runs the calculations that are due. */
    public void settle() {
        calculations.settle();
    }
}
