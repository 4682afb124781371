package org.inkfield.page.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.inkfield.file.Edit;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Name;
import org.inkfield.object.Reference;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;

class StructureTreeTest {
    private static final Reference PAGE = new Reference(3, 0);
    private static final Reference FORM = new Reference(7, 0);
    private static final Reference WIDGET = new Reference(10, 0);
    private static final Reference FOREIGN = new Reference(11, 0);
    private static final Reference LINK = new Reference(12, 0);

    /** The document's element is among its own kids, and one annotation has another's key. */
    private final Edit edit = TestPdf.onePage(
                    "/StructTreeRoot 5 0 R",
                    "/StructParents 0",
                    "",
                    "<</Type/StructTreeRoot/K 6 0 R/ParentTree<</Nums[0[8 0 R 9 0 R 9 0 R]1 7 0 R]>>>>",
                    "<</S/Document/K[<</S/Link/K<</Obj 12 0 R>>>> 6 0 R 7 0 R 8 0 R 9 0 R]>>",
                    "<</S/Form/Alt(Name)/K<</Type/OBJR/Obj 10 0 R>>>>",
                    "<</S/Span/ActualText(fi)/K 0>>",
                    "<</S/Table/ActualText(A summary)/K[1 2]>>",
                    "<</Subtype/Widget/StructParent 1>>",
                    "<</Subtype/Widget/StructParent 1>>",
                    "<</Subtype/Link>>")
            .document()
            .edit();

    @Test
    void annotationsComeInReadingOrderDespiteALoop() {
        assertThat(new StructureReader(edit, edit.catalog()).annotationOrder()).isEqualTo(Map.of(LINK, 0, WIDGET, 1));
    }

    @Test
    void onlyAnElementWithOnePieceOfContentReplacesItsText() {
        assertThat(new StructureReader(edit, edit.catalog()).actualTexts(edit.dictionary(PAGE)))
                .isEqualTo(Map.of(0, "fi"));
    }

    @Test
    void anAnnotationIsReleasedOnceAndOnlyByItsOwnKey() {
        StructureTree tree = StructureTree.of(edit);
        assertThat(tree.release(FOREIGN)).isNull();
        assertThat(tree.release(WIDGET)).isNotNull();
        assertThat(tree.release(WIDGET)).isNull();
    }

    @Test
    void contentTakesAWidgetsPlaceAndIsNotHiddenByItsAlternativeText() {
        StructureTree tree = StructureTree.of(edit);
        AnnotationTag tag = tree.release(WIDGET);
        tag.replaceWith(PAGE, tree.firstFreeId(PAGE));
        tag.describeField(Dictionary.of("O", new Name("PrintField")), true);
        tree.flush();
        Dictionary element = edit.dictionary(FORM);
        assertThat(element.get("K")).isEqualTo(Array.of(Element.markedContent(PAGE, 3)));
        assertThat(element.keys()).containsExactlyInAnyOrder("S", "K", "A", "T");
        NumberTree parents =
                NumberTree.read(edit, edit.dictionary(new Reference(5, 0)).get("ParentTree"));
        assertThat(parents.entries()).containsOnlyKeys(0);
        assertThat(edit.array(parents.get(0)).get(3)).isEqualTo(FORM);
    }

    @Test
    void aDocumentIsTaggedOnlyOnDemand() {
        Edit untagged = TestPdf.onePage("", "", "").document().edit();
        assertThat(StructureTree.ifTagged(untagged)).isNull();
        assertThat(untagged.commit().isChanged()).isFalse();
        StructureTree.of(untagged);
        assertThat(StructureTree.ifTagged(untagged)).isNotNull();
    }
}
