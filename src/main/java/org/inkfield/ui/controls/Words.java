package org.inkfield.ui.controls;

import java.text.MessageFormat;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** The wording of one package, from the {@code words.properties} beside its classes, in MessageFormat's syntax. */
public record Words(ResourceBundle bundle) {

    public static Words of(Class<?> neighbour) {
        return new Words(ResourceBundle.getBundle(neighbour.getPackageName() + ".words"));
    }

    /** Returns a text. Without arguments it is returned as it stands, so apostrophes need no doubling. */
    public String get(String key, @Nullable Object... arguments) {
        String text = bundle.getString(key);
        return arguments.length == 0 ? text : MessageFormat.format(text, arguments);
    }
}
