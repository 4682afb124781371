package org.inkfield.form.model;

import java.util.List;
import java.util.Map;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Resolver;
import org.inkfield.xfa.XfaForm;
import org.jspecify.annotations.Nullable;

/** The labels in a hybrid form's template, read when first asked for. The IRS's forms have no others. */
final class XfaLabels {
    private final Resolver resolver;
    private final Dictionary form;
    private final List<FieldNode> leaves;
    private @Nullable Map<String, String> labels;

    XfaLabels(Resolver resolver, Dictionary form, List<FieldNode> leaves) {
        this.resolver = resolver;
        this.form = form;
        this.leaves = leaves;
    }

    synchronized String of(String fieldName) {
        if (labels == null) {
            List<String> names =
                    leaves.stream().map(leaf -> leaf.fullName).distinct().toList();
            labels = XfaForm.labels(resolver, form, names);
        }
        return labels.getOrDefault(fieldName, "");
    }
}
