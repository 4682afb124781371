package org.inkfield.compose.markdown;

import org.inkfield.compose.model.LabelGrid;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.style.VerticalAlign;
import org.jspecify.annotations.Nullable;

/** Gathers the settings of the front matter that make a sheet of labels. */
final class LabelSettings {
    private int columns;
    private int rows;
    private LabelGrid.@Nullable Pair size;
    private LabelGrid.@Nullable Pair gap;
    private LabelGrid.@Nullable Pair pitch;
    private @Nullable Double padding;
    private int first = 1;
    private VerticalAlign verticalAlign = VerticalAlign.MIDDLE;
    private boolean isOutlined;
    private int gridLine;
    private int pitchLine;
    private int firstLine;
    private int anyLine;

    /** Returns whether the key, in small letters and without hyphens, names one of these settings. */
    boolean apply(String key, String value, int line) {
        switch (key) {
            case "labels" -> {
                String[] counts = two(value);
                columns = Attributes.count("columns", counts[0]);
                rows = Attributes.count("rows", counts[1]);
                gridLine = line;
            }
            case "labelsize" -> size = pair(value);
            case "labelgap" -> gap = pair(value);
            case "labelpitch" -> {
                pitch = pair(value);
                pitchLine = line;
            }
            case "labelpadding" -> padding = PageSettings.distance(value);
            case "labelvalign" -> verticalAlign = Attributes.oneOf(value, VerticalAlign.class);
            case "labeloutline" -> isOutlined = Attributes.isTrue(value);
            case "firstlabel" -> {
                first = Attributes.count("first-label", value);
                firstLine = line;
            }
            default -> {
                return false;
            }
        }
        anyLine = line;
        return true;
    }

    private static String[] two(String value) {
        String[] parts = value.split("[xX×]", -1);
        if (parts.length != 2) {
            throw Refusals.badData(Message.of("markdown.not-a-pair").with("value", value));
        }
        return new String[] {parts[0].strip(), parts[1].strip()};
    }

    private static LabelGrid.Pair pair(String value) {
        String[] lengths = two(value);
        return new LabelGrid.Pair(PageSettings.distance(lengths[0]), PageSettings.distance(lengths[1]));
    }

    /** Returns the grid, or null if there are no labels. */
    @Nullable
    LabelGrid grid() {
        if (anyLine == 0) {
            return null;
        }
        if (gridLine == 0) {
            throw Refusals.badData(Message.of("markdown.labels-without-grid")).at(Place.line(anyLine));
        }
        LabelGrid.Pair between = between();
        Refusals.runAt(Place.line(gridLine), () -> grid(between, 1));
        return Refusals.callAt(Place.line(firstLine), () -> grid(between, first));
    }

    private LabelGrid grid(LabelGrid.Pair between, int start) {
        return new LabelGrid(columns, rows, size, between, padding, start, verticalAlign, isOutlined, gridLine);
    }

    private LabelGrid.Pair between() {
        if (pitch == null) {
            return gap == null ? LabelGrid.Pair.NONE : gap;
        }
        if (size == null || gap != null || pitch.across() < size.across() || pitch.down() < size.down()) {
            throw Refusals.badData(Message.of("markdown.bad-label-pitch")).at(Place.line(pitchLine));
        }
        return new LabelGrid.Pair(pitch.across() - size.across(), pitch.down() - size.down());
    }
}
