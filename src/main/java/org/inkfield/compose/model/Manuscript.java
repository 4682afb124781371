package org.inkfield.compose.model;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.inkfield.geometry.PageSize;
import org.inkfield.problem.Warning;
import org.inkfield.style.Color;
import org.inkfield.style.Typeface;
import org.jspecify.annotations.Nullable;

/** All that a flow has been told. Texts that were not given are empty. */
public final class Manuscript {

    public final List<Block> blocks = new ArrayList<>();
    public final List<Warning> warnings = new ArrayList<>();

    /** The Markdown file, for messages. */
    public String source = "";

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

    public @Nullable PageSize pageSize;
    public @Nullable Margins margins;
    public Typeface typeface = Typeface.SANS;

    /** In points, or 0 for what suits the typeface. */
    public double fontSize;

    public Color accent = Color.rgb(0x1D4E89);
    public boolean isJustified;
    public String header = "";

    /** Null for the usual page number. */
    public @Nullable String footer;

    /** The distances in points from the page's edges to its text. */
    public record Margins(double top, double right, double bottom, double left) {}
}
