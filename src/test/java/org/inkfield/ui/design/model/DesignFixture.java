package org.inkfield.ui.design.model;

import static org.inkfield.ui.fill.model.EntriesPart.ENTRIES;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import org.inkfield.field.FieldDesign;
import org.inkfield.field.FieldValue;
import org.inkfield.file.Document;
import org.inkfield.font.FontLibrary;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Unit;
import org.inkfield.problem.Warning;
import org.inkfield.testing.TestPdf;
import org.inkfield.ui.design.review.CandidatesPart;
import org.inkfield.ui.document.session.Session;
import org.inkfield.ui.document.session.State;
import org.inkfield.ui.markup.model.ItemsPart;

/** The designer's models over a document, without a window. */
public final class DesignFixture {
    public final Session session;
    public final List<Warning> warnings = new ArrayList<>();
    public final Designing designing;
    final NewFields newFields;
    final FieldEdits edits;
    final PageEdits pages;
    final FieldProperties properties;

    public DesignFixture(Document document) {
        session = new Session(
                State.of(document, List.of(ENTRIES, ItemsPart.ITEMS, CandidatesPart.CANDIDATES)),
                new SimpleObjectProperty<>(FontLibrary.bundled()));
        designing = new Designing(session, warnings::addAll);
        newFields = new NewFields(designing, Locale.GERMANY);
        edits = new FieldEdits(designing);
        pages = new PageEdits(designing);
        properties = new FieldProperties(designing, newFields, () -> Unit.PT);
    }

    static DesignFixture blank() {
        return new DesignFixture(TestPdf.onePage("", "", "").document());
    }

    /** Adds text fields, which are called "Text 1" and so on, and selects them all. */
    DesignFixture with(Box... boxes) {
        Stream.of(boxes).forEach(box -> newFields.add(FieldDesign.Type.TEXT, 1, box));
        designing.select(designing.all());
        return this;
    }

    void select(String... names) {
        designing.select(
                Stream.of(names).flatMap(name -> field(name).widgets().stream()).toList());
    }

    FormField field(String name) {
        return designing.form().field(name);
    }

    FieldValue value(String name) {
        return session.state().get(ENTRIES).values().get(field(name));
    }

    public List<String> names() {
        return designing.all().stream().map(widget -> widget.field().name()).toList();
    }

    List<Box> boxes() {
        return designing.all().stream().map(Widget::box).toList();
    }
}
