package org.inkfield.compose.model;

/**
 * What sets words apart from those around them.
 *
 * @param link the address that they lead to, or an empty string
 * @param language their BCP 47 tag where the author gave one, or an empty string
 * @param isValue whether they fill a placeholder, and so are not the template's own
 * @param note the number of the footnote whose mark they are, negative where it was marked before, or 0
 */
public record InlineStyle(
        boolean bold,
        boolean italic,
        boolean code,
        boolean struck,
        String link,
        String language,
        boolean isValue,
        int note) {
    public static final InlineStyle PLAIN = new InlineStyle(false, false, false, false, "", "", false, 0);

    public InlineStyle bolder() {
        return new InlineStyle(true, italic, code, struck, link, language, isValue, note);
    }

    public InlineStyle slanted() {
        return new InlineStyle(bold, true, code, struck, link, language, isValue, note);
    }

    public InlineStyle asCode() {
        return new InlineStyle(bold, italic, true, struck, link, language, isValue, note);
    }

    public InlineStyle struckOut() {
        return new InlineStyle(bold, italic, code, true, link, language, isValue, note);
    }

    public InlineStyle leadingTo(String address) {
        return new InlineStyle(bold, italic, code, struck, address, language, isValue, note);
    }

    /** Returns this style in a language, unless it already names one. */
    public InlineStyle in(String tag) {
        return language.isEmpty() ? new InlineStyle(bold, italic, code, struck, link, tag, isValue, note) : this;
    }

    public InlineStyle asValue(boolean value) {
        return new InlineStyle(bold, italic, code, struck, link, language, value, note);
    }

    public InlineStyle marking(int number) {
        return new InlineStyle(bold, italic, code, struck, link, language, isValue, number);
    }
}
