package org.inkfield.ui.document.session;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import org.inkfield.file.Document;
import org.inkfield.font.FontLibrary;
import org.inkfield.page.Draft;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** One open document as the user changes it. It needs no window, and belongs to one thread. */
public final class Session {
    private static final Set<Warning.Kind> ABOUT_VALUES =
            Set.of(Warning.Kind.OVERFLOW, Warning.Kind.CHARACTER, Warning.Kind.SCRIPT, Warning.Kind.DATA);

    private final History history = new History();
    private final ObservableValue<FontLibrary> fonts;
    private final ReadOnlyObjectWrapper<State> state;
    private final ReadOnlyBooleanWrapper modified = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper undoLabel = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper redoLabel = new ReadOnlyStringWrapper("");
    private final List<BooleanSupplier> saveChecks = new ArrayList<>();
    private final List<UnaryOperator<List<Warning>>> tellers = new ArrayList<>();
    private final Set<Warning> told = new HashSet<>();
    private @Nullable State saved;

    public Session(State opened, ObservableValue<FontLibrary> fonts) {
        this.state = new ReadOnlyObjectWrapper<>(opened);
        this.saved = opened;
        this.fonts = fonts;
    }

    public State state() {
        return state.get();
    }

    public ReadOnlyObjectProperty<State> stateProperty() {
        return state.getReadOnlyProperty();
    }

    /** Returns the user's fonts and the bundled ones, which change with the settings. */
    public ObservableValue<FontLibrary> fonts() {
        return fonts;
    }

    /**
     * Makes a change that can be undone. If it throws or changes nothing, the session stays as it was.
     *
     * @param label what Undo names, such as "Typing"
     * @param mergeKey changes in a row with an equal key are undone as one; null stands alone
     */
    public void change(String label, @Nullable Object mergeKey, UnaryOperator<State> change) {
        State before = state();
        State after = change.apply(before);
        if (!after.sameAs(before)) {
            history.record(label, mergeKey, before);
            show(after);
        }
    }

    /**
     * Changes the document itself, its pages or its fields for example. The parts are written first and read again
     * afterwards. Returns the warnings, of which those about a value are given only once.
     */
    public List<Warning> changeDocument(String label, @Nullable Object mergeKey, Consumer<Draft> change) {
        List<Warning> warnings = new ArrayList<>();
        change(label, mergeKey, before -> {
            Document written = before.written(fonts.getValue(), warning -> {
                if (!ABOUT_VALUES.contains(warning.kind()) || told.add(warning)) {
                    warnings.add(warning);
                }
            });
            var draft = new Draft(written, fonts.getValue(), warnings::add);
            change.accept(draft);
            return before.over(draft.snapshot());
        });
        return warnings;
    }

    /**
     * Adds what follows from the latest change to that change, so that one undo takes back both.
     *
     * @param isQuiet whether it is nothing that the user would miss, so that a saved document stays unmodified
     */
    public void amend(boolean isQuiet, UnaryOperator<State> change) {
        State before = state();
        State after = change.apply(before);
        if (isQuiet && saved != null && before.sameAs(saved)) {
            saved = after;
        }
        if (!after.sameAs(before)) {
            show(after);
        }
    }

    /** Lets the next change begin a new undo step, whatever its key. */
    public void closeStep() {
        history.closeStep();
    }

    public void undo() {
        show(history.undo(state()));
    }

    public void redo() {
        show(history.redo(state()));
    }

    /** Returns the label of the change that Undo would take back, or an empty string. */
    public ReadOnlyStringProperty undoLabelProperty() {
        return undoLabel.getReadOnlyProperty();
    }

    public ReadOnlyStringProperty redoLabelProperty() {
        return redoLabel.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty modifiedProperty() {
        return modified.getReadOnlyProperty();
    }

    public boolean isModified() {
        return modified.get();
    }

    /** Adds a last step before the document is saved, copied or printed. It returns false to stop that. */
    public void beforeSave(BooleanSupplier check) {
        saveChecks.add(check);
    }

    /** Runs the steps given to {@link #beforeSave} and returns whether all of them agree. */
    public boolean readyToSave() {
        return saveChecks.stream().allMatch(BooleanSupplier::getAsBoolean);
    }

    /** Lets a feature tell some of a save's warnings in its own way. It returns those that it leaves to others. */
    public void afterSave(UnaryOperator<List<Warning>> teller) {
        tellers.add(teller);
    }

    /** Hands a save's warnings to those given to {@link #afterSave}, and returns what none of them told. */
    public List<Warning> untold(List<Warning> warnings) {
        List<Warning> rest = warnings;
        for (UnaryOperator<List<Warning>> teller : tellers) {
            rest = teller.apply(rest);
        }
        return rest;
    }

    /** Notes which state the file now holds, or null if it holds none of them. */
    public void markSaved(@Nullable State onDisk) {
        saved = onDisk;
        history.closeStep();
        show(state());
    }

    private void show(State next) {
        undoLabel.set(history.undoLabel());
        redoLabel.set(history.redoLabel());
        modified.set(saved == null || !next.sameAs(saved));
        state.set(next);
    }
}
