package org.inkfield.detect;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns printed labels into field names that are short, distinct and fit for a spreadsheet's header. */
final class Names {
    private static final int LONGEST = 48;
    private static final String UNNAMED = "Field";
    private static final Pattern NUMBERING = Pattern.compile(
            "^(?:(?:\\(?[A-Z]?\\d{1,2}(?:\\.?[a-z\\d])?[.)]|\\(?[a-zA-Z][.)]|\\d{1,2}[a-z]?(?= \\p{Lu})|[b-z](?= \\p{Lu}))\\s+)+(?=.{2})");
    private static final Pattern ASIDE = Pattern.compile("(?<=\\p{L}{2}.{0,200})\\s*\\([^)]{10,}\\)?");

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> counts = new HashMap<>();

    /** Keeps clear of an existing field, and of the group that it is in. */
    void reserve(String fullName) {
        taken.add(fullName.split("\\.", -1)[0].toLowerCase(Locale.ROOT));
    }

    /** Returns a label without the punctuation that ties it to its place. */
    static String tidy(String label) {
        String bare = label.matches("\\([^()]+\\)") ? label.substring(1, label.length() - 1) : label;
        return bare.replaceAll("^[\\s\\p{Po}\\p{Pe}]+|[\\s:：,;.*\\p{Ps}\\p{Sc}]+$", "");
    }

    static String withoutAsides(String label) {
        return ASIDE.matcher(NUMBERING.matcher(tidy(label)).replaceFirst("")).replaceAll("");
    }

    /** Returns a free name for a label and, in a table, its row. Without either, names are numbered from 1. */
    String next(String row, String label) {
        String own = shortened(label, row.isEmpty() ? LONGEST : LONGEST / 2);
        String words = (shortened(row, LONGEST - own.length()) + " " + own).strip();
        String stem = words.isEmpty() ? UNNAMED : words;
        String name;
        do {
            int count = counts.merge(stem, 1, Integer::sum);
            name = count == 1 && !words.isEmpty() ? stem : stem + " " + count;
        } while (!taken.add(name.toLowerCase(Locale.ROOT)));
        return name;
    }

    private static String shortened(String label, int longest) {
        String text = withoutAsides(Normalizer.normalize(label, Normalizer.Form.NFKC))
                .replaceAll(
                        "(?<=\\p{L})\\([se]\\)|(?<=[\\p{IsHan}\\p{IsKatakana}]) (?=[\\p{IsHan}\\p{IsKatakana}])", "");
        String sentence = text.length() > longest ? text.split("(?<=.{12}\\p{L}{3})[.?:] ", -1)[0] : text;
        String name = sentence.replaceAll("[^\\p{L}\\p{M}\\p{N}'’/&-]+", " ").replaceAll("^[\\s'’/&-]+|[\\s/&-]+$", "");
        if (name.length() <= longest) {
            return name;
        }
        int space = name.lastIndexOf(' ', longest);
        return name.substring(0, space > longest / 2 ? space : name.offsetByCodePoints(0, longest / 2))
                .replaceAll("( (\\p{Ll}{1,2}|the|and|for|your?))+$| $", "");
    }
}
