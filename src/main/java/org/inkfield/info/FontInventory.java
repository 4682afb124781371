package org.inkfield.info;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.inkfield.inspection.Info;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Name;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Resolver;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;

/** Finds the fonts in the resources of pages, their annotations and the form. ISO 32000-2, 7.8.3 and 9.5. */
public final class FontInventory {
    private static final Pattern SUBSET_PREFIX = Pattern.compile("^[A-Z]{6}\\+");

    /** The entries through which one resource can lead to others. */
    private static final List<String> LINKS = List.of("Resources", "DR", "Annots", "AP", "SMask", "G");

    private static final List<String> COLLECTIONS = List.of("XObject", "Pattern", "ExtGState", "N", "D", "R");

    private record Listed(String name, String type, boolean isEmbedded, boolean isSubset) implements Info.Font {}

    private final Resolver resolver;
    private final Set<Value> seen = new HashSet<>();
    private final Deque<Value> pending = new ArrayDeque<>();
    private final Set<Info.Font> fonts = new LinkedHashSet<>();

    public FontInventory(Resolver resolver) {
        this.resolver = resolver;
    }

    /** Adds the fonts of a page or of the form's dictionary. */
    public void add(Value holder) {
        pending.push(holder);
        while (!pending.isEmpty()) {
            Value value = pending.pop();
            if (isNew(value)) {
                resolver.array(value).forEach(pending::push);
                visit(resolver.dictionary(value));
            }
        }
    }

    public List<Info.Font> fonts() {
        return fonts.stream()
                .sorted(Comparator.comparing(Info.Font::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    private boolean isNew(Value value) {
        return value instanceof Reference ? seen.add(value) : value != Null.NULL;
    }

    private void visit(Dictionary node) {
        LINKS.forEach(key -> pending.push(node.get(key)));
        for (String key : COLLECTIONS) {
            if (resolver.resolve(node.get(key)) instanceof Stream) {
                pending.push(node.get(key));
            } else {
                members(node.get(key)).forEach(pending::push);
            }
        }
        for (Value font : members(node.get("Font"))) {
            list(resolver.dictionary(font));
            pending.push(font);
        }
    }

    private List<Value> members(Value collection) {
        Dictionary dictionary = isNew(collection) ? resolver.dictionary(collection) : Dictionary.EMPTY;
        return dictionary.keys().stream().map(dictionary::get).toList();
    }

    private void list(Dictionary font) {
        Dictionary descendant =
                resolver.dictionary(resolver.array(font.get("DescendantFonts")).get(0));
        Dictionary described = descendant.isEmpty() ? font : descendant;
        String type = resolver.name(described.get("Subtype"));
        if (type.isEmpty()) {
            return;
        }
        Dictionary descriptor = resolver.dictionary(described.get("FontDescriptor"));
        boolean isEmbedded = type.equals("Type3")
                || descriptor.has("FontFile")
                || descriptor.has("FontFile2")
                || descriptor.has("FontFile3");
        String name = new Name(resolver.name(described.get("BaseFont"))).text();
        String bare = SUBSET_PREFIX.matcher(name).replaceFirst("");
        fonts.add(new Listed(bare, type, isEmbedded, bare.length() < name.length()));
    }
}
