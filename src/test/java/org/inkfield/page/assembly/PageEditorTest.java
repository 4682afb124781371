package org.inkfield.page.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.inkfield.font.FontLibrary;
import org.inkfield.geometry.PageSize;
import org.inkfield.page.Draft;
import org.inkfield.problem.PdfException;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;

class PageEditorTest {
    /** The first page inherits its turn and its size from a branch. */
    private final Draft draft = new Draft(
            TestPdf.of(
                            "<</Type/Catalog/Pages 2 0 R>>",
                            "<</Type/Pages/Kids[3 0 R 5 0 R]/MediaBox[0 0 300 400]>>",
                            "<</Type/Pages/Kids[4 0 R]/Rotate 90/MediaBox[0 0 100 200]>>",
                            "<</Type/Page>>",
                            "<</Type/Page>>")
                    .document(),
            FontLibrary.bundled(),
            warning -> {});

    private final List<Integer> toldOf = new ArrayList<>();
    private final PageEditor editor =
            new PageEditor(draft, page -> toldOf.add(draft.pages().numberOf(page)));

    private List<Double> widths() {
        return IntStream.rangeClosed(1, draft.pages().count())
                .mapToObj(number -> draft.pages().page(number).geometry().width())
                .toList();
    }

    @Test
    void pagesKeepWhatTheyInheritedAndANewOneInheritsNothing() {
        editor.move(1, 2);
        editor.insert(2, new PageSize(500, 600));
        assertThat(widths()).containsExactly(300.0, 500.0, 200.0);
        editor.rotate(3, -90);
        assertThat(widths()).containsExactly(300.0, 500.0, 100.0);
    }

    @Test
    void theCallerIsToldOfARemovalWhileThePageIsStillThere() {
        editor.remove(2);
        assertThatThrownBy(() -> editor.remove(1))
                .isInstanceOfSatisfying(
                        PdfException.class, e -> assertThat(e.code()).isEqualTo("page.only-page"));
        assertThat(toldOf).containsExactly(2);
        assertThat(widths()).containsExactly(200.0);
    }
}
