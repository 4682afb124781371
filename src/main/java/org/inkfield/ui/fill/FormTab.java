package org.inkfield.ui.fill;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.event.Event;
import javafx.scene.input.KeyCombination;
import org.inkfield.field.FieldKind;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.problem.Warning;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.controls.editor.FocusNode;
import org.inkfield.ui.controls.shape.AppearanceShapes;
import org.inkfield.ui.document.feature.DocumentTab;
import org.inkfield.ui.fill.model.Advice;
import org.inkfield.ui.fill.model.ButtonAction;
import org.inkfield.ui.fill.model.FieldData;
import org.inkfield.ui.fill.model.FieldLabels;
import org.inkfield.ui.fill.model.Filling;
import org.inkfield.ui.fill.model.WidgetLayouts;
import org.jspecify.annotations.Nullable;

/** What the views of one tab's fields share. */
final class FormTab {
    static final String SHRINK_KEYS = "Shortcut+Shift+F";

    private static final int LONGEST_LABEL = 60;
    private static final long SETTLING_MILLIS = 700;

    final DocumentTab tab;
    final Filling filling;
    final Advice advice;
    final FieldData data;
    final Dropdown dropdown;
    final HeldKeys heldKeys;
    final BooleanProperty highlighted;
    final ObjectProperty<FieldLabels> labels = new SimpleObjectProperty<>(FieldLabels.NAMES);

    /** By the fields' names, and never emptied, since a warning may be about a field that has been removed. */
    private final Map<String, String> known = new HashMap<>();

    private final ScriptDialogs scriptWindow;
    private @Nullable AppearanceShapes appearances;
    private @Nullable WidgetLayouts appearancesOf;
    private @Nullable AcroForm prepared;

    FormTab(DocumentTab tab, BooleanProperty highlighted) {
        this.tab = tab;
        this.highlighted = highlighted;
        filling = new Filling(tab.session());
        scriptWindow = new ScriptDialogs(tab, this::reveal);
        advice = new Advice(filling, KeyCombination.valueOf(SHRINK_KEYS).getDisplayText());
        data = new FieldData(filling);
        dropdown = new Dropdown(tab.viewport(), filling);
        heldKeys = new HeldKeys(tab, filling);
        tab.file().labelFields(this::shortLabel);
        filling.entriesProperty().addListener((entries, before, now) -> {
            // A field that has moved or been replaced may equal an earlier one, whose printed label is not its own.
            if (!now.form().equals(before.form())) {
                prepared = null;
                labels.set(FieldLabels.NAMES);
            }
        });
    }

    /** Lets the form's scripts run while the setting allows it and the tab is for filling. */
    void runScripts() {
        BooleanProperty allowed = tab.workbench().settings().scriptsProperty();
        BooleanSupplier areWanted = () -> allowed.get() && tab.isFilling();
        Runnable follow = () -> {
            if (areWanted.getAsBoolean()) {
                filling.startScripts(scriptWindow);
            } else {
                filling.finishEdits(false);
                filling.awaitScripts(SETTLING_MILLIS);
                filling.afterScripts(() -> {
                    if (!areWanted.getAsBoolean()) {
                        filling.stopScripts();
                    }
                });
            }
        };
        ChangeListener<Object> listener = (value, before, now) -> follow.run();
        allowed.addListener(listener);
        tab.modeProperty().addListener(listener);
        tab.onClose(() -> {
            allowed.removeListener(listener);
            filling.stopScripts();
        });
        follow.run();
    }

    /** Lets the scripts see all that was entered, and returns false if the user will not wait for them. */
    boolean settle(boolean saves) {
        Words words = Words.of(FormTab.class);
        heldKeys.release();
        filling.finishEdits(saves);
        boolean isSettled = filling.awaitScripts(SETTLING_MILLIS)
                || tab.workbench()
                        .dialogs()
                        .await(words.get("script.busy"), words.get("script.busy.message"), filling::afterScripts);
        scriptWindow.later(scriptWindow::showWithheld);
        return isSettled;
    }

    String label(FormField field) {
        return labels.get().of(field);
    }

    /** Returns what a banner calls a field. The designer shows names, and so does a banner there. */
    String shortLabel(String name) {
        FormField field = filling.entries().form().find(name);
        if (field != null && !DocumentTab.FILLING.equals(tab.modeProperty().get())) {
            return name;
        }
        String label = known.getOrDefault(name, field == null ? name : label(field));
        return label.replaceFirst("^(.{" + LONGEST_LABEL + "}).+", "$1…");
    }

    AppearanceShapes appearances() {
        WidgetLayouts layouts = filling.layouts();
        if (appearances == null || !layouts.equals(appearancesOf)) {
            AcroForm form = layouts.form();
            appearances = new AppearanceShapes(
                    form.document(),
                    layouts.fonts(),
                    form.document().dictionary(form.dictionary().get("DR")));
            appearancesOf = layouts;
        }
        return appearances;
    }

    /** Reads the labels, and what the first keystroke would otherwise wait for, in the background. */
    void prepare() {
        WidgetLayouts layouts = filling.layouts();
        AcroForm form = layouts.form();
        if (form.fields().isEmpty() || form.equals(prepared)) {
            return;
        }
        prepared = form;
        // Damage that stops this is met again, and reported, by the work that it was meant to speed up.
        CompletableFuture.runAsync(layouts::warmUp)
                .handle((done, failure) -> publish(form, FieldLabels.search(form)))
                .thenApply(own -> publish(form, own.withPrinted(form)))
                .exceptionally(failure -> FieldLabels.NAMES);
    }

    private FieldLabels publish(AcroForm form, FieldLabels found) {
        tab.workbench().jobs().onWindowThread(() -> {
            if (form.equals(prepared)) {
                labels.set(found);
                form.fields().forEach(field -> known.put(field.name(), found.of(field)));
            }
        });
        return found;
    }

    /** Goes to a field from elsewhere in the window. */
    void visit(FormField field) {
        tab.modeProperty().set(DocumentTab.FILLING);
        filling.enter(field);
        reveal();
        FocusNode.refocus(tab.viewport());
    }

    void reveal() {
        filling.focus()
                .ifPresent(focus -> tab.viewport()
                        .reveal(focus.widget().page(), focus.widget().box()));
    }

    /** Does what Space or a click does to a widget that takes no text. */
    void press(Widget widget) {
        FieldKind kind = widget.field().kind();
        if (kind == FieldKind.CHECK_BOX || kind == FieldKind.RADIO_GROUP) {
            filling.toggle(widget);
            return;
        }
        ButtonAction action = ButtonAction.of(widget, filling.entries().form());
        Words words = Words.of(FormTab.class);
        if (kind == FieldKind.SIGNATURE || action.asksForPicture()) {
            Event.fireEvent(tab.viewport().node(), new PictureEvent(widget));
        } else if (action.prints()) {
            scriptWindow.print();
        } else if (filling.runsScripts()) {
            Object step = new Object();
            if (!action.resets().isEmpty()) {
                filling.leave();
                reset(action.resets(), step);
            }
            filling.press(widget, step);
        } else if (action.resets().isEmpty()) {
            tab.workbench().toast(words.get("button.ignored"));
        } else {
            reset(action.resets(), new Object());
        }
    }

    void reset(List<FormField> fields, Object step) {
        Words words = Words.of(FormTab.class);
        List<Warning> kept = data.reset(fields, step);
        if (kept.isEmpty()) {
            tab.workbench().toast(words.get("reset.done"));
        } else {
            tab.workbench()
                    .dialogs()
                    .tell(words.get("reset.partly"), tab.file().remarks().describe(kept));
        }
    }
}
