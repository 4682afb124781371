package org.inkfield.cli.form;

import java.util.function.Predicate;
import org.inkfield.cli.common.UsageException;

/** An option's NAME=VALUE. */
record Assignment(String name, String value) {
    /** Names and values may both hold an equals sign, so the first one that ends a known name divides them. */
    static Assignment parse(String option, String text, Predicate<String> isKnown) {
        int first = text.indexOf('=');
        if (first < 0) {
            throw new UsageException(option + " \"" + text + "\" has no equals sign between the name and the value.");
        }
        int at = first;
        while (at >= 0 && !isKnown.test(text.substring(0, at))) {
            at = text.indexOf('=', at + 1);
        }
        at = at < 0 ? first : at;
        return new Assignment(text.substring(0, at), text.substring(at + 1));
    }
}
