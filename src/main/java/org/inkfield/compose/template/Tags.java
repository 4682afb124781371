package org.inkfield.compose.template;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.jspecify.annotations.Nullable;

/**
 * All tags of one template, each parsed once. Reading the template fills it, and then threads may share it.
 *
 * <p>A column whose name is a tag's whole text wins over the tag's syntax. So what is wrong with a tag is only noted here,
 * and is refused once the columns are known.
 */
public final class Tags {
    private static final int DEEPEST = 50;

    private final Set<String> columns;
    private final Map<String, Tag> parsed = new ConcurrentHashMap<>();
    private final Map<String, TextTemplate> texts = new ConcurrentHashMap<>();
    private final Set<String> faulty = ConcurrentHashMap.newKeySet();
    final Definitions definitions = new Definitions();
    private @Nullable PdfException firstFault;
    private int firstFaultLine;

    /** Takes the texts that are columns' names, whatever they look like. */
    public Tags(Set<String> columns) {
        this.columns = columns;
    }

    /** Pairs the tags that open and end sections, in the order in which they stand. */
    public final class Pairing<T> {
        private record Open<T>(Tag tag, T where, int line) {}

        private final Deque<Open<T>> open = new ArrayDeque<>();

        private Pairing() {}

        /** Returns where the section started that a tag ends, or null. */
        public @Nullable T add(Tag tag, T where, int line) {
            if (tag.opens()) {
                if (open.size() < DEEPEST) {
                    open.push(new Open<>(tag, where, line));
                } else {
                    refuse(
                            Refusals.overLimit(
                                    Message.of("template.sections-too-deep").with("limit", DEEPEST)),
                            line);
                }
            } else if (tag.kind == Tag.Kind.END) {
                if (!open.isEmpty() && tag.closes(open.element().tag)) {
                    return open.pop().where;
                }
                Message stray = open.isEmpty()
                        ? Message.of("template.not-opened").with("tag", tag.text)
                        : Message.of("template.not-opened/other")
                                .with("tag", tag.text)
                                .with("open", open.element().tag.text);
                refuse(Refusals.badData(stray), line);
                open.poll();
            }
            return null;
        }

        public void finish() {
            open.forEach(left ->
                    refuse(Refusals.badData(Message.of("template.not-closed").with("tag", left.tag.text)), left.line));
        }
    }

    public <T> Pairing<T> pairing() {
        return new Pairing<>();
    }

    /** Names an expression, before any tag is read. No column's name can excuse a fault here, so it is refused at once. */
    public void define(String name, String expression, int line) {
        Refusals.runAt(Place.line(line), () -> definitions.add(name, expression));
    }

    public boolean hasDefinitions() {
        return !definitions.isEmpty();
    }

    /** Returns the tag for a text between braces. One that cannot be read is taken for a name. */
    public Tag get(String text, int line) {
        Tag known = parsed.get(text);
        if (known == null) {
            try {
                known = columns.contains(text) ? Tag.plain(text) : Tag.parse(text, definitions);
            } catch (PdfException e) {
                faulty.add(text);
                refuse(e, line);
                known = Tag.plain(text);
            }
            parsed.put(text, known);
        }
        return known;
    }

    TextTemplate text(String text, int line) {
        TextTemplate known = texts.get(text);
        if (known == null) {
            known = TextTemplate.parse(text, this, line);
            texts.put(text, known);
        }
        return known;
    }

    /** Notes a fault of the template. The first in the file is the one that counts. */
    public void refuse(PdfException fault, int line) {
        if (firstFault == null || line < firstFaultLine) {
            firstFault = line > 0 ? fault.at(Place.line(line)) : fault;
            firstFaultLine = line;
        }
    }

    public void requireSound() {
        if (firstFault != null) {
            throw firstFault;
        }
    }

    /** Tells whether a tag that cannot be read is plainly meant as more than a name. */
    boolean isBroken(Tag tag) {
        return faulty.contains(tag.text) && Tag.hasSign(tag.text);
    }

    /** Returns the texts that would mean something else as a column's name. */
    public Set<String> withSyntax() {
        var all = new HashSet<>(parsed.keySet());
        all.removeIf(text -> Tag.isPlain(text) && !Scope.BUILT_IN.contains(text));
        return all;
    }
}
