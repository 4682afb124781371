package org.inkfield.fuzz;

import java.util.List;
import org.inkfield.file.Document;
import org.inkfield.file.Edit;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Reference;
import org.inkfield.object.Stream;
import org.inkfield.page.PageGeometry;
import org.inkfield.page.PageNode;
import org.inkfield.page.canvas.PageAppender;
import org.inkfield.page.canvas.PageEnding;
import org.inkfield.problem.PdfException;

/** Page content. Once something has been appended to it, nothing may be left open. */
public final class AppendingFuzzer {
    private AppendingFuzzer() {}

    public static void fuzzerTestOneInput(byte[] data) {
        Edit edit = Document.empty().edit();
        Dictionary page = Dictionary.of("Contents", edit.add(Stream.of(Dictionary.EMPTY, data)));
        Reference reference = edit.add(page);
        PageGeometry geometry = PageGeometry.read(edit, page);
        try {
            new PageAppender(edit, new PageNode(1, reference, page, Dictionary.EMPTY, geometry)).finish();
        } catch (PdfException refused) {
            return;
        }
        PageEnding after = PageEnding.read(
                edit, new PageNode(1, reference, edit.dictionary(reference), Dictionary.EMPTY, geometry));
        if (!after.closing().isEmpty()) {
            throw new AssertionError("Left open: " + after.closing());
        }
    }

    public static List<byte[]> seeds() {
        return Seeds.bytes("q 1 w Q Q /P <</MCID 0>> BDC BT (a) Tj", "BI /W 2 /H 1 /BPC 8 /CS /G ID ab EI 0 0 m (");
    }
}
