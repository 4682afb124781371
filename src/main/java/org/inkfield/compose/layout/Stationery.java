package org.inkfield.compose.layout;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.inkfield.compose.model.FlowContent;
import org.inkfield.compose.model.Letterhead;
import org.inkfield.file.Edit;
import org.inkfield.geometry.PageSize;
import org.inkfield.geometry.Unit;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Matrix;
import org.inkfield.object.Reference;
import org.inkfield.page.assembly.ImportedPages;
import org.inkfield.page.write.ContentWriter;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** Paints a flow's letterheads under its new pages, as artifacts that the document holds once. ISO 32000-2, 14.8.2.2. */
final class Stationery {
    /** Programs round the size of a paper differently, by up to this many points. */
    private static final double ROUNDING = 3;

    private final FlowContent flowContent;
    private final Edit edit;
    private final Consumer<Warning> warnings;
    private final IdentityHashMap<ImportedPages, Map<Reference, Reference>> labels = new IdentityHashMap<>();
    private final Map<Sheet, Reference> forms = new HashMap<>();

    private record Sheet(ImportedPages pages, int index) {
        PageSize size() {
            return pages.size(index);
        }

        boolean fits(PageSize page) {
            return Math.abs(size().width() - page.width()) <= ROUNDING
                    && Math.abs(size().height() - page.height()) <= ROUNDING;
        }

        /** One of another size keeps its proportions, and hangs from the middle of the page's top. */
        Matrix placement(PageSize page) {
            PageSize own = size();
            double scale = fits(page) ? 1 : Math.min(page.width() / own.width(), page.height() / own.height());
            return new Matrix(
                    scale, 0, 0, scale, (page.width() - scale * own.width()) / 2, page.height() - scale * own.height());
        }
    }

    Stationery(FlowContent flowContent, Edit edit, Consumer<Warning> warnings) {
        this.flowContent = flowContent;
        this.edit = edit;
        this.warnings = warnings;
    }

    /** Returns the size of the first page's letterhead, if there is one. */
    @Nullable
    PageSize size() {
        Sheet first = sheet(true);
        return first == null ? null : first.size();
    }

    private @Nullable Letterhead paper(boolean isFirst) {
        return isFirst && flowContent.firstLetterhead != null ? flowContent.firstLetterhead : flowContent.letterhead;
    }

    private @Nullable Sheet sheet(boolean isFirst) {
        Letterhead paper = paper(isFirst);
        return paper == null
                ? null
                : new Sheet(paper.pages(), isFirst ? 0 : paper.pages().count() - 1);
    }

    /** Returns the letterhead's links where they come to lie on a page. */
    List<Letterhead.Link> links(PageSize page, boolean isFirst) {
        Letterhead paper = paper(isFirst);
        Sheet sheet = sheet(isFirst);
        if (paper == null || sheet == null) {
            return List.of();
        }
        return paper.links().get(sheet.index).stream()
                .map(link -> new Letterhead.Link(sheet.placement(page).apply(link.box()), link.address()))
                .toList();
    }

    void paint(ContentWriter out, PageSize page, boolean isFirst) {
        Sheet sheet = sheet(isFirst);
        if (sheet == null) {
            return;
        }
        PageSize own = sheet.size();
        if (!sheet.fits(page) && !forms.containsKey(sheet)) {
            warnings.accept(new Warning(
                    Warning.Kind.PAGE,
                    Message.of("compose.letterhead-scaled")
                            .with("width", millimetres(own.width()))
                            .with("height", millimetres(own.height()))
                            .with("pageWidth", millimetres(page.width()))
                            .with("pageHeight", millimetres(page.height()))));
        }
        Reference form = forms.computeIfAbsent(
                sheet,
                added -> added.pages.addTo(
                        edit, added.index, labels.computeIfAbsent(added.pages, first -> new HashMap<>())));
        out.name("Artifact")
                .value(Dictionary.builder().name("Type", "Pagination").build())
                .op("BDC");
        out.save().transform(sheet.placement(page)).paint(form).restore().op("EMC");
    }

    static long millimetres(double points) {
        return Math.round(Unit.MM.fromPoints(points));
    }
}
