package org.inkfield.xfa;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.problem.Message;
import org.jspecify.annotations.Nullable;

/** One instance of a template's container. XFA 3.3, "Basic Data Binding to Produce the XFA Form DOM". */
public final class FormNode {
    private static final int MOST_IN_AN_INSTANCE = 20_000;

    final TemplateNode template;
    final @Nullable FormNode parent;
    final List<FormNode> children = new ArrayList<>();

    /** How many instances of its template come before it in its parent. */
    final int instance;

    @Nullable
    DataNode data;

    /** Whether it asks for data that could be neither found nor made. */
    boolean isUnresolved;

    FormNode(TemplateNode template, @Nullable FormNode parent, int instance) {
        this.template = template;
        this.parent = parent;
        this.instance = instance;
    }

    /** Returns what the template says of it. */
    public Element element() {
        return template.source;
    }

    public @Nullable FormNode parent() {
        return parent;
    }

    /** Returns the containers in it, as binding made them. */
    public List<FormNode> children() {
        return children;
    }

    public @Nullable DataNode data() {
        return data;
    }

    /** Tells whether it has anything to do on an activity such as exit, or on calculate or validate. */
    public boolean answers(String activity) {
        return template.activities.contains(activity);
    }

    /** Tells whether it has scripts, or pictures for its value. */
    public boolean isActive() {
        return !template.activities.isEmpty() || isPictured();
    }

    public boolean isPictured() {
        return template.isPictured();
    }

    /** Returns the name of its widget, such as textEdit. */
    public String widget() {
        return template.widget;
    }

    /** Returns what the template says of the spellings of its value. */
    public ValuePictures.Source pictures() {
        TemplateNode own = template;
        return new ValuePictures.Source(
                own.widget, own.valueType, own.editPicture, own.picture, own.bindPicture, own.locale);
    }

    /** Tells whether a person could give it a value. */
    public boolean holdsValue() {
        return template.holdsValue();
    }

    public String onValue() {
        return template.onValue();
    }

    public String offValue() {
        return template.offValue();
    }

    /** Returns the value that it has while there is no data. */
    public String initialValue() {
        return template.initialValue();
    }

    /** Returns a new instance of one of the template's containers in this one, bound to no data, or null for any other. */
    public @Nullable FormNode instantiate(Element child) {
        for (TemplateNode candidate : template.children) {
            if (candidate.source.isSameAs(child)) {
                return new FormNode(candidate, this, 0).populated(new int[] {MOST_IN_AN_INSTANCE});
            }
        }
        return null;
    }

    private FormNode populated(int[] room) {
        for (TemplateNode child : template.children) {
            for (int i = 0; i < child.initialCount; i++) {
                if (room[0]-- == 0) {
                    throw XmlScanner.malformed(Message.of("xfa.too-many-repeats"));
                }
                children.add(new FormNode(child, this, i).populated(room));
            }
        }
        return this;
    }

    void unbind() {
        data = null;
        isUnresolved = false;
        for (FormNode child : children) {
            child.unbind();
        }
    }

    /** Returns whether Acrobat may bind it to data that we do not know. */
    boolean isWithinUnresolved() {
        return isUnresolved || (parent != null && parent.isWithinUnresolved());
    }

    /** Returns the node that holds this one's value: for a member of an exclusive group, the group. */
    public FormNode valueHolder() {
        return parent != null && parent.template.isExclusiveGroup() && (parent.data != null || data == null)
                ? parent
                : this;
    }
}
