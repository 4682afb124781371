package org.inkfield.page.structure;

import static org.assertj.core.api.Assertions.assertThat;

import org.inkfield.file.Edit;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.object.Name;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTreeTest {
    private static final Reference ROOT = new Reference(2, 0);
    private static final Reference SECOND = new Reference(4, 0);

    private static Edit edit(String secondLeaf) {
        return TestPdf.of("<</Type/Catalog>>", "<</Kids[3 0 R 4 0 R]>>", "<</Limits[0 2]/Nums[0/a 2/b]>>", secondLeaf)
                .document()
                .edit();
    }

    @Test
    void aSearchFollowsTheLimitsAndAReadingDoesNot() {
        Edit edit = edit("<</Limits[5 6]/Nums[5/c 9/d]>>");
        assertThat(NumberTree.find(edit, ROOT, 5)).isEqualTo(new Name("c"));
        assertThat(NumberTree.find(edit, ROOT, 9)).isEqualTo(Null.NULL);
        assertThat(NumberTree.read(edit, ROOT).entries()).containsOnlyKeys(0, 2, 5, 9);
    }

    @Test
    void aNodeMayBeWrittenInsideItsParent() {
        assertThat(NumberTree.read(edit("<</Kids[<</Nums[5/c]>>]>>"), ROOT).entries())
                .containsOnlyKeys(0, 2, 5);
    }

    @Test
    void aNewKeyChangesOnlyItsLeaf() {
        Edit edit = edit("<</Limits[5 5]/Nums[5/c]>>");
        NumberTree tree = NumberTree.read(edit, ROOT);
        tree.put(tree.firstFreeKey(), new Name("d"));
        assertThat(tree.flush(edit)).isEqualTo(ROOT);
        assertThat(edit.commit().changed()).containsExactly(SECOND);
        assertThat(NumberTree.find(edit, ROOT, 6)).isEqualTo(new Name("d"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<</Limits[1 1]/Nums[1/c]>>", "<</Nums[1/c]>>", "<</Limits[1 1]/Nums[1/c]/Kids[2 0 R]>>"})
    void anUnsoundTreeIsWrittenAnewAsOneNode(String secondLeaf) {
        Edit edit = edit(secondLeaf);
        NumberTree tree = NumberTree.read(edit, ROOT);
        tree.put(0, Null.NULL);
        assertThat(edit.dictionary(tree.flush(edit)))
                .isEqualTo(Dictionary.of("Nums", Array.of(new Int(1), new Name("c"), new Int(2), new Name("b"))));
    }
}
