package org.inkfield.page.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import org.inkfield.file.Edit;
import org.inkfield.geometry.Box;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Reference;
import org.inkfield.page.PageNode;
import org.inkfield.page.PageTree;
import org.inkfield.testing.Drawn;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageAppenderTest {
    private static final Box SQUARE = new Box(100, 200, 50, 50);

    private static PageNode page(Edit edit, int number) {
        return PageTree.read(edit, edit.catalog()).page(number);
    }

    private static Edit withSquare(TestPdf file) {
        Edit edit = file.document().edit();
        var appender = new PageAppender(edit, page(edit, 1));
        appender.writer().opacity(0.9).rectangle(SQUARE).fill();
        appender.finish();
        return edit;
    }

    private static Box ink(Edit edit, int page) {
        return new Drawn(TestPdf.save(edit.commit())).ink(page);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "0.5 0 0 -0.5 30 700 cm",
                "2 0 0 2 0 0 cm q 1 0 0 1 40 40 cm q",
                "Q Q 1 0 0 1 40 40 cm",
                "q Q Q 0 0 1 1 re W n q",
                "1 g BT 3 Tr",
                "0 0 600 700 re",
                "/OC /Hidden BDC q 3 0 0 3 0 0 cm",
                "2 0 0 2 0 0 cm BT (never closed",
                "2 0 0 2 0 0 cm [1 2",
                "2 0 0 2 0 0 cm 1 2 3",
                "2 0 0 2 0 0 cm % a comment with no end",
                "2 0 0 2 0 0 cm BT (Q q Q) Tj ET % Q\n",
                "2 0 0 2 -9 -9 cm BI /W 8 /H 1 /BPC 8 /CS /G ID  EI q q  EI",
                "2 0 0 2 -9 -9 cm BI /W 80 /H 1 /BPC 8 /CS /G ID abc"
            })
    void startsFromTheInitialStateWhateverTheContentLeaves(String content) {
        assertThat(ink(withSquare(TestPdf.onePage("", "", content)), 1)).isEqualTo(SQUARE);
    }

    @Test
    void keepsTheLookOfContentWithASurplusRestore() {
        Edit edit = withSquare(TestPdf.onePage("", "", "2 0 0 2 0 0 cm Q 100 150 50 50 re f"));

        assertThat(ink(edit, 1)).isEqualTo(SQUARE.union(new Box(200, 300, 100, 100)));
    }

    @Test
    void closesWhatIsOpenFromTheInsideOut() {
        Edit edit = TestPdf.onePage("", "", "1 w q /P <</MCID 4>> BDC BT")
                .document()
                .edit();

        PageEnding ending = PageEnding.read(edit, page(edit, 1));

        assertThat(ending.closing()).isEqualTo("ET\nEMC\nQ\nQ\n");
        assertThat(ending.firstFreeId()).isEqualTo(5);
        assertThat(ending.mended()).isNull();
    }

    @Test
    void doesNotNestDeeperWithEachAddition() {
        Edit edit = withSquare(TestPdf.onePage("", "", "2 0 0 2 0 0 cm"));

        assertThat(PageEnding.read(edit, page(edit, 1)).needsSave()).isFalse();
    }

    @Test
    void leavesSharedContentAndInheritedResourcesAlone() {
        TestPdf file = TestPdf.of(
                "<</Type/Catalog/Pages 2 0 R>>",
                "<</Type/Pages/Kids[3 0 R 4 0 R]/Count 2/MediaBox[0 0 612 792]/Resources 7 0 R>>",
                "<</Type/Page/Parent 2 0 R/Contents 5 0 R>>",
                "<</Type/Page/Parent 2 0 R/Contents 5 0 R>>",
                "[6 0 R]",
                TestPdf.stream("", "/GS gs 10 10 10 10 re f"),
                "<</ExtGState 8 0 R>>",
                "<</GS<</ca 1>>>>");

        Edit edit = withSquare(file);

        assertThat(page(edit, 2))
                .usingRecursiveComparison()
                .isEqualTo(page(file.document().edit(), 2));
        Dictionary states = edit.dictionary(page(edit, 1).resources().get("ExtGState"));
        assertThat(states.keys()).hasSize(2);
        assertThat(edit.number(edit.dictionary(states.get("GS")).get("ca"), 0)).isEqualTo(1);
        assertThat(edit.dictionary(new Reference(8, 0)).keys()).containsExactly("GS");
        assertThat(ink(edit, 2)).isEqualTo(new Box(10, 10, 10, 10));
    }
}
