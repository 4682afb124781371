package org.inkfield.compose.layout;

import java.util.Objects;
import org.inkfield.compose.model.FlowContent;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.PageSize;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;

/** The margins of a flow's pages, and the room that they leave. */
final class PageFrame {
    /** The usual margins, as shares of the page's shorter side: 25 mm at the sides of A4. */
    private static final double SIDE_MARGIN = 0.119;

    private static final double TOP_MARGIN = 0.114;
    private static final double BOTTOM_MARGIN = 0.124;
    private static final double WIDEST_MARGIN = 80;

    /** The least room for text, in em. */
    private static final double SMALLEST_AREA = 5;

    final FlowContent.Margins margins;

    private final FlowContent flowContent;
    private final PageSize size;
    private final double em;

    PageFrame(FlowContent flowContent, PageSize size, double em) {
        this.flowContent = flowContent;
        this.size = size;
        this.em = em;
        double side = Math.min(WIDEST_MARGIN, SIDE_MARGIN * Math.min(size.width(), size.height()));
        this.margins = Objects.requireNonNullElse(
                flowContent.margins,
                new FlowContent.Margins(
                        side * TOP_MARGIN / SIDE_MARGIN, side, side * BOTTOM_MARGIN / SIDE_MARGIN, side));
    }

    /** Returns the page between its side margins. */
    Box across() {
        return new Box(margins.left(), 0, size.width() - margins.left() - margins.right(), size.height());
    }

    Box textArea(boolean isFirst, HeaderAndFooter headerAndFooter) {
        double top = isFirst ? Objects.requireNonNullElse(flowContent.firstTopMargin, margins.top()) : margins.top();
        double bottom = isFirst
                ? Objects.requireNonNullElse(flowContent.firstBottomMargin, margins.bottom())
                : margins.bottom();
        Box asked = roomy(new Box(margins.left(), bottom, across().width(), size.height() - top - bottom));
        return roomy(headerAndFooter.clear(asked, size, isFirst));
    }

    private Box roomy(Box area) {
        if (Math.min(area.width(), area.height()) < SMALLEST_AREA * em) {
            throw Refusals.invalidValue(Message.of("compose.no-room"))
                    .at(flowContent.placeOf("margins", "margin", "pagesize", "fontsize"));
        }
        return area;
    }
}
