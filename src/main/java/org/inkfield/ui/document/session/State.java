package org.inkfield.ui.document.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.inkfield.file.Document;
import org.inkfield.font.FontLibrary;
import org.inkfield.page.Draft;
import org.inkfield.page.PageTree;
import org.inkfield.problem.Warning;

/** Everything that undo brings back: a document, and the parts' values that are not written into it yet. Immutable. */
public final class State {
    private final Base base;
    private final Map<StatePart<?>, Object> changed;

    private State(Base base, Map<StatePart<?>, Object> changed) {
        this.base = base;
        this.changed = changed;
    }

    /** Returns a document as it stands. Parts are written in the order of this list. */
    public static State of(Document document, List<StatePart<?>> parts) {
        return new State(new Base(document, parts), Map.of());
    }

    /** Returns the document without the parts' changes. It stays the same object until a feature edits it. */
    public Document document() {
        return base.document;
    }

    public PageTree pages() {
        return base.pages;
    }

    public List<StatePart<?>> parts() {
        return base.parts;
    }

    @SuppressWarnings("unchecked")
    public <T> T get(StatePart<T> part) {
        Object value = changed.get(part);
        return value == null ? base.initial(part) : (T) value;
    }

    /** Returns the part's value in {@link #document}. */
    public <T> T initial(StatePart<T> part) {
        return base.initial(part);
    }

    public <T> State with(StatePart<T> part, T value) {
        Map<StatePart<?>, Object> values = new HashMap<>(changed);
        if (base.initial(part).equals(value)) {
            values.remove(part);
        } else {
            values.put(part, value);
        }
        return new State(base, values);
    }

    /** Returns the same document without any part's changes. */
    public State unchanged() {
        return new State(base, Map.of());
    }

    /** Returns the state of a changed document that this one was written into, with what the parts could not write. */
    State over(Document document) {
        State next = of(document, base.parts);
        for (StatePart<?> part : changed.keySet()) {
            next = carry(part, next);
        }
        return next;
    }

    /** Returns whether both would be saved as the same file. */
    public boolean sameAs(State other) {
        return base == other.base && changed.equals(other.changed);
    }

    /** Returns the document with every part written into it, as it would be saved. */
    public Document written(FontLibrary fonts, Consumer<Warning> warnings) {
        var draft = new Draft(base.document, fonts, warnings);
        writeInto(draft);
        return draft.snapshot();
    }

    /** Writes the parts' changes into a new draft of {@link #document}. */
    public void writeInto(Draft draft) {
        base.parts.stream().filter(changed::containsKey).forEach(part -> write(part, draft));
    }

    /** Makes every part a part of the pages, in a new draft of {@link #document}. */
    public void flattenInto(Draft draft) {
        base.parts.forEach(part -> flatten(part, draft));
    }

    /** Returns the parts whose values differ from those in the document. */
    public Set<StatePart<?>> changedParts() {
        return Set.copyOf(changed.keySet());
    }

    private <T> State carry(StatePart<T> part, State next) {
        return next.with(part, part.carry(get(part), next.get(part)));
    }

    private <T> void write(StatePart<T> part, Draft draft) {
        part.write(base.initial(part), get(part), draft);
    }

    private <T> void flatten(StatePart<T> part, Draft draft) {
        part.flatten(base.initial(part), get(part), draft);
    }
}
