package org.inkfield.compose.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.inkfield.annotation.Annotation;
import org.inkfield.annotation.Annotations;
import org.inkfield.annotation.LinkTarget;
import org.inkfield.file.Document;
import org.inkfield.file.PdfFile;
import org.inkfield.geometry.Box;
import org.inkfield.io.Refusals;
import org.inkfield.io.Source;
import org.inkfield.object.Dictionary;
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
 * @param links those of each page that lead to an address
 * @param warnings what was repaired in the file or left out of it
 */
public record Letterhead(ImportedPages pages, List<List<Link>> links, List<Warning> warnings) {
    /** The box is on the page as displayed. */
    public record Link(Box box, String address) {}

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
            List<List<Link>> links =
                    pages.stream().map(page -> links(document, page)).toList();
            return new Letterhead(imported, links, List.copyOf(warnings));
        } catch (PdfException e) {
            PdfException told = e.kind() == PdfException.Kind.PASSWORD
                    ? Refusals.badData(Message.of("compose.letterhead-protected"))
                    : e;
            throw told.at(Place.file(path));
        }
    }

    private static List<Link> links(Document document, PageNode page) {
        List<Link> links = new ArrayList<>();
        for (Annotation annotation : Annotations.on(document, page.reference())) {
            Dictionary action = document.dictionary(annotation.dictionary().get("A"));
            String address = document.text(action.get("URI")).strip();
            Box box = annotation.box(page.geometry());
            if (annotation.subtype().equals("Link")
                    && annotation.showsOnScreen()
                    && box != null
                    && LinkTarget.ofAddress(address) != null) {
                links.add(new Link(box, address));
            }
        }
        return List.copyOf(links);
    }

    private static boolean hasShownAnnotations(Document document, PageNode page) {
        for (Annotation annotation : Annotations.on(document, page.reference())) {
            if (!annotation.isHidden() && !List.of("Link", "Popup").contains(annotation.subtype())) {
                return true;
            }
        }
        return false;
    }
}
