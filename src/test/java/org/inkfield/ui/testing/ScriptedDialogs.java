package org.inkfield.ui.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import org.inkfield.problem.PdfException;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.FileKind;
import org.inkfield.ui.controls.Problems;

/** Dialogs that take their answers from a script and note what was asked. A question without an answer is cancelled. */
public final class ScriptedDialogs implements Dialogs {
    private final Queue<Object> answers = new ConcurrentLinkedQueue<>();
    private final List<String> asked = new CopyOnWriteArrayList<>();
    private final List<Throwable> failures = new CopyOnWriteArrayList<>();

    /** Adds answers: a Path for a file dialog, a button's text for a choice, the text for a password. */
    public ScriptedDialogs answer(Object... next) {
        answers.addAll(List.of(next));
        return this;
    }

    /** Adds the answer to a feature's own dialog: something that works its controls and presses a button. */
    public ScriptedDialogs operate(Consumer<DialogPane> user) {
        return answer(user);
    }

    /** Returns the heading or title of every dialog so far, followed by its message where it has one. */
    public List<String> asked() {
        return asked;
    }

    public List<Throwable> failures() {
        return failures;
    }

    @Override
    public List<Path> openFiles(String title, List<FileKind> kinds) {
        return openFile(title, kinds).stream().toList();
    }

    @Override
    public Optional<Path> openFile(String title, List<FileKind> kinds) {
        return next(title, Path.class);
    }

    @Override
    public Optional<Path> saveFile(String title, Path suggestion, List<FileKind> kinds) {
        return next(title + ": " + suggestion.getFileName(), Path.class);
    }

    @Override
    public Optional<Path> folder(String title) {
        return next(title, Path.class);
    }

    @Override
    public int choose(String heading, String message, List<String> choices) {
        Optional<String> answer = next(heading + ": " + message, String.class);
        answer.ifPresent(text -> assertThat(choices).contains(text));
        return answer.map(choices::indexOf).orElse(-1);
    }

    /** Whether a wait comes about depends on the computer, so it is neither noted nor cancelled. */
    @Override
    public boolean await(String heading, String message, Consumer<Runnable> whenOver) {
        Object loop = new Object();
        whenOver.accept(() -> Platform.runLater(() -> Platform.exitNestedEventLoop(loop, null)));
        Platform.enterNestedEventLoop(loop);
        return true;
    }

    @Override
    public Optional<String> password(String fileName, boolean wrongBefore) {
        return next((wrongBefore ? "Wrong password for " : "Password for ") + fileName, String.class);
    }

    @Override
    public void tell(String heading, String message) {
        asked.add(heading + ": " + message);
    }

    @Override
    public void fail(String heading, Throwable failure) {
        if (!(failure instanceof CancellationException)) {
            failures.add(failure);
            tell(heading, failure instanceof PdfException refusal ? Problems.describe(refusal) : failure.toString());
        }
    }

    @Override
    @SuppressWarnings("unchecked")
    public <R> Optional<R> show(Dialog<R> dialog) {
        return next(dialog.getTitle(), Consumer.class).flatMap(user -> {
            dialog.show();
            user.accept(dialog.getDialogPane());
            dialog.close();
            return Optional.ofNullable(dialog.getResult());
        });
    }

    private <T> Optional<T> next(String question, Class<T> type) {
        asked.add(question);
        return Optional.ofNullable(type.cast(answers.poll()));
    }
}
