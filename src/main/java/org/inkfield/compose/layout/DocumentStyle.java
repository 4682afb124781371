package org.inkfield.compose.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.inkfield.compose.model.FlowContent;
import org.inkfield.compose.model.InlineStyle;
import org.inkfield.compose.model.TextFormat;
import org.inkfield.font.FontChain;
import org.inkfield.font.FontLibrary;
import org.inkfield.page.canvas.TextBlock;
import org.inkfield.style.Color;
import org.inkfield.style.Typeface;
import org.jspecify.annotations.Nullable;

/** A document's sizes, colours and fonts. Every distance is a multiple of the body text's size, the em. */
final class DocumentStyle {
    static final Color INK = Color.rgb(0x1C2128);
    static final Color MUTED = Color.rgb(0x57606C);
    static final Color HAIRLINE = Color.rgb(0xD3D8DF);
    static final Color SHADE = Color.rgb(0xF3F5F8);

    private static final double[] HEADING_SIZES = {1.85, 1.36, 1.1, 1, 1, 0.92};

    /**
     * How a kind of passage is set.
     *
     * @param leading the distance between baselines, as a multiple of the size
     */
    record ParagraphStyle(double size, double leading, Color color, boolean bold, boolean italic, boolean code) {
        ParagraphStyle resized(double factor) {
            return new ParagraphStyle(size * factor, leading, color, bold, italic, code);
        }

        ParagraphStyle bolder() {
            return new ParagraphStyle(size, leading, color, true, italic, code);
        }

        ParagraphStyle formatted(TextFormat format) {
            return new ParagraphStyle(
                    Objects.requireNonNullElse(format.size(), size),
                    Objects.requireNonNullElse(format.lineSpacing(), leading),
                    Objects.requireNonNullElse(format.color(), color),
                    bold,
                    italic,
                    code);
        }

        ParagraphStyle in(Color other) {
            return new ParagraphStyle(size, leading, other, bold, italic, code);
        }
    }

    final double em;
    final Color accent;
    final boolean isJustified;
    final @Nullable Boolean hyphenates;

    private final Typeface typeface;
    private final double leading;
    private final FontLibrary fonts;
    private final Map<List<String>, FontChain[]> chains = new HashMap<>();

    DocumentStyle(FlowContent flowContent, FontLibrary fonts) {
        this.fonts = fonts;
        this.typeface = flowContent.typeface;
        this.accent = flowContent.accent;
        this.hyphenates = flowContent.hyphenates;
        this.isJustified = flowContent.isJustified;
        // Tinos has much smaller letters than Noto Sans of the same size.
        this.em = flowContent.fontSize > 0 ? flowContent.fontSize : typeface == Typeface.SERIF ? 12 : 10.5;
        this.leading = flowContent.lineSpacing > 0
                ? flowContent.lineSpacing
                : flowContent.labels != null ? 1.25 : usualLeading();
    }

    private double usualLeading() {
        return typeface == Typeface.SERIF ? 1.36 : 1.5;
    }

    ParagraphStyle body() {
        return new ParagraphStyle(em, leading, INK, false, false, false);
    }

    ParagraphStyle title() {
        return new ParagraphStyle(2.4 * em, 1.2, accent, true, false, false);
    }

    ParagraphStyle heading(int level) {
        Color color = level <= 2 ? accent : level <= 4 ? INK : MUTED;
        return new ParagraphStyle(HEADING_SIZES[level - 1] * em, 1.28, color, true, level == 4, false);
    }

    ParagraphStyle cell(boolean isHeader) {
        return new ParagraphStyle(
                0.93 * em, Math.min(leading, usualLeading() - 0.12), isHeader ? accent : INK, isHeader, false, false);
    }

    ParagraphStyle code() {
        return new ParagraphStyle(codeScale() * 0.93 * em, 1.5, INK, false, false, true);
    }

    ParagraphStyle note() {
        return new ParagraphStyle(0.82 * em, Math.min(leading, 1.35), INK, false, false, false);
    }

    ParagraphStyle small() {
        return new ParagraphStyle(0.8 * em, 1.3, MUTED, false, false, false);
    }

    /** Returns the size of code in a line, as a share of the size around it, that makes their small letters alike. */
    double codeScale() {
        return typeface == Typeface.SERIF ? 0.84 : typeface == Typeface.SANS ? 0.94 : 1;
    }

    /** Returns the accent colour thinned with white. */
    Color tint(double strength) {
        return new Color(
                1 - strength * (1 - accent.red()),
                1 - strength * (1 - accent.green()),
                1 - strength * (1 - accent.blue()));
    }

    /** The language chooses among the regional forms of Han characters, and a named one among any font's local forms. */
    FontChain chain(ParagraphStyle style, InlineStyle inline, String language, Scripts scripts) {
        String named = !inline.language().isEmpty()
                ? inline.language()
                : fonts.language().isEmpty() ? scripts.named(language) : fonts.language();
        boolean code = style.code || inline.code();
        boolean bold = style.bold || inline.bold();
        boolean italic = style.italic != inline.italic();
        FontChain[] known = chains.computeIfAbsent(List.of(language, named), tag -> new FontChain[8]);
        int index = (code ? 4 : 0) + (bold ? 2 : 0) + (italic ? 1 : 0);
        if (known[index] == null) {
            known[index] = fonts.withLanguage(named)
                    .withDocumentLanguage(language)
                    .chain(TextBlock.traits(code ? Typeface.MONO : typeface, bold, italic))
                    .withRoomForTallLines();
        }
        return known[index];
    }
}
