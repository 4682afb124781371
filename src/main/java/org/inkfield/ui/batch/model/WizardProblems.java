package org.inkfield.ui.batch.model;

import java.util.Locale;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import org.inkfield.batch.Job;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.save.RemovedData;
import org.inkfield.ui.controls.Remarks;
import org.inkfield.ui.controls.Words;

/** Words refusals and warnings for the wizard, with remedies that name its controls. */
final class WizardProblems {
    /** Returns the cause and the remedy. */
    static String describe(Throwable failure) {
        if (failure instanceof PdfException refusal) {
            return describe(refusal.details());
        }
        Words words = Words.of(WizardProblems.class);
        return failure instanceof OutOfMemoryError ? words.get("outOfMemory") : words.get("fault", failure);
    }

    /** Returns the cause and the remedy, after the file if that is none of the job's two, as an attachment is. */
    static String withOtherFile(PdfException refusal, Job job) {
        String files = refusal.location().steps().stream()
                .filter(step -> step.kind() == Place.Kind.FILE)
                .map(step -> Place.of(step.kind(), step.value()))
                .filter(file -> !file.equals(Place.file(job.template())) && !isRows(file, job))
                .map(file -> file + ": ")
                .collect(Collectors.joining());
        return files + describe(refusal);
    }

    private static boolean isRows(Place file, Job job) {
        return file.equals(job.rows().map(Place::file).orElse(null));
    }

    /** Returns the place, the cause and the remedy. */
    static String placed(Throwable failure, Job job) {
        return placed(failure, job, FieldNames.NONE);
    }

    static String placed(Throwable failure, Job job, FieldNames names) {
        Place place = failure instanceof PdfException refusal ? refusal.location() : Place.NONE;
        return prefix(place, job, names) + describe(failure);
    }

    static String placed(Warning warning, Job job, FieldNames names) {
        return prefix(warning.location(), job, names) + describe(warning.details());
    }

    /** Words a warning about the open form. The wizard's options do not reach what was entered there, but can drop what was removed. */
    static String placed(Warning warning, Remarks remarks) {
        return RemovedData.isToldBy(warning) ? describe(warning.details()) : remarks.describe(warning);
    }

    private static String describe(Message details) {
        return details.withWording(ResourceBundle.getBundle("org.inkfield.ui.batch.model.problems", Locale.ROOT))
                .toString();
    }

    /** The wizard shows the job's files anyway. Only a line of the template must not be taken for one of the rows. */
    private static String prefix(Place place, Job job, FieldNames names) {
        Place template = Place.file(job.template());
        boolean hasTwoFiles =
                JobDraft.isMarkdown(job) && place.find(Place.Kind.ROW).isPresent();
        Place rest = Place.NONE;
        for (Place.Step step : place.steps()) {
            Place own = Place.of(step.kind(), step.value());
            if (own.equals(template)) {
                own = hasTwoFiles ? Place.file(String.valueOf(job.template().getFileName())) : Place.NONE;
            } else if (isRows(own, job)) {
                own = Place.NONE;
            } else if (step.kind() == Place.Kind.FIELD) {
                own = names.placeOf(step.value(), place);
            }
            rest = own.within(rest);
        }
        String text = rest.toString();
        if (text.isEmpty()) {
            return "";
        }
        boolean isName = rest.steps().get(0).kind() == Place.Kind.FILE;
        return (isName ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1)) + ": ";
    }
}
