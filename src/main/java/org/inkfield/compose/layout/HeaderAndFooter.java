package org.inkfield.compose.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.inkfield.compose.model.Alignment;
import org.inkfield.compose.model.FlowContent;
import org.inkfield.compose.model.FlowLimits;
import org.inkfield.compose.model.HeaderPattern;
import org.inkfield.compose.model.Isolates;
import org.inkfield.compose.model.Passage;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.PageSize;
import org.inkfield.object.Dictionary;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;

/**
 * The header and the footer of new pages. ISO 32000-2, 14.8.2.2.
 *
 * @param variables those that are the same on every page
 * @param margins those that were asked for, before they grew
 * @param isWholeDocument whether the flow's first page is the document's
 */
record HeaderAndFooter(
        PassageSetter passages,
        BlockContext context,
        Tag tag,
        Map<String, String> variables,
        FlowContent flowContent,
        FlowContent.Margins margins,
        boolean isWholeDocument) {
    private static final HeaderPattern PAGE_NUMBER = HeaderPattern.of("{page} / {pages}");
    private static final List<Alignment> SIDES = List.of(Alignment.START, Alignment.CENTER, Alignment.END);

    /** The room in points towards the paper's edge, which printers cannot reach, and in em towards the text. */
    private static final double EDGE = 24;

    private static final double GAP = 1.8;

    /** A margin grows to this share of the page at most. */
    private static final double LARGEST = 1 / 3.0;

    /** Returns whether there is anything to paint on a document of so many pages. */
    boolean shows(int pageCount) {
        return !(header(true).isBlank()
                && header(false).isBlank()
                && footer(true, pageCount).isBlank()
                && footer(false, pageCount).isBlank());
    }

    private HeaderPattern header(boolean isFirst) {
        if (isFirst && flowContent.firstHeader != null) {
            return flowContent.firstHeader;
        }
        // A running title would only repeat the large one just below it.
        boolean repeatsTitle = isFirst
                && isWholeDocument
                && flowContent.showsTitle
                && flowContent.header.text().contains("{title}");
        return repeatsTitle ? HeaderPattern.NONE : flowContent.header;
    }

    /** Pages are numbered unasked only where they are several, and not added to others that have their own numbers. */
    private HeaderPattern footer(boolean isFirst, int pageCount) {
        if (isFirst && flowContent.firstFooter != null) {
            return flowContent.firstFooter;
        }
        boolean isNumbered = isWholeDocument && pageCount > 1 && flowContent.labels == null;
        return Objects.requireNonNullElse(flowContent.footer, isNumbered ? PAGE_NUMBER : HeaderPattern.NONE);
    }

    /** Returns the room for text on a page, less what its header and footer need beyond their margins. */
    Box clear(Box area, PageSize page, boolean isFirst) {
        double top = grown(header(isFirst), page.height() - area.top(), page);
        double bottom = grown(footer(isFirst, 1), area.y(), page);
        boolean isSame = top == page.height() - area.top() && bottom == area.y();
        return isSame ? area : new Box(area.x(), bottom, area.width(), page.height() - top - bottom);
    }

    private double grown(HeaderPattern pattern, double margin, PageSize page) {
        if (pattern.isBlank()) {
            return margin;
        }
        var characters = new AtomicLong();
        var silent = new PassageSetter(passages.styles(), passages.scripts(), passages.roomHeight(), unheard -> {});
        List<Passage> parts = pattern.parts(name -> {
            String value = variables.getOrDefault(name, "99");
            FlowLimits.checkCharacters(characters.addAndGet(value.length()));
            return Isolates.marked(value);
        });
        double height = height(set(parts, silent));
        return needsClearance(pattern, height, margin)
                ? Math.max(margin, Math.min(LARGEST * page.height(), cleared(height)))
                : margin;
    }

    /** A plain line may come close to the text and the edge, as in a narrow margin it must. */
    private boolean needsClearance(HeaderPattern pattern, double height, double margin) {
        return pattern.hasPictures() || pattern.text().contains("{br}") || !fits(height, margin);
    }

    /** The blank strips above and below the letters may reach out of the margin. */
    private boolean fits(double height, double margin) {
        return height - context.style().size() / 2 <= margin;
    }

    private double cleared(double height) {
        return EDGE + height + GAP * context.style().size();
    }

    void paint(FlowPage page) {
        boolean isFirst = page.pages.isFirst(page.node);
        Box area = page.pages.area(isFirst);
        paint(page, header(isFirst), true, page.pages.size.height() - area.top());
        paint(page, footer(isFirst, page.pages.pageCount()), false, area.y());
    }

    private void paint(FlowPage page, HeaderPattern pattern, boolean isHeader, double margin) {
        if (pattern.isBlank()) {
            return;
        }
        page.pages.limits.addText(pattern.text());
        List<List<Slice>> parts = set(pattern.parts(variablesOn(page)), passages);
        double height = height(parts);
        // On a first page with larger margins it stands where it does on the others.
        double usual = isHeader ? margins.top() : margins.bottom();
        double room = flowContent.labels != null ? usual : margin;
        double fromEdge = Math.min(room, usual) / 2;
        if (needsClearance(pattern, height, Math.min(room, usual))) {
            double spare = Math.min(room, Math.max(usual, cleared(height))) - cleared(height);
            fromEdge = Math.max(0, EDGE + spare / 2) + height / 2;
            fromEdge = Math.min(fromEdge, Math.max(room / 2, room - height / 2));
        }
        if (!fits(height, room)) {
            passages.warnings().accept(new Warning(Warning.Kind.OVERFLOW, Message.of("compose.header-too-tall")));
        }
        double middle = isHeader ? page.pages.size.height() - fromEdge : fromEdge;
        boolean hangs = pattern.text().contains("{br}") && !pattern.hasPictures();
        Dictionary properties = Dictionary.builder()
                .name("Type", "Pagination")
                .name("Subtype", isHeader ? "Header" : "Footer")
                .build();
        page.asArtifact(
                properties,
                () -> parts.forEach(
                        lines -> Slice.paint(lines, page, middle + (hangs ? height : Slice.height(lines)) / 2)));
    }

    private UnaryOperator<String> variablesOn(FlowPage page) {
        FlowLimits limits = page.pages.limits;
        return name -> switch (name) {
            case "page" -> number(page.node.number());
            case "pages" -> number(page.pages.pageCount());
            default -> {
                String value = variables.getOrDefault(name, "");
                limits.addText(value);
                yield Isolates.marked(value);
            }
        };
    }

    private String number(int page) {
        return passages.scripts().namesDigits() ? passages.scripts().inOwnDigits(page) : Integer.toString(page);
    }

    private static double height(List<List<Slice>> parts) {
        return parts.stream().mapToDouble(Slice::height).max().orElse(0);
    }

    private List<List<Slice>> set(List<Passage> parts, PassageSetter setter) {
        List<PassageSetter.Extent> extents = parts.stream()
                .map(part -> part.isEmpty() ? new PassageSetter.Extent(0, 0, false) : setter.measure(part, context))
                .toList();
        boolean isColumns = parts.size() > SIDES.size()
                || parts.stream().allMatch(part -> part.text().contains("\n"));
        List<BlockContext> columns = isColumns ? columns(extents) : List.of();
        List<List<Slice>> set = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            if (!parts.get(i).isEmpty()) {
                set.add(setter.set(
                        parts.get(i).aligned(isColumns ? Alignment.START : SIDES.get(i)),
                        isColumns ? columns.get(i) : room(extents, i),
                        tag,
                        "P"));
            }
        }
        return set;
    }

    /** Columns are as wide as their longest lines, and have equal room between them. */
    private List<BlockContext> columns(List<PassageSetter.Extent> parts) {
        int gaps = parts.size() - 1;
        double[] widths = parts.stream().mapToDouble(PassageSetter.Extent::most).toArray();
        double room = context.width() - gaps * context.style().size();
        if (Arrays.stream(widths).sum() > room) {
            var shared = new ColumnWidths(parts.size());
            for (int i = 0; i < parts.size(); i++) {
                shared.include(i, parts.get(i));
            }
            widths = shared.within(room);
        }
        double gap = (context.width() - Arrays.stream(widths).sum()) / gaps;
        List<BlockContext> columns = new ArrayList<>();
        double start = 0;
        for (double width : widths) {
            double left = context.rightToLeft() ? context.right() - start - width : context.left() + start;
            columns.add(context.part(left, width, context.rightToLeft(), context.style()));
            start += width + gap;
        }
        return columns;
    }

    /** A part wraps before it meets its neighbours, of which each may claim a fair share of the line at most. */
    private BlockContext room(List<PassageSetter.Extent> parts, int index) {
        double[] claims = parts.stream().mapToDouble(PassageSetter.Extent::most).toArray();
        long count = Arrays.stream(claims).filter(claim -> claim > 0).count();
        double share = context.width() / (claims[1] > 0 && count > 1 ? 3 : count);
        Arrays.setAll(claims, i -> Math.min(claims[i], share));
        double gap = count > 1 ? context.style().size() : 0;
        double width;
        if (index == 1) {
            width = context.width() - 2 * Math.max(claims[0], claims[2]) - gap;
        } else {
            width = (claims[1] > 0 ? (context.width() - claims[1]) / 2 : context.width() - claims[2 - index]) - gap;
        }
        int fromLeft = context.rightToLeft() ? 2 - index : index;
        return context.part(
                context.left() + fromLeft * (context.width() - width) / 2,
                width,
                context.rightToLeft(),
                context.style());
    }
}
