package org.inkfield.ui.fill.model;

import java.util.List;
import java.util.Map;
import org.inkfield.file.Document;
import org.inkfield.form.FormFiller;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.page.Draft;
import org.inkfield.ui.document.session.StatePart;

/** The form's entries as a part of the session's state. */
public enum EntriesPart implements StatePart<Entries> {
    ENTRIES;

    @Override
    public String id() {
        return "fields";
    }

    @Override
    public Entries read(Document document) {
        return new Entries(AcroForm.read(document).values(), Map.of());
    }

    @Override
    public void write(Entries initial, Entries value, Draft draft) {
        filler(value, draft).into(draft).write(value.values());
    }

    @Override
    public void flatten(Entries initial, Entries value, Draft draft) {
        List<FormField> fields = value.form().fields();
        filler(value, draft).into(draft).flatten(value.values(), fields);
    }

    @Override
    public Entries carry(Entries before, Entries read) {
        return read.continuing(before);
    }

    @Override
    public byte[] store(Entries value) {
        return EntriesCodec.encode(value);
    }

    @Override
    public Entries restore(Entries initial, byte[] stored) {
        return EntriesCodec.decode(initial, stored);
    }

    private static FormFiller filler(Entries entries, Draft draft) {
        return new FormFiller(entries.form(), draft.fonts(), draft::warn);
    }
}
