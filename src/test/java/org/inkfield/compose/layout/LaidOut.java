package org.inkfield.compose.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.inkfield.Pdf;
import org.inkfield.compose.Flow;
import org.inkfield.compose.Markdown;
import org.inkfield.geometry.PageSize;
import org.inkfield.problem.Warning;
import org.inkfield.reading.PageText;
import org.inkfield.reading.Word;

/** Where the words of a flow came to stand, as the text reader finds them. */
final class LaidOut {
    static final PageSize SIZE = new PageSize(300, 230);
    static final double LEFT = 40;
    static final double RIGHT = 260;
    static final double TOP = 190;
    static final double BOTTOM = 39;

    private final List<PageText> pages = new ArrayList<>();

    private LaidOut(Pdf pdf) {
        pdf.text().forEachPage(pages::add);
    }

    /** Returns a flow with an em of 10 points, lines of 15 and 151 points of room on a page, and no footer. */
    static Flow smallPages() {
        return numberedSmallPages().footer("");
    }

    static Flow numberedSmallPages() {
        return new Flow()
                .pageSize(SIZE)
                .margins(SIZE.height() - TOP, SIZE.width() - RIGHT, BOTTOM, LEFT)
                .fontSize(10);
    }

    /** Returns Markdown on the small pages. */
    static Flow written(String markdown) {
        return smallPages().include(Markdown.parse(markdown).flow());
    }

    /** Returns the codes of the warnings that a flow gives. */
    static List<String> warnings(Flow flow) {
        try (Pdf pdf = Pdf.create()) {
            return pdf.append(flow).warnings().stream().map(Warning::code).toList();
        }
    }

    /** Returns lines such as a1, a2 and a3. */
    static String lines(String prefix, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> prefix + i).collect(Collectors.joining("\n"));
    }

    /** Appends the flows to a new document, one after another. */
    static LaidOut of(Flow... flows) {
        try (Pdf pdf = Pdf.create()) {
            return on(pdf, flows);
        }
    }

    static LaidOut on(Pdf pdf, Flow... flows) {
        List.of(flows).forEach(pdf::append);
        return new LaidOut(pdf);
    }

    PageText page(int number) {
        return pages.get(number - 1);
    }

    /** Returns each page's words from the top down and from left to right, with a space between them. */
    List<String> pages() {
        return pages.stream()
                .map(page -> page.words().stream()
                        .sorted(Comparator.comparingLong((Word word) -> -Math.round(baseline(word)))
                                .thenComparingDouble(word -> word.box().x()))
                        .map(Word::text)
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    /** Returns the number of each page's words that start with a prefix. */
    List<Integer> counts(String prefix) {
        return pages.stream()
                .map(page -> (int) page.words().stream()
                        .filter(word -> word.text().startsWith(prefix))
                        .count())
                .toList();
    }

    int pageOf(String text) {
        return pages.stream()
                .filter(page ->
                        page.words().stream().anyMatch(word -> word.text().equals(text)))
                .findFirst()
                .orElseThrow()
                .number();
    }

    double left(String text) {
        return word(text).box().x();
    }

    double right(String text) {
        return word(text).box().right();
    }

    double baseline(String text) {
        return baseline(word(text));
    }

    static double baseline(Word word) {
        return word.glyphs().get(0).origin().y();
    }

    /** Returns the first word with a text. */
    Word word(String text) {
        return pages.stream()
                .flatMap(page -> page.words().stream())
                .filter(word -> word.text().equals(text))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No word " + text + " in " + pages()));
    }
}
