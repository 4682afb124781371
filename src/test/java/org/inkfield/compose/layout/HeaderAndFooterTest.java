package org.inkfield.compose.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.inkfield.compose.layout.LaidOut.BOTTOM;
import static org.inkfield.compose.layout.LaidOut.LEFT;
import static org.inkfield.compose.layout.LaidOut.RIGHT;
import static org.inkfield.compose.layout.LaidOut.SIZE;
import static org.inkfield.compose.layout.LaidOut.TOP;
import static org.inkfield.compose.layout.LaidOut.numberedSmallPages;
import static org.inkfield.compose.layout.LaidOut.smallPages;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import javax.imageio.ImageIO;
import org.assertj.core.data.Offset;
import org.inkfield.compose.Flow;
import org.inkfield.compose.Markdown;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeaderAndFooterTest {
    private static final Offset<Double> NEAR = within(0.05);

    private static Flow twoPages(Flow flow) {
        return flow.paragraph("one").pageBreak().paragraph("two");
    }

    @Test
    void setsThreePartsAtTheStartTheCentreAndTheEnd() {
        LaidOut document = LaidOut.of(smallPages().header("start | centre | end"));

        assertThat(document.left("start")).isCloseTo(LEFT, NEAR);
        assertThat(document.word("centre").box().center().x()).isCloseTo((LEFT + RIGHT) / 2, NEAR);
        assertThat(document.right("end")).isCloseTo(RIGHT, NEAR);
    }

    @Test
    void centresOnePartAndSetsTwoAtTheSides() {
        LaidOut document = LaidOut.of(smallPages().header("alone").footer("start | end"));

        assertThat(document.word("alone").box().center().x()).isCloseTo((LEFT + RIGHT) / 2, NEAR);
        assertThat(document.left("start")).isCloseTo(LEFT, NEAR);
        assertThat(document.right("end")).isCloseTo(RIGHT, NEAR);
    }

    @Test
    void startsAtTheRightInARightToLeftDocument() {
        LaidOut document = LaidOut.of(smallPages().language("he").header("start | end"));

        assertThat(document.right("start")).isCloseTo(RIGHT, NEAR);
        assertThat(document.left("end")).isCloseTo(LEFT, NEAR);
    }

    @Test
    void standsInTheMiddleOfItsMarginInSmallerLetters() {
        LaidOut document = LaidOut.of(smallPages().header("head").footer("foot"));

        assertThat(document.baseline("head") - document.baseline("foot"))
                .isCloseTo((TOP + SIZE.height()) / 2 - BOTTOM / 2, NEAR);
        assertThat(document.word("foot").box().center().y()).isCloseTo(BOTTOM / 2, within(1.0));
        assertThat(document.word("foot").size()).isCloseTo(8, NEAR);
    }

    @Test
    void wrapsALongPartBeforeItMeetsItsNeighbour() {
        LaidOut document = LaidOut.of(smallPages().header("long ".repeat(15) + "| end"));

        assertThat(document.page(1).words())
                .filteredOn(word -> word.text().equals("long"))
                .hasSize(15)
                .allMatch(word -> word.box().right() < document.left("end"));
    }

    @Test
    void setsColumnsOfSeveralLinesAndKeepsTheTextClearOfThem() {
        LaidOut document = LaidOut.of(
                smallPages().footer("a{br}b{br}c | d | e | f{br}longer").paragraph(LaidOut.lines("x", 10)));

        assertThat(document.pages().get(0)).endsWith("x8 a d e f b longer c");
        assertThat(document.left("f")).isCloseTo(document.left("longer"), NEAR);
        assertThat(document.right("longer")).isCloseTo(RIGHT, NEAR);
        assertThat(document.baseline("x8") - document.baseline("a")).isGreaterThan(20);
    }

    @Test
    void makesRoomForAPictureOnThePagesThatHaveIt(@TempDir Path folder) throws IOException {
        ImageIO.write(
                new BufferedImage(10, 10, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("a.png").toFile());
        String text = "---\nmargins: 40\nfirst-header: \"![Logo]({{logo}}){width=60} | {{name}}\"\n---\n";

        LaidOut document = LaidOut.of(
                twoPages(Markdown.parse(text, folder).flow(Map.of("logo", "a.png", "name", "![x](a.png)|{br}"))));

        assertThat(document.pages()).containsExactly("![x](a.png)|{br} one 1 / 2", "two 2 / 2");
        assertThat(document.baseline("two") - document.baseline("one")).isGreaterThan(60);
    }

    @Test
    void numbersPagesUnaskedOnlyInANewDocumentOfSeveral() {
        assertThat(LaidOut.of(numberedSmallPages().paragraph("one")).pages()).containsExactly("one");
        assertThat(LaidOut.of(twoPages(numberedSmallPages())).pages()).containsExactly("one 1 / 2", "two 2 / 2");
        assertThat(LaidOut.of(smallPages().paragraph("old"), twoPages(numberedSmallPages()))
                        .pages())
                .containsExactly("old one", "two");
    }

    @Test
    void goesOnNewPagesOnlyAndCountsTheOldOnes() {
        Flow appended = twoPages(smallPages().header("head").footer("{page}/{pages}"));

        assertThat(LaidOut.of(smallPages().paragraph("old"), appended).pages())
                .containsExactly("old one", "head two 2/2");
    }

    @Test
    void leavesARunningTitleOffThePageThatShowsTheTitle() {
        Flow flow = twoPages(smallPages().title("Notes").header("Re {title}"));

        assertThat(LaidOut.of(flow).pages()).containsExactly("Notes one", "Re Notes two");
        assertThat(LaidOut.of(flow.showTitle(false)).pages()).containsExactly("Re Notes one", "Re Notes two");
    }

    @Test
    void takesTheFirstHeadingForAMissingTitleAndWordsTheDateInTheMainLanguage() {
        Flow flow = smallPages()
                .language("de")
                .author("Ada")
                .date(LocalDate.of(2026, 3, 14))
                .footer("{title} | {author} | {date}")
                .heading(2, "Erstens")
                .heading(1, "Zweitens");

        assertThat(LaidOut.of(flow).pages()).containsExactly("Erstens Zweitens Erstens Ada 14. März 2026");
    }
}
