package org.inkfield.page.canvas;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.file.Edit;
import org.inkfield.file.filter.Flate;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.page.PageNode;
import org.inkfield.page.write.ContentWriter;
import org.inkfield.page.write.ResourceNames;

/**
 * New content over a page's own, starting from the initial graphics state in user space. The page gets a new list of
 * streams and its own copy of its resources, since other pages may share either. A page takes one appender at a time.
 * ISO 32000-2, 7.7.3.3 and 7.8.3.
 */
public final class PageAppender {
    private final Edit edit;
    private final PageNode page;
    private final PageEnding ending;
    private final ContentWriter writer;
    private int nextId;

    public PageAppender(Edit edit, PageNode page) {
        this(edit, page, PageEnding.read(edit, page));
    }

    /** Takes an ending that was read earlier, unless the page's content has changed since. */
    public PageAppender(Edit edit, PageNode page, PageEnding known) {
        this.edit = edit;
        this.page = page;
        this.ending = known.isOf(page) ? known : PageEnding.read(edit, page);
        this.writer = new ContentWriter(new ResourceNames(edit, page.resources()));
        this.nextId = ending.firstFreeId();
        // Some readers join streams with nothing between them.
        writer.out().put('\n').ascii(ending.closing());
        writer.save();
    }

    public ContentWriter writer() {
        return writer;
    }

    /** Returns an identifier that the page's content does not use yet. */
    public int nextMarkedContentId() {
        return nextId++;
    }

    /** Puts what was written onto the page, and returns how the page now ends. */
    public PageEnding finish() {
        List<Value> streams = new ArrayList<>();
        if (ending.needsSave()) {
            streams.add(edit.add(Stream.of(Dictionary.EMPTY, new byte[] {'q', '\n'})));
        }
        if (ending.mended() != null) {
            streams.add(edit.add(ending.mended()));
        } else {
            streams.addAll(ending.streams());
        }
        streams.add(edit.add(Flate.stream(Dictionary.EMPTY, writer.restore().toByteArray())));
        edit.put(
                page.reference(),
                edit.dictionary(page.reference())
                        .with("Contents", Array.of(streams))
                        .with("Resources", writer.resources().toDictionary()));
        return new PageEnding(Array.of(streams), List.copyOf(streams), null, false, "", nextId);
    }
}
