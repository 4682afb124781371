package org.inkfield.page.canvas;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.file.filter.Flate;
import org.inkfield.file.syntax.SyntaxBuffer;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Resolver;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.page.PageNode;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to get back to the initial graphics state after a page's content. It is immutable, so a batch reads it
 * once. ISO 32000-2, 7.8.2 and 8.4.2.
 *
 * @param contents the page's entry that this was read from
 * @param streams the content streams in it
 * @param mended what replaces those streams where no wrapping can make them safe to follow
 * @param needsSave whether the state must be saved before the content
 * @param closing the operators that close whatever is open, that saved state included
 * @param firstFreeId the lowest marked-content identifier above those in use
 */
public record PageEnding(
        Value contents,
        List<Value> streams,
        @Nullable Stream mended,
        boolean needsSave,
        String closing,
        int firstFreeId) {

    public static PageEnding read(Resolver resolver, PageNode page) {
        Value contents = page.dictionary().get("Contents");
        List<Value> streams = new ArrayList<>();
        for (Value part : resolver.resolve(contents) instanceof Array array ? array : Array.of(contents)) {
            if (resolver.stream(part) != null) {
                streams.add(part);
            }
        }
        var joined = new SyntaxBuffer();
        try {
            for (Value part : streams) {
                joined.put(resolver.bytes((Stream) resolver.resolve(part))).put('\n');
            }
        } catch (PdfException e) {
            if (e.kind() == PdfException.Kind.IO) {
                throw e;
            }
            // Content that cannot be decoded here stays as it is, and is taken to be balanced.
            return new PageEnding(contents, List.copyOf(streams), null, true, "Q\n", 0);
        }
        var nesting = new Nesting(joined.toByteArray());
        byte[] mended = nesting.mended();
        return new PageEnding(
                contents,
                List.copyOf(streams),
                mended == null ? null : Flate.stream(Dictionary.EMPTY, mended),
                nesting.leavesState(),
                nesting.closing() + (nesting.leavesState() ? "Q\n" : ""),
                nesting.firstFreeId());
    }

    boolean isOf(PageNode page) {
        return contents.equals(page.dictionary().get("Contents"));
    }
}
