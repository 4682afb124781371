package org.inkfield.signing.field;

import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.inkfield.annotation.Annotation;
import org.inkfield.file.filter.Flate;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Matrix;
import org.inkfield.object.Stream;
import org.inkfield.page.Draft;
import org.inkfield.page.canvas.TextBlock;
import org.inkfield.page.canvas.TextPlacer;
import org.inkfield.page.write.ContentWriter;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;
import org.inkfield.signing.Signing;
import org.inkfield.style.Align;
import org.inkfield.style.Fit;
import org.inkfield.style.TextStyle;
import org.inkfield.style.VerticalAlign;
import org.jspecify.annotations.Nullable;

/**
 * What a signature's box shows: the handwriting or else the name, and beside or below it who signed, when, why and where.
 * Nothing in it claims that the signature is valid, which only a validator can say. ISO 32000-2, 12.7.5.5.
 */
public record SignatureLook(
        String name,
        OffsetDateTime time,
        Signing signing,
        @Nullable Handwriting handwriting) {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss xxx", Locale.ROOT);
    private static final TextStyle NAME = TextStyle.DEFAULT
            .withSize(22)
            .withVerticalAlign(VerticalAlign.MIDDLE)
            .withAlign(Align.CENTER);
    private static final TextStyle DETAILS = TextStyle.DEFAULT.withSize(9).withVerticalAlign(VerticalAlign.MIDDLE);
    /** A box that is less wide for its height has its two parts one above the other. */
    private static final double WIDE = 2;

    /** A box that is lower than this, and so many times as wide, is a line to sign on. */
    private static final double LOW = 24;

    private static final double LINE = 6;

    private static final double MARK_SHARE = 0.38;
    /** Text shrinks to this share of its size before a line is broken. */
    private static final double LEAST_UNBROKEN_SHARE = 0.6;

    /** Returns a form XObject of this size, whose content is turned counter-clockwise by a multiple of 90 degrees. */
    public Stream draw(Draft draft, double width, double height, int turn) {
        Box whole = turn % 180 == 0 ? new Box(0, 0, width, height) : new Box(0, 0, height, width);
        Matrix rotation = Matrix.rotation(turn);
        Box turned = rotation.apply(whole);
        var out = new ContentWriter().save().transform(rotation.then(Matrix.translation(-turned.x(), -turned.y())));
        double margin = Math.min(2, Math.min(width, height) / 16);
        boolean isWide = whole.width() >= WIDE * whole.height();
        Box mark = isWide
                ? Box.between(0, 0, whole.width() * MARK_SHARE, whole.height())
                : Box.between(0, whole.height() * (1 - MARK_SHARE), whole.width(), whole.height());
        Box rest = isWide
                ? Box.between(mark.right(), 0, whole.width(), whole.height())
                : Box.between(0, 0, whole.width(), mark.y());
        if (handwriting != null) {
            handwriting.paint(draft.edit(), out, mark.inset(margin));
        } else {
            write(draft, out, name, NAME, mark.inset(margin));
        }
        // A line to sign on has no height for several lines of text.
        String details = details(whole.height() < LOW && whole.width() > LINE * whole.height() ? ", " : "\n");
        write(draft, out, details, isWide ? DETAILS : DETAILS.withAlign(Align.CENTER), rest.inset(margin));
        Dictionary entries = Annotation.appearanceEntries(new Box(0, 0, width, height))
                .put("Resources", out.resources().toDictionary())
                .build();
        return Flate.stream(entries, out.restore().toByteArray());
    }

    private String details(String separator) {
        List<Message> lines = new ArrayList<>();
        lines.add(Message.of("signing.look-signer").with("name", name));
        lines.add(Message.of("signing.look-date").with("date", TIME.format(time)));
        if (!signing.reason().isEmpty()) {
            lines.add(Message.of("signing.look-reason").with("text", signing.reason()));
        }
        if (!signing.location().isEmpty()) {
            lines.add(Message.of("signing.look-location").with("text", signing.location()));
        }
        return lines.stream().map(Message::text).collect(Collectors.joining(separator));
    }

    /** Text that is too long even at the smallest readable size gets smaller still, and is never cut off. */
    private static void write(Draft draft, ContentWriter out, String text, TextStyle style, Box box) {
        double unbroken = new TextPlacer(draft.fonts(), style)
                .at(text, new Point(0, 0))
                .size()
                .width();
        double share = Math.max(LEAST_UNBROKEN_SHARE, Math.min(1, (box.width() - 1) / Math.max(1, unbroken)));
        TextBlock block = new TextPlacer(
                        draft.fonts(), style.withSize(share * style.size()).withFit(Fit.SHRINK))
                .in(text, box);
        if (block.warnings().stream().anyMatch(warning -> warning.kind() == Warning.Kind.OVERFLOW)) {
            block = new TextPlacer(draft.fonts(), style.withFit(Fit.SCALE)).in(text, box);
        }
        block.warnings().forEach(draft::warn);
        block.paint(out, draft.embedder());
    }
}
