package org.inkfield.ui.fill.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.inkfield.FormData;
import org.inkfield.data.DataFiles;
import org.inkfield.data.Targets;
import org.inkfield.data.rows.RowOptions;
import org.inkfield.field.Field;
import org.inkfield.field.FieldValue;
import org.inkfield.form.FormFiller;
import org.inkfield.form.FormReset;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.form.model.ValueConversion;
import org.inkfield.io.Cancellation;
import org.inkfield.io.Source;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.controls.editor.Hint;
import org.inkfield.ui.document.session.Session;

/** Imports, exports and resets a form's values. Each change is one undo step. */
public record FieldData(Filling filling) {
    /**
     * What an import did.
     *
     * @param changed how many fields took another value
     * @param remarks what was not taken as it stood
     */
    public record Imported(int changed, List<Warning> remarks) {}

    private static final Words WORDS = Words.of(FieldData.class);
    private static final long RESET_MILLIS = 500;

    /** Takes every value that the form can. A text that its field refuses stays in the field, marked, to be mended there. */
    public Imported importFrom(Path file) {
        List<Warning> remarks = new ArrayList<>();
        FormEntries before = filling.entries();
        Map<String, FieldValue> data = read(file, before.form(), remarks);
        FormEntries after = before;
        // A total, or a field that repeats another, is compared with its sources once they are all there.
        List<Map.Entry<String, FieldValue>> totalsLast = new ArrayList<>(data.entrySet());
        totalsLast.sort(Comparator.comparing(entry -> before.form().meanings(entry.getKey()).stream()
                .anyMatch(field -> field.isCalculated() || field.isReadOnly())));
        for (var entry : totalsLast) {
            try {
                after = filling.shared(
                        take(after, before.form().field(entry.getKey()), entry.getValue(), remarks), after);
            } catch (PdfException e) {
                remarks.add(new Warning(Warning.Kind.DATA, e.details()).at(e.location()));
            }
        }
        return finishImport(before, after, remarks);
    }

    /** Returns the work of an import into a form that runs scripts, to be done in the background. */
    public Function<Cancellation, ScriptedImport> beginImport(Path file) {
        FormFiller filler = filling.layouts().filler();
        FormValues input = filling.entries().committed(filler);
        return cancellation -> {
            List<Warning> remarks = new ArrayList<>();
            return new ScriptedImport(filler, input, read(file, input.form(), remarks), remarks, cancellation);
        };
    }

    /** Takes the result of that work over, unless the form has become another meanwhile. */
    public Imported finishImport(ScriptedImport work) {
        FormEntries before = filling.entries();
        return finishImport(before, work.suits(before) ? work.over(before) : before, work.remarks);
    }

    private Imported finishImport(FormEntries before, FormEntries after, List<Warning> remarks) {
        filling.change(WORDS.get("undo.import"), null, replaced -> after);
        filling.reloadEditor();
        List<FormField> changed = new ArrayList<>(after.changedSince(before));
        changed.removeAll(after.unfinishedFields());
        return new Imported(changed.size(), remarks);
    }

    private static Map<String, FieldValue> read(Path file, AcroForm form, List<Warning> remarks) {
        Targets fields = Targets.fields(name -> form.find(name) != null, form::field);
        try (Source source = Source.of(file)) {
            return DataFiles.read(source, new RowOptions("", null, ""), fields, remarks::add);
        }
    }

    public void exportTo(Path file) {
        FormEntries entries = filling.entries();
        List<Field> fields = new ArrayList<>();
        Map<String, FieldValue> values = new LinkedHashMap<>();
        for (FormField field : entries.form().fields()) {
            if (field.kind().holdsValue() && !field.isPassword()) {
                fields.add(entries.values().current(field));
                values.put(
                        field.name(),
                        entries.unfinished(field)
                                .map(FieldValue::of)
                                .orElse(entries.values().asInput(field)));
            }
        }
        FormData.write(fields, values, file);
    }

    /** Restores the defaults of some fields, or with an empty list makes the form blank. Returns what stays of it. */
    public List<Warning> reset(List<FormField> fields) {
        return reset(fields, new Object());
    }

    /** Does the same as a part of the undo step with a key. */
    public List<Warning> reset(List<FormField> fields, Object step) {
        List<FormField> all = filling.entries().form().fields();
        boolean wasFilled = FormReset.looksFilled(filling.entries().values());
        resetValues(fields.isEmpty() ? all : fields, step);
        List<Warning> warnings = new ArrayList<>();
        if (fields.isEmpty() || fields.size() == all.size()) {
            // Scripts may yet open and empty a field that an answer had locked.
            filling.awaitScripts(RESET_MILLIS);
            AcroForm form = written();
            if (new FormReset(form).hasAdditions()) {
                filling.session()
                        .changeDocument(
                                WORDS.get("undo.reset"),
                                step,
                                draft ->
                                        new FormReset(AcroForm.read(draft.edit().commit())).takeBack(draft));
                form = written();
            }
            new FormReset(form).warnOfKept(form.values(), wasFilled, warnings::add);
        }
        return warnings;
    }

    private void resetValues(List<FormField> fields, Object step) {
        FormEntries entries = filling.entries();
        boolean isWhole = fields.size() == entries.form().fields().size();
        FormValues open = isWhole ? filling.reopened(entries.values()) : entries.values();
        FormValues values = filling.layouts().filler().share(open.reset(fields), entries.values());
        FormEntries reset = entries.with(values, fields);
        List<FormField> changed = new ArrayList<>(reset.changedSince(entries));
        for (FormField field : entries.pendingFields()) {
            if (fields.contains(field)) {
                reset = reset.pending(field, null);
                changed.add(field);
            }
        }
        FormEntries blank = reset;
        filling.change(WORDS.get("undo.reset"), step, before -> blank);
        filling.reloadEditor();
        if (!changed.isEmpty()) {
            filling.live().ifPresent(scripts -> scripts.afterReset(changed, isWhole));
        }
    }

    /** Returns the form as it would be saved, with the items that were placed on it. */
    private AcroForm written() {
        Session session = filling.session();
        return AcroForm.read(session.state().written(session.fonts().getValue(), toldBySaving -> {}));
    }

    private FormEntries take(FormEntries entries, FormField field, FieldValue given, List<Warning> remarks) {
        FieldValue value = ValueConversion.forField(entries.form(), field, given);
        // A button's state may be spelled otherwise than its value, or like another button's.
        FieldValue meant =
                field.isLocked() && !field.options().isEmpty() && !field.showsText() ? field.accept(value) : value;
        if (field.isLocked() && !meant.equals(entries.values().asInput(field))) {
            remarks.add(remark(field, Message.of("window.value-locked")));
            return entries;
        }
        if (!FillRules.isEditable(field)
                || !FillRules.takesTyping(field)
                || field.isCalculated()
                || value.texts().size() > 1) {
            List<FormField> one = List.of(field);
            return entries.with(entries.values().with(one, List.of(value), remarks::add), one);
        }
        FormEntries typed = filling.typed(entries, field, value.text());
        if (typed.unfinished(field).isPresent()) {
            Hint reason = Advice.refusal(filling, field, value.text());
            remarks.add(remark(field, Message.of("window.value-marked").with("cause", reason.text())));
        }
        return typed;
    }

    private static Warning remark(FormField field, Message message) {
        return new Warning(Warning.Kind.DATA, message).at(field.place());
    }
}
