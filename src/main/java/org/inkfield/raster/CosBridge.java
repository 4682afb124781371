package org.inkfield.raster;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNull;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.cos.ICOSParser;
import org.apache.pdfbox.io.RandomAccessReadView;
import org.inkfield.file.filter.Filter;
import org.inkfield.object.Array;
import org.inkfield.object.Bool;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.object.Name;
import org.inkfield.object.Null;
import org.inkfield.object.Real;
import org.inkfield.object.Reference;
import org.inkfield.object.Resolver;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;

/**
 * Shows PDFBox the engine's objects, each when it is first asked for. So PDFBox never parses or decrypts a file, and
 * sees the engine's repairs and unsaved changes.
 */
final class CosBridge implements ICOSParser {
    private static final Set<String> UNKNOWN_FILTERS = Set.of("BrotliDecode", "Crypt");

    private final Resolver resolver;
    private final Map<Reference, COSObject> objects = new HashMap<>();

    CosBridge(Resolver resolver) {
        this.resolver = resolver;
    }

    COSBase convert(Value value) {
        if (value instanceof Reference reference) {
            return objects.computeIfAbsent(reference, this::unread);
        }
        if (value instanceof Name name) {
            return COSName.getPDFName(name.text());
        }
        if (value instanceof Int number) {
            return COSInteger.get(number.longValue());
        }
        if (value instanceof Real number) {
            return new COSFloat((float) number.doubleValue());
        }
        if (value instanceof ByteString string) {
            return new COSString(string.bytes());
        }
        if (value instanceof Bool truth) {
            return COSBoolean.getBoolean(truth == Bool.TRUE);
        }
        if (value instanceof Array array) {
            var items = new COSArray();
            array.forEach(item -> items.add(convert(item)));
            return items;
        }
        if (value instanceof Stream stream) {
            Stream known = withKnownFilters(stream);
            return fill(new EngineStream(known.data()), known.dictionary());
        }
        return value instanceof Dictionary dictionary ? convert(dictionary) : COSNull.NULL;
    }

    COSDictionary convert(Dictionary dictionary) {
        return fill(new EngineDictionary(dictionary), dictionary);
    }

    /** Returns the engine's dictionary that one of PDFBox's was made from, or an empty one. */
    static Dictionary sourceOf(COSDictionary converted) {
        return converted instanceof EngineDictionary known ? known.source : Dictionary.EMPTY;
    }

    @Override
    public COSBase dereferenceCOSObject(COSObject object) {
        COSObjectKey key = object.getKey();
        return convert(resolver.resolve(new Reference((int) key.getNumber(), key.getGeneration())));
    }

    @Override
    public RandomAccessReadView createRandomAccessReadView(long start, long length) throws IOException {
        throw new IOException("Streams are read through the engine.");
    }

    /** PDFBox has no Brotli, and refuses a crypt filter, which the engine has applied already. */
    private Stream withKnownFilters(Stream stream) {
        List<Filter> filters = Filter.of(resolver, stream.dictionary());
        if (filters.stream().noneMatch(filter -> UNKNOWN_FILTERS.contains(filter.name()))) {
            return stream;
        }
        Filter left = filters.stream().filter(Filter::isForImages).findFirst().orElse(null);
        Dictionary entries = stream.dictionary()
                .with("Filter", left == null ? Null.NULL : new Name(left.name()))
                .with("DecodeParms", left == null ? Null.NULL : left.parameters());
        return new Stream(entries, () -> resolver.open(stream));
    }

    private COSObject unread(Reference reference) {
        return new COSObject(new COSObjectKey(reference.number(), reference.generation()), this);
    }

    private COSDictionary fill(COSDictionary target, Dictionary source) {
        for (int i = 0; i < source.size(); i++) {
            target.setItem(COSName.getPDFName(new Name(source.keyAt(i)).text()), convert(source.valueAt(i)));
        }
        return target;
    }

    private static final class EngineDictionary extends COSDictionary {
        private final Dictionary source;

        EngineDictionary(Dictionary source) {
            this.source = source;
        }
    }

    /** A stream whose encoded bytes stay in the file until they are read. */
    private static final class EngineStream extends COSStream {
        private final Stream.Data data;

        EngineStream(Stream.Data data) {
            this.data = data;
        }

        @Override
        public InputStream createRawInputStream() {
            return data.open();
        }

        @Override
        public boolean hasData() {
            return true;
        }
    }
}
