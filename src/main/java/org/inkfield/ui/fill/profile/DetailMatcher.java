package org.inkfield.ui.fill.profile;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;

/** Tells from a field's label and name which of the user's details it asks for, in the form's own language. */
public final class DetailMatcher {
    /** A label's subject comes early: "If you have a foreign address, go on" does not ask for an address. */
    private static final int MOST_WORDS_BEFORE = 3;

    private static final int MOST_SENTENCES = 3;

    private final Map<Detail, List<String>> keywords = new EnumMap<>(Detail.class);
    private final List<String> otherPeople;

    public DetailMatcher() {
        ResourceBundle lists = ResourceBundle.getBundle("org.inkfield.ui.fill.profile.keywords", Locale.ROOT);
        for (Detail detail : Detail.values()) {
            keywords.put(detail, keywords(lists.getString(detail.key())));
        }
        otherPeople = keywords(lists.getString("other-people"));
    }

    public Optional<Detail> match(String label, String fieldName) {
        // Long labels run from the part and the section down to the field, so the last sentences say most.
        String[] sentences = label.strip().split("[.。:]\\s+", -1);
        for (int i = sentences.length - 1; i >= Math.max(0, sentences.length - MOST_SENTENCES); i--) {
            String words = words(sentences[i]);
            Optional<Detail> detail = earliest(words, MOST_WORDS_BEFORE);
            if (detail.isEmpty() && words.chars().filter(c -> c == ' ').count() > 2 * MOST_WORDS_BEFORE) {
                // An instruction, which may speak of anyone.
                continue;
            }
            if (namesSomeoneElse(words)) {
                return Optional.empty();
            }
            if (detail.isPresent()) {
                return namesSomeoneElse(nameWords(fieldName)) ? Optional.empty() : detail;
            }
        }
        String words = nameWords(fieldName.substring(fieldName.lastIndexOf('.') + 1));
        boolean unlabelled = sentences.length == 1 && !namesSomeoneElse(nameWords(fieldName));
        return unlabelled ? earliest(words, Integer.MAX_VALUE) : Optional.empty();
    }

    private boolean namesSomeoneElse(String words) {
        return otherPeople.stream().anyMatch(words::contains);
    }

    private Optional<Detail> earliest(String words, int mostWordsBefore) {
        Detail best = null;
        int bestStart = Integer.MAX_VALUE;
        int bestLength = 0;
        for (var entry : keywords.entrySet()) {
            for (String keyword : entry.getValue()) {
                int start = words.indexOf(keyword);
                if (start >= 0 && (start < bestStart || (start == bestStart && keyword.length() > bestLength))) {
                    best = entry.getKey();
                    bestStart = start;
                    bestLength = keyword.length();
                }
            }
        }
        boolean early = best != null
                && words.substring(0, bestStart).chars().filter(c -> c == ' ').count() <= mostWordsBefore;
        return early ? Optional.ofNullable(best) : Optional.empty();
    }

    /** A keyword matches whole words, except in the scripts of East Asia, which leave no spaces between them. */
    private static List<String> keywords(String list) {
        return Arrays.stream(list.split(","))
                .map(DetailMatcher::words)
                .map(keyword -> keyword.charAt(1) >= '\u2E80' ? keyword.strip() : keyword)
                .toList();
    }

    private static String nameWords(String fieldName) {
        return words(fieldName.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "));
    }

    /** Returns the words in small letters without accents, with a space around each. */
    private static String words(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\u0300-\\u036F]", "")
                .replaceAll("[^\\p{L}\\p{M}]+", " ")
                .replaceAll("(?<=\\p{IsHan}) (?=\\p{IsHan})", "")
                // Labels for screen readers spell out "Z I P".
                .replaceAll("(?<=\\b[a-z]) (?=[a-z]\\b)", "");
        return " " + plain.strip() + " ";
    }
}
