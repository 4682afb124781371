package org.inkfield.save;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.inkfield.conformance.Conformance;
import org.inkfield.conformance.Demands;
import org.inkfield.conformance.Faults;
import org.inkfield.file.Change;
import org.inkfield.file.Document;
import org.inkfield.file.DocumentWriter;
import org.inkfield.file.Edit;
import org.inkfield.font.FontLibrary;
import org.inkfield.io.AtomicFile;
import org.inkfield.io.IoRefusals;
import org.inkfield.object.Reference;
import org.inkfield.page.Draft;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;
import org.inkfield.signature.Protection;
import org.inkfield.xmp.Claims;
import org.jspecify.annotations.Nullable;

/** A document that has passed the finishing step, and is ready to be written. Immutable. */
public final class Save {
    /** How the document reaches its file. */
    public enum Mode {
        /** The original bytes with the changes appended, unless the file is too damaged for that. */
        APPEND,
        /** A new file without earlier revisions. */
        REWRITE,
        /** One of several copies in a new file. */
        MERGE
    }

    private final Document document;
    private final Mode mode;
    private final @Nullable LongConsumer progress;
    private @Nullable Sealing sealing;

    private record Sealing(Reference signature, Seal seal) {}

    private Save(Document document, Mode mode, @Nullable LongConsumer progress) {
        this.document = document;
        this.mode = mode;
        this.progress = progress;
    }

    /**
     * Embeds the fonts, judges this way of saving by the document's permissions and signatures, and keeps its standards.
     * What it gives up, such as usage rights, is gone from this save alone: the draft keeps it for a later one.
     */
    public static Save finish(Draft draft, Mode mode) {
        return finish(draft, mode, false);
    }

    private static Save finish(Draft draft, Mode mode, boolean isWorkingCopy) {
        Draft last = draft.fork();
        boolean isWrittenAnew = mode != Mode.APPEND || last.snapshot().mustBeRewritten();
        if (isWrittenAnew) {
            Permit.require(last, mode == Mode.MERGE ? Change.MERGE : Change.REWRITE);
        } else if (!last.snapshot().removals().isEmpty()) {
            RemovedData.warn(last.snapshot(), last::warn);
        }
        if (isWrittenAnew && mode != Mode.MERGE) {
            UnusedGlyphs.remove(last.edit());
        }
        // A merge holds each row to the standards as it comes.
        if (mode != Mode.MERGE && !Claims.of(last.edit(), last.edit().catalog()).isEmpty()) {
            conform(last, isWrittenAnew, isWorkingCopy);
        }
        if (!isWorkingCopy) {
            Demands.NONE.write(last.edit());
        }
        return new Save(last.snapshot(), mode, null);
    }

    private static void conform(Draft draft, boolean isWrittenAnew, boolean isWorkingCopy) {
        Document document = draft.snapshot();
        var faults = new Faults(document);
        Conformance.mend(draft, faults);
        if (!isWrittenAnew
                && !faults.claims().allowObjectStreams()
                && document.isChanged()
                && document.hasCrossReferenceStream()) {
            faults.inPdfA(Message.of("conformance.object-streams"));
        }
        if (faults.isEmpty()) {
            return;
        }
        if (isWorkingCopy) {
            faults.postpone(draft.edit());
        } else {
            Edit edit = draft.edit();
            faults.withdraw(edit, false, draft::warn);
            Protection.read(edit, edit.catalog()).giveUpRights(Message.of("change.metadata"), edit, draft::warn);
        }
    }

    /** Finishes a copy for the program's own use. It never breaks a signature, since nobody would hear of that. */
    public static Save workingCopy(Document document) {
        return finish(new Draft(document, FontLibrary.bundled(), unheard -> {}), Mode.APPEND, true);
    }

    /** Returns the document if changes are appended to a file that may be signed, and otherwise null. */
    public @Nullable Document updateOfSignedBytes() {
        return mode == Mode.APPEND && document.isChanged() && document.hasSignedBytes() && !document.mustBeRewritten()
                ? document
                : null;
    }

    /** Returns this save with a listener that hears of the bytes written so far, and may throw to stop it. */
    public Save withProgress(LongConsumer listener) {
        return copy(document, listener, sealing);
    }

    /** Returns this save with one more signature, whose dictionary the function adds and the seal completes. */
    public Save signed(Function<Edit, Reference> signature, Seal seal) {
        Edit edit = document.edit();
        var next = new Sealing(signature.apply(edit), seal);
        return copy(edit.commit(), progress, next);
    }

    private Save copy(Document next, @Nullable LongConsumer listener, @Nullable Sealing nextSealing) {
        var copy = new Save(next, mode, listener);
        copy.sealing = nextSealing;
        return copy;
    }

    /** The target may be the file that the document was opened from. It is replaced whole or not at all. */
    public void write(Path target, Consumer<Warning> warnings) {
        List<Warning> heldUntilMoved = new ArrayList<>();
        AtomicFile.write(target, out -> heldUntilMoved.addAll(writeSealed(out, true)));
        heldUntilMoved.forEach(warnings);
    }

    /** The stream is flushed and left open. */
    public void write(OutputStream out, Consumer<Warning> warnings) {
        try {
            writeSealed(out, false).forEach(warnings);
        } catch (IOException e) {
            throw IoRefusals.writing(e);
        }
    }

    /** A target that cannot be taken back gets nothing until the signature is made. */
    private List<Warning> writeSealed(OutputStream out, boolean isTemporary) throws IOException {
        if (sealing == null) {
            return write(out);
        }
        boolean isAppended = mode == Mode.APPEND && !document.mustBeRewritten();
        try (var sealed = new SealedOutput(out, sealing.seal, isTemporary && isAppended ? document.fileLength() : 0)) {
            Edit edit = document.edit();
            edit.put(sealing.signature, sealed.withStandIns(edit.dictionary(sealing.signature)));
            List<Warning> notices = copy(edit.commit(), progress, null).write(sealed);
            sealed.finish();
            return notices;
        }
    }

    private List<Warning> write(OutputStream out) throws IOException {
        boolean mayPack = Claims.of(document, document.catalog()).allowObjectStreams();
        List<Warning> notices = DocumentWriter.write(
                document, progress == null ? out : watched(out, progress), mode != Mode.APPEND, mayPack);
        return notices.isEmpty()
                ? notices
                : notices.stream().filter(this::isNews).toList();
    }

    /** The finishing step has named each broken signature that the document lists. */
    private boolean isNews(Warning notice) {
        return notice.kind() != Warning.Kind.SIGNATURE
                || !Protection.read(document, document.catalog()).isSigned();
    }

    private static OutputStream watched(OutputStream target, LongConsumer listener) {
        return new FilterOutputStream(target) {
            private long done;

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                listener.accept(done);
                out.write(bytes, offset, length);
                done += length;
            }
        };
    }
}
