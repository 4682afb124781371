package org.inkfield.annotation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.inkfield.file.Edit;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Name;
import org.inkfield.object.Reference;
import org.inkfield.page.PageTree;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;

class AnnotationsTest {
    private static final Reference FIRST_PAGE = new Reference(3, 0);
    private static final Reference SECOND_PAGE = new Reference(4, 0);
    private static final Reference WIDGET = new Reference(6, 0);

    /** Both pages share a list with an indirect annotation, a direct one and an item that is neither. */
    private final Edit edit = TestPdf.of(
                    "<</Type/Catalog/Pages 2 0 R>>", "<</Type/Pages/Kids[3 0 R 4 0 R]>>",
                    "<</Type/Page/Annots 5 0 R/Tabs/R>>", "<</Type/Page/Annots 5 0 R>>",
                    "[<</Subtype/Link>> 7 6 0 R]", "<</Subtype/Widget/P 3 0 R>>")
            .document()
            .edit();

    private List<String> subtypes(Reference page) {
        return Annotations.on(edit, page).stream().map(Annotation::subtype).toList();
    }

    @Test
    void everyItemKeepsItsPlaceAndOnlyAnIndirectOneHasAReference() {
        assertThat(subtypes(FIRST_PAGE)).containsExactly("Link", "", "Widget");
        assertThat(Annotations.on(edit, FIRST_PAGE))
                .extracting(Annotation::reference)
                .containsExactly(null, null, WIDGET);
    }

    @Test
    void aChangeToASharedListConcernsOnePage() {
        Annotations.remove(edit, FIRST_PAGE, WIDGET);
        Annotations.add(edit, FIRST_PAGE, edit.add(Dictionary.of("Subtype", new Name("Stamp"))));
        assertThat(subtypes(FIRST_PAGE)).containsExactly("Link", "", "Stamp");
        assertThat(subtypes(SECOND_PAGE)).containsExactly("Link", "", "Widget");
    }

    @Test
    void anUnchangedListIsNotWrittenAndAnEmptyOneIsLeftOut() {
        Annotations.set(edit, FIRST_PAGE, Annotations.on(edit, FIRST_PAGE));
        assertThat(edit.commit().isChanged()).isFalse();
        Annotations.set(edit, FIRST_PAGE, List.of());
        assertThat(edit.dictionary(FIRST_PAGE).has("Annots")).isFalse();
    }

    @Test
    void theListsDecideAnAnnotationsPage() {
        PageTree pages = PageTree.read(edit, edit.catalog());
        Annotations.remove(edit, FIRST_PAGE, WIDGET);
        assertThat(Annotations.pageOf(edit, pages, WIDGET)).isEqualTo(2);
        Annotations.remove(edit, SECOND_PAGE, WIDGET);
        assertThat(Annotations.pageOf(edit, pages, WIDGET)).isZero();
    }

    @Test
    void aTabOrderReordersOnlyWhatThePageHas() {
        Annotations.setTabOrder(edit, FIRST_PAGE, List.of(SECOND_PAGE, WIDGET));
        assertThat(subtypes(FIRST_PAGE)).containsExactly("Widget", "Link", "");
        assertThat(edit.dictionary(FIRST_PAGE).has("Tabs")).isFalse();
    }
}
