package org.inkfield.compose.model;

import java.util.IllformedLocaleException;
import java.util.Locale;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/** Checks language tags. BCP 47. */
public final class Languages {
    private Languages() {}

    /** Returns a tag in its usual spelling, so that {@code pt_br} gives {@code pt-BR}. */
    public static String tag(String text) {
        try {
            Locale locale = new Locale.Builder()
                    .setLanguageTag(text.strip().replace('_', '-'))
                    .build();
            if (locale.getLanguage().isEmpty() || locale.getLanguage().length() > 3) {
                throw new IllformedLocaleException();
            }
            return locale.toLanguageTag();
        } catch (IllformedLocaleException e) {
            throw new PdfException(
                    PdfException.Kind.INVALID_VALUE,
                    Message.of("compose.not-a-language-tag").with("value", text),
                    e);
        }
    }
}
