package org.inkfield.conformance;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.inkfield.file.Document;
import org.inkfield.file.Edit;
import org.inkfield.font.pdf.CodedGlyph;
import org.inkfield.font.pdf.PdfFont;
import org.inkfield.object.Array;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Name;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.page.Contents;
import org.inkfield.page.assembly.ImportedPages;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/**
 * Judges pages from another file, such as a letterhead, that a new document paints as artifacts beside an sRGB output
 * intent. What cannot be vouched for counts as a fault. ISO 19005-2, 6.1.7 and 6.2; ISO 14289-1, 7.20 and 7.21.
 */
public final class ImportedRules {
    /** Every row of a batch asks about the same pages. */
    private static final Map<ImportedPages, Verdict> VERDICTS = new WeakHashMap<>();

    private static final Set<String> OPERATORS = Set.of(("b B b* B* BDC BI BMC BT BX c cm CS cs d d0 d1 Do DP EMC ET EX"
                    + " f F f* G g gs h i j J K k l m M MP n q Q re RG rg ri s S SC sc SCN scn sh T* Tc Td TD Tf Tj TJ TL"
                    + " Tm Tr Ts Tw Tz v w W W* y ' \"")
            .split(" ", -1));
    private static final Set<String> BLEND_MODES = Set.of(("Normal Compatible Multiply Screen Overlay Darken Lighten"
                    + " ColorDodge ColorBurn HardLight SoftLight Difference Exclusion Hue Saturation Color Luminosity")
            .split(" ", -1));
    private static final Set<String> INTENTS =
            Set.of("RelativeColorimetric", "AbsoluteColorimetric", "Perceptual", "Saturation");
    private static final Set<String> FORBIDDEN_NAMES = Set.of("LZWDecode", "JPXDecode", "PS");
    private static final int DEEPEST_SAVE = 26;

    /** The first fault in each standard, or null where there is none. */
    public record Verdict(
            @Nullable Message inPdfA, @Nullable Message inPdfUa) {}

    private final Edit edit = Document.empty().edit();
    private final Map<Value, PdfFont> fonts = new HashMap<>();
    private @Nullable Message inPdfA;
    private @Nullable Message inPdfUa;

    private ImportedRules() {}

    public static Verdict judge(ImportedPages pages) {
        synchronized (VERDICTS) {
            return VERDICTS.computeIfAbsent(pages, unknown -> new ImportedRules().verdict(unknown));
        }
    }

    private Verdict verdict(ImportedPages pages) {
        Deque<Value> waiting = new ArrayDeque<>();
        Map<Reference, Reference> labels = new HashMap<>();
        for (int i = 0; i < pages.count(); i++) {
            waiting.add(pages.addTo(edit, i, labels));
        }
        Set<Reference> seen = new HashSet<>();
        while (!waiting.isEmpty()) {
            Value next = waiting.remove();
            if (!(next instanceof Reference reference) || seen.add(reference)) {
                judgeValue(edit.resolve(next));
                edit.array(next).forEach(waiting::add);
                Dictionary entries = edit.dictionary(next);
                entries.keys().forEach(key -> waiting.add(entries.get(key)));
            }
        }
        return new Verdict(inPdfA, inPdfUa);
    }

    private void judgeValue(Value value) {
        if (value instanceof Name name && name.raw().equals("DeviceCMYK")) {
            inPdfA(Message.of("conformance.letterhead-colors"));
        } else if (value instanceof Name name && FORBIDDEN_NAMES.contains(name.raw())) {
            forbidden(name.raw());
        } else if (value instanceof Array space
                && edit.name(space.get(0)).equals("ICCBased")
                && !isAllowedProfile(edit.stream(space.get(1)))) {
            inPdfA(Message.of("conformance.letterhead-colors"));
        }
        Dictionary entries = edit.dictionary(value);
        judgeEntries(entries);
        if (value instanceof Stream stream) {
            if (entries.has("Ref") || entries.has("F")) {
                inAll(Message.of("conformance.letterhead-feature").with("feature", entries.has("Ref") ? "Ref" : "F"));
            }
            if (entries.has("BBox")) {
                judgeContent(stream, entries);
            }
        }
        Dictionary glyphs = edit.dictionary(entries.get("CharProcs"));
        glyphs.keys().forEach(glyph -> judgeContent(glyphs.get(glyph), entries));
    }

    private boolean isAllowedProfile(@Nullable Stream profile) {
        try {
            return profile != null && PictureRules.isAllowedProfile(edit.bytes(profile), false);
        } catch (PdfException damaged) {
            return false;
        }
    }

    /** A soft mask's own transfer function is allowed. */
    private void judgeEntries(Dictionary entries) {
        for (String key : entries.keys()) {
            String name = edit.name(entries.get(key));
            boolean isAllowed = switch (key) {
                case "TR" -> entries.has("G");
                case "TR2" -> name.equals("Default");
                case "HT", "HTP", "HTO" -> false;
                case "OPM" -> !edit.isTrue(entries.get("OP")) && !edit.isTrue(entries.get("op"));
                case "BM" -> BLEND_MODES.contains(name);
                case "RI", "Intent" -> name.isEmpty() || INTENTS.contains(name);
                default -> true;
            };
            if (!isAllowed) {
                forbidden(key);
            }
        }
    }

    private void judgeContent(Value content, Dictionary owner) {
        Dictionary resources = edit.dictionary(owner.get("Resources"));
        // The font in force, and below it those that Q restores.
        Deque<Value> saved = new ArrayDeque<>(List.of(Null.NULL));
        boolean isRead = Contents.scan(edit, content, (operator, operands) -> {
            String name = operands.isEmpty() ? "" : edit.name(operands.get(0));
            switch (operator) {
                case "q" -> saved.push(saved.element());
                case "Q" -> {
                    if (saved.size() > 1) {
                        saved.pop();
                    }
                }
                case "Tf" -> {
                    saved.pop();
                    saved.push(edit.dictionary(resources.get("Font")).get(name));
                }
                case "Tj", "TJ", "'", "\"" -> operands.forEach(shown -> judgeText(saved.element(), shown));
                case "k", "K" -> inPdfA(Message.of("conformance.letterhead-colors"));
                case "cs", "CS" -> operands.forEach(this::judgeValue);
                default -> {}
            }
            boolean needsResources = operator.equals("Do") || operator.equals("gs") || operator.equals("sh");
            if (!OPERATORS.contains(operator)
                    || operator.equals("BI")
                    || saved.size() > DEEPEST_SAVE
                    || (needsResources && resources.isEmpty())
                    || (operator.equals("ri") && !INTENTS.contains(name))) {
                forbidden(operator);
            }
        });
        if (!isRead) {
            inAll(Message.of("conformance.letterhead-feature").with("feature", "Filter"));
        }
    }

    private void judgeText(Value resource, Value shown) {
        for (Value item : shown instanceof Array array ? array : Array.of(shown)) {
            byte[] codes = item instanceof ByteString string ? string.bytes() : new byte[0];
            PdfFont font = fonts.computeIfAbsent(resource, unread -> PdfFont.read(edit, unread, unheard -> {}));
            for (int at = 0; at < codes.length; ) {
                CodedGlyph glyph = font.glyphAt(codes, at);
                at += Math.max(1, glyph.length());
                if (!font.isSound(glyph.code(), false)) {
                    inAll(Message.of("conformance.letterhead-font").with("font", font.name()));
                } else if (inPdfUa == null && !isReadable(glyph, font, edit.dictionary(resource))) {
                    inPdfUa = Message.of("conformance.letterhead-text").with("font", font.name());
                }
            }
        }
    }

    /** Without a map of its own, a font is trusted only with names that every reader knows. */
    private boolean isReadable(CodedGlyph glyph, PdfFont font, Dictionary entries) {
        boolean isWellKnown = !edit.name(entries.get("Encoding")).isEmpty()
                || glyph.text().chars().allMatch(c -> c <= '~' || (Character.isLetter(c) && c <= 0xFF));
        return glyph.isMapped()
                && (font.isInToUnicode(glyph.code()) || (isWellKnown && !entries.has("DescendantFonts")))
                && !glyph.text().isEmpty()
                && glyph.text().chars().noneMatch(c -> c == 0 || c == 0xFEFF || c == 0xFFFE);
    }

    private void forbidden(String feature) {
        inPdfA(Message.of("conformance.letterhead-feature").with("feature", feature));
    }

    private void inPdfA(Message fault) {
        inPdfA = inPdfA == null ? fault : inPdfA;
    }

    private void inAll(Message fault) {
        inPdfA(fault);
        inPdfUa = inPdfUa == null ? fault : inPdfUa;
    }
}
