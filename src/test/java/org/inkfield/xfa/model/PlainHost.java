package org.inkfield.xfa.model;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.field.Choice;
import org.inkfield.io.Cancellation;
import org.inkfield.script.HostObject;
import org.inkfield.script.Sandbox;
import org.inkfield.script.ScriptFailure;
import org.inkfield.script.Values;
import org.inkfield.xfa.FormChanges;
import org.inkfield.xfa.FormNode;
import org.inkfield.xfa.Property;

/** A host that shows nothing and keeps no value, so that the model does all. */
public final class PlainHost implements FormHost {
    final List<String> failures = new ArrayList<>();
    FormChanges changes = FormChanges.NONE;

    @Override
    public FormChanges changes() {
        return changes;
    }

    @Override
    public void keep(FormChanges kept) {
        changes = kept;
    }

    @Override
    public Runnable checkpoint() {
        FormChanges earlier = changes;
        return () -> changes = earlier;
    }

    @Override
    public boolean holds(FormNode field) {
        return false;
    }

    @Override
    public String value(FormNode field) {
        throw new AssertionError();
    }

    @Override
    public void setValue(FormNode field, String value) {
        throw new AssertionError();
    }

    @Override
    public List<Choice> choices(FormNode list) {
        return List.of();
    }

    @Override
    public boolean permits(Container container, Property property, Object value) {
        return true;
    }

    @Override
    public void show(Container container, Property property) {}

    @Override
    public boolean isDynamic() {
        return true;
    }

    @Override
    public int page(FormNode container) {
        return 1;
    }

    @Override
    public int pageCount() {
        return 1;
    }

    @Override
    public int alert(Container from, String text, String title, int buttons) {
        return 1;
    }

    @Override
    public void focus(Container field) {}

    @Override
    public void print() {}

    @Override
    public void notPerformed(Container from, String action) {}

    @Override
    public void failed(Container owner, ScriptFailure failure) {
        failures.add(failure.detail());
    }

    @Override
    public Sandbox sandbox(HostObject xfa) {
        return new Sandbox(name -> Values.ABSENT, Cancellation.NEVER);
    }

    @Override
    public Cancellation cancellation() {
        return Cancellation.NEVER;
    }
}
