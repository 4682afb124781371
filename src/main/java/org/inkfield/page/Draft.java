package org.inkfield.page;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.inkfield.file.Change;
import org.inkfield.file.Document;
import org.inkfield.file.Edit;
import org.inkfield.font.FontLibrary;
import org.inkfield.font.embed.Embedder;
import org.inkfield.io.Cancellation;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/**
 * A document being changed, on one thread. Each font's subset is written once, by {@link #snapshot}.
 */
public final class Draft {
    private final Edit edit;
    private final FontLibrary fonts;
    private Consumer<Warning> warnings;
    private final Set<Change> permitted = EnumSet.noneOf(Change.class);
    private @Nullable Embedder embedder;
    private @Nullable PageTree pages;
    private boolean mayBreakSignatures;
    private boolean isSigned;
    private Cancellation cancellation = Cancellation.NEVER;

    public Draft(Document document, FontLibrary fonts, Consumer<Warning> warnings) {
        this(document.edit(), fonts, warnings);
    }

    private Draft(Edit edit, FontLibrary fonts, Consumer<Warning> warnings) {
        this.edit = edit;
        this.fonts = fonts;
        this.warnings = warnings;
    }

    /**
     * Starts over from a document, in place of this draft. The new draft goes on with the same object numbers and font
     * subsets, so that many versions of one document can go into one file.
     */
    public Draft next(Document document) {
        edit.restore(document);
        var next = new Draft(edit, fonts, warnings);
        next.embedder = embedder();
        next.mayBreakSignatures = mayBreakSignatures;
        next.cancellation = cancellation;
        return next;
    }

    /** Returns a draft of the {@link #snapshot}, whose changes leave this one alone. */
    public Draft fork() {
        var fork = new Draft(snapshot(), fonts, warnings);
        fork.mayBreakSignatures = mayBreakSignatures;
        fork.isSigned = isSigned;
        fork.cancellation = cancellation;
        return fork;
    }

    public Edit edit() {
        return edit;
    }

    public FontLibrary fonts() {
        return fonts;
    }

    public Embedder embedder() {
        if (embedder == null) {
            embedder = new Embedder(edit);
        }
        return embedder;
    }

    public PageTree pages() {
        if (pages == null) {
            pages = PageTree.read(edit, edit.catalog());
        }
        return pages;
    }

    /** Says that pages were added, removed or moved. */
    public void pagesChanged() {
        pages = null;
    }

    /** Does work that, if it fails, leaves no change and no warning behind. */
    public void attempt(Runnable work) {
        Document before = edit.commit();
        List<Change> permittedBefore = List.copyOf(permitted);
        Consumer<Warning> listener = warnings;
        List<Warning> held = new ArrayList<>();
        warnings = held::add;
        try {
            work.run();
        } catch (RuntimeException e) {
            edit.restore(before);
            permitted.retainAll(permittedBefore);
            pagesChanged();
            throw e;
        } finally {
            warnings = listener;
        }
        held.forEach(listener);
    }

    public void warn(Warning warning) {
        warnings.accept(warning);
    }

    /** Returns whether the user insists on changes that invalidate a signature. */
    public boolean mayBreakSignatures() {
        return mayBreakSignatures;
    }

    public void allowBreakingSignatures() {
        mayBreakSignatures = true;
    }

    public Cancellation cancellation() {
        return cancellation;
    }

    public void setCancellation(Cancellation cancellation) {
        this.cancellation = cancellation;
    }

    /** Returns whether this kind of change has been judged, and the way cleared for it. */
    public boolean isPermitted(Change change) {
        return permitted.contains(change);
    }

    public void notePermitted(Change change) {
        permitted.add(change);
    }

    /** Returns whether a change was permitted although the document is signed. */
    public boolean isSigned() {
        return isSigned;
    }

    public void noteSigned() {
        isSigned = true;
    }

    /** Returns the document with every change so far. The draft stays usable. */
    public Document snapshot() {
        if (embedder != null) {
            embedder.flush();
        }
        return edit.commit();
    }
}
