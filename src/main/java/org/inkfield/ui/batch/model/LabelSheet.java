package org.inkfield.ui.batch.model;

import java.io.ByteArrayOutputStream;
import org.inkfield.Options;
import org.inkfield.batch.Batch;
import org.inkfield.batch.Job;
import org.inkfield.io.Source;

/** Renders the sheet on which a merged run puts a row's label. All earlier rows decide that, so they are filled too. */
final class LabelSheet {
    /** Beyond this row, a preview would take too long. */
    static final int LAST_ROW = 500;

    /** More labels than a usual sheet holds. */
    private static final int FOLLOWING = 200;

    private LabelSheet() {}

    static PagePicture of(Job job, Options options, long row, int pixels) {
        Job plain = JobDraft.forReading(job).withSigning(null).withNamePattern("");
        try (Batch batch = Batch.open(plain, options)) {
            int sheet = render(batch, row, options, Integer.MAX_VALUE, 1).page();
            PagePicture picture = render(batch, row + FOLLOWING, options, sheet, pixels);
            return new PagePicture(1, 1, picture.size(), picture.pixels());
        }
    }

    private static PagePicture render(Batch batch, long lastRow, Options options, int page, int pixels) {
        var pdf = new ByteArrayOutputStream();
        batch.newRun().rows(1, lastRow).onBadRow(toldWithThatRow -> {}).execute(pdf);
        return PagePicture.render(Source.of(pdf.toByteArray()), batch.job(), options, page, pixels, warning -> {});
    }
}
