package org.inkfield.font.pdf;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.inkfield.font.DocumentFont;
import org.inkfield.font.Metrics;
import org.inkfield.font.Traits;
import org.inkfield.font.encoding.CMap;
import org.inkfield.font.encoding.CodeSpace;
import org.inkfield.font.encoding.ToUnicodeWriter;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Resolver;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/**
 * A font dictionary, for reading the text set in it and for setting more. Its program and maps are read when first
 * needed, and any number of threads may use it. ISO 32000-2, 9.5.
 */
public abstract sealed class PdfFont implements DocumentFont permits SimpleFont, CompositeFont {
    private static final Map<String, PdfFont> STANDARD = new ConcurrentHashMap<>();

    final FontObjects objects;

    private final Value resource;
    private final String name;
    private final Map<Integer, Integer> codes = new ConcurrentHashMap<>();

    // Threads that race to set one of these compute equal, immutable values.
    private @Nullable Metrics metrics;
    private @Nullable Traits traits;
    private @Nullable Boolean meetsRules;

    PdfFont(Value resource, FontObjects objects) {
        this.resource = resource;
        this.objects = objects;
        this.name = objects.untaggedName();
    }

    /**
     * Reads a font, given as a reference or a dictionary. Damage never throws: it is reported to the consumer when it
     * is met, which may be later and on another thread.
     */
    public static PdfFont read(Resolver resolver, Value font, Consumer<Warning> warnings) {
        Dictionary dictionary = resolver.dictionary(font);
        var objects = new FontObjects(resolver, font, warnings);
        if (dictionary.has("DescendantFonts")
                || resolver.name(dictionary.get("Subtype")).equals("Type0")) {
            return new CompositeFont(font, objects);
        }
        if (dictionary.isEmpty()) {
            objects.report(FontObjects.Role.DICTIONARY, Message.of("font.absent-dictionary"));
        }
        return dictionary.has("CharProcs") ? new Type3Font(font, objects) : new SimpleFont(font, objects);
    }

    /** Returns one of the standard 14 fonts. All but Symbol and ZapfDingbats have WinAnsiEncoding. */
    public static PdfFont standard(String name) {
        PdfFont font = STANDARD.get(name);
        if (font == null) {
            if (name.isEmpty() || !StandardFace.nameFor(name).equals(name)) {
                throw new IllegalArgumentException(name + " is not a standard font");
            }
            Dictionary.Builder dictionary = Dictionary.builder()
                    .name("Type", "Font")
                    .name("Subtype", "Type1")
                    .name("BaseFont", name);
            if (!name.equals(StandardFace.SYMBOL) && !name.equals(StandardFace.DINGBATS)) {
                dictionary.name("Encoding", "WinAnsiEncoding");
            }
            var direct = new DirectValues();
            STANDARD.putIfAbsent(name, read(direct, dictionary.build(), direct));
            return standard(name);
        }
        return font;
    }

    @Override
    public final Value resource() {
        return resource;
    }

    @Override
    public final String name() {
        return name;
    }

    /** Returns the name with its subset tag, which tells apart subsets whose codes differ. */
    public final String taggedName() {
        return objects.name;
    }

    @Override
    public final Metrics metrics() {
        Metrics known = metrics;
        if (known == null) {
            known = readMetrics();
            metrics = known;
        }
        return known;
    }

    @Override
    public final Traits traits() {
        Traits known = traits;
        if (known == null) {
            known = Descriptor.traits(objects);
            traits = known;
        }
        return known;
    }

    @Override
    public final String language() {
        return FontLanguage.of(objects, collection());
    }

    /** Returns the ordering of the font's character collection, such as Japan1, or an empty string. */
    String collection() {
        return "";
    }

    /** Returns the code that every reader both draws and copies as the character, or -1. */
    @Override
    public final int glyph(int codePoint) {
        Integer code = codes.get(codePoint);
        if (code == null) {
            code = Character.isValidCodePoint(codePoint) && codePoint >= ' ' ? findCode(codePoint) : -1;
            codes.put(codePoint, code);
        }
        return code;
    }

    @Override
    public final double advance(int code) {
        return coded(code).width();
    }

    /** Returns what a code says; where that is unknown, a guess or U+FFFD. */
    public final String text(int code) {
        return coded(code).text();
    }

    public abstract CodedGlyph coded(int code);

    /** Returns the glyph whose code starts at an offset in a string. */
    public abstract CodedGlyph glyphAt(byte[] string, int offset);

    public boolean isVertical() {
        return false;
    }

    /** Returns the height of the em in text space at size 1. It is 1 but for Type 3 fonts, which may be upside down. */
    public double em() {
        return 1;
    }

    /** Returns a ToUnicode map with all that is known of the font's codes, and above that some given texts. */
    public final byte[] toUnicodeWith(Map<Integer, String> given) {
        CodeSpace space = codeSpace();
        List<Integer> candidates = new ArrayList<>();
        objects.toUnicode().collectLongCodes(candidates);
        for (int code = 0; code <= 0xFFFF; code++) {
            candidates.add(code);
        }
        SortedMap<Integer, String> texts = new TreeMap<>();
        for (int code : candidates) {
            if (space.lengthOf(code) > 0 && coded(code).isMapped()) {
                texts.put(code, text(code));
            }
        }
        texts.putAll(given);
        return ToUnicodeWriter.write(space, texts);
    }

    /** Returns whether a string in this font can hold a code. */
    public final boolean hasCode(int code) {
        return codeSpace().lengthOf(code) > 0;
    }

    /** Returns whether the document holds the glyphs, as a program or as Type 3 procedures. */
    public final boolean isEmbedded() {
        return objects.font.has("CharProcs") || objects.isEmbedded();
    }

    /**
     * Returns whether PDF/A and PDF/UA let a code be shown: it has an embedded glyph other than .notdef, of the width
     * that the dictionary states, in a font that meets the {@link EmbeddingRules}. ISO 19005-2, 6.2.11.5 and 6.2.11.8.
     */
    public final boolean isSound(int code, boolean isPdfA1) {
        if (objects.font.has("CharProcs")) {
            return true;
        }
        if (meetsRules == null) {
            meetsRules = EmbeddingRules.areMet(objects, this::glyphOfCid);
        }
        int glyph = glyphInProgram(code);
        return glyph > 0
                && meetsRules
                && (!isPdfA1 || EmbeddingRules.areMetForPdfA1(objects))
                && Math.abs(objects.ask(program -> program.glyphs().advance(glyph), -1.0) - advance(code)) < 0.00101;
    }

    /** Returns the number of a code's glyph in the embedded program, or 0. */
    abstract int glyphInProgram(int code);

    /** Does the same for a CID, of which a simple font has none. */
    int glyphOfCid(int cid) {
        return 0;
    }

    abstract CodeSpace codeSpace();

    abstract int findCode(int codePoint);

    Metrics readMetrics() {
        String standard = StandardFace.nameFor(name);
        return Descriptor.metrics(objects, standard.isEmpty() ? StandardFace.nameFor(traits()) : standard);
    }

    public final boolean isInToUnicode(int code) {
        return objects.toUnicode().text(code) != null;
    }

    /** Returns what the ToUnicode map says of a code, which may be nothing on purpose, or null if it does not know. */
    final @Nullable String declaredText(int code) {
        String text = objects.toUnicode().text(code);
        return text != null && (text.isEmpty() || CMap.isText(text)) ? text : null;
    }

    /** Serves a standard font, whose dictionary has no references, no streams and no faults. */
    private static final class DirectValues implements Resolver, Consumer<Warning> {
        @Override
        public Value resolve(Value value) {
            return value;
        }

        @Override
        public InputStream open(Stream stream) {
            return InputStream.nullInputStream();
        }

        @Override
        public byte[] bytes(Stream stream) {
            return new byte[0];
        }

        @Override
        public void accept(Warning warning) {
            throw new IllegalStateException(warning.toString());
        }
    }
}
