package org.inkfield.ui.testing;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.inkfield.file.Document;
import org.inkfield.file.PdfFile;
import org.inkfield.io.Source;
import org.inkfield.object.ByteString;
import org.inkfield.page.Draft;
import org.inkfield.problem.PdfException;
import org.inkfield.ui.document.feature.Feature;
import org.inkfield.ui.document.session.Session;
import org.inkfield.ui.document.session.StatePart;

/** The simplest part there can be: one text, kept in the catalog. A text with "☠" in it cannot be saved. */
public enum Note implements StatePart<String>, Feature {
    NOTE;

    public static void write(Session session, String text) {
        session.change("Note", null, state -> state.with(NOTE, text));
    }

    /** Returns the note that a saved file holds. */
    public static String in(Path file) {
        try (PdfFile pdf = PdfFile.open(Source.of(file), "", false, warning -> {})) {
            return NOTE.read(pdf.document());
        }
    }

    @Override
    public List<StatePart<?>> parts() {
        return List.of(this);
    }

    @Override
    public String id() {
        return "note";
    }

    @Override
    public String read(Document document) {
        return document.text(document.catalog().get("Note"));
    }

    @Override
    public void write(String initial, String value, Draft draft) {
        if (value.contains("☠")) {
            throw new PdfException(PdfException.Kind.MISSING_GLYPH, "No font has U+2620.", "Add a font.");
        }
        draft.edit().setCatalog(draft.edit().catalog().with("Note", ByteString.ofText(value)));
    }

    @Override
    public void flatten(String initial, String value, Draft draft) {
        write(initial, "flat " + value, draft);
    }

    @Override
    public byte[] store(String value) {
        return value.getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public String restore(String initial, byte[] stored) {
        return new String(stored, StandardCharsets.UTF_8);
    }
}
