package org.inkfield.compose.model;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.inkfield.attachment.Attachment;
import org.inkfield.geometry.PageSize;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.style.Color;
import org.inkfield.style.Typeface;
import org.inkfield.xmp.Claims;
import org.jspecify.annotations.Nullable;

/**
 * A flowing document's content and settings, from code or from Markdown. Texts that were not given are empty. A field
 * that has a setter is written only through it.
 */
public final class FlowContent {
    private static final double SMALLEST_TEXT = 4;
    private static final double LARGEST_TEXT = 72;

    public final List<Block> blocks = new ArrayList<>();
    public final List<Warning> warnings = new ArrayList<>();

    /** The Markdown file, for messages. */
    public String source = "";

    /** The line of each setting of the front matter, by its key in small letters and without hyphens. */
    public final Map<String, Integer> settingLines = new HashMap<>();

    public String title = "";
    public String subtitle = "";
    public String author = "";
    public String subject = "";
    public List<String> keywords = List.of();
    public boolean showsTitle = true;
    public @Nullable OffsetDateTime date;

    /** The date as the author worded it, where it is not to be worded for the language. */
    public String dateText = "";

    /** The main language first. */
    public List<String> languages = List.of();

    /** Whether a template's numbers or dates are English because it was filled before any language was known. */
    public boolean formatsLackLanguage;

    public @Nullable PageSize pageSize;
    public @Nullable Margins margins;

    /** The first page's margins, where they differ. */
    public @Nullable Double firstTopMargin;

    public @Nullable Double firstBottomMargin;
    public @Nullable Letterhead letterhead;
    public @Nullable Letterhead firstLetterhead;
    public Typeface typeface = Typeface.SANS;

    /** In points, or 0 for what suits the typeface. */
    public double fontSize;

    public Color accent = Color.rgb(0x1D4E89);
    public boolean isJustified;

    /** Null to divide words only in justified text. */
    public @Nullable Boolean hyphenates;

    /** The standards that the document must meet. */
    public Claims standards = Claims.NONE;

    public final List<Attachment> attachments = new ArrayList<>();
    public HeaderPattern header = HeaderPattern.NONE;

    /** Null for the usual page number. */
    public @Nullable HeaderPattern footer;

    /** The first page's own, where it has them. */
    public @Nullable HeaderPattern firstHeader;

    public @Nullable HeaderPattern firstFooter;

    /** A multiple of the size, or 0 for what suits the typeface. */
    public double lineSpacing;

    public @Nullable Numbering numbering;
    public @Nullable LabelGrid labels;

    /** The distances in points from the page's edges to its text. */
    public record Margins(double top, double right, double bottom, double left) {
        public Margins {
            checked(Math.min(Math.min(top, right), Math.min(bottom, left)));
        }

        public static double checked(double margin) {
            if (!(margin >= 0)) {
                throw Refusals.invalidValue(Message.of("compose.negative-margin"));
            }
            return margin;
        }
    }

    /** Returns where the first of some settings that the front matter has stands. */
    public Place placeOf(String... keys) {
        for (String key : keys) {
            Integer line = settingLines.get(key);
            if (line != null) {
                return Place.line(line);
            }
        }
        return Place.NONE;
    }

    /** Returns a warning if the language that the flow got later, or that the options ask for, came too late for its formats. */
    public Optional<Warning> formatsWarning(String asked) {
        String language = languages.isEmpty() ? asked : languages.get(0);
        if (!formatsLackLanguage || List.of("", "en", "en-US").contains(language)) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                Warning.Kind.DATA, Message.of("template.language-too-late").with("language", language)));
    }

    public void setTitle(String text) {
        title = text.strip();
    }

    public void setDate(OffsetDateTime time) {
        date = time;
        dateText = "";
    }

    public void setDate(LocalDate day) {
        // Noon falls on the same day in nearly every reader's time zone.
        setDate(day.atTime(12, 0).atOffset(ZoneOffset.UTC));
    }

    public void setLanguages(List<String> tags) {
        languages = tags.stream().map(Languages::tag).toList();
    }

    public void setFontSize(double size) {
        if (!(size >= SMALLEST_TEXT && size <= LARGEST_TEXT)) {
            throw Refusals.invalidValue(Message.of("style.bad-font-size/flow").with("value", size));
        }
        fontSize = size;
    }

    public void setLineSpacing(double multiple) {
        lineSpacing = TextFormat.checkedSpacing(multiple);
    }

    public void setFirstHeader(HeaderPattern pattern) {
        firstHeader = pattern.checked();
    }

    public void setFirstFooter(HeaderPattern pattern) {
        firstFooter = pattern.checked();
    }

    public void setHeader(HeaderPattern pattern) {
        header = pattern.checked();
    }

    public void setFooter(HeaderPattern pattern) {
        footer = pattern.checked();
    }
}
