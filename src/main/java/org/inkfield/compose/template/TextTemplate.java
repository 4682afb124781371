package org.inkfield.compose.template;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A string with tags, such as a setting, an address or the text of a layout's spot. It is immutable. */
public final class TextTemplate {
    private static final Pattern TAG = Pattern.compile("\\{\\{([\\s&&[^\\n]]*+[^{}\\s][^{}\\n]*+)}}");

    private final List<Piece> pieces = new ArrayList<>();

    /** Words, and the tag after them. A section's tag knows the index of its end. */
    private static final class Piece {
        final String words;
        final @Nullable Tag tag;
        int end = -1;

        Piece(String words, @Nullable Tag tag) {
            this.words = words;
            this.tag = tag;
        }
    }

    private TextTemplate() {}

    public static boolean hasTag(String text) {
        return text.contains("{{") && TAG.matcher(text).find();
    }

    static TextTemplate parse(String text, Tags tags, int line) {
        var template = new TextTemplate();
        Tags.Pairing<Piece> pairing = tags.pairing();
        int done = 0;
        for (Matcher found = TAG.matcher(text); found.find(); done = found.end()) {
            if (found.group(1).isBlank()) {
                template.pieces.add(new Piece(text.substring(done, found.end()), null));
                continue;
            }
            Tag tag = tags.get(found.group(1).strip(), line);
            var piece = new Piece(text.substring(done, found.start()), tag);
            Piece opening = pairing.add(tag, piece, line);
            if (opening != null) {
                opening.end = template.pieces.size();
            }
            template.pieces.add(piece);
        }
        pairing.finish();
        template.pieces.add(new Piece(text.substring(done), null));
        return template;
    }

    void expand(Filling filling, Consumer<String> words, Consumer<Tag> values) {
        expand(0, pieces.size() - 1, filling, words, values);
    }

    private void expand(int first, int last, Filling filling, Consumer<String> words, Consumer<Tag> values) {
        int next = first;
        while (next <= last) {
            Piece piece = pieces.get(next++);
            filling.repeat(piece.words.length());
            words.accept(piece.words);
            if (piece.tag != null && piece.end >= 0) {
                int start = next;
                filling.section(piece.tag, () -> expand(start, piece.end, filling, words, values));
                next = piece.end + 1;
            } else if (piece.tag != null && piece.tag.kind == Tag.Kind.VALUE) {
                values.accept(piece.tag);
            }
        }
    }
}
