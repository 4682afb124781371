package org.inkfield.xfa;

import java.util.List;

/** Tells the scripts that do something from those that are only left over. XFA 3.3, "Automation Objects". */
public final class Scripts {
    /** The activity that a container answers if it listens to the events of another. */
    public static final String ANOTHER = "#another";

    private static final List<String> SIGNS_OF_XFA = List.of("xfa", "rawValue", "presence", "access", "event.target");

    private Scripts() {}

    /**
     * Returns whether a script can have an effect. When Adobe's Designer imports a PDF it takes the old scripts along,
     * as comments or as they are. Those take {@code this} for the document, and in Acrobat they end at that, unnoticed.
     */
    public static boolean isLive(String source) {
        boolean isImported = source.contains("this.getField");
        for (String sign : SIGNS_OF_XFA) {
            isImported = isImported && !source.contains(sign);
        }
        int at = 0;
        while (at < source.length() && !isImported) {
            boolean isBlock = source.startsWith("/*", at);
            if (isBlock || source.startsWith("//", at)) {
                int end = isBlock ? source.indexOf("*/", at + 2) : lineEnd(source, at);
                at = end < 0 ? source.length() : end + (isBlock ? 2 : 0);
            } else if (!Character.isWhitespace(source.charAt(at++))) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether an event element is about what a person does in another container than its own. */
    public static boolean isAboutAnother(String activity, String ref) {
        return !List.of("", "$", "this").contains(ref)
                && (activity.startsWith("mouse")
                        || List.of("enter", "exit", "change", "click").contains(activity));
    }

    private static int lineEnd(String source, int start) {
        int at = start;
        while (at < source.length() && source.charAt(at) != '\n' && source.charAt(at) != '\r') {
            at++;
        }
        return at;
    }
}
