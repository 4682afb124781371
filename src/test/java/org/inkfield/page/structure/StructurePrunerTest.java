package org.inkfield.page.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.inkfield.file.Edit;
import org.inkfield.object.Array;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;

class StructurePrunerTest {
    @Test
    void onlyWhatStoodOnTheRemovedPageGoes() {
        Edit edit = TestPdf.of(
                        "<</Type/Catalog/Pages 2 0 R/StructTreeRoot 5 0 R>>",
                        "<</Type/Pages/Kids[3 0 R 4 0 R]/Count 2>>",
                        "<</Type/Page/Parent 2 0 R>>",
                        "<</Type/Page/Parent 2 0 R>>",
                        "<</Type/StructTreeRoot/K 6 0 R>>",
                        "<</S/Document/K[7 0 R 8 0 R]>>",
                        "<</S/H1/Pg 3 0 R/K 0>>",
                        "<</S/P/Pg 3 0 R/K[1 <</Type/MCR/Pg 4 0 R/MCID 0>>]>>")
                .document()
                .edit();
        StructurePruner.prune(edit, Set.of(new Reference(3, 0)));

        assertThat(edit.dictionary(new Reference(6, 0)).get("K")).isEqualTo(Array.of(new Reference(8, 0)));
        assertThat(edit.resolve(new Reference(7, 0))).isEqualTo(Null.NULL);
        assertThat(edit.array(edit.dictionary(new Reference(8, 0)).get("K")).size())
                .isEqualTo(1);
    }
}
