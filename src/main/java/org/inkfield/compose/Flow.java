package org.inkfield.compose;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.inkfield.attachment.Attachment;
import org.inkfield.compose.model.Alignment;
import org.inkfield.compose.model.Block;
import org.inkfield.compose.model.FlowContent;
import org.inkfield.compose.model.HeaderPattern;
import org.inkfield.compose.model.Inline;
import org.inkfield.compose.model.Letterhead;
import org.inkfield.compose.model.Numbering;
import org.inkfield.compose.model.PanelFormat;
import org.inkfield.compose.model.Passage;
import org.inkfield.compose.model.Width;
import org.inkfield.geometry.PageSize;
import org.inkfield.io.Refusals;
import org.inkfield.page.image.Picture;
import org.inkfield.problem.Message;
import org.inkfield.style.Align;
import org.inkfield.style.BarcodeType;
import org.inkfield.style.Color;
import org.inkfield.style.PdfStandard;
import org.inkfield.style.Typeface;
import org.inkfield.xmp.Claims;

/**
 * A document that flows over as many pages as it needs, in any mix of scripts. Each method changes this flow and
 * returns it. Settings hold for the whole flow, wherever they are called.
 *
 * <pre>{@code
 * Flow report = new Flow().title("Field notes").language("en")
 *         .heading(1, "Findings")
 *         .paragraph(RichText.of("The river rose ").bold("twice").text("."))
 *         .bullets("東京", "القاهرة");
 * try (Pdf pdf = Pdf.create()) {
 *     pdf.append(report).save(Path.of("notes.pdf"));
 * }
 * }</pre>
 *
 * <p>One thread builds a flow. After that, any number may append it to documents of their own.
 */
public final class Flow {
    private static final int DEEPEST_HEADING = 6;

    private final FlowContent flowContent;

    /** Starts a flow with no content, for A4 pages. */
    public Flow() {
        this(new FlowContent());
    }

    Flow(FlowContent flowContent) {
        this.flowContent = flowContent;
    }

    /**
     * Serves Inkfield's other packages, and is no part of the API.
     *
     * @hidden
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"})
    public FlowContent flowContent() {
        return flowContent;
    }

    /**
     * Sets the title. It opens the first page, above any subtitle, author and date, unless the flow has a first-level
     * heading with the same words. Without a title, the first heading names the document.
     */
    public Flow title(String title) {
        flowContent.setTitle(title);
        return this;
    }

    /** Says whether the title, subtitle, author and date open the first page, or are metadata only. */
    public Flow showTitle(boolean shown) {
        flowContent.showsTitle = shown;
        return this;
    }

    /** Sets the line below the title. */
    public Flow subtitle(String subtitle) {
        flowContent.subtitle = subtitle;
        return this;
    }

    /** Sets the author. */
    public Flow author(String author) {
        flowContent.author = author;
        return this;
    }

    /** Sets what the metadata says that the document is about. */
    public Flow subject(String subject) {
        flowContent.subject = subject;
        return this;
    }

    /** Sets the metadata's keywords. */
    public Flow keywords(String... keywords) {
        flowContent.keywords = List.of(keywords);
        return this;
    }

    /** Sets the time of creation. Without one the file has no date, so that equal input gives equal bytes. */
    public Flow date(OffsetDateTime date) {
        flowContent.setDate(date);
        return this;
    }

    /** Sets the day of creation. */
    public Flow date(LocalDate date) {
        flowContent.setDate(date);
        return this;
    }

    /**
     * Sets the main language and any others, as tags such as {@code en} or {@code zh-Hant}. Text is marked with the
     * first of them that is written in its script. The main language also sets the direction of the pages.
     */
    public Flow language(String main, String... others) {
        List<String> tags = new ArrayList<>(List.of(others));
        tags.add(0, main);
        flowContent.setLanguages(tags);
        return this;
    }

    /** Sets the size of new pages, which is otherwise that of the document's last page, or A4. */
    public Flow pageSize(PageSize size) {
        flowContent.pageSize = size;
        return this;
    }

    /** Sets all four margins, in points. */
    public Flow margins(double all) {
        return margins(all, all, all, all);
    }

    /** Sets the margins, in points. The header and the footer stand inside them. */
    public Flow margins(double top, double right, double bottom, double left) {
        flowContent.margins = new FlowContent.Margins(top, right, bottom, left);
        return this;
    }

    /** Gives the first page other margins at its top and bottom, in points, such as a letterhead needs. */
    public Flow firstMargins(double top, double bottom) {
        flowContent.firstTopMargin = FlowContent.Margins.checked(top);
        flowContent.firstBottomMargin = FlowContent.Margins.checked(bottom);
        return this;
    }

    /**
     * Lays a PDF under the pages: its first page under the first, and its second, if it has one, under the others. The
     * flow then starts a new page, which has the letterhead's size unless {@link #pageSize} gives another.
     */
    public Flow letterhead(Path pdf) {
        flowContent.letterhead = Letterhead.read(pdf);
        return this;
    }

    /** Lays a PDF under the first page alone, in place of any other letterhead. */
    public Flow firstLetterhead(Path pdf) {
        flowContent.firstLetterhead = Letterhead.read(pdf);
        return this;
    }

    /** Sets the kind of letters. */
    public Flow typeface(Typeface typeface) {
        flowContent.typeface = typeface;
        return this;
    }

    /** Sets the size of body text in points, which every other size follows. */
    public Flow fontSize(double size) {
        flowContent.setFontSize(size);
        return this;
    }

    /** Sets the colour of headings, links and rules. */
    public Flow accent(Color color) {
        flowContent.accent = color;
        return this;
    }

    /** Says whether paragraphs are spread to both margins. */
    public Flow justify(boolean justified) {
        flowContent.isJustified = justified;
        return this;
    }

    /** Says whether words are divided at the ends of lines. By default only those of justified paragraphs are. */
    public Flow hyphenate(boolean divided) {
        flowContent.hyphenates = divided;
        return this;
    }

    /**
     * Requires standards of the document, besides those required so far. A part of PDF/A replaces an earlier one. What
     * cannot meet them is refused when the flow is appended or the document is saved. A document that has pages must
     * claim them already.
     */
    public Flow conform(PdfStandard... standards) {
        flowContent.standards = flowContent.standards.and(Claims.of(List.of(standards)));
        return this;
    }

    /** Embeds a file, which is read at once. In PDF/A-3, Factur-X or ZUGFeRD XML makes an electronic invoice. */
    public Flow attach(Path file) {
        flowContent.attachments.add(Attachment.read(file));
        return this;
    }

    /** Embeds bytes as a file, as {@link #attach(Path)} does. The name's extension tells their type. */
    public Flow attach(String name, byte[] content, OffsetDateTime modified) {
        flowContent.attachments.add(new Attachment(name, content, modified));
        return this;
    }

    /**
     * Sets the line at the top of each new page. Bars divide it into a start and an end, or a start, a centre and an
     * end; without one it is centred. It may hold {@code {page}}, {@code {pages}}, {@code {title}}, {@code {author}}
     * and {@code {date}}, and {@code {br}} for a line break. A backslash makes the next character plain. Four or five
     * parts are columns. The margin grows where it is too small.
     */
    public Flow header(String pattern) {
        flowContent.setHeader(HeaderPattern.of(pattern));
        return this;
    }

    /** Sets a header with pictures or emphasis, whose words are a pattern as for {@link #header(String)}. */
    public Flow header(RichText pattern) {
        flowContent.setHeader(pattern(pattern));
        return this;
    }

    /** Sets the line at the foot of each new page, as {@link #header(String)} does, in place of the page number. */
    public Flow footer(String pattern) {
        flowContent.setFooter(HeaderPattern.of(pattern));
        return this;
    }

    /** Sets a footer with pictures or emphasis. */
    public Flow footer(RichText pattern) {
        flowContent.setFooter(pattern(pattern));
        return this;
    }

    /** Gives the first page a header of its own, which may be empty. The pattern is a text or a {@link RichText}. */
    public Flow firstHeader(CharSequence pattern) {
        flowContent.setFirstHeader(pattern(pattern));
        return this;
    }

    /** Gives the first page a footer of its own, as {@link #firstHeader} does. */
    public Flow firstFooter(CharSequence pattern) {
        flowContent.setFirstFooter(pattern(pattern));
        return this;
    }

    /** Sets the distance between the baselines of body text, as a multiple of its size. */
    public Flow lineSpacing(double multiple) {
        flowContent.setLineSpacing(multiple);
        return this;
    }

    /**
     * Says how numbered lists within lists count, by the first marker of each level, such as {@code "§ 1, (1), a)"}.
     * The word {@code clauses} stands for {@code "1., 1.1, 1.1.1, (a), (i)"}.
     */
    public Flow numbering(String markers) {
        flowContent.numbering = Numbering.parse(markers);
        return this;
    }

    /**
     * Makes the pages sheets of labels, on which each {@link #pageBreak} starts the next label. Appended after labels of
     * the same grid, the flow goes on with their sheet. What does not fit a label is left out with a warning.
     */
    public Flow labels(Labels grid) {
        flowContent.labels = grid.toGrid();
        return this;
    }

    /** Adds a heading of level 1 to 6, and its bookmark. */
    public Flow heading(int level, CharSequence text) {
        if (level < 1 || level > DEEPEST_HEADING) {
            throw Refusals.invalidValue(
                    Message.of("compose.heading-level-out-of-range").with("level", level));
        }
        return add(new Block.Heading(level, passage(text)));
    }

    /** Adds a paragraph. */
    public Flow paragraph(CharSequence text) {
        return add(new Block.Paragraph(passage(text)));
    }

    /** Adds a paragraph with an alignment of its own. */
    public Flow paragraph(CharSequence text, Align align) {
        return add(new Block.Paragraph(passage(text).aligned(Alignment.valueOf(align.name()))));
    }

    /** Adds a list with bullets. */
    public Flow bullets(CharSequence... items) {
        return list(Block.ItemList.BULLETS, items);
    }

    /** Adds a list with bullets whose items are the content of other flows, which may hold lists in turn. */
    public Flow bullets(List<Flow> items) {
        return list(Block.ItemList.BULLETS, items);
    }

    /** Adds a list with numbers. */
    public Flow numbered(CharSequence... items) {
        return list(1, items);
    }

    /** Adds a list with numbers whose items are the content of other flows. */
    public Flow numbered(List<Flow> items) {
        return list(1, items);
    }

    /** Adds a quotation. */
    public Flow quote(CharSequence text) {
        return add(new Block.Quote(List.of(new Block.Paragraph(passage(text)))));
    }

    /** Adds lines of code, which keep their spaces. */
    public Flow code(String lines) {
        return add(new Block.Listing(Passage.of(lines)));
    }

    /** Adds a JPEG or PNG picture at its own size, or smaller to fit, with the words that stand for it. */
    public Flow picture(Path file, String description) {
        var figure = new Inline.Figure(Picture.read(file), description, Width.NATURAL, "");
        return add(new Block.Paragraph(Passage.of(List.of(figure), Alignment.NATURAL)));
    }

    /** Adds a barcode on a line of its own, as {@link RichText#barcode} describes. */
    public Flow barcode(BarcodeType type, String content, double width, String description) {
        return paragraph(RichText.of().barcode(type, content, width, description));
    }

    /** Adds a table as it now stands. */
    public Flow table(Table table) {
        return add(table.toBlock());
    }

    /** Adds a panel as it now stands. */
    public Flow panel(Panel panel) {
        return add(panel.toBlock());
    }

    /** Adds empty room of a height in points, which stays with what follows it. */
    public Flow space(double height) {
        return add(new Block.Space(PanelFormat.distance(height)));
    }

    /** Adds a line across the page. */
    public Flow rule() {
        return add(new Block.Rule());
    }

    /** Makes what follows start on a new page. */
    public Flow pageBreak() {
        return add(new Block.PageBreak());
    }

    /** Adds another flow's content, without its settings. */
    public Flow include(Flow other) {
        flowContent.blocks.addAll(other.flowContent.blocks);
        return this;
    }

    private Flow list(int first, CharSequence[] items) {
        return list(
                first,
                Arrays.stream(items).map(item -> new Flow().paragraph(item)).toList());
    }

    private Flow list(int first, List<Flow> items) {
        return add(new Block.ItemList(
                first,
                true,
                items.stream().map(item -> List.copyOf(item.flowContent.blocks)).toList()));
    }

    private Flow add(Block block) {
        flowContent.blocks.add(block);
        return this;
    }

    private static HeaderPattern pattern(CharSequence text) {
        return new HeaderPattern(RichText.inlines(text));
    }

    private static Passage passage(CharSequence text) {
        return Passage.of(RichText.inlines(text), Alignment.NATURAL);
    }
}
