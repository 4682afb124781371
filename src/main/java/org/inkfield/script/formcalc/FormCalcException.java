package org.inkfield.script.formcalc;

/** The end of a script that cannot be read or cannot go on. Its message is a parser's English. */
public final class FormCalcException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why the script ended. */
    public enum Kind {
        SYNTAX,
        FAILED,
        /** It names an object that the form does not have. */
        UNKNOWN_NAME,
        /** It needs more steps, memory or nesting than a script is given. */
        OVER_LIMIT,
        /** It calls a function that would reach outside the form. */
        FORBIDDEN
    }

    private final Kind kind;

    FormCalcException(Kind kind, String detail) {
        super(detail, null, false, false);
        this.kind = kind;
    }

    static FormCalcException failed(String detail) {
        return new FormCalcException(Kind.FAILED, detail);
    }

    public Kind kind() {
        return kind;
    }
}
