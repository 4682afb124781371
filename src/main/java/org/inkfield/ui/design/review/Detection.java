package org.inkfield.ui.design.review;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.inkfield.detect.FieldDetector;
import org.inkfield.field.Proposal;
import org.inkfield.file.Document;
import org.inkfield.io.Cancellation;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.inkfield.ui.controls.BackgroundJob;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.controls.Notice;
import org.inkfield.ui.controls.Problems;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.document.session.Session;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Looks for fields in the background, starts a review of what it finds, and says why where it finds nothing. */
public final class Detection {
    /** The id of the banner that says what was not found. */
    public static final String NOTICE = "detection";

    private static final Words WORDS = Words.of(Detection.class);

    private record Found(List<Proposal> proposals, List<Warning> warnings) {}

    private final Session session;
    private final Review review;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final Consumer<Notice> notices;
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private @Nullable BackgroundJob job;

    public Detection(Session session, Review review, Jobs jobs, Dialogs dialogs, Consumer<Notice> notices) {
        this.session = session;
        this.review = review;
        this.jobs = jobs;
        this.dialogs = dialogs;
        this.notices = notices;
    }

    public ReadOnlyBooleanProperty runningProperty() {
        return running.getReadOnlyProperty();
    }

    public void start() {
        Document document = session.state().document();
        running.set(true);
        job = jobs.run(
                WORDS.get("detecting"), work -> detect(document, work), found -> finish(document, found), failure -> {
                    running.set(false);
                    dialogs.fail(WORDS.get("failed"), failure);
                });
    }

    public void cancel() {
        if (job != null) {
            job.cancel();
        }
    }

    private static Found detect(Document document, BackgroundJob job) {
        List<Proposal> proposals = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        var detector = new FieldDetector(document, warnings::add, new Cancellation(job::isCancelled));
        for (int page = 1; page <= detector.pageCount(); page++) {
            job.advance(page - 1, detector.pageCount());
            try {
                proposals.addAll(detector.detect(page));
            } catch (PdfException refused) {
                job.stopIfCancelled();
                throw refused;
            }
        }
        job.stopIfCancelled();
        return new Found(proposals, warnings);
    }

    private void finish(Document searched, Found found) {
        running.set(false);
        if (searched != session.state().document()) {
            // Pages or fields changed meanwhile, so the proposals may be for other places.
            start();
            return;
        }
        review.begin(found.proposals);
        if (!found.warnings.isEmpty()) {
            Warning first = found.warnings.get(0);
            notices.accept(Notice.warning(
                    NOTICE,
                    Feather.ALERT_TRIANGLE,
                    WORDS.get(
                            first.code().startsWith("detect.scan") ? "scan" : "damage",
                            first.place(),
                            Problems.describe(first.details()))));
        } else if (found.proposals.isEmpty()) {
            notices.accept(Notice.information(NOTICE, Feather.INFO, WORDS.get("nothing")));
        }
    }
}
