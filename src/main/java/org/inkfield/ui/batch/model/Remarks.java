package org.inkfield.ui.batch.model;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkfield.batch.Job;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.inkfield.ui.controls.Words;

/** The library's refusals and warnings, with a control of the wizard in place of the command's option that they name. */
final class Remarks {
    static final Words WORDS = Words.of(Remarks.class);

    private static final Pattern OPTION = Pattern.compile(
            "[ (]-(?:-(encoding|sheet|layout|column|shrink|ignore-read-only|break-signatures|merge|rows|name|font|picture)|(o))\\b");

    private static final Pattern FIELD_AFTER_COLUMN = Pattern.compile("(column \".*\"), field \".*\"$");

    private Remarks() {}

    static String of(Throwable failure) {
        if (failure instanceof PdfException refusal) {
            return refusal.reason() + " " + reworded(refusal.remedy());
        }
        return failure instanceof OutOfMemoryError ? WORDS.get("outOfMemory") : WORDS.get("fault", failure);
    }

    /** Returns a refusal with its place, less the job's files, which the wizard shows anyway. */
    static String placed(Throwable failure, Job job) {
        return (failure instanceof PdfException refusal ? prefix(refusal.place(), job) : "") + of(failure);
    }

    static String of(Warning warning, Job job) {
        String message = warning.message();
        int lastSentence = message.lastIndexOf(". ") + 1;
        return prefix(warning.place(), job)
                + (message.substring(0, lastSentence) + " " + reworded(message.substring(lastSentence))).strip();
    }

    /** Returns a warning that names the column in place of the field which it fills, whose name may say nothing. */
    static Warning byColumn(Warning warning, Map<String, String> matches) {
        String place = warning.place();
        for (Map.Entry<String, String> match : matches.entrySet()) {
            place = place.replace("field \"" + match.getValue() + "\"", "column \"" + match.getKey() + "\"");
        }
        return new Warning(warning.kind(), place, warning.message());
    }

    static boolean namesOption(String text, String option) {
        return text.contains(" --" + option);
    }

    private static String reworded(String sentence) {
        Matcher option = OPTION.matcher(sentence);
        if (!option.find()) {
            return sentence.strip();
        }
        return WORDS.get("remedy." + Objects.requireNonNullElse(option.group(1), option.group(2)));
    }

    private static String prefix(String place, Job job) {
        String rest = FIELD_AFTER_COLUMN.matcher(place).replaceFirst("$1") + ", ";
        for (Path file : Arrays.asList(job.template(), job.rows().orElse(null))) {
            rest = file == null ? rest : rest.replace(file + ", ", "");
        }
        if (rest.length() <= 2) {
            return "";
        }
        return Character.toUpperCase(rest.charAt(0)) + rest.substring(1, rest.length() - 2) + ": ";
    }
}
