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
import org.inkfield.compose.model.TextFormat;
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
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.save.Permit;
import org.inkfield.xmp.Claims;
import org.jspecify.annotations.Nullable;

/** Appends a flow to a document: below the last content of its last page, and on as many new pages as it needs. */
public final class Composer {
    /** A picture in a header or a footer takes this share of the page's height at most. */
    private static final double TALLEST_LOGO = 0.2;

    /** A label or a plan at the end of a document does not set the size of the pages after it. */
    private static final double SMALLEST_PAGE = 144;

    private static final double LARGEST_PAGE = 2_400;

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
        flowContent.formatsWarning(draft.fonts().language()).ifPresent(this::warn);
        Demands.require(draft, flowContent.standards);
        Stream.of(flowContent.firstLetterhead, flowContent.letterhead)
                .filter(Objects::nonNull)
                .forEach(paper -> paper.warnings().forEach(this::warn));
        var stationery = new Stationery(flowContent, draft.edit(), this::warn);
        PageSize size = pageSize(stationery.size());
        Edit edit = draft.edit();
        Tag top = Tag.top(
                scripts.main,
                lastPage == null ? scripts.main : edit.text(edit.catalog().get("Lang")));
        String title = title();
        var frame = new PageFrame(flowContent, size, styles.em);
        var headerAndFooter = new HeaderAndFooter(
                passages(TALLEST_LOGO * size.height()),
                context(frame.across()).with(styles.small()),
                top,
                Map.of("title", title, "author", flowContent.author, "date", dateText()),
                flowContent,
                frame.margins,
                lastPage == null);
        FlowPages pages;
        if (flowContent.labels != null) {
            var sheets = new LabelSheets(flowContent.labels, flowContent.margins, size, styles.em);
            pages = new FlowPages(draft, size, sheets.area(), sheets.area(), stationery, limits);
            // A picture is kept an em shorter than its room, and needs less than that around it.
            var blocks = new BlockSetter(
                    new SliceStack(),
                    passages(sheets.area().height() + 0.7 * styles.em),
                    new Footnotes(limits, scripts));
            sheets.set(flowContent.blocks, blocks, context(sheets.area()), top, pages);
        } else {
            pages = new FlowPages(
                    draft,
                    size,
                    frame.textArea(false, headerAndFooter),
                    frame.textArea(true, headerAndFooter),
                    stationery,
                    limits);
            flow(pages, top, stationery.size() == null);
        }
        pages.addToDocument(headerAndFooter.shows(pages.pageCount()) ? headerAndFooter::paint : null);
        pages.linkLetterheads(top);
        Claims claims = pages.standards.settle(flowContent, title, pages.size);
        if (lastPage == null) {
            FlowMetadata.write(edit, flowContent, title, scripts, claims);
        }
        flowContent.attachments.forEach(file -> AttachmentRules.attach(draft, file));
        // Last, since the fields' default values are drawn in the document's language.
        pages.finish(this::warn);
    }

    private void flow(FlowPages pages, Tag top, boolean mayResume) {
        PassageSetter passages = passages(pages.textArea.height());
        BlockContext context = context(pages.textArea);
        var footnotes = new Footnotes(limits, scripts);
        BlockContext small = context.with(styles.note()).formatted(TextFormat.NONE, null);
        var foot = new PageFoot(mark -> BlockSetter.note(mark, footnotes, passages, small), context);
        var paginator = new Paginator(pages, foot, styles.em);
        if (lastPage != null && mayResume && isSameSize(lastPage.geometry(), pages.size)) {
            resume(paginator, pages, lastPage);
        }
        var setter = new BlockSetter(paginator, passages, footnotes);
        List<Block> blocks = flowContent.blocks;
        int pinned = 0;
        if (opensWithTitle()) {
            // The title of a letter stands below its address.
            while (pinned < blocks.size()
                    && blocks.get(pinned) instanceof Block.Panel panel
                    && panel.format().position() != null) {
                pinned++;
            }
            setter.set(blocks.subList(0, pinned), context, top);
            String date = dateText();
            String byline = Isolates.marked(flowContent.author)
                    + (flowContent.author.isEmpty() || date.isEmpty() ? "" : "  ·  ")
                    + Isolates.marked(date);
            setter.title(flowContent.title, flowContent.subtitle, byline, context, top);
        }
        setter.set(blocks.subList(pinned, blocks.size()), context, top);
        paginator.finish();
        if (pages.pageCount() == 0) {
            pages.close(pages.newPage());
        }
    }

    private PassageSetter passages(double roomHeight) {
        return new PassageSetter(styles, scripts, roomHeight, this::warn);
    }

    private BlockContext context(Box area) {
        var format = new TextFormat(null, null, null, null, null, flowContent.numbering, false);
        double spacing = (flowContent.labels == null ? 0.75 : 0.3) * styles.em;
        return new BlockContext(
                area.x(), area.width(), scripts.isRightToLeft, false, styles.body(), spacing, 0, format);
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
                && headings(flowContent.blocks)
                        .noneMatch(heading -> heading.level() == 1
                                && heading.passage()
                                        .text()
                                        .strip()
                                        .equalsIgnoreCase(Isolates.removed(flowContent.title)));
    }

    private static Stream<Block.Heading> headings(List<Block> blocks) {
        return blocks.stream()
                .flatMap(block -> block instanceof Block.Panel panel
                        ? headings(panel.blocks())
                        : block instanceof Block.Heading heading ? Stream.of(heading) : Stream.empty());
    }

    private String title() {
        if (!flowContent.title.isEmpty()) {
            return flowContent.title;
        }
        return headings(flowContent.blocks)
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
