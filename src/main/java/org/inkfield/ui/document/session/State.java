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
    private final ParsedDocument parsed;
    private final Map<StatePart<?>, Object> changed;

    private State(ParsedDocument parsed, Map<StatePart<?>, Object> changed) {
        this.parsed = parsed;
        this.changed = changed;
    }

    /** Returns a document as it stands. Parts are written in the order of this list. */
    public static State of(Document document, List<StatePart<?>> parts) {
        return new State(new ParsedDocument(document, parts), Map.of());
    }

    /** Returns the document without the parts' changes. It stays the same object until a feature edits it. */
    public Document document() {
        return parsed.document;
    }

    public PageTree pages() {
        return parsed.pages;
    }

    public List<StatePart<?>> parts() {
        return parsed.parts;
    }

    @SuppressWarnings("unchecked")
    public <T> T get(StatePart<T> part) {
        Object value = changed.get(part);
        return value == null ? parsed.initial(part) : (T) value;
    }

    /** Returns the part's value in {@link #document}. */
    public <T> T initial(StatePart<T> part) {
        return parsed.initial(part);
    }

    public <T> State with(StatePart<T> part, T value) {
        Map<StatePart<?>, Object> values = new HashMap<>(changed);
        if (parsed.initial(part).equals(value)) {
            values.remove(part);
        } else {
            values.put(part, value);
        }
        return new State(parsed, values);
    }

    /** Returns the same document without any part's changes. */
    public State unchanged() {
        return new State(parsed, Map.of());
    }

    /** Returns the state of a changed document that this one was written into, with what the parts could not write. */
    State over(Document document) {
        State next = of(document, parsed.parts);
        for (StatePart<?> part : changed.keySet()) {
            next = carry(part, next);
        }
        return next;
    }

    /** Returns whether both would be saved as the same file. */
    public boolean sameAs(State other) {
        return parsed == other.parsed && changed.equals(other.changed);
    }

    /** Returns the document with every part written into it, as it would be saved. */
    public Document written(FontLibrary fonts, Consumer<Warning> warnings) {
        var draft = new Draft(parsed.document, fonts, warnings);
        writeInto(draft);
        return draft.snapshot();
    }

    /** Writes the parts' changes into a new draft of {@link #document}. */
    public void writeInto(Draft draft) {
        parsed.parts.stream().filter(changed::containsKey).forEach(part -> write(part, draft));
    }

    /** Makes every part a part of the pages, in a new draft of {@link #document}. */
    public void flattenInto(Draft draft) {
        parsed.parts.forEach(part -> flatten(part, draft));
    }

    /** Returns the parts whose values differ from those in the document. */
    public Set<StatePart<?>> changedParts() {
        return Set.copyOf(changed.keySet());
    }

    private <T> State carry(StatePart<T> part, State next) {
        return next.with(part, part.carry(get(part), next.get(part)));
    }

    private <T> void write(StatePart<T> part, Draft draft) {
        part.write(parsed.initial(part), get(part), draft);
    }

    private <T> void flatten(StatePart<T> part, Draft draft) {
        part.flatten(parsed.initial(part), get(part), draft);
    }

    /** A document with what has been read from it, shared by all the states that lie over that document. */
    private static final class ParsedDocument {
        final Document document;
        final PageTree pages;
        final List<StatePart<?>> parts;
        private final Map<StatePart<?>, Object> initial = new HashMap<>();

        ParsedDocument(Document document, List<StatePart<?>> parts) {
            this.document = document;
            this.pages = PageTree.read(document, document.catalog());
            this.parts = parts;
        }

        @SuppressWarnings("unchecked")
        synchronized <T> T initial(StatePart<T> part) {
            return (T) initial.computeIfAbsent(part, unread -> part.read(document));
        }
    }
}
