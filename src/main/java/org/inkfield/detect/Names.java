package org.inkfield.detect;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Turns printed labels into field names that are short, distinct and fit for a spreadsheet's header. */
final class Names {
    private static final int LONGEST = 48;

    private final Set<String> taken = new HashSet<>();

    /** Keeps clear of an existing field, and of the group that it is in. */
    void reserve(String fullName) {
        taken.add(fullName.split("\\.", -1)[0].toLowerCase(Locale.ROOT));
    }

    /** Returns a label without the punctuation that ties it to its place. */
    static String tidy(String label) {
        return label.replaceAll("^[\\s\\p{Po}\\p{Pe}]+|[\\s:：,;.*\\p{Ps}\\p{Sc}]+$", "");
    }

    String next(String label, String fallback) {
        String name = Normalizer.normalize(label, Normalizer.Form.NFKC);
        String withoutAsides = name.replaceAll("(?<=\\p{L}{2}.{0,200})\\s*\\([^)]{12,}\\)?", "");
        name = withoutAsides
                .replaceAll("[^\\p{L}\\p{M}\\p{N}'’/&-]+", " ")
                .replaceAll("^[\\s'’/&-]+", "")
                .strip();
        if (name.length() > LONGEST) {
            int space = name.lastIndexOf(' ', LONGEST);
            name = name.substring(0, space > LONGEST / 2 ? space : name.offsetByCodePoints(0, LONGEST / 2));
        }
        String stem = name.isEmpty() ? fallback : name;
        name = stem;
        for (int count = 2; !taken.add(name.toLowerCase(Locale.ROOT)); count++) {
            name = stem + " " + count;
        }
        return name;
    }
}
