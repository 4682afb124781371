package org.inkfield.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.inkfield.testing.TestPdf.stream;
import static org.inkfield.text.TextPages.FONTS;
import static org.inkfield.text.TextPages.at;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.inkfield.file.Document;
import org.inkfield.problem.PdfException;
import org.inkfield.reading.PageText;
import org.inkfield.reading.TextOptions;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BookmarkSectionTest {
    private static final TextOptions USUAL = TextOptions.defaults().withParagraphSeparator(" ");

    private final Document book = TestPdf.of(
                    "<</Pages 2 0 R/Outlines<</First 9 0 R>>/Names<</Dests<</Names[(two)<</D[4 0 R/FitH 420]>>]>>>>>>",
                    "<</Type/Pages/Kids[3 0 R 4 0 R 5 0 R]/Count 3/MediaBox[0 0 612 792]" + FONTS + ">>",
                    "<</Type/Page/Contents 6 0 R>>",
                    "<</Type/Page/Contents 7 0 R>>",
                    "<</Type/Page/Contents 8 0 R>>",
                    stream("", at(50, 700, "preface") + at(50, 400, "one")),
                    stream("", at(50, 700, "notes1") + at(50, 400, "two")),
                    stream("", at(50, 700, "notes2")),
                    "<</Title(One)/Dest[3 0 R/XYZ 0 420 null]/First 10 0 R/Next 11 0 R>>",
                    "<</Title(Notes)/Dest[4 0 R/Fit]>>",
                    "<</Title(Two)/A<</S/GoTo/D(two)>>/First 12 0 R/Next 9 0 R>>",
                    "<</Title(Notes)/Dest[5 0 R/Fit]>>")
            .document();

    private List<String> pages(TextOptions options) {
        List<PageText> pages = new ArrayList<>();
        new Extractor(book, options, warning -> {}).forEachPage(pages::add);
        return pages.stream().map(PageText::text).toList();
    }

    @Test
    void aSectionHoldsItsSubsectionsAndIsCutWithinPages() {
        assertThat(pages(USUAL.withBookmarks("One", "one"))).containsExactly("one", "notes1");
        assertThat(pages(USUAL.withBookmarks("Two", ""))).containsExactly("two", "notes2");
        assertThat(pages(USUAL.withBookmarks("", "One > Notes"))).containsExactly("preface one", "notes1");
    }

    @Test
    void anUnknownOrAmbiguousTitleIsRefusedWithTitlesThatWork() {
        assertThatThrownBy(() -> pages(USUAL.withBookmarks("Notes", "")))
                .hasMessageContaining("\"One > Notes\", \"Two > Notes\"");
        assertThatThrownBy(() -> pages(USUAL.withBookmarks("Tw", ""))).hasMessageContaining("such as \"Two\"");
        assertThatThrownBy(() -> pages(USUAL.withBookmarks("Two", "One"))).hasMessageContaining("comes before");
    }

    @Test
    void pagesComeInTheOrderAskedForHoweverFarAheadTheyAreRead() {
        List<String> expected = IntStream.range(0, 20)
                .boxed()
                .flatMap(i -> List.of("notes2", "preface one", "notes1 two").stream())
                .toList();

        assertThat(pages(USUAL.withPages("3-, -2,".repeat(19) + "3,1-2"))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "4", "2-9", "4-", "3-1", "1,,2", "a", "1-2-3", "99999999999"})
    void aRangeThatMakesNoSenseIsRefused(String ranges) {
        assertThatThrownBy(() -> pages(USUAL.withPages(ranges))).isInstanceOf(PdfException.class);
    }
}
