package org.inkfield.ui.fill.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.jspecify.annotations.Nullable;

/**
 * What scripts made of some values, to be laid over entries that the user may have changed since.
 *
 * @param reset the fields that they reset, whether that changed them or not
 * @param commit the entry that they were offered
 * @param reason why they rejected it
 */
record ScriptResult(
        FormValues input,
        FormValues output,
        List<FormField> reset,
        @Nullable Commit commit,
        @Nullable String reason) {

    boolean keepsValuesOf(FormValues earlier) {
        return output.form().fields().stream()
                .allMatch(field -> output.get(field).equals(earlier.get(field)));
    }

    FormEntries over(FormEntries present) {
        List<FormField> changed = new ArrayList<>();
        for (FormField field : output.form().fields()) {
            if (!output.get(field).equals(input.get(field))
                    || output.isSet(field) != input.isSet(field)
                    || !Objects.equals(output.state(field), input.state(field))
                    || !Objects.equals(output.formatted(field), input.formatted(field))) {
                changed.add(field);
            }
        }
        Commit ended = commit != null && commit.standsIn(present) ? commit : null;
        if (ended != null) {
            changed.add(ended.field());
            changed.addAll(output.form().xfa().sharers(ended.field()));
        }
        FormValues values = present.values().taking(changed, output).scripted();
        List<FormField> settled = new ArrayList<>(reset);
        changed.stream()
                .filter(field -> !output.get(field).equals(input.get(field)))
                .forEach(settled::add);
        settled.removeIf(present::isPending);
        FormEntries entries = present.with(values, settled);
        for (FormField field : present.pendingFields()) {
            if (ended != null && field.equals(ended.field())) {
                entries = end(entries, ended);
            } else if (changed.contains(field)) {
                FormValues typed =
                        entries.values().mirroring(field, present.values().get(field));
                entries = entries.with(typed, List.of()).pending(field, output.get(field));
            }
        }
        // Nobody could correct a rejected text in a field that has been closed.
        FormEntries whole = entries;
        changed.removeIf(field -> FillRules.isOpen(output.current(field)) || whole.isPending(field));
        return whole.with(whole.values(), changed);
    }

    private FormEntries end(FormEntries entries, Commit ended) {
        FormField field = ended.field();
        boolean staysInSight =
                ended.way() == Commit.Way.UNDRAWABLE || (reason != null && ended.way() != Commit.Way.PICKED);
        FormEntries done = entries.with(entries.values(), List.of(field)).pending(field, null);
        return staysInSight && !ended.value().isEmpty()
                ? done.rejecting(field, ended.value().text(), reason)
                : done;
    }
}
