package org.inkfield.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.inkfield.file.Edit;
import org.inkfield.file.filter.Flate;
import org.inkfield.font.pdf.PdfFont;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Reference;
import org.inkfield.object.Resolver;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.reading.CharacterTable;
import org.inkfield.text.layout.PageGlyphs;

/** The fonts of a document that a user's table of characters has entries for. */
public final class TabledFonts {
    private static final Set<String> SUBTYPES = Set.of("Type0", "Type1", "MMType1", "TrueType", "Type3");

    /** A font, and the indirect object that is its dictionary or holds it. */
    private record Found(PdfFont font, Dictionary dictionary, Reference holder) {}

    private final Resolver resolver;
    private final CharacterTable table;
    private final Consumer<Warning> warnings;
    private final List<Found> found = new ArrayList<>();
    private final Set<Reference> seen = new HashSet<>();
    private final Deque<Reference> pending = new ArrayDeque<>();

    private TabledFonts(Resolver resolver, CharacterTable table, Consumer<Warning> warnings) {
        this.resolver = resolver;
        this.table = table;
        this.warnings = warnings;
    }

    /** Looks through the whole document, and warns of the table's fonts that it lacks. */
    public static TabledFonts find(Resolver resolver, Value root, CharacterTable table, Consumer<Warning> warnings) {
        var fonts = new TabledFonts(resolver, table, warnings);
        if (root instanceof Reference catalog) {
            fonts.visit(root, catalog);
        }
        while (!fonts.pending.isEmpty()) {
            Reference next = fonts.pending.pop();
            fonts.visit(resolver.resolve(next), next);
        }
        Set<String> unused = new TreeSet<>(table.fonts());
        for (Found each : fonts.found) {
            unused.remove(each.font.name());
            unused.remove(each.font.taggedName());
        }
        for (String name : unused) {
            fonts.warn(name, Message.of("text.table-font-absent"));
        }
        return fonts;
    }

    private void visit(Value value, Reference holder) {
        if (value instanceof Reference reference && seen.add(reference)) {
            pending.push(reference);
        } else if (value instanceof Stream stream) {
            visit(stream.dictionary(), holder);
        } else if (value instanceof Array array) {
            array.forEach(item -> visit(item, holder));
        } else if (value instanceof Dictionary dictionary) {
            if (SUBTYPES.contains(resolver.name(dictionary.get("Subtype")))) {
                consider(dictionary, holder);
            }
            for (int i = 0; i < dictionary.size(); i++) {
                visit(dictionary.valueAt(i), holder);
            }
        }
    }

    private void consider(Dictionary dictionary, Reference holder) {
        PdfFont font =
                PdfFont.read(resolver, dictionary.equals(resolver.resolve(holder)) ? holder : dictionary, warnings);
        Map<Integer, String> entries = PageGlyphs.entriesFor(font, table);
        for (int code : entries.keySet()) {
            if (!font.hasCode(code)) {
                warn(
                        font.taggedName(),
                        Message.of("text.table-code-absent").with("code", Integer.toUnsignedLong(code)));
            }
        }
        if (!entries.isEmpty()) {
            found.add(new Found(font, dictionary, holder));
        }
    }

    private void warn(String font, Message details) {
        warnings.accept(new Warning(Warning.Kind.DATA, details).at(Place.of(Place.Kind.FONT, font)));
    }

    /** Gives each of the fonts a ToUnicode map with what it said already and what the table adds. */
    public void saveInto(Edit edit) {
        for (Found each : found) {
            byte[] map = each.font.toUnicodeWith(PageGlyphs.entriesFor(each.font, table));
            Dictionary mapped = each.dictionary.with("ToUnicode", edit.add(Flate.stream(Dictionary.EMPTY, map)));
            edit.put(each.holder, replace(edit.resolve(each.holder), each.dictionary, mapped));
        }
    }

    private static Value replace(Value within, Dictionary old, Dictionary replacement) {
        if (within instanceof Stream stream) {
            return new Stream((Dictionary) replace(stream.dictionary(), old, replacement), stream.data());
        }
        if (within instanceof Array array) {
            return Array.of(array.items().stream()
                    .map(item -> replace(item, old, replacement))
                    .toList());
        }
        if (!(within instanceof Dictionary dictionary)) {
            return within;
        }
        if (dictionary.equals(old)) {
            return replacement;
        }
        Dictionary.Builder copy = Dictionary.builder();
        dictionary.keys().forEach(key -> copy.put(key, replace(dictionary.get(key), old, replacement)));
        return copy.build();
    }
}
