package org.inkfield.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import org.inkfield.batch.Batch;
import org.inkfield.batch.Job;
import org.inkfield.sample.Starter;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StartersTest {
    @ParameterizedTest
    @MethodSource("org.inkfield.sample.Starter#all")
    void eachIsAccessibleWithoutBeingAsked(Starter starter, @TempDir Path folder) {
        Starter.Copy copy = starter.copyTo(folder);
        var pdf = new ByteArrayOutputStream();
        try (Batch batch =
                Batch.open(Job.of(copy.template()).withRows(copy.rows()).withGroupBy(starter.kind().groupBy))) {
            batch.newRun()
                    .rows(1, starter.kind() == Starter.Kind.LABELS ? 6 : 1)
                    .execute(pdf);
        }

        assertThat(Standard.brokenBy("ua1", pdf.toByteArray())).isEmpty();
    }
}
