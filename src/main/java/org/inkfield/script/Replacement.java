package org.inkfield.script;

import org.mozilla.javascript.Callable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Undefined;

/** A text with "$1" and the like as a function of one match, so that its growth can be stopped (ECMA-262, GetSubstitution). */
record Replacement(String template) implements Callable {
    @Override
    public Object call(Context context, Scriptable scope, Scriptable self, Object[] match) {
        if (template.indexOf('$') < 0) {
            return template;
        }
        ScriptContext.meter(context).charge(template.length());
        StringBuilder result = new StringBuilder();
        int at = 0;
        while (at < template.length()) {
            int used = template.charAt(at) == '$' && at + 1 < template.length() ? expand(at + 1, match, result) : 0;
            if (used == 0) {
                result.append(template.charAt(at));
            }
            at += 1 + used;
            Meter.checkText(result.length());
        }
        return result.toString();
    }

    /** The match holds the matched text, its groups, its position, the whole text, and perhaps the named groups. */
    private int expand(int at, Object[] match, StringBuilder result) {
        int last = match.length - (match[match.length - 1] instanceof Scriptable ? 2 : 1);
        String whole = match[last].toString();
        int position = ScriptRuntime.toInt32(match[last - 1]);
        switch (template.charAt(at)) {
            case '$' -> result.append('$');
            case '&' -> result.append(match[0]);
            case '`' -> result.append(whole, 0, position);
            case '\'' ->
                result.append(
                        whole,
                        Math.min(whole.length(), position + match[0].toString().length()),
                        whole.length());
            case '<' -> {
                int end = match[match.length - 1] instanceof Scriptable ? template.indexOf('>', at) : -1;
                if (end < 0) {
                    return 0;
                }
                append(
                        ScriptableObject.getProperty((Scriptable) match[last + 1], template.substring(at + 1, end)),
                        result);
                return end + 1 - at;
            }
            default -> {
                return expandGroup(at, match, last - 2, result);
            }
        }
        return 1;
    }

    private int expandGroup(int at, Object[] match, int groups, StringBuilder result) {
        int first = digit(at);
        int both = first < 0 || digit(at + 1) < 0 ? -1 : first * 10 + digit(at + 1);
        boolean hasTwoDigits = both >= 1 && both <= groups;
        int group = hasTwoDigits ? both : first;
        if (group < 1 || group > groups) {
            return 0;
        }
        append(match[group], result);
        return hasTwoDigits ? 2 : 1;
    }

    private int digit(int at) {
        return at < template.length() ? "0123456789".indexOf(template.charAt(at)) : -1;
    }

    private static void append(Object group, StringBuilder result) {
        if (group != null && !Undefined.isUndefined(group) && !Scriptable.NOT_FOUND.equals(group)) {
            result.append(ScriptRuntime.toString(group));
        }
    }
}
