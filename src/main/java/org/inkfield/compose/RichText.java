package org.inkfield.compose;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.inkfield.compose.model.Alignment;
import org.inkfield.compose.model.Block;
import org.inkfield.compose.model.Inline;
import org.inkfield.compose.model.InlineStyle;
import org.inkfield.compose.model.Languages;
import org.inkfield.compose.model.Passage;
import org.inkfield.compose.model.Width;
import org.inkfield.field.FieldDesign;
import org.inkfield.page.barcode.Barcode;
import org.inkfield.page.image.Picture;
import org.inkfield.style.BarcodeType;

/**
 * Text with emphasis, links, pictures and form fields. It is immutable: each method gives a longer copy. A {@link Flow}
 * or a {@link Table} takes one wherever it takes a {@link CharSequence}, and so do these methods, which is how styles
 * combine. A line feed breaks the line, and nothing else in the text has a special meaning.
 *
 * <pre>{@code
 * RichText.of("Pay ").bold("by Friday").text(" or write to ").link("us", "mailto:pay@example.org")
 * }</pre>
 */
public final class RichText implements CharSequence {
    private static final RichText EMPTY = new RichText(List.of());

    private final List<Inline> inlines;
    private final String words;

    private RichText(List<Inline> inlines) {
        this.inlines = inlines;
        this.words = Inline.text(inlines);
    }

    /** Returns a text with nothing in it yet. */
    public static RichText of() {
        return EMPTY;
    }

    /** Returns a text that starts with these words. */
    public static RichText of(CharSequence text) {
        return EMPTY.text(text);
    }

    /** Adds text as it is. */
    public RichText text(CharSequence text) {
        return plus(inlines(text));
    }

    /** Adds bold text. */
    public RichText bold(CharSequence text) {
        return plus(Inline.restyled(inlines(text), InlineStyle::bolder));
    }

    /** Adds italic text. */
    public RichText italic(CharSequence text) {
        return plus(Inline.restyled(inlines(text), InlineStyle::slanted));
    }

    /** Adds text in letters of equal width. */
    public RichText code(CharSequence text) {
        return plus(Inline.restyled(inlines(text), InlineStyle::asCode));
    }

    /** Adds text with a line through it. */
    public RichText struck(CharSequence text) {
        return plus(Inline.restyled(inlines(text), InlineStyle::struckOut));
    }

    /** Adds a link to a web, mail or telephone address, or to a heading as {@code #its-words}. */
    public RichText link(CharSequence text, String address) {
        return plus(Inline.restyled(inlines(text), style -> style.leadingTo(address)));
    }

    /** Adds text in a language, such as {@code fr}, that its script does not give away. */
    public RichText language(CharSequence text, String tag) {
        String checked = Languages.tag(tag);
        return plus(Inline.restyled(inlines(text), style -> style.in(checked)));
    }

    /** Adds a JPEG or PNG picture of a width in points, with the words that stand for it in a screen reader. */
    public RichText picture(Path file, double width, String description) {
        return plus(List.of(new Inline.Figure(Picture.read(file), description, Width.of(width), "")));
    }

    /**
     * Adds a barcode, or refuses content that its type cannot hold.
     *
     * @param width in points, with the blank room that scanners need around it
     * @param description the words that stand for it in a screen reader, or an empty string for its content
     */
    public RichText barcode(BarcodeType type, String content, double width, String description) {
        Barcode code = Barcode.of(type, content);
        return plus(List.of(new Inline.Figure(code, code.describedAs(description), Width.of(width), "")));
    }

    /** Adds a form field of a size that suits its type; a text field takes the rest of the line. */
    public RichText field(FieldDesign field) {
        return plus(List.of(new Inline.Field(field, Width.NATURAL, 0)));
    }

    /** Adds a form field of a width in points. */
    public RichText field(FieldDesign field, double width) {
        return plus(List.of(new Inline.Field(field, Width.of(width), 0)));
    }

    /** Adds the mark of a footnote, whose text stands at the foot of the page. Marks with equal texts share a note. */
    public RichText footnote(CharSequence text) {
        var note = new Block.Paragraph(Passage.of(inlines(text), Alignment.NATURAL));
        return plus(List.of(new Inline.Note(List.of(note))));
    }

    private RichText plus(List<Inline> more) {
        List<Inline> all = new ArrayList<>(inlines);
        all.addAll(more);
        return new RichText(all);
    }

    static List<Inline> inlines(CharSequence text) {
        return text instanceof RichText rich
                ? rich.inlines
                : List.of(new Inline.Words(text.toString(), InlineStyle.PLAIN));
    }

    @Override
    public int length() {
        return words.length();
    }

    @Override
    public char charAt(int index) {
        return words.charAt(index);
    }

    /** Returns part of the words, without their styles. */
    @Override
    public CharSequence subSequence(int start, int end) {
        return words.substring(start, end);
    }

    /** Returns the words alone. */
    @Override
    public String toString() {
        return words;
    }
}
