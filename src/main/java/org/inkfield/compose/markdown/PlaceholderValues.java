package org.inkfield.compose.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.commonmark.node.Node;
import org.inkfield.compose.model.Inline;
import org.inkfield.compose.model.InlineStyle;
import org.inkfield.compose.template.Filling;
import org.inkfield.compose.template.Tag;
import org.inkfield.compose.template.TextTemplate;
import org.jspecify.annotations.Nullable;

/** What stands in for a template's tags: one row's values, or nothing in a trial that only notes their names. */
record PlaceholderValues(Filling filling, Sections sections) {
    static boolean hasPlaceholder(String text) {
        return TextTemplate.hasTag(text);
    }

    /** Returns whether a text cannot be judged yet, since this is a trial and it depends on a value. */
    boolean isPending(String text) {
        return filling.isTrial() && !expand(text).equals(text);
    }

    /** Visits a node's children, each as often as the sections around it say. */
    void forEachChild(Node parent, Consumer<Node> visitor) {
        sections.forEachChild(parent, filling, visitor);
    }

    /** Returns a tag's value for the page, and null for the tag of a section. */
    @Nullable
    String get(String text) {
        Tag tag = filling.tag(text);
        return tag.kind == Tag.Kind.VALUE ? filling.text(tag, true) : null;
    }

    String expand(String text) {
        return expand(text, value -> value);
    }

    /** Returns text for the page with its placeholders replaced, each value marked as one where directions may mix. */
    String expandShown(String text, UnaryOperator<String> quote) {
        return filling.expandShown(text, quote);
    }

    /** Returns the text with its placeholders replaced, each value made harmless for where it lands. */
    String expand(String text, UnaryOperator<String> quote) {
        return filling.expand(text, false, quote);
    }

    /** Returns the text in pieces, each value being one of its own. */
    List<Inline> words(String text, InlineStyle style) {
        List<Inline> words = new ArrayList<>();
        filling.expand(
                text,
                own -> words.add(new Inline.Words(own, style)),
                tag -> words.add(new Inline.Words(filling.text(tag, true), style.asValue(true))));
        return words;
    }
}
