package org.inkfield.ui.batch.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.inkfield.batch.Job;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.ui.controls.Problems;
import org.junit.jupiter.api.Test;

class WizardProblemsTest {
    private final Job job = Job.of(Path.of("form.pdf")).withRows(Path.of("rows.csv"));
    private final PdfException readOnly =
            new PdfException(PdfException.Kind.FORBIDDEN, Message.of("value.read-only")).at(Place.field("f1"));

    @Test
    void theWizardAndTheWindowEachNameTheirOwnControls() {
        assertThat(WizardProblems.describe(readOnly)).endsWith("“Fill read-only fields too” under Output.");
        assertThat(Problems.describe(readOnly)).isEqualTo("The field is read-only. Leave it out.");
    }

    @Test
    void aPlaceLosesTheJobsFilesAndTheFieldAfterAColumn() {
        PdfException inCell = readOnly.at(Place.of(Place.Kind.COLUMN, "a, field \"b\""))
                .at(Place.of(Place.Kind.ROW, 2))
                .at(Place.file("rows.csv"));

        assertThat(WizardProblems.placed(inCell, job)).startsWith("Row 2, column \"a, field \"b\"\": The field");
        assertThat(WizardProblems.placed(readOnly.at(Place.file("form.pdf")), job))
                .startsWith("Field \"f1\": ");
        assertThat(WizardProblems.placed(readOnly.at(Place.file("/other.pdf")), job))
                .startsWith("/other.pdf, field");
    }

    @Test
    void aWarningNamesTheColumnThatFillsItsField() {
        Warning overflow = new Warning(Warning.Kind.OVERFLOW, Message.of("form.overflow")).at(Place.field("f1"));

        assertThat(WizardProblems.placed(overflow, job, FieldNames.of(Map.of("Name", "f1"), null)))
                .startsWith("Column \"Name\": The text");
    }

    @Test
    void aWarningNamesAFieldByItsLabel() {
        Warning overflow = new Warning(Warning.Kind.OVERFLOW, Message.of("form.overflow")).at(Place.field("f1"));
        var targets = List.of(new Target("f1", "Family name:", List.of()));

        assertThat(WizardProblems.placed(overflow, job, FieldNames.of(Map.of(), targets)))
                .startsWith("Field \"Family name:\": ");
        assertThat(WizardProblems.placed(overflow, job, FieldNames.of(Map.of("N", "f1"), targets)))
                .startsWith("Column \"N\", field \"Family name:\": ");
        assertThat(WizardProblems.placed(overflow, job, FieldNames.of(Map.of("family_name", "f1"), targets)))
                .startsWith("Column \"family_name\": ");
    }
}
