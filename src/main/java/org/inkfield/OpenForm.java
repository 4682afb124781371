package org.inkfield;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.inkfield.field.FillOption;
import org.inkfield.form.FormEntry;
import org.inkfield.form.FormFiller;
import org.inkfield.form.FormReset;
import org.inkfield.form.FormWriter;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormValues;
import org.inkfield.page.Draft;
import org.jspecify.annotations.Nullable;

/**
 * The state behind a {@link Form}: the fields as last read, and the values that wait for {@link #write}. Waiting keeps a
 * value that was replaced out of the file and out of its font subsets.
 */
final class OpenForm {
    /** A change that is made in the document at once, with the waiting values. */
    interface Task {
        void run(FormWriter writer, FormValues values);
    }

    private record Reading(FormWriter writer, FormEntry entry, FormValues values) {
        Reading with(FormValues other) {
            return new Reading(writer, entry, other);
        }
    }

    private final Draft draft;
    private final Set<FillOption> options = EnumSet.noneOf(FillOption.class);
    private @Nullable Reading reading;

    OpenForm(Draft draft) {
        this.draft = draft;
    }

    void enable(List<FillOption> more) {
        options.addAll(more);
        if (reading != null) {
            reading = reading.with(reading.values.withOptions(options));
        }
    }

    FormValues values() {
        return current().values;
    }

    /** Replaces the values, unless writing the new ones would be refused. */
    void change(BiFunction<FormEntry, FormValues, FormValues> change) {
        Reading before = current();
        reading = before.with(before.writer.prepare(change.apply(before.entry, before.values), before.values));
    }

    /** Makes the form blank, and warns of what stays. */
    void reset() {
        boolean wasFilled = FormReset.looksFilled(values());
        change(FormEntry::reset);
        if (new FormReset(values().form()).hasAdditions()) {
            commit((writer, values) -> {
                writer.write(values);
                new FormReset(AcroForm.read(draft.edit().commit())).takeBack(draft);
            });
        }
        new FormReset(values().form()).warnOfKept(values(), wasFilled, draft::warn);
    }

    /** Runs a task that writes the values itself. After a refusal the document is as it was. */
    void commit(Task task) {
        Reading before = current();
        draft.attempt(() -> task.run(before.writer, before.entry.beforeSave(before.values)));
        reading = null;
    }

    /** Writes the waiting values, and reads the fields again when they are next needed. */
    void write() {
        if (reading != null && !reading.values.isUntouched()) {
            reading.writer.write(reading.entry.beforeSave(reading.values));
            reading = null;
        }
    }

    private Reading current() {
        if (reading != null
                && !draft.edit().commit().equals(reading.values.form().document())) {
            write();
            reading = null;
        }
        if (reading == null) {
            AcroForm form = AcroForm.read(draft.edit().commit());
            var filler = new FormFiller(form, draft.fonts(), draft::warn);
            reading = new Reading(
                    filler.into(draft), filler.entry(draft::warn, draft.cancellation()), form.values(options));
        }
        return reading;
    }
}
