package org.inkfield.font;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The fonts that a text tries in turn. It may be shared between threads and is worth keeping. */
public final class FontChain {
    private final FontLibrary library;
    private final @Nullable Font own;
    private final @Nullable Traits traits;
    private final boolean isNastaliq;
    private volatile @Nullable List<Font> given;
    private volatile @Nullable List<BundledFile> bundled;
    private volatile @Nullable HanForms ownForms;
    private volatile boolean hasAskedOwn;

    /** Without traits, those of the own font are asked for when a fallback is first needed. */
    FontChain(FontLibrary library, @Nullable Font own, @Nullable Traits traits) {
        this(library, own, traits, false);
    }

    private FontChain(FontLibrary library, @Nullable Font own, @Nullable Traits traits, boolean isNastaliq) {
        this.isNastaliq = isNastaliq;
        this.library = library;
        this.own = own;
        this.traits = traits;
    }

    /** Returns this chain for lines that may be as tall as they like, in which Urdu is written in Nastaliq. */
    public FontChain withRoomForTallLines() {
        String tag = "-" + language().toLowerCase(Locale.ROOT).replace('_', '-') + "-";
        boolean isUrdu = tag.startsWith("-ur-") && !tag.contains("-arab-");
        return isUrdu || tag.contains("-aran-") ? new FontChain(library, own, traits, true) : this;
    }

    /** Returns the first font, whose metrics place the text. */
    public Font primary() {
        return own != null ? own : given().get(0);
    }

    /** Returns the language that the user gave, or an empty string. */
    public String language() {
        return library.language();
    }

    /** Returns the fonts that were asked for: the own font and the user's, or the user's and the style's. */
    public List<Font> given() {
        if (given == null) {
            List<Font> fonts = new ArrayList<>(library.userFonts(traits()));
            if (own != null) {
                fonts.add(0, own);
            } else {
                fonts.add(bundled().get(0).font(HanForms.SIMPLIFIED));
            }
            given = List.copyOf(fonts);
        }
        return given;
    }

    /**
     * Returns the first bundled font that has all the characters, in this chain's weight and slant.
     *
     * @param nearby the forms that kana or hangul around the characters suggest
     */
    public @Nullable Font bundled(int[] codePoints, @Nullable HanForms nearby) {
        for (BundledFile file : bundled()) {
            if (file.hasAll(codePoints)) {
                return styled(file, file.isHan() ? library.hanForms(nearby, ownForms()) : HanForms.SIMPLIFIED);
            }
        }
        return null;
    }

    /** Returns the first such font that passes a test. Each region's Han forms are tried, the suggested ones first. */
    public @Nullable Font bundled(int[] codePoints, @Nullable HanForms nearby, Predicate<Font> test) {
        for (BundledFile file : bundled()) {
            if (file.hasAll(codePoints)) {
                List<HanForms> regions = new ArrayList<>(List.of(library.hanForms(nearby, ownForms())));
                regions.addAll(file.isHan() ? List.of(HanForms.values()) : List.of());
                for (HanForms forms : regions) {
                    if (test.test(styled(file, forms))) {
                        return styled(file, forms);
                    }
                }
            }
        }
        return null;
    }

    private FileFont styled(BundledFile file, HanForms forms) {
        FileFont font = file.font(forms);
        return file.name().equals(CoverageIndex.EMOJI) ? font : font.styled(traits());
    }

    /** Returns whether the user, the own font or the document says which forms Han characters take. */
    public boolean namesHanForms() {
        return library.namedForms(null, ownForms()) != null;
    }

    private @Nullable HanForms ownForms() {
        if (!hasAskedOwn && own instanceof DocumentFont font) {
            ownForms = HanForms.of(font.language());
            hasAskedOwn = true;
        }
        return ownForms;
    }

    /** Returns the emoji font, if it has all the characters. */
    public @Nullable Font emoji(int[] codePoints) {
        BundledFile file = CoverageIndex.get().file(CoverageIndex.EMOJI);
        return file.hasAll(codePoints) ? file.font(HanForms.SIMPLIFIED) : null;
    }

    private Traits traits() {
        return traits != null ? traits : primary().traits();
    }

    private List<BundledFile> bundled() {
        if (bundled == null) {
            Traits style = traits();
            String first = own == null && style.family() == Traits.Family.SANS
                    ? "NotoSans" + BundledFonts.suffix(style.bold(), style.italic())
                    : BundledFonts.substitute(style);
            List<BundledFile> order = CoverageIndex.get().order(first, style);
            bundled = isNastaliq ? CoverageIndex.get().withNastaliq(order, style) : order;
        }
        return bundled;
    }
}
