package org.inkfield.text.layout;

import java.util.Arrays;
import java.util.List;
import org.inkfield.reading.TextOptions;

/** Finds the lines that start a paragraph: by drop, indent, list marker, or a change of size or direction. */
final class ParagraphStarts {
    private static final String BULLETS = "•◦▪▫■□●○◆◇‣⁃∙·*-–—➢➤►▶✓✔☐・※";
    private static final double SINGLE_SPACING = 1.2;
    private static final double WIDEST_SPACING = 2.6;
    private static final double LEAST_SIZE_CHANGE = 1.15;

    private final TextOptions options;
    private final double spacing;

    private ParagraphStarts(List<Line> lines, TextOptions options) {
        this.options = options;
        spacing = usualSpacing(lines);
    }

    static boolean[] find(List<Line> lines, TextOptions options) {
        var finder = new ParagraphStarts(lines, options);
        boolean[] starts = new boolean[lines.size()];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = i == 0 || finder.isStart(lines.get(i - 1), starts[i - 1], lines.get(i));
        }
        return starts;
    }

    /** Returns the distance between baselines, in em, below which a quarter of the page's lie. */
    private static double usualSpacing(List<Line> lines) {
        double[] drops = new double[lines.size()];
        int count = 0;
        for (int i = 1; i < lines.size(); i++) {
            double drop = drop(lines.get(i - 1), lines.get(i));
            if (drop > 0.9 && drop < WIDEST_SPACING) {
                drops[count++] = drop;
            }
        }
        Arrays.sort(drops, 0, count);
        double quartile = count == 0 ? 0 : drops[count / 4];
        return Math.max(SINGLE_SPACING, count < 3 ? Math.min(1.5, quartile) : quartile);
    }

    private static double drop(Line before, Line line) {
        return -before.main.riseOf(line.main) / Math.max(before.main.size(), line.main.size());
    }

    private boolean isStart(Line before, boolean beforeIsStart, Line line) {
        double drop = drop(before, line);
        double growth = line.main.size() / before.main.size();
        if (before.main.style.alignment(line.main.style) < 0.99
                || !(drop > -1 && drop < spacing * options.paragraphDrop())
                || Math.max(growth, 1 / growth) > LEAST_SIZE_CHANGE) {
            return true;
        }
        if (before.isRightToLeft != line.isRightToLeft) {
            return false;
        }
        StringStyle axes = before.main.style;
        double indent = (line.start(axes) - before.start(axes)) / axes.em;
        double overhang = (line.end(axes) - before.end(axes)) / axes.em;
        if (isMarker(line.firstWord()) && line.firstWord().length() < line.glyphs.size()) {
            // A sentence may end in "12." at the start of a line, but then the line before it is full.
            return !isNumbered(line.firstWord()) || overhang > 1 || Math.abs(indent) > 0.3 || endsItem(before);
        }
        boolean isCentred = Math.abs(indent + overhang) < 0.3;
        if (Math.abs(indent) < options.paragraphIndent() || isCentred) {
            return false;
        }
        // A first line may stand out either way: indented, or hanging with a marker or as a full line.
        return !beforeIsStart || (indent > 0 && !isMarker(before.firstWord()) && overhang > 1);
    }

    private static boolean endsItem(Line line) {
        return isMarker(line.firstWord()) || ".:;".contains(line.last().text);
    }

    private static boolean isMarker(String word) {
        boolean isBullet = word.length() == 1
                && (BULLETS.contains(word) || Character.getType(word.charAt(0)) == Character.PRIVATE_USE);
        return isBullet || isNumbered(word);
    }

    /** Recognises 1. 2.3. a) (iv) and [7]. */
    private static boolean isNumbered(String word) {
        if (word.length() < 2 || ".)]".indexOf(word.charAt(word.length() - 1)) < 0) {
            return false;
        }
        String label = word.substring("([".indexOf(word.charAt(0)) < 0 ? 0 : 1, word.length() - 1);
        if (label.length() == 1) {
            return Character.isLetterOrDigit(label.charAt(0));
        }
        return !label.isEmpty()
                && ((consistsOf(label, "0123456789.") && (label.length() < 4 || label.contains(".")))
                        || consistsOf(label, "ivx")
                        || consistsOf(label, "IVX"));
    }

    private static boolean consistsOf(String text, String characters) {
        return text.chars().allMatch(c -> characters.indexOf(c) >= 0);
    }
}
