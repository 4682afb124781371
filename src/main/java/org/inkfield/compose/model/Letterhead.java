package org.inkfield.compose.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.inkfield.annotation.Annotation;
import org.inkfield.annotation.Annotations;
import org.inkfield.file.Document;
import org.inkfield.file.PdfFile;
import org.inkfield.io.Refusals;
import org.inkfield.io.Source;
import org.inkfield.page.PageNode;
import org.inkfield.page.PageTree;
import org.inkfield.page.assembly.ImportedPages;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;

/**
 * The first two pages of a PDF, to lie under a flow's pages.
 *
 * @param warnings what was repaired in the file or left out of it
 */
public record Letterhead(ImportedPages pages, List<Warning> warnings) {
    public static Letterhead read(Path path) {
        List<Warning> warnings = new ArrayList<>();
        try (PdfFile file = PdfFile.open(Source.of(path), "", false, warnings::add)) {
            Document document = file.document();
            if (!document.permissions().allowsExtracting()) {
                throw Refusals.badData(Message.of("compose.letterhead-protected"));
            }
            PageTree tree = PageTree.read(document, document.catalog());
            List<PageNode> pages = tree.count() > 1 ? List.of(tree.page(1), tree.page(2)) : List.of(tree.page(1));
            if (pages.stream().anyMatch(page -> hasShownAnnotations(document, page))) {
                Message leftOut = Message.of("compose.letterhead-annotations");
                warnings.add(new Warning(Warning.Kind.PAGE, leftOut).at(Place.file(path)));
            }
            var imported = new ImportedPages(document, pages);
            return new Letterhead(imported, List.copyOf(warnings));
        } catch (PdfException e) {
            PdfException told = e.kind() == PdfException.Kind.PASSWORD
                    ? Refusals.badData(Message.of("compose.letterhead-protected"))
                    : e;
            throw told.at(Place.file(path));
        }
    }

    private static boolean hasShownAnnotations(Document document, PageNode page) {
        for (Annotation annotation : Annotations.on(document, page.reference())) {
            String type = document.name(annotation.dictionary().get("Subtype"));
            boolean isHidden = (document.integer(annotation.dictionary().get("F"), 0) & Annotation.HIDDEN) != 0;
            if (!isHidden && !type.equals("Link") && !type.equals("Popup")) {
                return true;
            }
        }
        return false;
    }
}
