package org.inkfield.xfa.model;

import java.util.List;
import org.inkfield.field.Choice;
import org.inkfield.io.Cancellation;
import org.inkfield.script.HostObject;
import org.inkfield.script.Sandbox;
import org.inkfield.script.ScriptFailure;
import org.inkfield.xfa.FormChanges;
import org.inkfield.xfa.FormNode;
import org.inkfield.xfa.Property;
import org.jspecify.annotations.Nullable;

/** Whatever shows an XFA form and keeps its state. Values are canonical texts, and the empty one is null. */
public interface FormHost {
    /** Returns what scripts have changed so far. It may go back to an earlier state between two events. */
    FormChanges changes();

    void keep(FormChanges changes);

    /** Returns what takes back every change from now on. */
    Runnable checkpoint();

    /** Tells whether the host keeps the value of a field or an exclusive group. The model keeps all others. */
    boolean holds(FormNode field);

    String value(FormNode field);

    void setValue(FormNode field, String value);

    /** Returns the choices that a list came with, for one that takes them from the data. */
    List<Choice> choices(FormNode list);

    /** Tells whether a script's change is to be made. The value of a field is {@link Property#VALUE}. */
    boolean permits(Container container, Property property, Object value);

    /** Says that a script has set a property, if only to what it was. */
    void show(Container container, Property property);

    /** Tells whether the pages are laid out anew after a change, so that rows can come and go. */
    boolean isDynamic();

    /** Returns the page that a container starts on, from 1, or 0. */
    int page(FormNode container);

    int pageCount();

    /** Shows a message, with XFA's numbers for its buttons and for the answer. */
    int alert(@Nullable Container from, String text, String title, int buttons);

    void focus(Container field);

    void print();

    void notPerformed(@Nullable Container from, String action);

    void failed(Container owner, ScriptFailure failure);

    /** Tells whether a script is wrongly written, so that it fails in any reader. */
    static boolean isMistake(ScriptFailure failure) {
        return failure.detail().startsWith("SyntaxError") || failure.detail().startsWith("ReferenceError");
    }

    /** Returns the sandbox, with Acrobat's own globals and this one. It is asked once, when JavaScript first runs. */
    Sandbox sandbox(HostObject xfa);

    Cancellation cancellation();
}
