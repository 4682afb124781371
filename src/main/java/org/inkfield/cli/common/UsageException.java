package org.inkfield.cli.common;

import org.inkfield.problem.Message;

/** The command line is wrong in a way that its grammar cannot tell. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public final Message details;

    public UsageException(String explanation) {
        this(Message.of("cli.usage").with("explanation", explanation));
    }

    public UsageException(Message details) {
        this.details = details;
    }
}
