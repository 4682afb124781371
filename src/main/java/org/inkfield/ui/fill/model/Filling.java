package org.inkfield.ui.fill.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.fieldtree.FieldFlag;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.form.model.Widget;
import org.inkfield.form.script.Keystroke;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.controls.editor.TextEditor;
import org.inkfield.ui.document.session.Session;
import org.jspecify.annotations.Nullable;

/** A tab's form as it is being filled: its entries, and the widget that has the focus. */
public final class Filling {
    /** The widget with the focus, with its editor if it takes typing and its choosing if it has a list. */
    public record Focus(
            Widget widget,
            @Nullable TextEditor editor,
            @Nullable Choosing choosing) {
        public FormField field() {
            return widget.field();
        }
    }

    private static final Words WORDS = Words.of(Filling.class);

    private final Session session;
    private final ReadOnlyObjectWrapper<FormEntries> entries;
    private final ReadOnlyObjectWrapper<WidgetLayouts> layouts;
    private final ReadOnlyObjectWrapper<@Nullable Focus> focus = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable String> refusal = new ReadOnlyObjectWrapper<>();
    private FieldTabOrder tabOrder;
    private @Nullable Widget last;
    private boolean changing;
    private boolean amending;
    private @Nullable LiveScripts scripts;

    /** The widget that the scripts know to have the focus. */
    private @Nullable Widget attended;

    /** Whether the user has entered something since that widget got the focus. */
    private boolean isEdited;

    /** The values as the scripts left them on opening. */
    private @Nullable FormValues opened;

    private String keyRemark = "";

    public Filling(Session session) {
        this.session = session;
        entries = new ReadOnlyObjectWrapper<>(session.state().get(EntriesPart.ENTRIES));
        layouts = new ReadOnlyObjectWrapper<>(
                new WidgetLayouts(entries().form(), session.fonts().getValue()));
        tabOrder = new FieldTabOrder(entries().form(), () -> entries().values());
        session.stateProperty().addListener((state, before, now) -> follow(now.get(EntriesPart.ENTRIES)));
    }

    /** Lets the form's scripts run from now on, if it has any. */
    public void startScripts(ScriptWindow window) {
        if (scripts == null) {
            scripts = new LiveScripts(this, window);
            live().ifPresent(LiveScripts::resume);
        }
    }

    /** Stops the scripts. If the user has entered nothing, what they did on opening goes too. */
    public void stopScripts() {
        if (scripts != null) {
            scripts.stop();
            scripts = null;
            if (entries().isUntouched()) {
                amend(true, state -> session.state().initial(EntriesPart.ENTRIES));
            }
        }
    }

    public boolean runsScripts() {
        return live().isPresent();
    }

    /** Returns whether the change that is being announced comes from scripts. */
    public boolean isAmending() {
        return amending;
    }

    /** Hands whatever is being edited to the scripts, and runs those for a save if one is coming. */
    public void finishEdits(boolean saves) {
        // Many forms check and calculate only when a field is left.
        if (isEdited) {
            depart();
        }
        live().ifPresent(running -> running.finish(saves));
    }

    /** Runs something once the scripts are done, which may be now. */
    public void afterScripts(Runnable action) {
        if (scripts == null) {
            action.run();
        } else {
            scripts.whenIdle(action);
        }
    }

    /** Waits for the scripts for some time at most, and returns whether they are done. */
    public boolean awaitScripts(long millis) {
        return scripts == null || scripts.finishWithin(millis);
    }

    /** Returns a field as scripts have left it. */
    public FormField current(FormField field) {
        return entries().values().current(field);
    }

    public Widget current(Widget widget) {
        return entries().values().current(widget);
    }

    public FormEntries entries() {
        return entries.get();
    }

    public ReadOnlyObjectProperty<FormEntries> entriesProperty() {
        return entries.getReadOnlyProperty();
    }

    public WidgetLayouts layouts() {
        return layouts.get();
    }

    public ReadOnlyObjectProperty<WidgetLayouts> layoutsProperty() {
        return layouts.getReadOnlyProperty();
    }

    public Optional<Focus> focus() {
        return Optional.ofNullable(focus.get());
    }

    public ReadOnlyObjectProperty<@Nullable Focus> focusProperty() {
        return focus.getReadOnlyProperty();
    }

    /** Returns why the last key did not go into the field. */
    public ReadOnlyObjectProperty<@Nullable String> refusalProperty() {
        return refusal.getReadOnlyProperty();
    }

    /** Returns the fields that a person can fill, in the order of Tab. */
    public List<FormField> fields() {
        return tabOrder.fields();
    }

    /** Gives a widget the focus, with the caret after its text. */
    public void focus(Widget widget) {
        if (!focus().map(Focus::widget).equals(Optional.of(widget))) {
            FormField field = widget.field();
            depart();
            last = widget;
            refusal.set(null);
            focus.set(new Focus(
                    widget,
                    FillRules.takesTyping(field)
                            ? new TextEditor(
                                    new FieldTyping(this, widget), entries().text(field))
                            : null,
                    field.kind() == FieldKind.COMBO_BOX || field.kind() == FieldKind.LIST_BOX
                            ? new Choosing(this, field)
                            : null));
        }
        attend(widget);
    }

    private void attend(Widget widget) {
        if (attended == null && focus().map(Focus::widget).equals(Optional.of(widget))) {
            attended = widget;
            isEdited = false;
            live().ifPresent(running -> running.focus(widget));
        }
    }

    /** Gives a field the focus as Tab does: one line is selected, so that typing replaces it. */
    public void enter(FormField field) {
        tabOrder.widgets(field).stream()
                .findFirst()
                .map(widget -> tabOrder.entry(widget, entries().values()))
                .ifPresent(this::arrive);
    }

    public void leave() {
        depart();
        refusal.set(null);
        focus.set(null);
    }

    /**
     * Goes to the next or the previous field. Without a focus it resumes where the user left off if that is on the page
     * in view, and otherwise starts on that page. Returns whether there is a field.
     */
    public boolean step(boolean forwards, int pageInView) {
        boolean hadFocus = focus().isPresent();
        // Leaving a field may open the next.
        depart();
        Optional<Widget> next = hadFocus || (last != null && last.page() == pageInView)
                ? Optional.ofNullable(last)
                        .flatMap(from ->
                                tabOrder.beside(from, forwards, entries().values()))
                : tabOrder.first(pageInView, entries().values());
        next.ifPresent(this::arrive);
        return next.isPresent();
    }

    /** Returns the next field that is still to be filled: a required one while any is left, and otherwise any. */
    public Optional<FormField> nextEmpty() {
        List<FormField> fields = new ArrayList<>(fields());
        Collections.rotate(fields, last == null ? 0 : -1 - fields.indexOf(last.field()));
        fields.removeIf(field ->
                !FillRules.awaitsValue(field) || !entries().values().get(field).isEmpty());
        return fields.stream()
                .filter(FormField::isRequired)
                .findFirst()
                .or(() -> fields.stream().findFirst());
    }

    /** Turns a check box or radio button on, or else off where the form allows that. */
    public void toggle(Widget widget) {
        FormField field = widget.field();
        boolean mayBeOff = field.kind() == FieldKind.CHECK_BOX || !field.has(FieldFlag.NO_TOGGLE_TO_OFF);
        boolean turnsOff = mayBeOff && entries().showsOn(widget);
        pick(widget, turnsOff ? FieldValue.EMPTY : field.selecting(widget), null);
    }

    /** Runs a push button's scripts, as a part of the undo step with a key. */
    public void press(Widget button, Object step) {
        boolean hasFocus = button.equals(attended);
        if (!hasFocus) {
            leave();
        }
        live().ifPresent(running -> running.press(button, hasFocus, step));
    }

    /** Moves to the next or the previous button of a radio group, and turns it on. */
    public void moveInGroup(Widget from, boolean forwards) {
        List<Widget> group = tabOrder.widgets(from.field());
        Widget next = group.get(Math.floorMod(group.indexOf(from) + (forwards ? 1 : -1), group.size()));
        focus(next);
        pick(next, next.field().selecting(next), next.field());
    }

    /** Gives a field one of its own values. Changes in a row with the same step are undone together. */
    public void set(FormField field, FieldValue value, @Nullable Object step) {
        Optional<Widget> focused =
                focus().map(Focus::widget).filter(widget -> widget.field().equals(field));
        pick(focused.orElseGet(() -> field.widgets().get(0).original()), value, step);
    }

    private void pick(Widget widget, FieldValue value, @Nullable Object step) {
        FormField field = widget.field();
        attend(widget);
        isEdited = true;
        refusal.set(null);
        change(
                WORDS.get("undo.choose"),
                step,
                before -> pending(shared(before.with(field, value), before), before, field));
        reloadEditor();
        if (entries().isPending(field)) {
            live().ifPresent(running -> running.pick(widget));
        }
    }

    public void setShrinking(boolean shrink) {
        change(WORDS.get("undo.shrink"), null, before -> before.shrinking(shrink));
        reloadEditor();
    }

    /** Takes up the session's fonts, which may have the characters that were missing. */
    public void useFonts() {
        layouts.set(new WidgetLayouts(entries().form(), session.fonts().getValue()));
        Object step = new Object();
        for (FormField field : entries().unfinishedFields()) {
            type(field, entries().text(field), step);
        }
        reloadEditor();
    }

    void type(FormField field, String text, Object step) {
        refusal.set(keyRemark.isEmpty() ? null : keyRemark);
        keyRemark = "";
        isEdited = true;
        change(WORDS.get("undo.typing"), step, before -> pending(typed(before, field, text), before, field));
        live().ifPresent(LiveScripts::afterKey);
    }

    /** Returns a keystroke as the scripts want it, or null if they reject it. */
    @Nullable
    Keystroke key(Widget widget, Keystroke typed) {
        String before = entries().text(widget.field());
        attend(widget);
        String text = entries().text(widget.field());
        // The script for entering the field may have taken a placeholder out.
        Keystroke offered =
                text.equals(before) ? typed : new Keystroke(text, text.length(), text.length(), typed.change(), "");
        Keystroke taken = live().isEmpty() ? offered : live().get().key(widget, offered);
        if (taken == null) {
            refusal.set(keyRemark);
            keyRemark = "";
        }
        return taken;
    }

    void remarkOnKey(String remark) {
        keyRemark = remark;
    }

    /** Notes that the scripts have yet to see a field's changed entry. */
    private FormEntries pending(FormEntries after, FormEntries before, FormField field) {
        return runsScripts() && !before.isPending(field) && after.differs(field, before)
                ? after.pending(field, before.values().get(field))
                : after;
    }

    Optional<LiveScripts> live() {
        return Optional.ofNullable(scripts)
                .filter(running -> FillRules.hasScripts(entries().form()));
    }

    /** Returns values with every field as open and as visible as it was at first. */
    FormValues reopened(FormValues values) {
        return opened != null && opened.form().equals(values.form()) ? values.withStatesOf(opened) : values;
    }

    boolean offersFocus(Widget widget) {
        return entries().form().widgets().contains(widget)
                && widget.field().kind().holdsValue()
                && tabOrder.takesFocus(widget);
    }

    /** Takes over what scripts did: as a step with a key, or else as a part of the latest one. */
    void take(ScriptResult result, boolean isQuiet, @Nullable Object step) {
        FormEntries before = entries();
        if (!result.input().isScripted()) {
            opened = result.output();
        }
        if (step != null) {
            change(WORDS.get("undo.press"), step, result::over);
        } else {
            amend(isQuiet, present -> isQuiet ? result.over(present).asTouchedAs(present) : result.over(present));
        }
        focus().ifPresent(focused -> {
            if (!entries().isPending(focused.field()) && !tabOrder.takesFocus(focused.widget())) {
                attended = null;
                focus.set(null);
            } else if (entries().differs(focused.field(), before)) {
                reloadEditor();
            }
        });
    }

    private void amend(boolean isQuiet, UnaryOperator<FormEntries> change) {
        amending = true;
        try {
            session.amend(isQuiet, state -> state.with(EntriesPart.ENTRIES, change.apply(entries())));
        } finally {
            amending = false;
        }
    }

    /** Tells the scripts that the field is left. The caret stays, and a further key enters it again. */
    public void depart() {
        Widget widget = attended;
        attended = null;
        if (widget != null) {
            live().ifPresent(running -> running.leave(widget));
        }
    }

    FormEntries typed(FormEntries before, FormField field, String text) {
        boolean drawable = layouts().missingCharacters(field, text).isEmpty();
        return shared(drawable ? before.typed(field, text) : before.withUnfinished(field, text), before);
    }

    Session session() {
        return session;
    }

    void refuse(String reason) {
        refusal.set(reason);
    }

    /** Moves on to the field that continues a full one, and returns its editor. */
    Optional<TextEditor> continueAfter(Widget full) {
        Optional<Widget> next = tabOrder.continuation(full, entries().values());
        next.ifPresent(this::focus);
        return next.flatMap(widget -> focus()).map(Focus::editor);
    }

    void change(String label, @Nullable Object step, UnaryOperator<FormEntries> change) {
        changing = true;
        try {
            session.change(label, step, state -> state.with(EntriesPart.ENTRIES, change.apply(entries())));
        } finally {
            changing = false;
        }
    }

    void reloadEditor() {
        focus().ifPresent(focused -> {
            if (focused.editor != null) {
                focused.editor.load(entries().text(focused.field()));
            }
        });
    }

    FormEntries shared(FormEntries changed, FormEntries before) {
        return changed.with(layouts().filler().share(changed.values(), before.values()), List.of());
    }

    private void arrive(Widget widget) {
        focus(widget);
        focus().map(Focus::editor).filter(editor -> !editor.isMultiline()).ifPresent(TextEditor::selectAll);
    }

    /** Shows what an undo or a redo did by going to the field that it changed. */
    private void follow(FormEntries now) {
        FormEntries before = entries();
        if (!now.form().equals(before.form())) {
            attended = null;
            leave();
            last = null;
            tabOrder = new FieldTabOrder(now.form(), () -> entries().values());
            layouts.set(new WidgetLayouts(now.form(), session.fonts().getValue()));
            entries.set(now);
            Optional.ofNullable(scripts).ifPresent(LiveScripts::stop);
            live().ifPresent(LiveScripts::resume);
            return;
        }
        entries.set(now);
        if (changing || amending || now.equals(before)) {
            return;
        }
        // An undo brings back what scripts did, so the move of the focus that shows it runs none.
        LiveScripts running = scripts;
        scripts = null;
        try {
            show(now, before);
        } finally {
            scripts = running;
        }
        live().ifPresent(LiveScripts::resume);
    }

    private void show(FormEntries now, FormEntries before) {
        List<FormField> changed = now.changedSince(before).stream()
                .filter(field -> !field.isCalculated())
                .toList();
        if (changed.size() == 1 && !focus().map(Focus::field).equals(Optional.of(changed.get(0)))) {
            tabOrder.widgets(changed.get(0)).stream()
                    .findFirst()
                    .ifPresent(widget -> focus(tabOrder.entry(widget, now.values())));
        } else if (!changed.isEmpty() || now.shrinks() != before.shrinks()) {
            reloadEditor();
        }
        if (focus().filter(focused -> !tabOrder.takesFocus(focused.widget())).isPresent()) {
            leave();
        }
    }
}
