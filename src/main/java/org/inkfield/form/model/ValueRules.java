package org.inkfield.form.model;

import java.util.List;
import org.inkfield.field.Choice;
import org.inkfield.field.FieldValue;
import org.inkfield.fieldtree.FieldNode;
import org.inkfield.fieldtree.TerminalField;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;

/** What one kind of field takes and how it stores it. Each value has one spelling, which these methods return. */
sealed interface ValueRules permits TextRules, ButtonRules, ChoiceRules {
    /** Reads /V or /DV. */
    FieldValue read(Resolver resolver, Value stored);

    /** Reads the value that a field holds. Where the file repeats the field, only one of them may have been filled. */
    default FieldValue current(Resolver resolver, TerminalField field) {
        List<FieldNode> leaves = field.leaves();
        FieldValue value = read(resolver, field.first().inherited("V"));
        for (int i = 0; i < leaves.size() && value.isEmpty() && leaves.size() > 1; i++) {
            value = read(resolver, leaves.get(i).inherited("V"));
        }
        return value;
    }

    /** Returns the field's own spelling of what a user gave, or refuses it. */
    FieldValue accept(FieldValue given);

    /** Returns what /V holds. */
    Value stored(FieldValue value);

    /** Returns the value as scripts and XFA data see it: export values, and nothing for a button that is off. */
    List<String> exportValues(FieldValue value);

    List<Choice> options();
}
