package org.inkfield.text.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.inkfield.reading.Glyph;
import org.inkfield.reading.Paragraph;
import org.inkfield.reading.TextLine;
import org.inkfield.reading.Word;

/** A page's paragraphs, lines, words and glyphs as callers see them. Plain text needs none of them. */
final class TextUnits {
    final List<Paragraph> paragraphs;
    final List<TextLine> lines;
    final List<Word> words;
    final List<Glyph> glyphs;

    TextUnits(List<Line> found, boolean[] starts, String text) {
        List<Paragraph> allParagraphs = new ArrayList<>();
        List<TextLine> allLines = new ArrayList<>();
        List<Word> allWords = new ArrayList<>();
        List<PlacedGlyph> allGlyphs = found.stream()
                .flatMap(line -> line.glyphs.stream())
                .filter(glyph -> !glyph.isSpace())
                .toList();
        int at = 0;
        int paragraphStart = 0;
        List<TextLine> ownLines = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            int lineStart = at;
            List<Word> ownWords = new ArrayList<>();
            at = addWords(found.get(i), allGlyphs, at, text, ownWords);
            allWords.addAll(ownWords);
            ownLines.add(new FoundLine(allGlyphs.subList(lineStart, at), text, ownWords, found.get(i).isRightToLeft));
            if (i + 1 == found.size() || starts[i + 1]) {
                allParagraphs.add(new FoundParagraph(allGlyphs.subList(paragraphStart, at), text, ownLines));
                allLines.addAll(ownLines);
                ownLines.clear();
                paragraphStart = at;
            }
        }
        paragraphs = List.copyOf(allParagraphs);
        lines = List.copyOf(allLines);
        words = List.copyOf(allWords);
        glyphs = Collections.unmodifiableList(allGlyphs);
    }

    /** Adds the words of a line whose glyphs start at an index, and returns the index after them. */
    private static int addWords(Line line, List<PlacedGlyph> glyphs, int first, String text, List<Word> words) {
        int start = first;
        int end = first;
        for (int i = 0; i <= line.glyphs.size(); i++) {
            if (i < line.glyphs.size() && !line.glyphs.get(i).isSpace()) {
                end++;
            } else if (end > start) {
                words.add(new FoundWord(glyphs.subList(start, end), text));
                start = end;
            }
        }
        return end;
    }

    private static final class FoundWord extends GlyphRange implements Word {
        FoundWord(List<PlacedGlyph> glyphs, String text) {
            super(glyphs, text);
        }

        @Override
        public List<Glyph> glyphs() {
            return Collections.unmodifiableList(glyphs);
        }
    }

    private static final class FoundLine extends GlyphRange implements TextLine {
        private final List<Word> words;
        private final boolean isRightToLeft;

        FoundLine(List<PlacedGlyph> glyphs, String text, List<Word> words, boolean isRightToLeft) {
            super(glyphs, text);
            this.words = List.copyOf(words);
            this.isRightToLeft = isRightToLeft;
        }

        @Override
        public List<Word> words() {
            return words;
        }

        @Override
        public boolean isRightToLeft() {
            return isRightToLeft;
        }
    }

    private static final class FoundParagraph extends GlyphRange implements Paragraph {
        private final List<TextLine> lines;

        FoundParagraph(List<PlacedGlyph> glyphs, String text, List<TextLine> lines) {
            super(glyphs, text);
            this.lines = List.copyOf(lines);
        }

        @Override
        public List<TextLine> lines() {
            return lines;
        }
    }
}
