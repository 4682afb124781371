package org.inkfield.compose.layout;

import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.inkfield.compose.model.Block;
import org.inkfield.compose.model.FlowContent;
import org.inkfield.compose.model.FlowLimits;
import org.inkfield.compose.model.Isolates;
import org.inkfield.conformance.AttachmentRules;
import org.inkfield.conformance.Demands;
import org.inkfield.file.Change;
import org.inkfield.file.Edit;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.PageSize;
import org.inkfield.io.Refusals;
import org.inkfield.page.Draft;
import org.inkfield.page.PageGeometry;
import org.inkfield.page.PageNode;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.save.Permit;
import org.inkfield.xmp.Claims;
import org.jspecify.annotations.Nullable;

/** Appends a flow to a document: below the last content of its last page, and on as many new pages as it needs. */
public final class Composer {
    /** The usual margins, as shares of the page's shorter side: 25 mm at the sides of A4. */
    private static final double SIDE_MARGIN = 0.119;

    private static final double TOP_MARGIN = 0.114;
    private static final double BOTTOM_MARGIN = 0.124;
    private static final double WIDEST_MARGIN = 80;

    /** A label or a plan at the end of a document does not set the size of the pages after it. */
    private static final double SMALLEST_PAGE = 144;

    private static final double LARGEST_PAGE = 2_400;

    /** The least room for text, in em. */
    private static final double SMALLEST_AREA = 5;

    private final FlowContent flowContent;
    private final Draft draft;
    private final FlowLimits limits;
    private final DocumentStyle styles;
    private final Scripts scripts;
    private final @Nullable PageNode lastPage;

    private Composer(FlowContent flowContent, Draft draft) {
        this.flowContent = flowContent;
        this.draft = draft;
        this.limits = new FlowLimits(flowContent);
        this.styles = new DocumentStyle(flowContent, draft.fonts());
        String asked = draft.fonts().language();
        boolean usesAsked = flowContent.languages.isEmpty() && !asked.isEmpty();
        this.scripts = new Scripts(usesAsked ? List.of(asked) : flowContent.languages, flowContent.blocks);
        this.lastPage = draft.pages().count() == 0
                ? null
                : draft.pages().page(draft.pages().count());
    }

    /** After a refusal the draft may hold some of the flow. */
    public static void append(FlowContent flowContent, Draft draft) {
        Permit.require(draft, Change.CONTENT);

        Refusals.runAt(Place.file(flowContent.source), () -> new Composer(flowContent, draft).compose());
    }

    private void compose() {
        flowContent.warnings.forEach(this::warn);
        Demands.require(draft, flowContent.standards);
        Stream.of(flowContent.firstLetterhead, flowContent.letterhead)
                .filter(Objects::nonNull)
                .forEach(paper -> paper.warnings().forEach(this::warn));
        var stationery = new Stationery(flowContent, draft.edit(), this::warn);
        PageSize size = pageSize(stationery.size());
        Box area = textArea(size, false);
        var pages = new FlowPages(draft, size, area, textArea(size, true), stationery, limits);
        var paginator = new Paginator(pages);
        if (lastPage != null && stationery.size() == null && isSameSize(lastPage.geometry(), size)) {
            resume(paginator, pages, lastPage);
        }
        var passages = new PassageSetter(styles, scripts, area.height(), this::warn);
        var blocks = new BlockSetter(styles, paginator, passages, area.height());
        var context = new BlockContext(
                area.x(), area.width(), scripts.isRightToLeft, false, styles.body(), 0.75 * styles.em, 0);
        Edit edit = draft.edit();
        Tag top = Tag.top(
                scripts.main,
                lastPage == null ? scripts.main : edit.text(edit.catalog().get("Lang")));
        String date = dateText();
        if (opensWithTitle()) {
            String byline = Isolates.marked(flowContent.author)
                    + (flowContent.author.isEmpty() || date.isEmpty() ? "" : "  ·  ")
                    + Isolates.marked(date);
            blocks.title(flowContent.title, flowContent.subtitle, byline, context, top);
        }
        blocks.set(flowContent.blocks, context, top);
        paginator.breakPage();
        if (pages.pageCount() == 0) {
            pages.close(pages.newPage());
        }
        String title = title();
        String footer = HeaderAndFooter.footer(flowContent, lastPage == null, pages.pageCount());
        Map<String, String> variables = Map.of("title", title, "author", flowContent.author, "date", date);
        var headerAndFooter =
                new HeaderAndFooter(passages, context.with(styles.small()), top, variables, flowContent, footer);
        pages.addToDocument(footer.isBlank() && flowContent.header.isBlank() ? null : headerAndFooter::paint);
        Claims claims = pages.standards.settle(flowContent, title, pages.size);
        if (lastPage == null) {
            FlowMetadata.write(edit, flowContent, title, scripts, claims);
        }
        flowContent.attachments.forEach(file -> AttachmentRules.attach(draft, file));
        // Last, since the fields' default values are drawn in the document's language.
        pages.finish(this::warn);
    }

    private void warn(Warning warning) {
        draft.warn(warning.at(Place.file(flowContent.source)));
    }

    private PageSize pageSize(@Nullable PageSize ofLetterhead) {
        if (flowContent.pageSize != null) {
            return flowContent.pageSize;
        }
        if (ofLetterhead != null) {
            return ofLetterhead;
        }
        Box last = lastPage == null ? new Box(0, 0, 0, 0) : lastPage.geometry().displayed();
        boolean suitsText = Math.min(last.width(), last.height()) >= SMALLEST_PAGE
                && Math.max(last.width(), last.height()) <= LARGEST_PAGE;
        return suitsText ? new PageSize(last.width(), last.height()) : PageSize.A4;
    }

    private static boolean isSameSize(PageGeometry last, PageSize size) {
        return Math.abs(last.width() - size.width()) < 1 && Math.abs(last.height() - size.height()) < 1;
    }

    private Box textArea(PageSize size, boolean isFirst) {
        double shorter = Math.min(size.width(), size.height());
        double side = Math.min(WIDEST_MARGIN, SIDE_MARGIN * shorter);
        FlowContent.Margins margins = Objects.requireNonNullElse(
                flowContent.margins,
                new FlowContent.Margins(
                        side * TOP_MARGIN / SIDE_MARGIN, side, side * BOTTOM_MARGIN / SIDE_MARGIN, side));
        double width = size.width() - margins.left() - margins.right();
        double top = isFirst ? Objects.requireNonNullElse(flowContent.firstTopMargin, margins.top()) : margins.top();
        double bottom = isFirst
                ? Objects.requireNonNullElse(flowContent.firstBottomMargin, margins.bottom())
                : margins.bottom();
        double height = size.height() - top - bottom;
        if (Math.min(width, height) < SMALLEST_AREA * styles.em) {
            throw Refusals.invalidValue(Message.of("compose.no-room"));
        }
        return new Box(margins.left(), bottom, width, height);
    }

    private void resume(Paginator paginator, FlowPages pages, PageNode last) {
        Box area = pages.textArea;
        double bottom = ContentBottom.of(draft, last, area.y());
        boolean isBlank = bottom >= area.top();
        paginator.resume(last, Math.min(bottom, area.top()), isBlank);
        paginator.space(1.5 * styles.em);
    }

    private boolean opensWithTitle() {
        return flowContent.showsTitle
                && !flowContent.title.isEmpty()
                && flowContent.blocks.stream()
                        .noneMatch(block -> block instanceof Block.Heading heading
                                && heading.level() == 1
                                && heading.passage()
                                        .text()
                                        .strip()
                                        .equalsIgnoreCase(Isolates.removed(flowContent.title)));
    }

    private String title() {
        if (!flowContent.title.isEmpty()) {
            return flowContent.title;
        }
        return flowContent.blocks.stream()
                .filter(Block.Heading.class::isInstance)
                .flatMap(Block::passages)
                .map(passage -> passage.text().strip())
                .findFirst()
                .orElse("");
    }

    private String dateText() {
        if (flowContent.date == null) {
            return flowContent.dateText;
        }
        Locale locale = Locale.forLanguageTag(scripts.main);
        return DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
                .withLocale(locale)
                .format(flowContent.date);
    }
}
