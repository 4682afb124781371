package org.inkfield.xfa;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One instance of a template's container. XFA 3.3, "Basic Data Binding to Produce the XFA Form DOM". */
final class FormNode {
    final TemplateNode template;
    final @Nullable FormNode parent;
    final List<FormNode> children = new ArrayList<>();

    @Nullable
    DataNode data;

    FormNode(TemplateNode template, @Nullable FormNode parent) {
        this.template = template;
        this.parent = parent;
    }

    /** Returns the node that holds this one's value: for a member of an exclusive group, the group. */
    FormNode valueHolder() {
        return parent != null && parent.template.element.equals("exclGroup") && (parent.data != null || data == null)
                ? parent
                : this;
    }
}
