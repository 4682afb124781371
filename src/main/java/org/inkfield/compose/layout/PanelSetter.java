package org.inkfield.compose.layout;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.inkfield.compose.model.Block;
import org.inkfield.compose.model.PanelFormat;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.PageSize;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.inkfield.style.Align;

/** Sets a panel, in the flow or at its exact place. */
record PanelSetter(BlockSetter blocks, Galley galley, PassageSetter passages) {
    /** Lengths in millimetres do not add up exactly to a paper's size in points. */
    static final double ROUNDING = 1;

    /** The blank strip below the last line's letters may reach this many em out of a box. */
    static final double SLACK = 0.2;

    void set(Block.Panel panel, BlockContext outer, Tag parent) {
        PanelFormat format = panel.format();
        BlockContext context = outer.formatted(format.text(), format.spacing());
        PanelFormat.Position position = format.position();
        if (position != null) {
            try {
                galley.pin(size -> pinned(panel, position, size, context, parent));
            } catch (PdfException e) {
                throw e.location().isEmpty() ? e.at(panel.place()) : e;
            }
            return;
        }
        double width = format.width().within(context.width(), context.width());
        Align side = format.side().side(context.rightToLeft());
        double spare = context.width() - width;
        double left = context.left() + (side == Align.RIGHT ? spare : side == Align.CENTER ? spare / 2 : 0);
        double padding = padding(format);
        BlockContext inner = inside(panel, context, left, width);
        Runnable content = () -> blocks.set(panel.blocks(), inner, parent);
        Runnable framed = format.frame().shows() || padding > 0
                ? () -> galley.behind(background(format, left, width, padding), content)
                : content;
        if (format.staysWhole()) {
            galley.together(framed);
        } else {
            framed.run();
        }
    }

    private double padding(PanelFormat format) {
        return Objects.requireNonNullElse(
                format.frame().padding(), format.frame().shows() ? 0.8 * passages.styles().em : 0);
    }

    private Background background(PanelFormat format, double left, double width, double padding) {
        return new Background(left, width, padding, 0, format.frame().background())
                .bordered(
                        format.frame().border(),
                        Objects.requireNonNullElse(format.text().color(), passages.styles().accent));
    }

    private BlockContext inside(Block.Panel panel, BlockContext context, double left, double width) {
        double padding = padding(panel.format());
        if (!panel.blocks().isEmpty() && width - 2 * padding < context.style().size()) {
            throw offPage().at(panel.place());
        }
        return context.narrowed(left + padding, width - 2 * padding);
    }

    private static PdfException offPage() {
        return Refusals.invalidValue(Message.of("compose.panel-off-page"));
    }

    /** Without a width a panel reaches the far margin, and without a height it is as tall as its content. */
    private PinnedPanel pinned(
            Block.Panel panel, PanelFormat.Position at, PageSize page, BlockContext context, Tag parent) {
        PanelFormat format = panel.format();
        double toMargin = (at.isFromRight() ? page.width() - context.left() : context.right()) - at.across();
        double width = format.width().isNatural()
                ? toMargin > 0 ? toMargin : page.width() - at.across()
                : format.width().points() + format.width().share() * page.width();
        if (Math.min(at.across(), at.down()) < -ROUNDING
                || width <= 0
                || at.across() + width > page.width() + ROUNDING
                || at.down() + at.height() > page.height() + ROUNDING) {
            throw offPage();
        }
        double left = at.isFromRight() ? page.width() - at.across() - width : at.across();
        BlockContext inner = inside(panel, context, left, width);
        List<Slice> slices = blocks.stack(panel.blocks(), inner, parent.child("Div"));
        double padding = padding(format);
        double used = Slice.height(slices);
        double height = at.height() > 0 ? at.height() : Math.min(used + 2 * padding, page.height() - at.down());
        var box = new Box(left, at.isFromBottom() ? at.down() : page.height() - at.down() - height, width, height);
        double spare = height - 2 * padding - used;
        Consumer<Warning> warnings = warning -> passages.warnings().accept(warning.at(panel.place()));
        if (!slices.isEmpty() && spare < -SLACK * context.style().size()) {
            warnings.accept(new Warning(
                    Warning.Kind.OVERFLOW,
                    Message.of("compose.panel-overflow").with("excess", Math.max(1, Stationery.millimetres(-spare)))));
        }
        double top = box.top() - padding - SliceStack.above(at.verticalAlign(), Math.max(0, spare));
        return new PinnedPanel(
                box,
                slices.isEmpty() ? box : new Box(inner.left(), top - used, inner.width(), used),
                slices,
                format.frame().shows() ? background(format, left, width, 0) : null,
                panel.blocks().isEmpty(),
                warnings);
    }
}
