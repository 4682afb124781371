package org.inkfield.attachment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.file.Edit;
import org.inkfield.io.Refusals;
import org.inkfield.object.Array;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.NameTree;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Resolver;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;
import org.jspecify.annotations.Nullable;

/** The files that are attached to a document as a whole. ISO 32000-2, 7.11.4 and 14.13. */
public final class EmbeddedFiles {
    private static final String TREE = "EmbeddedFiles";

    /** The catalog's entry that lists the files that have a stated relationship to the document. */
    public static final String ASSOCIATED = "AF";

    private EmbeddedFiles() {}

    /**
     * An attached file.
     *
     * @param key its key in the name tree
     * @param specification its file specification, or a reference to that
     * @param content its bytes, which a mere link to a file lacks
     */
    public record Entry(
            Value key,
            String name,
            Value specification,
            @Nullable Stream content) {}

    public static List<Entry> list(Resolver resolver, Dictionary catalog) {
        Value tree = resolver.dictionary(catalog.get("Names")).get(TREE);
        if (tree == Null.NULL) {
            return List.of();
        }
        List<Entry> entries = new ArrayList<>();
        NameTree.entries(resolver, tree).forEach((key, specification) -> {
            Dictionary file = resolver.dictionary(specification);
            String name = resolver.text(file.get(file.has("UF") ? "UF" : "F"));
            Dictionary streams = resolver.dictionary(file.get("EF"));
            Stream content = resolver.stream(streams.get(streams.has("UF") ? "UF" : "F"));
            entries.add(new Entry(key, name.isEmpty() ? resolver.text(key) : name, specification, content));
        });
        return entries;
    }

    /** Embeds a file under a name that no other has, with a relationship to the document such as Data, unless it is there. */
    public static void add(Edit edit, Attachment file, String name, String relationship) {
        Dictionary catalog = edit.catalog();
        Map<Value, Value> files = new LinkedHashMap<>();
        for (Entry entry : list(edit, catalog)) {
            if (entry.name.equals(name)
                    && entry.content != null
                    && checksum(edit, entry.content).equals(checksum(edit, file.stream()))) {
                return;
            } else if (entry.name.equalsIgnoreCase(name) || edit.text(entry.key).equals(name)) {
                throw Refusals.invalidValue(Message.of("attachment.name-taken").with("name", name));
            }
            files.put(entry.key, entry.specification);
        }
        Reference content = edit.add(file.stream());
        Dictionary specification = Dictionary.builder()
                .name("Type", "Filespec")
                .put("EF", Dictionary.of("F", content).with("UF", content))
                .text("Desc", file.name())
                .name("AFRelationship", relationship)
                .build();
        Reference added = edit.add(named(specification, name));
        files.put(ByteString.ofText(name), added);
        List<Value> associated =
                new ArrayList<>(edit.array(catalog.get(ASSOCIATED)).items());
        associated.add(added);
        edit.setCatalog(catalog.with("Names", inNames(edit.dictionary(catalog.get("Names")), files))
                .with(ASSOCIATED, Array.of(associated)));
    }

    /** Returns the digest that an embedded file states for its content, or the null object. */
    public static Value checksum(Resolver resolver, Stream content) {
        return resolver.resolve(
                resolver.dictionary(content.dictionary().get("Params")).get("CheckSum"));
    }

    /** Returns a file specification with a name. Its older entry for that holds only ASCII. */
    public static Dictionary named(Dictionary specification, String name) {
        var ascii = new StringBuilder();
        name.codePoints().forEach(c -> ascii.append(c >= ' ' && c <= '~' ? (char) c : '_'));
        return specification.with("F", ByteString.ofText(ascii.toString())).with("UF", ByteString.ofText(name));
    }

    /** Returns a catalog's dictionary of names with these specifications, by their keys, and no others. */
    public static Dictionary inNames(Dictionary names, Map<Value, Value> files) {
        List<Value> pairs = new ArrayList<>();
        files.entrySet().stream()
                .sorted(Map.Entry.comparingByKey((a, b) -> Arrays.compareUnsigned(bytes(a), bytes(b))))
                .forEach(file -> pairs.addAll(List.of(file.getKey(), file.getValue())));
        return files.isEmpty() ? names.without(TREE) : names.with(TREE, Dictionary.of("Names", Array.of(pairs)));
    }

    private static byte[] bytes(Value key) {
        return key instanceof ByteString string ? string.bytes() : new byte[0];
    }
}
