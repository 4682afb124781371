package org.inkfield.typeset;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.font.FileFont;
import org.inkfield.font.Font;
import org.inkfield.font.FontChain;
import org.inkfield.font.HanForms;
import org.jspecify.annotations.Nullable;

/**
 * Gives each grapheme cluster of a span the first font that has it. Spaces, digits and punctuation between two letters
 * in one fallback font stay in that font, so that a phrase is shaped as a whole.
 */
final class FontChoice {
    private final SourceText source;
    private final FontChain chain;
    private final List<Chosen> chosen = new ArrayList<>();
    private final List<Grapheme> neutrals = new ArrayList<>();
    private @Nullable Font previous;
    private @Nullable HanForms nearby;
    private int paragraphEnd = -1;

    record Chosen(Grapheme grapheme, Font font) {}

    private FontChoice(SourceText source, FontChain chain) {
        this.source = source;
        this.chain = chain;
    }

    static List<Chosen> choose(SourceText source, int start, int end, FontChain chain) {
        var choice = new FontChoice(source, chain);
        for (int at = start; at < end; ) {
            int next = Math.min(end, source.clusterEnd(at));
            if (at > choice.paragraphEnd) {
                choice.enterParagraph(at);
            }
            choice.add(new Grapheme(source, at, next));
            at = next;
        }
        choice.settleNeutrals(null);
        return choice.chosen;
    }

    private void enterParagraph(int index) {
        settleNeutrals(null);
        previous = null;
        paragraphEnd = source.paragraphEnd(index);
        nearby = null;
        for (int i = paragraphEnd - 1; i >= 0 && !CharacterKinds.isLineBreak(source.text.charAt(i)); i--) {
            if (CharacterKinds.isKana(source.shown[i])) {
                nearby = HanForms.JAPANESE;
                return;
            }
            nearby = CharacterKinds.isHangul(source.shown[i]) ? HanForms.KOREAN : nearby;
        }
    }

    private void add(Grapheme grapheme) {
        if (grapheme.isNeutral()) {
            neutrals.add(grapheme);
            return;
        }
        Font font = grapheme.firstGiven(chain);
        if (font == null) {
            font = grapheme.firstBundled(chain, nearby);
        }
        settleNeutrals(font);
        assign(grapheme, font);
        previous = font;
    }

    private void settleNeutrals(@Nullable Font next) {
        for (Grapheme neutral : neutrals) {
            assign(neutral, forNeutral(neutral, next));
        }
        neutrals.clear();
    }

    private @Nullable Font forNeutral(Grapheme neutral, @Nullable Font next) {
        if (neutral.isInvisible() && !chosen.isEmpty()) {
            return chosen.get(chosen.size() - 1).font;
        }
        if (previous instanceof FileFont && previous.equals(next) && neutral.isIn(previous) && !isEmojiFont(previous)) {
            return previous;
        }
        Font font = neutral.firstGiven(chain);
        if (font != null) {
            return font;
        }
        if (previous != null && neutral.isIn(previous)) {
            return previous;
        }
        return next != null && neutral.isIn(next) ? next : neutral.firstBundled(chain, nearby);
    }

    /** Its digits and space are as wide as its pictures, being meant for keycaps. */
    private static boolean isEmojiFont(Font font) {
        return font.name().contains("Emoji");
    }

    /** Where no one font has a whole cluster, its characters are shown side by side from those that have them. */
    private void assign(Grapheme grapheme, @Nullable Font font) {
        if (font != null) {
            chosen.add(new Chosen(grapheme, font));
            return;
        }
        Font last = null;
        for (int at = grapheme.start; at < grapheme.end; ) {
            var part =
                    new Grapheme(source, at, Math.min(grapheme.end, at + Character.charCount(source.codePointAt(at))));
            Font found = last instanceof FileFont && part.isIn(last) ? last : part.firstGiven(chain);
            last = found != null ? found : part.firstBundled(chain, nearby);
            chosen.add(new Chosen(part, last != null ? last : PlaceholderFont.MISSING));
            at = part.end;
        }
    }
}
