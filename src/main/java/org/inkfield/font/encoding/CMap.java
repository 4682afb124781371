package org.inkfield.font.encoding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.inkfield.font.encoding.CodeRangeIndex.Range;
import org.jspecify.annotations.Nullable;

/** A map from character codes to CIDs, to text, or to both. ISO 32000-2, 9.7.5 and 9.10.3. */
public final class CMap {
    public static final CMap EMPTY = new Builder().build();

    private static final Map<String, CMap> PREDEFINED = new ConcurrentHashMap<>();

    private final String name;
    private final String ordering;
    private final boolean vertical;
    private final CodeSpace codeSpace;
    // A range's value is that of its first code.
    private final CodeRangeIndex<Integer> cids;
    private final CodeRangeIndex<String> texts;
    private final @Nullable CMap parent;

    private CMap(Builder built) {
        parent = built.parent;
        name = built.name;
        ordering = built.ordering.isEmpty() && parent != null ? parent.ordering : built.ordering;
        vertical = built.vertical;
        List<CodeSpace.Range> codes = new ArrayList<>(built.codeRanges);
        if (parent != null && parent.codeSpace != CodeSpace.TWO_BYTES) {
            codes.addAll(parent.codeSpace.ranges());
        }
        codeSpace = codes.isEmpty() ? CodeSpace.TWO_BYTES : new CodeSpace(codes);
        cids = new CodeRangeIndex<>(built.cids);
        texts = new CodeRangeIndex<>(built.texts);
    }

    /** Reads a CMap file as far as it makes sense, on top of the CMap that its stream names, if any. */
    public static CMap parse(byte[] bytes, @Nullable CMap parent) {
        return new CMapParser(bytes, parent).parse();
    }

    /** Returns one of Adobe's CMaps, or null if there is none of that name. */
    public static @Nullable CMap predefined(String name) {
        CMap cmap = PREDEFINED.get(name);
        if (cmap == null && isPlainName(name)) {
            cmap = load(name);
            if (cmap != null) {
                PREDEFINED.put(name, cmap);
            }
        }
        return cmap;
    }

    private static boolean isPlainName(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (!Character.isLetterOrDigit(name.charAt(i)) && name.charAt(i) != '-') {
                return false;
            }
        }
        return !name.isEmpty();
    }

    private static @Nullable CMap load(String name) {
        if (name.equals("Identity-H") || name.equals("Identity-V")) {
            var identity = new Builder();
            identity.name = name;
            identity.vertical = name.endsWith("V");
            identity.cids.add(new Range<>(0, 0xFFFF, 0));
            return identity.build();
        }
        byte[] bytes = AdobeData.cmap(name);
        return bytes.length == 0 ? null : parse(bytes, null);
    }

    /** Returns whether a string says something: it is well formed, and without replacement or control characters but blanks. */
    public static boolean isText(String text) {
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            boolean isControl = Character.isISOControl(c) && c != '\t' && c != '\n' && c != '\r';
            if (isControl || (c >= 0xFFFD && c <= 0xFFFF) || Character.getType(c) == Character.SURROGATE) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    public String name() {
        return name;
    }

    /** Returns the character collection, such as Japan1, or an empty string. */
    public String ordering() {
        return ordering;
    }

    public boolean isVertical() {
        return vertical;
    }

    public CodeSpace codeSpace() {
        return codeSpace;
    }

    public boolean hasCids() {
        return !cids.ranges().isEmpty() || (parent != null && parent.hasCids());
    }

    public boolean hasText() {
        return !texts.ranges().isEmpty() || (parent != null && parent.hasText());
    }

    /** Returns a code's CID, or -1. */
    public int cid(int code) {
        Range<Integer> range = cids.find(code);
        if (range == null) {
            return parent == null ? -1 : parent.cid(code);
        }
        return range.value() + (code - range.low());
    }

    /** Returns a code's text as the CMap has it, which may be empty on purpose, or null if it has none. */
    public @Nullable String text(int code) {
        Range<String> range = texts.find(code);
        if (range == null) {
            return parent == null ? null : parent.text(code);
        }
        String first = range.value();
        int offset = code - range.low();
        if (offset == 0 || first.isEmpty()) {
            return first;
        }
        int last = first.codePointBefore(first.length());
        return Character.isValidCodePoint(last + offset)
                ? first.substring(0, first.length() - Character.charCount(last)) + Character.toString(last + offset)
                : null;
    }

    /** Adds the codes that a range maps to a CID, though a later range may override some. */
    public void collectCodesOfCid(int cid, List<Integer> codes) {
        for (Range<Integer> range : cids.ranges()) {
            int offset = cid - range.value();
            if (range.spans(offset)) {
                codes.add(range.low() + offset);
            }
        }
        if (parent != null) {
            parent.collectCodesOfCid(cid, codes);
        }
    }

    /** Adds the codes that a range maps to one character, though a later range may override some. */
    public void collectCodesOfCharacter(int codePoint, List<Integer> codes) {
        for (Range<String> range : texts.ranges()) {
            String first = range.value();
            boolean isSingle = !first.isEmpty() && first.length() == Character.charCount(first.codePointAt(0));
            if (isSingle && range.spans(codePoint - first.codePointAt(0))) {
                codes.add(range.low() + codePoint - first.codePointAt(0));
            }
        }
        if (parent != null) {
            parent.collectCodesOfCharacter(codePoint, codes);
        }
    }

    /** Adds the codes of three and four bytes that have a text, which are too many to try one by one. */
    public void collectLongCodes(List<Integer> codes) {
        for (Range<String> range : texts.ranges()) {
            // Only the last byte may differ within a range.
            for (int offset = 0; offset < 256 && range.low() >>> 16 != 0 && range.spans(offset); offset++) {
                codes.add(range.low() + offset);
            }
        }
    }

    /** What the parser has found so far. */
    static final class Builder {
        final List<CodeSpace.Range> codeRanges = new ArrayList<>();
        final List<Range<Integer>> cids = new ArrayList<>();
        final List<Range<String>> texts = new ArrayList<>();
        String name = "";
        String ordering = "";
        boolean vertical;

        @Nullable
        CMap parent;

        CMap build() {
            return new CMap(this);
        }
    }
}
