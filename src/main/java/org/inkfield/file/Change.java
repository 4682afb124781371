package org.inkfield.file;

import org.inkfield.problem.Message;

/** The kinds of change that permissions, signatures and usage rights tell apart. ISO 32000-2, 7.6.4.2 and 12.8.2.2. */
public enum Change {
    FILL(Message.of("change.fill")),
    ANNOTATE(Message.of("change.annotate")),
    FIELDS(Message.of("change.fields")),
    FLATTEN(Message.of("change.flatten")),
    CONTENT(Message.of("change.content")),
    FONTS(Message.of("change.fonts")),
    PAGES(Message.of("change.pages")),
    MERGE(Message.of("change.merge")),
    REWRITE(Message.of("change.rewrite"));

    @SuppressWarnings("ImmutableEnumChecker")
    private final Message task;

    Change(Message task) {
        this.task = task;
    }

    /** Returns how a message names it. */
    public Message task() {
        return task;
    }
}
