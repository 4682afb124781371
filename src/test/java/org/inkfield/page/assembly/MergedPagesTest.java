package org.inkfield.page.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.inkfield.annotation.Annotations;
import org.inkfield.file.Document;
import org.inkfield.file.write.PackedWriter;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.object.Name;
import org.inkfield.object.Reference;
import org.inkfield.page.PageTree;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;

class MergedPagesTest {
    /** The second page lacks /Parent; both use one resource dictionary, and the first links to the second. */
    private static final TestPdf SOURCE = TestPdf.of(
            "<</Type/Catalog/Pages 2 0 R>>",
            "<</Type/Pages/Kids[3 0 R 4 0 R]/MediaBox[0 0 300 400]/Resources 5 0 R>>",
            "<</Type/Page/Parent 2 0 R/Annots[<</Dest[4 0 R/Fit]>>]>>",
            "<</Type/Page>>",
            "<</ProcSet[/PDF]>>");

    private static Document merged(int copies) throws IOException {
        var out = new ByteArrayOutputStream();
        var writer = new PackedWriter(out, "1.7", null);
        var pages = new MergedPages(writer);
        for (int i = 0; i < copies; i++) {
            var copier = new Copier(SOURCE.document(), writer);
            pages.add(copier);
            copier.drain();
        }
        Reference catalog = writer.reserve();
        writer.write(catalog, Dictionary.of("Type", new Name("Catalog")).with("Pages", pages.finish()));
        writer.finish(Dictionary.of("Root", catalog));
        return TestPdf.open(out.toByteArray());
    }

    @Test
    void copiedPagesKeepWhatTheyInheritAndShare() throws IOException {
        Document document = merged(1);
        PageTree pages = PageTree.read(document, document.catalog());
        assertThat(pages.page(2).geometry().width()).isEqualTo(300);
        assertThat(pages.page(2).dictionary().get("Resources"))
                .isInstanceOf(Reference.class)
                .isEqualTo(pages.page(1).dictionary().get("Resources"));
    }

    @Test
    void aReferenceToAPageLeadsToTheSameCopy() throws IOException {
        Document document = merged(101);
        PageTree pages = PageTree.read(document, document.catalog());
        Dictionary link = Annotations.on(document, pages.reference(201)).get(0).dictionary();
        assertThat(pages.numberOf(document.array(link.get("Dest")).get(0))).isEqualTo(202);
        assertThat(document.dictionary(document.catalog().get("Pages")).get("Count"))
                .isEqualTo(new Int(202));
    }
}
