package org.inkfield.script;

/** Why a script did not finish. The message is English from the engine or the script, or the name of what is lacking. */
public final class ScriptFailure extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_DETAIL = 200;

    public enum Kind {
        /** A syntax error or an exception. When our objects throw it, the script may catch it. */
        ERROR,
        /** The script needs something that we do not provide. It cannot catch that. */
        LACKING,
        /** The script took too much time or memory. It cannot catch that. */
        LIMIT
    }

    private final Kind kind;
    private final String detail;

    private ScriptFailure(Kind kind, String detail) {
        super(detail, null, false, false);
        this.kind = kind;
        this.detail = detail;
    }

    public static ScriptFailure error(String detail) {
        return new ScriptFailure(Kind.ERROR, line(detail));
    }

    public static ScriptFailure lacking(String name) {
        return new ScriptFailure(Kind.LACKING, line(name));
    }

    public static ScriptFailure limit(String what) {
        return new ScriptFailure(Kind.LIMIT, what);
    }

    public Kind kind() {
        return kind;
    }

    /** One short line. */
    public String detail() {
        return detail;
    }

    private static String line(String text) {
        StringBuilder line = new StringBuilder();
        text.codePoints().limit(LONGEST_DETAIL).forEach(c -> line.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return line.length() < text.length() ? line + "…" : line.toString();
    }
}
