package org.inkfield.typeset;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.inkfield.io.IoRefusals;
import org.jspecify.annotations.Nullable;

/**
 * Where a language's words may be divided, by TeX's patterns and Liang's algorithm. Each digit in a pattern votes for
 * its place between two letters, the highest vote counts, and an odd one allows a hyphen. Threads may share it.
 */
public final class HyphenationPatterns {
    /** The languages whose files have their names. */
    private static final Set<String> LANGUAGES =
            Set.of("af be bg ca cy da es et eu fi fr ga gl hr hu is it ka la lt nb nl nn pl pt ru sl sv tk tr uk"
                    .split(" ", -1));

    private static final Set<String> BRITISH = Set.of("GB", "IE", "AU", "NZ", "ZA", "IN");

    /** These leave at least three letters for the next line, and the others two. */
    private static final Set<String> LONG_ENDINGS = Set.of("cy", "en-gb", "en-us", "et", "fr", "ga", "pt", "sl");

    private static final int FEWEST_LETTERS = 2;
    private static final Map<String, HyphenationPatterns> LOADED = new ConcurrentHashMap<>();

    private final Map<String, byte[]> votes = new HashMap<>();
    private final Map<String, BitSet> exceptions = new HashMap<>();
    private final int fewestAtEnd;
    private final boolean hasDotlessI;
    private int longest;

    private HyphenationPatterns(String name) {
        fewestAtEnd = LONG_ENDINGS.contains(name) ? FEWEST_LETTERS + 1 : FEWEST_LETTERS;
        hasDotlessI = name.equals("tr");
        lines(name + ".pat").forEach(this::addPattern);
        lines(name + ".hyp").forEach(this::addException);
    }

    /** Returns the patterns for a BCP 47 tag, which are read on first need, or null if there are none. */
    public static @Nullable HyphenationPatterns of(String tag) {
        Locale locale = Locale.forLanguageTag(tag);
        String name = switch (locale.getLanguage()) {
            case "de" -> locale.getVariant().equals("1901") ? "" : "de-1996";
            case "el" -> "el-monoton";
            case "en" -> BRITISH.contains(locale.getCountry()) ? "en-gb" : "en-us";
            case "mn" -> "mn-cyrl";
            case "no" -> "nb";
            case "bs" -> "sh-latn";
            case "sr" -> locale.getScript().equals("Latn") ? "sh-latn" : "sh-cyrl";
            default -> LANGUAGES.contains(locale.getLanguage()) ? locale.getLanguage() : "";
        };
        return name.isEmpty() ? null : LOADED.computeIfAbsent(name, HyphenationPatterns::new);
    }

    /** Many languages have no file of exceptions. */
    private static List<String> lines(String file) {
        try (InputStream in = HyphenationPatterns.class.getResourceAsStream("hyphenation/hyph-" + file + ".txt")) {
            return in == null
                    ? List.of()
                    : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .toList();
        } catch (IOException e) {
            throw IoRefusals.reading(e);
        }
    }

    private void addPattern(String pattern) {
        var letters = new StringBuilder();
        byte[] digits = new byte[pattern.length() + 1];
        for (int i = 0; i < pattern.length(); i++) {
            char c = pattern.charAt(i);
            if (c >= '0' && c <= '9') {
                digits[letters.length()] = (byte) (c - '0');
            } else {
                letters.append(c);
            }
        }
        votes.put(letters.toString(), Arrays.copyOf(digits, letters.length() + 1));
        longest = Math.max(longest, letters.length());
    }

    private void addException(String divided) {
        var places = new BitSet();
        for (int at = divided.indexOf('-'); at >= 0; at = divided.indexOf('-', at + 1)) {
            places.set(at - places.cardinality());
        }
        exceptions.put(small(divided.replace("-", "")), places);
    }

    /** Returns the indexes of the letters that may begin a line. */
    public BitSet places(String word) {
        String small = small(word);
        BitSet known = exceptions.get(small);
        BitSet places = known != null ? (BitSet) known.clone() : byPatterns("." + small + ".");
        places.clear(0, FEWEST_LETTERS);
        places.clear(Math.max(0, word.length() - fewestAtEnd + 1), word.length() + 1);
        return places;
    }

    private BitSet byPatterns(String dotted) {
        byte[] highest = new byte[dotted.length() + 1];
        for (int start = 0; start < dotted.length(); start++) {
            for (int end = start + 1; end <= Math.min(dotted.length(), start + longest); end++) {
                byte[] digits = votes.get(dotted.substring(start, end));
                for (int i = 0; digits != null && i < digits.length; i++) {
                    highest[start + i] = (byte) Math.max(highest[start + i], digits[i]);
                }
            }
        }
        var places = new BitSet();
        for (int i = 1; i < dotted.length(); i++) {
            places.set(i - 1, highest[i] % 2 == 1);
        }
        return places;
    }

    /** Each letter keeps its index. */
    private String small(String word) {
        char[] letters = word.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = hasDotlessI && letters[i] == 'I' ? 'ı' : Character.toLowerCase(letters[i]);
        }
        return new String(letters);
    }
}
