package org.inkfield.reading;

import java.util.Optional;
import java.util.function.Consumer;
import org.inkfield.geometry.Box;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/** Which text is read, and how it is arranged. Options are immutable: each {@code with} gives a copy. */
public final class TextOptions {
    private static final TextOptions DEFAULTS = new TextOptions(new Settings());

    private final Settings settings;

    private TextOptions(Settings settings) {
        this.settings = settings;
    }

    /** Returns the options that read all pages whole, in the order of their content and their article beads. */
    public static TextOptions defaults() {
        return DEFAULTS;
    }

    /** Returns these options with only the glyphs whose middle lies in a box on the displayed page. */
    public TextOptions withRegion(Box region) {
        return changed(copy -> {
            copy.region = region;
            copy.regionFromTop = false;
        });
    }

    /** Returns these options with a region whose y is the distance of its top edge from the top of each page. */
    public TextOptions withRegionFromTop(Box region) {
        return changed(copy -> {
            copy.region = region;
            copy.regionFromTop = true;
        });
    }

    /**
     * Returns these options with only the text from where one bookmark leads to the end of another's section, which may
     * be the same one. Where titles repeat, put the parent's first: {@code Chapter 2 > Exercises}. An empty title means
     * the start or the end of the document.
     */
    public TextOptions withBookmarks(String first, String last) {
        return changed(copy -> {
            copy.firstBookmark = first;
            copy.lastBookmark = last;
        });
    }

    /** Returns these options with only some pages, such as {@code 1-3,7,10-}, in that order. */
    public TextOptions withPages(String pages) {
        return changed(copy -> copy.pages = pages);
    }

    /** Returns these options with lines sorted by position, top down, or in the order of the content as by default. */
    public TextOptions withSorted(boolean sorted) {
        return changed(copy -> copy.sorted = sorted);
    }

    /** Returns these options with article beads followed, as by default, or ignored. */
    public TextOptions withBeads(boolean beads) {
        return changed(copy -> copy.beads = beads);
    }

    /** Returns these options with the values of form fields in their place, or without them as by default. */
    public TextOptions withFields(boolean fields) {
        return changed(copy -> copy.fields = fields);
    }

    /** Returns these options with a table that overrules what the fonts say of its codes. */
    public TextOptions withCharacters(CharacterTable characters) {
        return changed(copy -> copy.characters = characters);
    }

    /** Returns these options with the least gap between two words, in em; the default is 0.13. */
    public TextOptions withWordGap(double wordGap) {
        requirePositive(wordGap, Message.of("text.bad-word-gap").with("value", wordGap));
        return changed(copy -> copy.wordGap = wordGap);
    }

    /** Returns these options with the most that baselines differ within a line, in em; the default is 0.5. */
    public TextOptions withLineTolerance(double lineTolerance) {
        requirePositive(lineTolerance, Message.of("text.bad-line-tolerance").with("value", lineTolerance));
        return changed(copy -> copy.lineTolerance = lineTolerance);
    }

    /** Returns these options with the least indent that starts a paragraph, in em; the default is 0.8. */
    public TextOptions withParagraphIndent(double paragraphIndent) {
        requirePositive(paragraphIndent, Message.of("text.bad-paragraph-indent").with("value", paragraphIndent));
        return changed(copy -> copy.paragraphIndent = paragraphIndent);
    }

    /**
     * Returns these options with the least drop that starts a paragraph, in the page's usual line spacings; the
     * default is 1.3.
     */
    public TextOptions withParagraphDrop(double paragraphDrop) {
        requirePositive(paragraphDrop, Message.of("text.bad-paragraph-drop").with("value", paragraphDrop));
        return changed(copy -> copy.paragraphDrop = paragraphDrop);
    }

    /** Returns these options with what stands between two words; the default is a space. */
    public TextOptions withWordSeparator(String wordSeparator) {
        return changed(copy -> copy.wordSeparator = wordSeparator);
    }

    /** Returns these options with what stands between two lines; the default is a line feed. */
    public TextOptions withLineSeparator(String lineSeparator) {
        return changed(copy -> copy.lineSeparator = lineSeparator);
    }

    /** Returns these options with what stands between two paragraphs; the default is two line feeds. */
    public TextOptions withParagraphSeparator(String paragraphSeparator) {
        return changed(copy -> copy.paragraphSeparator = paragraphSeparator);
    }

    /** Returns these options with what stands between two pages; the default is a line feed and a form feed. */
    public TextOptions withPageSeparator(String pageSeparator) {
        return changed(copy -> copy.pageSeparator = pageSeparator);
    }

    /** Returns the region on a page of this height, from its bottom left, if there is one. */
    public Optional<Box> region(double pageHeight) {
        Box box = settings.region;
        return Optional.ofNullable(
                box != null && settings.regionFromTop
                        ? new Box(box.x(), pageHeight - box.top(), box.width(), box.height())
                        : box);
    }

    /** Returns the title of the bookmark to start at, or an empty string. */
    public String firstBookmark() {
        return settings.firstBookmark;
    }

    /** Returns the title of the bookmark whose section is the last, or an empty string. */
    public String lastBookmark() {
        return settings.lastBookmark;
    }

    /** Returns the page ranges, or an empty string for all pages. */
    public String pages() {
        return settings.pages;
    }

    /** Returns whether lines are sorted by position. */
    public boolean isSorted() {
        return settings.sorted;
    }

    /** Returns whether article beads are followed. */
    public boolean followsBeads() {
        return settings.beads;
    }

    /** Returns whether the values of form fields are included. */
    public boolean includesFields() {
        return settings.fields;
    }

    /** Returns the user's table of characters. */
    public CharacterTable characters() {
        return settings.characters;
    }

    /** Returns the least gap between two words, in em. */
    public double wordGap() {
        return settings.wordGap;
    }

    /** Returns the most that baselines differ within a line, in em. */
    public double lineTolerance() {
        return settings.lineTolerance;
    }

    /** Returns the least indent that starts a paragraph, in em. */
    public double paragraphIndent() {
        return settings.paragraphIndent;
    }

    /** Returns the least drop that starts a paragraph, in usual line spacings. */
    public double paragraphDrop() {
        return settings.paragraphDrop;
    }

    /** Returns what stands between two words. */
    public String wordSeparator() {
        return settings.wordSeparator;
    }

    /** Returns what stands between two lines. */
    public String lineSeparator() {
        return settings.lineSeparator;
    }

    /** Returns what stands between two paragraphs. */
    public String paragraphSeparator() {
        return settings.paragraphSeparator;
    }

    /** Returns what stands between two pages. */
    public String pageSeparator() {
        return settings.pageSeparator;
    }

    private TextOptions changed(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new TextOptions(copy);
    }

    private static void requirePositive(double value, Message otherwise) {
        if (!(value > 0)) {
            throw new PdfException(PdfException.Kind.INVALID_VALUE, otherwise);
        }
    }

    /** Changed only between being copied and being handed to new options. */
    private static final class Settings implements Cloneable {
        @Nullable
        Box region;

        boolean regionFromTop;
        String firstBookmark = "";
        String lastBookmark = "";
        String pages = "";
        boolean sorted;
        boolean beads = true;
        boolean fields;
        CharacterTable characters = CharacterTable.empty();
        double wordGap = 0.13;
        double lineTolerance = 0.5;
        double paragraphIndent = 0.8;
        double paragraphDrop = 1.3;
        String wordSeparator = " ";
        String lineSeparator = "\n";
        String paragraphSeparator = "\n\n";
        String pageSeparator = "\n\f";

        Settings copy() {
            try {
                return (Settings) clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
    }
}
