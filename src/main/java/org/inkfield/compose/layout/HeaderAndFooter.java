package org.inkfield.compose.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.inkfield.compose.model.Alignment;
import org.inkfield.compose.model.Manuscript;
import org.inkfield.compose.model.Passage;
import org.inkfield.compose.model.RunningLine;
import org.inkfield.geometry.Box;
import org.inkfield.object.Dictionary;

/**
 * The header and the footer of new pages. ISO 32000-2, 14.8.2.2.
 *
 * @param variables those that are the same on every page
 */
record HeaderAndFooter(
        PassageSetter passages,
        BlockContext frame,
        Tag tag,
        Map<String, String> variables,
        Manuscript manuscript,
        String footer) {
    private static final String PAGE_NUMBER = "{page} / {pages}";
    private static final List<Alignment> SIDES = List.of(Alignment.START, Alignment.CENTER, Alignment.END);

    /** Pages are numbered unasked only where they are several, and not added to others that have their own numbers. */
    static String footer(Manuscript manuscript, boolean isWholeDocument, int pages) {
        return Objects.requireNonNullElse(manuscript.footer, isWholeDocument && pages > 1 ? PAGE_NUMBER : "");
    }

    void paint(FlowPage sheet) {
        Box area = sheet.book.textArea;
        // A running title would only repeat the large one just below it.
        if (sheet.node.number() > 1 || !manuscript.header.contains("{title}") || !manuscript.showsTitle) {
            paint(sheet, manuscript.header, "Header", (area.top() + sheet.book.size.height()) / 2);
        }
        paint(sheet, footer, "Footer", area.y() / 2);
    }

    private void paint(FlowPage sheet, String pattern, String subtype, double middle) {
        if (pattern.isBlank()) {
            return;
        }
        List<String> parts = RunningLine.parts(pattern, name -> switch (name) {
            case "page" -> Integer.toString(sheet.node.number());
            case "pages" -> Integer.toString(sheet.book.pageCount());
            default -> variables.getOrDefault(name, "");
        });
        Dictionary properties = Dictionary.builder()
                .name("Type", "Pagination")
                .name("Subtype", subtype)
                .build();
        sheet.asArtifact(properties, () -> {
            for (int i = 0; i < parts.size(); i++) {
                if (!parts.get(i).isEmpty()) {
                    List<Slice> lines =
                            passages.set(Passage.of(parts.get(i)).aligned(SIDES.get(i)), room(parts, i), tag, "P");
                    double y =
                            middle + lines.stream().mapToDouble(Slice::height).sum() / 2;
                    for (Slice line : lines) {
                        line.paint(sheet, y);
                        y -= line.height();
                    }
                }
            }
        });
    }

    /** A part wraps before it meets its neighbours, of which each may claim a fair share of the line at most. */
    private BlockContext room(List<String> parts, int index) {
        long count = parts.stream().filter(part -> !part.isEmpty()).count();
        double[] claims = parts.stream()
                .mapToDouble(part -> part.isEmpty()
                        ? 0
                        : passages.measure(Passage.of(part), frame).most())
                .toArray();
        double share = frame.width() / (claims[1] > 0 && count > 1 ? 3 : count);
        Arrays.setAll(claims, i -> Math.min(claims[i], share));
        double gap = count > 1 ? frame.voice().size() : 0;
        double width;
        if (index == 1) {
            width = frame.width() - 2 * Math.max(claims[0], claims[2]) - gap;
        } else {
            width = (claims[1] > 0 ? (frame.width() - claims[1]) / 2 : frame.width() - claims[2 - index]) - gap;
        }
        int fromLeft = frame.rightToLeft() ? 2 - index : index;
        return frame.part(
                frame.left() + fromLeft * (frame.width() - width) / 2, width, frame.rightToLeft(), frame.voice());
    }
}
