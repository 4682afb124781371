package org.inkfield.page.assembly;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.inkfield.file.Document;
import org.inkfield.file.Edit;
import org.inkfield.file.filter.Flate;
import org.inkfield.file.write.PackedWriter;
import org.inkfield.geometry.PageSize;
import org.inkfield.io.IoRefusals;
import org.inkfield.object.Array;
import org.inkfield.object.DeepCopy;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.page.PageGeometry;
import org.inkfield.page.PageNode;
import org.inkfield.page.content.PlainContent;

/**
 * Pages of one PDF as form XObjects for any number of others, each upright and cropped as it is displayed. It is
 * immutable and holds all its data, so its file may be closed. ISO 32000-2, 8.10.
 */
public final class ImportedPages {
    /** These lead to the rest of the source, or mean something only there. */
    private static final List<String> LEFT_BEHIND =
            List.of("StructParent", "StructParents", "OC", "Metadata", "PieceInfo", "AF");

    /** Hints that nothing needs, and that PDF/A forbids or that are often wrong. */
    private static final List<String> HINTS = List.of("Interpolate", "Alternates", "OPI", "CIDSet", "CharSet");

    private final Map<Reference, Value> objects = new HashMap<>();
    private final List<Stream> forms = new ArrayList<>();
    private final List<PageSize> sizes = new ArrayList<>();

    /** The data of an imported stream. It is the same object in every document, which lets a merged file hold it once. */
    public static final class SharedData implements Stream.Data {
        private final byte[] bytes;

        private SharedData(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        public InputStream open() {
            return new ByteArrayInputStream(bytes);
        }

        @Override
        public long length() {
            return bytes.length;
        }
    }

    public ImportedPages(Document source, List<PageNode> pages) {
        var plain = new PlainContent(source, source.catalog());
        Deque<Reference> waiting = new ArrayDeque<>();
        UnaryOperator<Value> note = value -> replaced(value, reference -> {
            if (objects.putIfAbsent(reference, Null.NULL) == null) {
                waiting.add(reference);
            }
            return reference;
        });
        for (PageNode page : pages) {
            PageGeometry geometry = page.geometry();
            Dictionary entries = Dictionary.builder()
                    .name("Type", "XObject")
                    .name("Subtype", "Form")
                    .put("BBox", Array.of(geometry.visible()))
                    .put("Matrix", geometry.toDisplay().toArray())
                    .put("Group", page.dictionary().get("Group"))
                    .put("Resources", page.resources().without("Properties"))
                    .build();
            byte[] content = plain.of(page.dictionary().get("Contents"), page.resources());
            forms.add((Stream) note.apply(held(Flate.stream(entries, content))));
            sizes.add(new PageSize(geometry.width(), geometry.height()));
        }
        while (!waiting.isEmpty()) {
            Reference next = waiting.remove();
            objects.put(next, note.apply(detached(source, source.resolve(next), plain)));
        }
    }

    private static Value detached(Document source, Value object, PlainContent plain) {
        if (!(object instanceof Stream stream)) {
            String type = source.name(source.dictionary(object).get("Type"));
            if (type.equals("FontDescriptor")) {
                return withoutHints(source.dictionary(object));
            }
            return List.of("Page", "Pages", "Catalog").contains(type) ? Null.NULL : object;
        }
        Dictionary entries = PackedWriter.withDirectFilters(source, withoutHints(stream.dictionary()))
                .without("Length");
        for (String key : LEFT_BEHIND) {
            entries = entries.without(key);
        }
        if (!source.name(entries.get("Subtype")).equals("Form")) {
            return held(new Stream(entries, stream.data()));
        }
        Dictionary resources = source.dictionary(entries.get("Resources"));
        entries = entries.without("Filter").without("DecodeParms").without("DL");
        entries = resources.has("Properties") ? entries.with("Resources", resources.without("Properties")) : entries;
        return held(Flate.stream(entries, plain.of(stream, resources)));
    }

    private static Dictionary withoutHints(Dictionary entries) {
        Dictionary kept = entries;
        for (String key : HINTS) {
            kept = kept.without(key);
        }
        return kept;
    }

    private static Stream held(Stream stream) {
        try (InputStream in = stream.data().open()) {
            return new Stream(stream.dictionary(), new SharedData(in.readAllBytes()));
        } catch (IOException e) {
            throw IoRefusals.reading(e);
        }
    }

    private static Value replaced(Value value, UnaryOperator<Reference> label) {
        var copy = new DeepCopy() {
            @Override
            protected Value leaf(Value leaf) {
                return leaf instanceof Reference reference ? label.apply(reference) : leaf;
            }
        };
        return value instanceof Stream stream
                ? new Stream((Dictionary) copy.apply(stream.dictionary()), stream.data())
                : copy.apply(value);
    }

    public int count() {
        return forms.size();
    }

    /** Returns the size of a page, counted from 0, whose form fills that much from the origin. */
    public PageSize size(int index) {
        return sizes.get(index);
    }

    /**
     * Adds a page's form to a document.
     *
     * @param labels the numbers that these pages' objects have in that document so far, which grow
     */
    public Reference addTo(Edit edit, int index, Map<Reference, Reference> labels) {
        Deque<Reference> waiting = new ArrayDeque<>();
        UnaryOperator<Reference> label = reference -> labels.computeIfAbsent(reference, unknown -> {
            waiting.add(unknown);
            return edit.reserve();
        });
        Reference form = edit.add(replaced(forms.get(index), label));
        while (!waiting.isEmpty()) {
            Reference next = waiting.remove();
            Value object = replaced(objects.getOrDefault(next, Null.NULL), label);
            // A merged file takes a missing object for a font that is yet to be written.
            edit.put(label.apply(next), object == Null.NULL ? Dictionary.EMPTY : object);
        }
        return form;
    }
}
