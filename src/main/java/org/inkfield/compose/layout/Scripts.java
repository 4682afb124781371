package org.inkfield.compose.layout;

import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.util.ULocale;
import java.lang.Character.UnicodeScript;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.inkfield.compose.model.Block;
import org.inkfield.compose.model.Passage;
import org.inkfield.typeset.Direction;

/** Tells the language and the direction of text from its script and from the languages that its document names. */
final class Scripts {
    private static final int FIRST_NOT_LATIN = 0x250;
    private static final Set<String> WRITTEN_IN_HAN = Set.of("zh", "ja", "ko");

    private final List<String> named;
    private final List<Block> blocks;
    private final Map<UnicodeScript, String> languages = new HashMap<>();
    final String main;
    final boolean isRightToLeft;

    Scripts(List<String> named, List<Block> blocks) {
        this.named = named;
        this.blocks = blocks;
        this.main = named.isEmpty() ? guessMain() : named.get(0);
        this.isRightToLeft = !isEnglish(main) && ULocale.forLanguageTag(main).isRightToLeft();
    }

    /** ICU's locale data takes a tenth of a second to load, which a plain English document can do without. */
    private static boolean isEnglish(String tag) {
        return tag.equals("en") || tag.startsWith("en-");
    }

    /** Writes a number in the digits that the main language has for amounts and dates. */
    String inOwnDigits(int number) {
        String latin = Integer.toString(number);
        if (named.isEmpty() || (isEnglish(main) && !namesDigits())) {
            return latin;
        }
        int[] digits = NumberingSystem.getInstance(ULocale.forLanguageTag(main))
                .getDescription()
                .codePoints()
                .toArray();
        if (digits.length != 10 || !Character.isDigit(digits[0])) {
            return latin;
        }
        var own = new StringBuilder();
        latin.chars().forEach(digit -> own.appendCodePoint(digits[digit - '0']));
        return own.toString();
    }

    /** Returns whether the main language's tag asks for certain digits, as fa-u-nu-arabext does. */
    boolean namesDigits() {
        return main.contains("-nu-");
    }

    private String guessMain() {
        Map<String, Integer> letters = new LinkedHashMap<>();
        String opening = telling(opening(blocks));
        Map<UnicodeScript, String> known = new HashMap<>();
        opening.codePoints()
                .mapToObj(c -> known.computeIfAbsent(script(c), script -> language(script, opening)))
                .forEach(language -> letters.merge(language, 1, Integer::sum));
        letters.remove("");
        return letters.isEmpty()
                ? "en"
                : Collections.max(letters.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
    }

    /** Returns enough of the text to judge it by. */
    private static String sample(List<Block> blocks) {
        return joined(opening(blocks), Passage::text);
    }

    static List<Passage> opening(List<Block> blocks) {
        return blocks.stream().flatMap(Block::passages).limit(60).toList();
    }

    /** Returns the text that decides for some passages: the template's own, and only without its letters the values. */
    static String telling(List<Passage> passages) {
        String own = joined(passages, Passage::ownText);
        return own.codePoints().anyMatch(Character::isLetter) ? own : joined(passages, Passage::text);
    }

    private static String joined(List<Passage> passages, Function<Passage, String> text) {
        return passages.size() == 1
                ? text.apply(passages.get(0))
                : passages.stream().map(text).collect(Collectors.joining(" "));
    }

    static boolean isRightToLeft(List<Passage> passages, boolean surroundings) {
        return isRightToLeft(telling(passages), surroundings);
    }

    static UnicodeScript script(int c) {
        // A script's own digits have local forms too, as Urdu's do.
        if (!Character.isLetter(c) && !(c > FIRST_NOT_LATIN && Character.isDigit(c))) {
            return UnicodeScript.COMMON;
        }
        return c < FIRST_NOT_LATIN ? UnicodeScript.LATIN : UnicodeScript.of(c);
    }

    /** Returns the language of a script in a passage, or an empty string for digits, punctuation and the like. */
    String language(UnicodeScript script, String passage) {
        if (script == UnicodeScript.COMMON || script == UnicodeScript.INHERITED) {
            return "";
        }
        UnicodeScript telling = script == UnicodeScript.HAN ? companion(passage) : script;
        String known = languages.get(telling);
        if (known == null) {
            known = find(telling);
            languages.put(telling, known);
        }
        return known;
    }

    /**
     * Returns the named language whose local forms a text takes, or an empty string. A mere guess must not change a
     * font's letters, and the punctuation after a foreign word are still the main language's.
     */
    String named(String language) {
        if (named.contains(language)) {
            return language;
        }
        return named.isEmpty() || WRITTEN_IN_HAN.contains(language) ? "" : main;
    }

    /** Han characters beside kana are Japanese, and beside hangul Korean. */
    private static UnicodeScript companion(String text) {
        return text.codePoints()
                .mapToObj(Scripts::script)
                .filter(s -> s == UnicodeScript.HIRAGANA || s == UnicodeScript.KATAKANA || s == UnicodeScript.HANGUL)
                .findFirst()
                .orElse(UnicodeScript.HAN);
    }

    private String find(UnicodeScript script) {
        if (script == UnicodeScript.LATIN && (named.isEmpty() || isEnglish(named.get(0)))) {
            return named.isEmpty() ? "en" : named.get(0);
        }
        int[] codes = UScript.getCode(script.name());
        String code = codes == null ? "Zzzz" : UScript.getShortName(codes[0]);
        for (String tag : named) {
            if (covers(ULocale.addLikelySubtags(ULocale.forLanguageTag(tag)).getScript(), code)) {
                return tag;
            }
        }
        UnicodeScript elsewhere = script == UnicodeScript.HAN ? companionElsewhere() : script;
        if (elsewhere != script) {
            return language(elsewhere, "");
        }
        String likely =
                ULocale.addLikelySubtags(ULocale.forLanguageTag("und-" + code)).getLanguage();
        return likely.isEmpty() ? "und" : likely;
    }

    /** Nearly all registered variants of Han characters are Japanese. Unicode Technical Standard 37. */
    private UnicodeScript companionElsewhere() {
        String sample = sample(blocks);
        UnicodeScript companion = companion(sample);
        boolean hasVariant = sample.codePoints()
                .anyMatch(c ->
                        Character.UnicodeBlock.VARIATION_SELECTORS_SUPPLEMENT.equals(Character.UnicodeBlock.of(c)));
        return companion == UnicodeScript.HAN && hasVariant ? UnicodeScript.HIRAGANA : companion;
    }

    private static boolean covers(String writingSystem, String script) {
        return switch (writingSystem) {
            case "Jpan" -> script.equals("Hani") || script.equals("Hira") || script.equals("Kana");
            case "Kore" -> script.equals("Hani") || script.equals("Hang");
            case "Hans", "Hant" -> script.equals("Hani") || script.equals("Bopo");
            case "Aran" -> script.equals("Arab");
            default -> writingSystem.equals(script);
        };
    }

    /**
     * Returns the direction that most words have, and on a tie the first one's, or AUTO where there are no letters.
     * Going by the first letter alone would turn an Arabic paragraph round for starting with a product's name.
     */
    static Direction direction(String text) {
        int balance = 0;
        int first = 0;
        int previous = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            int sign = Direction.sign(c);
            int side = sign != 0 || Character.isWhitespace(c) ? sign : previous;
            balance += side == previous ? 0 : side;
            first = first == 0 ? side : first;
            previous = side;
        }
        int winner = balance == 0 ? first : balance;
        return winner == 0 ? Direction.AUTO : winner > 0 ? Direction.RIGHT_TO_LEFT : Direction.LEFT_TO_RIGHT;
    }

    /**
     * Returns whether text reads from right to left among surroundings that do or do not. It goes against them only if
     * its first word does too.
     */
    static boolean isRightToLeft(String text, boolean surroundings) {
        Direction opposite = surroundings ? Direction.LEFT_TO_RIGHT : Direction.RIGHT_TO_LEFT;
        if (direction(text) != opposite) {
            return surroundings;
        }
        String firstLetter = text.codePoints()
                .filter(Character::isLetter)
                .mapToObj(Character::toString)
                .findFirst()
                .orElse("");
        return (direction(firstLetter) == opposite) != surroundings;
    }
}
