package org.inkfield.ui.batch.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.FileKind;
import org.inkfield.ui.controls.Words;

/** The files that go inside each document: the same for all, or each document's own, which a column names. */
public final class Attachments {
    private static final Words WORDS = Words.of(Attachments.class);

    private final JobDraft draft;
    private final Preview preview;
    private final Dialogs dialogs;

    Attachments(JobDraft draft, Preview preview, Dialogs dialogs) {
        this.draft = draft;
        this.preview = preview;
        this.dialogs = dialogs;
    }

    /** Tells whether a column names the file. */
    public static boolean isPerDocument(Path file) {
        return file.toString().contains("{") && !Files.exists(file);
    }

    /** Asks for a file. One that is named after the previewed row may stand for a file of each row. */
    public void choose() {
        dialogs.openFile(WORDS.get("choose.attachment"), List.of(FileKind.of(WORDS.get("kind.all"), "*")))
                .flatMap(this::meant)
                .ifPresent(file -> draft.change(
                        job -> job.withAttachments(Stream.concat(job.attachments().stream(), Stream.of(file))
                                .distinct()
                                .toList())));
    }

    public void remove(Path file) {
        draft.change(job -> job.withAttachments(
                job.attachments().stream().filter(other -> !other.equals(file)).toList()));
    }

    private Optional<Path> meant(Path file) {
        String pattern = pattern(file).orElse(null);
        if (pattern == null) {
            return Optional.of(file);
        }
        int choice = dialogs.choose(
                WORDS.get("attach.own"),
                WORDS.get("attach.own.message", file.getFileName(), pattern),
                List.of(WORDS.get("attach.each"), WORDS.get("attach.same")));
        return choice < 0 ? Optional.empty() : Optional.of(choice == 0 ? file.resolveSibling(pattern) : file);
    }

    /** Returns the file's name with a column in place of the longest value that stands in it as a word. */
    private Optional<String> pattern(Path file) {
        String stem = JobDraft.stem(file);
        String extension = String.valueOf(file.getFileName()).substring(stem.length());
        return preview.rowPreview().getValue().values().entrySet().stream()
                .filter(cell -> !cell.getValue().isBlank() && cell.getKey().matches("[^{}/\\\\:*?\"<>|\\p{Cc}]+"))
                .sorted(Comparator.comparing(
                        (Map.Entry<String, String> cell) -> -cell.getValue().length()))
                .flatMap(cell -> {
                    Matcher value = Pattern.compile(
                                    "(?<![\\p{L}\\p{N}])" + Pattern.quote(cell.getValue()) + "(?![\\p{L}\\p{N}])")
                            .matcher(stem);
                    return value.find()
                            ? Stream.of(value.replaceFirst(Matcher.quoteReplacement("{" + cell.getKey() + "}")))
                            : Stream.empty();
                })
                .findFirst()
                .map(name -> name + extension);
    }
}
