package org.inkfield.format.picture;

/** The kind of value that a picture is for. XFA 3.3, "Complex Picture-Clause Expressions". */
public enum Category {
    DATE,
    TIME,
    DATETIME,
    NUM,
    TEXT,
    ZERO,
    NULL;

    /** Returns what a picture without a designator must be for, going by its symbols. */
    public static Category of(String picture) {
        var symbols = new StringBuilder();
        for (Symbol symbol : Symbol.all(picture)) {
            symbols.append(symbol.letter());
        }
        String all = symbols.toString().replace("DB", "");
        if (hasAny(all, "YDJ") || (hasAny(all, "M") && !hasAny(all, "HhKkS"))) {
            return hasAny(all, "HhKk") ? DATETIME : DATE;
        }
        if (hasAny(all, "HhKkM")) {
            return TIME;
        }
        return hasAny(all, "AXO0t") ? TEXT : hasAny(all, "zZ8$%sSvV") || hasOneRadix(picture) ? NUM : TEXT;
    }

    private static boolean hasOneRadix(String picture) {
        return picture.contains(".") && picture.indexOf('.') == picture.lastIndexOf('.');
    }

    private static boolean hasAny(String symbols, String wanted) {
        for (int i = 0; i < wanted.length(); i++) {
            if (symbols.indexOf(wanted.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }
}
