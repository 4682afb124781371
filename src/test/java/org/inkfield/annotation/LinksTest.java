package org.inkfield.annotation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.inkfield.file.Document;
import org.inkfield.file.Edit;
import org.inkfield.geometry.Box;
import org.inkfield.object.Array;
import org.inkfield.object.Name;
import org.inkfield.page.PageTree;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinksTest {
    private static final TestPdf PDF = TestPdf.of(
            "<</Type/Catalog/Pages 2 0 R/Dests<</notes[4 0 R/XYZ 0 500 0]>>>>",
            "<</Type/Pages/MediaBox[0 0 612 792]/Count 3/Kids[3 0 R 4 0 R 5 0 R]>>",
            "<</Type/Page/Parent 2 0 R/Annots[<</Subtype/Link/Rect[72 700 172 720]/Dest/notes>>"
                    + "<</Subtype/Link/Rect[72 660 172 680]/A<</S/URI/URI(https://example.org/)>>>>"
                    + "<</Subtype/Link/Rect[72 620 172 640]/A<</S/Launch/F(calc.exe)>>>>"
                    + "<</Subtype/Link/Rect[72 580 172 600]/Dest/missing>>"
                    + "<</Subtype/Link/Rect[72 540 172 560]/F 2/Dest/notes>>]>>",
            "<</Type/Page/Parent 2 0 R>>",
            "<</Type/Page/Parent 2 0 R>>");

    @Test
    void onlyVisibleLinksToAPageOrAnAddressCount() {
        Document document = PDF.document();
        assertThat(new Links(document, PageTree.read(document, document.catalog())).on(1))
                .extracting(link -> link.destination() == null
                        ? link.address()
                        : "page " + link.destination().page())
                .containsExactly("page 2", "https://example.org/");
    }

    @Test
    void aNewLinkIsReadBackWhereItWasPutOnATurnedPage() {
        Edit edit = TestPdf.onePage("", "/Rotate 90", "").document().edit();
        PageTree pages = PageTree.read(edit, edit.catalog());
        var box = new Box(10, 20, 30, 40);
        LinkTarget.ofAddress("www.example.org/é x").addLink(edit, pages.page(1), box, "Example");
        LinkTarget.ofDestination(Array.of(pages.reference(1), new Name("Fit")))
                .addLink(edit, pages.page(1), box, "Top");
        List<Links.Link> links = new Links(edit.commit(), pages).on(1);
        assertThat(links).extracting(Links.Link::box).containsExactly(box, box);
        assertThat(links.get(0).address()).isEqualTo("https://www.example.org/%C3%A9%20x");
        assertThat(links.get(1).destination().page()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"javascript:print()", "file:///notes.txt", "notes.txt", ""})
    void anAddressThatCouldOpenAFileOrRunAScriptIsNoTarget(String address) {
        assertThat(LinkTarget.ofAddress(address)).isNull();
    }
}
