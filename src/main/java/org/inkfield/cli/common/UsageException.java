package org.inkfield.cli.common;

/** The command line is wrong in a way that its grammar cannot tell. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String explanation;

    public UsageException(String explanation) {
        super(explanation);
        this.explanation = explanation;
    }

    public String explanation() {
        return explanation;
    }
}
