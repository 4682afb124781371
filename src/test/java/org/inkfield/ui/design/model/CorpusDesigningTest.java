package org.inkfield.ui.design.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.inkfield.field.FieldValue;
import org.inkfield.file.PdfFile;
import org.inkfield.io.Source;
import org.inkfield.object.Reference;
import org.inkfield.save.Save;
import org.inkfield.testing.Corpus;
import org.inkfield.ui.controls.drag.Boxes;
import org.inkfield.ui.controls.drag.Nudge;
import org.junit.jupiter.api.Test;

class CorpusDesigningTest {
    @Test
    void everyFormKeepsItsValuesThroughChangesOfFieldsAndPages() {
        var softly = new SoftAssertions();
        for (Corpus.Entry entry : Corpus.entries()) {
            if (entry.path().getParent().endsWith("forms")) {
                try (PdfFile file = PdfFile.open(Source.of(entry.path()), entry.password(), false, warning -> {})) {
                    softly.assertThatCode(() -> redesign(new DesignFixture(file.document())))
                            .as(entry.path().getFileName().toString())
                            .doesNotThrowAnyException();
                }
            }
        }
        softly.assertAll();
    }

    private static void redesign(DesignFixture fixture) {
        Designing designing = fixture.designing;
        if (designing.refusal().isPresent() || designing.all().isEmpty()) {
            return;
        }
        Map<Reference, FieldValue> before = values(designing);
        int page = designing.all().get(0).page();
        designing.select(designing.on(page).stream()
                .filter(widget -> Boxes.overlap(widget.box(), designing.pageSize(page)))
                .toList());
        fixture.properties.shown().forEach(fixture.properties::get);
        fixture.edits.stretch(new Nudge(1, 0));
        fixture.properties.set(Property.REQUIRED, "true");
        fixture.properties.set(Property.BORDER, "DASHED");
        fixture.newFields.duplicate();
        fixture.edits.delete();
        designing.step(true, page);
        fixture.properties.set(Property.NAME, "renamed in a test");
        new TabOrderEdits(designing).sort(page, TabOrderEdits.Sorting.COLUMNS);
        fixture.pages.insert(1, 1);
        fixture.pages.rotate(page + 1, 90);
        fixture.pages.move(page + 1, 1);
        fixture.pages.remove(2);
        var saved = new ByteArrayOutputStream();
        Save.workingCopy(fixture.session.state().document()).write(saved, warning -> {});
        assertThat(values(designing)).isEqualTo(before);
    }

    private static Map<Reference, FieldValue> values(Designing designing) {
        return designing.all().stream()
                .collect(
                        Collectors.toMap(Designing::id, widget -> widget.field().storedValue(), (one, other) -> one));
    }
}
