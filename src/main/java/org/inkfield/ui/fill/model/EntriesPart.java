package org.inkfield.ui.fill.model;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.inkfield.data.json.Json;
import org.inkfield.data.json.JsonText;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.file.Document;
import org.inkfield.font.FontLibrary;
import org.inkfield.form.FormFiller;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.io.Refusals;
import org.inkfield.page.Draft;
import org.inkfield.problem.Message;
import org.inkfield.ui.document.session.StatePart;

/** The form's entries as a part of the session's state. */
public enum EntriesPart implements StatePart<FormEntries> {
    ENTRIES;

    private static final int VERSION = 1;

    /** The version for a form whose scripts have run, which an earlier release would restore wrongly. */
    private static final int WITH_SCRIPTS = 2;

    @Override
    public String id() {
        return "fields";
    }

    @Override
    public FormEntries read(Document document) {
        return new FormEntries(AcroForm.read(document).values());
    }

    @Override
    public void write(FormEntries initial, FormEntries value, Draft draft) {
        // What scripts do on opening is saved only with something that the user did.
        if (!value.isUntouched()) {
            filler(value, draft).into(draft).write(value.values());
        }
    }

    @Override
    public void flatten(FormEntries initial, FormEntries value, Draft draft) {
        List<FormField> fields = value.form().fields();
        filler(value, draft).into(draft).flatten(value.values(), fields);
    }

    @Override
    public FormEntries carry(FormEntries before, FormEntries read) {
        return read.continuing(before);
    }

    /** Every value is kept, since the PDF may be saved again in the meantime. */
    @Override
    public byte[] store(FormEntries entries) {
        Map<String, Object> values = new LinkedHashMap<>();
        Map<String, Object> unfinished = new LinkedHashMap<>();
        List<String> reset = new ArrayList<>();
        for (FormField field : entries.form().fields()) {
            if (entries.values().wasReset(field) || entries.isMended(field)) {
                reset.add(field.name());
            }
            if (field.kind().holdsValue() && !field.isPassword()) {
                values.put(field.name(), entries.values().asInput(field).texts());
                entries.unfinished(field).ifPresent(text -> unfinished.put(field.name(), text));
            }
        }
        Map<String, Object> whole = new LinkedHashMap<>();
        boolean isScripted = entries.values().isScripted()
                || !entries.pendingFields().isEmpty()
                || entries.values().hasStates();
        whole.put("version", isScripted ? WITH_SCRIPTS : VERSION);
        whole.put("shrink", entries.shrinks());
        if (isScripted) {
            whole.put("fields", StoredState.of(entries));
            whole.put("xfa", StoredXfaChanges.of(entries.values()));
        } else {
            whole.put("values", values);
            whole.put("unfinished", unfinished);
        }
        whole.put("reset", reset);
        whole.put(
                "entered",
                entries.form().fields().stream()
                        .filter(entries::isEntered)
                        .map(FormField::name)
                        .toList());
        return JsonText.pretty(whole).getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public FormEntries restore(FormEntries initial, byte[] stored) {
        Json whole = Json.parse(new String(stored, StandardCharsets.UTF_8));
        double version = whole.get("version").number();
        if (version != VERSION && version != WITH_SCRIPTS) {
            throw Refusals.unsupported(Message.of("window.later-recovery-file"));
        }
        FormEntries entries = initial.shrinking(whole.get("shrink").isTrue());
        // A save warns of a value that was reset, even if the field was filled again.
        Set<String> names = whole.get("reset").items().stream().map(Json::text).collect(Collectors.toSet());
        List<FormField> reset = initial.form().fields().stream()
                .filter(field -> names.contains(field.name()))
                .toList();
        if (!reset.isEmpty()) {
            entries = entries.with(entries.values().reset(reset), reset);
        }
        if (version == WITH_SCRIPTS) {
            entries = StoredState.restore(
                    entries, whole.get("fields").members(), whole.get("xfa").items());
        }
        Map<String, Json> values = whole.get("values").members();
        Map<String, Json> unfinished = whole.get("unfinished").members();
        for (FormField field : initial.form().fields()) {
            Json value = values.get(field.name());
            Json text = unfinished.get(field.name());
            if (text != null && FillRules.isEditable(field)) {
                entries = entries.withUnfinished(field, text.text());
            } else if (value != null && FillRules.isEditable(field)) {
                entries = restored(
                        entries, field, value.items().stream().map(Json::text).toList());
            }
        }
        // A read-only copy of a field gets its value here, before it counts as entered with the one that it has.
        var filler = new FormFiller(initial.form(), FontLibrary.bundled(), warning -> {});
        entries = entries.with(filler.share(entries.values(), initial.values()), List.of());
        for (Json name : whole.get("entered").items()) {
            FormField field = initial.form().find(name.text());
            entries = field == null ? entries : entries.entering(field);
        }
        return entries;
    }

    private static FormEntries restored(FormEntries entries, FormField field, List<String> texts) {
        if (texts.equals(entries.values().asInput(field).texts())) {
            return entries;
        }
        String text = texts.isEmpty() ? "" : texts.get(0);
        return field.kind() == FieldKind.TEXT
                ? entries.typed(field, text)
                : entries.with(field, field.isMultiSelect() ? FieldValue.of(texts) : FieldValue.of(text));
    }

    private static FormFiller filler(FormEntries entries, Draft draft) {
        return new FormFiller(entries.form(), draft.fonts(), draft::warn);
    }
}
