package org.inkfield.form.model;

import java.util.Collection;

/** Finds what a mistyped word was meant to be, by edit distance. */
public final class Nearest {
    /** Longer texts are compared by their ends, which keeps the search quick. */
    private static final int LONGEST = 200;

    private Nearest() {}

    /** Returns the nearest candidate, or an empty string if there is none. */
    public static String of(String typed, Collection<String> candidates) {
        String wanted = end(Spellings.folded(typed));
        String best = "";
        int least = Integer.MAX_VALUE;
        for (String candidate : candidates) {
            String folded = end(Spellings.folded(candidate));
            int distance = distance(wanted, folded);
            // A long label that holds the words is nearer than a short one that shares a few letters.
            distance = wanted.length() > 3 && folded.contains(wanted) ? (int) Math.log1p(distance) + 1 : distance;
            if (distance < least) {
                least = distance;
                best = candidate;
            }
        }
        return best;
    }

    /** Tells whether a word looks like a slip for another. Words whose digits differ are numbered on purpose. */
    public static boolean isSlip(String typed, String meant) {
        String one = end(Spellings.folded(typed));
        String other = end(Spellings.folded(meant));
        int slips = one.length() > 6 ? 2 : one.length() > 3 ? 1 : 0;
        return distance(one, other) <= slips && one.replaceAll("\\D", "").equals(other.replaceAll("\\D", ""));
    }

    private static String end(String text) {
        return text.substring(Math.max(0, text.length() - LONGEST));
    }

    private static int distance(String a, String b) {
        int[] row = new int[b.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
