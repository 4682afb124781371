package org.inkfield.compose;

import java.util.List;
import org.inkfield.compose.model.Alignment;
import org.inkfield.compose.model.Block;
import org.inkfield.compose.model.Numbering;
import org.inkfield.compose.model.PanelFormat;
import org.inkfield.compose.model.TextFormat;
import org.inkfield.compose.model.Width;
import org.inkfield.geometry.Box;
import org.inkfield.style.Align;
import org.inkfield.style.Color;
import org.inkfield.style.VerticalAlign;
import org.jspecify.annotations.Nullable;

/**
 * Part of a {@link Flow} with a look or a place of its own, such as an address behind an envelope's window, the totals of
 * an invoice or the lines of a certificate. Each method changes this panel and returns it. Lengths are in points.
 *
 * <pre>{@code
 * letter.panel(Panel.of(new Flow().paragraph(address)).at(new Box(71, 587, 227, 77), VerticalAlign.TOP));
 * }</pre>
 */
public final class Panel {
    private final List<Block> blocks;
    private TextFormat text = TextFormat.NONE;
    private Width width = Width.NATURAL;
    private Alignment side = Alignment.START;
    private PanelFormat.@Nullable Position position;
    private PanelFormat.Frame frame = PanelFormat.Frame.NONE;
    private @Nullable Double spacing;
    private boolean staysWhole;

    private Panel(List<Block> blocks) {
        this.blocks = blocks;
    }

    /** Starts a panel of a flow's content as it now stands, without its settings. */
    public static Panel of(Flow content) {
        return new Panel(List.copyOf(content.flowContent().blocks));
    }

    /** Aligns the paragraphs and headings that have no alignment of their own. */
    public Panel align(Align align) {
        return with(new TextFormat(Alignment.valueOf(align.name()), null, null, null, null, null, false));
    }

    /** Sets the size of all the text, headings included. */
    public Panel fontSize(double size) {
        return with(new TextFormat(null, size, null, null, null, null, false));
    }

    /** Sets the distance between baselines, as a multiple of the text's size. */
    public Panel lineSpacing(double multiple) {
        return with(new TextFormat(null, null, multiple, null, null, null, false));
    }

    /** Sets the colour of all the text. */
    public Panel color(Color color) {
        return with(new TextFormat(null, null, null, color, null, null, false));
    }

    /** Says how numbered lists count, as {@link Flow#numbering} does. */
    public Panel numbering(String markers) {
        return with(new TextFormat(null, null, null, null, null, Numbering.parse(markers), false));
    }

    private Panel with(TextFormat more) {
        text = more.within(text);
        return this;
    }

    /** Sets the distance between paragraphs and other blocks. */
    public Panel spacing(double distance) {
        spacing = PanelFormat.distance(distance);
        return this;
    }

    /** Narrows the panel and sets it at a side of the line. Left and right change places in right-to-left text. */
    public Panel width(double points, Align where) {
        width = Width.of(points);
        side = Alignment.ofColumn(where);
        return this;
    }

    /**
     * Sets the panel in a box of the page that the flow has reached. What follows goes on below a box in the page's
     * upper half, and stays above one in its lower half. Content that is taller than the box gives a warning.
     */
    public Panel at(Box box, VerticalAlign align) {
        width = Width.of(box.width());
        position = new PanelFormat.Position(box.x(), false, box.y(), true, PanelFormat.distance(box.height()), align);
        return this;
    }

    /** Draws a line of some thickness, or none for 0, around the panel, and a colour, unless null, behind it. */
    public Panel frame(double border, @Nullable Color background, double padding) {
        frame = new PanelFormat.Frame(PanelFormat.distance(border), background, PanelFormat.distance(padding));
        return this;
    }

    /** Keeps the panel on one page, if it fits on one. */
    public Panel keepTogether() {
        staysWhole = true;
        return this;
    }

    Block toBlock() {
        return new Block.Panel(new PanelFormat(text, width, side, position, frame, spacing, staysWhole), blocks, 0);
    }
}
