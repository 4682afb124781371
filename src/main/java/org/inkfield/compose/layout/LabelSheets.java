package org.inkfield.compose.layout;

import java.util.List;
import java.util.Objects;
import org.inkfield.compose.model.Block;
import org.inkfield.compose.model.FlowContent;
import org.inkfield.compose.model.LabelGrid;
import org.inkfield.compose.model.Passage;
import org.inkfield.compose.model.TextFormat;
import org.inkfield.file.Edit;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.PageSize;
import org.inkfield.geometry.Unit;
import org.inkfield.io.Refusals;
import org.inkfield.object.Bool;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.page.Draft;
import org.inkfield.page.PageNode;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/**
 * Sets what stands between a flow's page breaks on one label each. A sheet notes how many of its labels are used, so that
 * the next flow with the same grid, such as the next row of a batch, goes on with it.
 */
public final class LabelSheets {
    private static final String KEY = "INKF_Labels";
    private static final double USUAL_PADDING = Unit.MM.toPoints(3);

    private final LabelGrid grid;
    private final Box first;
    private final double padding;

    LabelSheets(LabelGrid grid, FlowContent.@Nullable Margins margins, PageSize page, double em) {
        this.grid = grid;
        var given = Objects.requireNonNullElse(margins, new FlowContent.Margins(0, 0, 0, 0));
        double gapsAcross = (grid.columns() - 1) * grid.gap().across();
        double gapsDown = (grid.rows() - 1) * grid.gap().down();
        LabelGrid.Pair size = grid.size();
        double width = size != null
                ? size.across()
                : (page.width() - given.left() - given.right() - gapsAcross) / grid.columns();
        double height =
                size != null ? size.down() : (page.height() - given.top() - given.bottom() - gapsDown) / grid.rows();
        double across = grid.columns() * width + gapsAcross + given.left();
        double down = grid.rows() * height + gapsDown + given.top();
        if (across > page.width() + PanelSetter.ROUNDING || down > page.height() + PanelSetter.ROUNDING) {
            throw refusal(Message.of("compose.labels-off-page")
                    .with("width", Stationery.millimetres(across))
                    .with("height", Stationery.millimetres(down))
                    .with("pageWidth", Stationery.millimetres(page.width()))
                    .with("pageHeight", Stationery.millimetres(page.height())));
        }
        double left = margins == null ? (page.width() - across) / 2 : given.left();
        double top = margins == null ? (page.height() - down) / 2 : given.top();
        first = new Box(left, page.height() - top - height, width, height);
        padding = Objects.requireNonNullElse(grid.padding(), Math.min(USUAL_PADDING, Math.min(width, height) / 10));
        if (Math.min(width, height) - 2 * padding < em) {
            throw refusal(Message.of("compose.no-room/label"));
        }
    }

    private PdfException refusal(Message message) {
        return Refusals.invalidValue(message).at(grid.line() > 0 ? Place.line(grid.line()) : Place.NONE);
    }

    /** Returns how many labels the last page of a draft has, or 0 if it is no sheet of labels. */
    public static int capacity(Draft draft) {
        return draft.edit().integer(lastSheet(draft).get("Count"), 0);
    }

    /** Returns whether the last page of a draft is a sheet with labels still free. */
    public static boolean hasRoom(Draft draft) {
        return draft.edit().integer(lastSheet(draft).get("Used"), 0) < capacity(draft);
    }

    public static boolean isUnused(Draft draft) {
        return draft.edit().integer(lastSheet(draft).get("Used"), 0) == 0;
    }

    /** Says that an empty draft follows earlier sheets, so that its first label is the first of its sheet. */
    public static void followEarlier(Draft draft) {
        draft.edit().setTrailer(KEY, Bool.TRUE);
    }

    private static Dictionary lastSheet(Draft draft) {
        int count = draft.pages().count();
        Edit edit = draft.edit();
        return count == 0
                ? Dictionary.EMPTY
                : edit.dictionary(
                        edit.dictionary(draft.pages().reference(count)).get(KEY));
    }

    /** Returns the room for text on the first label. */
    Box area() {
        return first.inset(padding);
    }

    private Box label(int index) {
        int row = index / grid.columns();
        return new Box(
                first.x() + index % grid.columns() * (first.width() + grid.gap().across()),
                first.y() - row * (first.height() + grid.gap().down()),
                first.width(),
                first.height());
    }

    /** Tells grids apart, to a tenth of a point. */
    private String shape() {
        Box last = label(grid.count() - 1);
        return List.of(first.x(), first.y(), first.width(), first.height(), last.x(), last.y()).stream()
                .map(length -> Math.round(10 * length))
                .toList()
                .toString();
    }

    void set(List<Block> blocks, BlockSetter setter, BlockContext context, Tag parent, FlowPages pages) {
        Draft draft = pages.draft;
        Edit edit = draft.edit();
        Dictionary earlier = lastSheet(draft);
        boolean goesOn = edit.text(earlier.get("Grid")).equals(shape());
        int used = goesOn
                ? Math.max(0, Math.min(grid.count(), edit.integer(earlier.get("Used"), 0)))
                : edit.commit().trailer().has(KEY) ? 0 : grid.first() - 1;
        PageNode open =
                goesOn && used < grid.count() ? draft.pages().page(draft.pages().count()) : null;
        FlowPage page = null;
        BlockContext lines = context.formatted(new TextFormat(null, null, null, null, null, null, true), null);
        for (int start = 0, end = 0; start < blocks.size(); start = ++end) {
            while (end < blocks.size() && !(blocks.get(end) instanceof Block.PageBreak)) {
                end++;
            }
            Box label = label(used % grid.count());
            List<Block> content = blocks.subList(start, end);
            Box area = label.inset(padding);
            List<Slice> slices = setter.stack(content, lines.narrowed(area.x(), area.width()), parent.child("Div"));
            if (slices.isEmpty()) {
                continue;
            }
            if (page != null && used == grid.count()) {
                close(page, used);
                page = null;
            }
            page = page != null ? page : open != null ? pages.continueOn(open) : pages.newPage();
            open = null;
            used = used % grid.count() + 1;
            paint(page, label, fitting(slices, content, setter.passages()));
        }
        if (pages.pageCount() == 0) {
            page = pages.newPage();
        }
        if (page != null) {
            close(page, used);
        }
    }

    /** What is too much would be printed on the next label, so it is left out. */
    private List<Slice> fitting(List<Slice> slices, List<Block> content, PassageSetter passages) {
        double room = area().height() + PanelSetter.SLACK * passages.styles().em;
        double height = Slice.height(slices);
        if (!Slice.notes(slices).isEmpty()) {
            throw Refusals.invalidValue(Message.of("compose.note-on-label")).at(place(content));
        }
        if (height > room) {
            Message overflow = Message.of("compose.label-overflow")
                    .with("excess", Math.max(1, Stationery.millimetres(height - area().height())));
            passages.warnings().accept(new Warning(Warning.Kind.OVERFLOW, overflow).at(place(content)));
        }
        int count = slices.size();
        while (count > 0 && height > room) {
            height -= slices.get(--count).height();
        }
        return slices.subList(0, count);
    }

    /** Labels come from the same lines of a template, and only their words tell them apart. */
    private static Place place(List<Block> content) {
        List<Passage> passages = content.stream()
                .flatMap(Block::passages)
                .filter(passage -> !passage.text().isBlank())
                .toList();
        if (passages.isEmpty()) {
            return Place.NONE;
        }
        Passage telling = passages.stream()
                .filter(passage -> !passage.ownText().equals(passage.text()))
                .findFirst()
                .orElse(passages.get(0));
        Place words = Passage.of(telling.withoutEmptyLines().text().replace('\n', ' '))
                .place();
        return telling.line() > 0 ? words.within(telling.place()) : words;
    }

    private void paint(FlowPage page, Box label, List<Slice> slices) {
        if (grid.isOutlined()) {
            var edge = new Background(label.x(), label.width(), 0, 0, null).bordered(0.4, DocumentStyle.MUTED);
            page.cover(edge, label.top(), label.y());
        }
        double spare = area().height() - Slice.height(slices);
        Slice.paint(slices, page, label.top() - padding - SliceStack.above(grid.verticalAlign(), spare));
    }

    private void close(FlowPage page, int used) {
        page.pages.close(page);
        Edit edit = page.pages.draft.edit();
        Dictionary state = Dictionary.builder()
                .text("Grid", shape())
                .put("Count", new Int(grid.count()))
                .put("Used", new Int(used))
                .build();
        edit.put(page.node.reference(), edit.dictionary(page.node.reference()).with(KEY, state));
    }
}
