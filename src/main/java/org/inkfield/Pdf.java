package org.inkfield;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.inkfield.compose.Flow;
import org.inkfield.compose.layout.Composer;
import org.inkfield.io.Source;
import org.inkfield.page.Draft;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.save.Save;
import org.inkfield.signing.Identity;
import org.inkfield.signing.Signing;
import org.inkfield.signing.field.Signer;
import org.inkfield.verify.Forecast;
import org.jspecify.annotations.Nullable;

/**
 * An open PDF and the changes made to it. The file stays untouched until {@link #save(Path)}.
 *
 * <pre>{@code
 * try (Pdf pdf = Pdf.open(Path.of("form.pdf"))) {
 *     pdf.form().set("name", "سارة").set("city", "東京");
 *     pdf.save(Path.of("filled.pdf"));
 * }
 * }</pre>
 *
 * <p>Every refusal is a {@link PdfException}. One thread at a time may use a {@code Pdf}.
 */
public final class Pdf implements AutoCloseable {
    private final OpenDocument document;
    private @Nullable Form form;
    private @Nullable Pages pages;

    private Pdf(OpenDocument document) {
        this.document = document;
    }

    /** Opens a file. It is read as needed, so it must stay in place until {@link #close}. */
    public static Pdf open(Path file) {
        return open(file, Options.defaults());
    }

    /** Opens a file with a password, fonts or other options. */
    public static Pdf open(Path file, Options options) {
        return open(Source.of(file), file.toString(), options);
    }

    /** Reads a stream to its end, and leaves it open. A large one is kept in a private temporary file. */
    public static Pdf open(InputStream stream) {
        return open(stream, Options.defaults());
    }

    /** Reads a stream with a password, fonts or other options. */
    public static Pdf open(InputStream stream, Options options) {
        return open(Source.of(stream, "the input"), "the input", options);
    }

    private static Pdf open(Source source, String name, Options options) {
        try {
            return new Pdf(new OpenDocument(source, name, options));
        } catch (PdfException e) {
            source.close();
            throw e.kind() == PdfException.Kind.FONT ? e : e.at(Place.file(name));
        }
    }

    /** Starts a document with no pages. */
    public static Pdf create() {
        return create(Options.defaults());
    }

    /** Starts a document with no pages, with fonts or other options. */
    public static Pdf create(Options options) {
        return new Pdf(new OpenDocument(null, "", options));
    }

    /** Returns the form, to read and fill its fields. */
    public Form form() {
        if (form == null) {
            form = new Form(document);
        }
        return form;
    }

    /** Returns the designer, to create, change, remove or detect fields. */
    public Designer design() {
        return new Designer(document);
    }

    /** Returns the pages, to count, add, remove or move them. */
    public Pages pages() {
        if (pages == null) {
            pages = new Pages(document);
        }
        return pages;
    }

    /** Returns a page, counting from 1. */
    public Page page(int number) {
        return pages().get(number);
    }

    /**
     * Adds a flowing document below the last content of the last page, and on as many new pages as it needs. A document
     * with no pages yet also takes the flow's metadata, and is tagged. After a refusal none of the flow is added.
     */
    public Pdf append(Flow flow) {
        document.change(draft -> Composer.append(flow.flowContent(), draft));
        return this;
    }

    /** Returns a reader of the pages' text. */
    public TextReader text() {
        return new TextReader(document);
    }

    /** Returns an inspector of the file's properties and soundness. */
    public Inspector inspect() {
        return new Inspector(document);
    }

    /** Lets later changes go ahead, with a warning, where they would be refused for invalidating a signature. */
    public Pdf allowBreakingSignatures() {
        document.draft().allowBreakingSignatures();
        return this;
    }

    /** Returns the warnings so far, oldest first. */
    public List<Warning> warnings() {
        return document.warnings();
    }

    /**
     * Writes the original bytes and appends the changes. The target may be the open file; it is replaced whole or not
     * at all. Earlier values stay inside the file, where {@link #rewrite(Path)} removes them.
     */
    public void save(Path target) {
        finished(Save.Mode.APPEND).write(target, document::warn);
    }

    /** Writes the original bytes and the changes to a stream, and leaves it open. */
    public void save(OutputStream target) {
        finished(Save.Mode.APPEND).write(target, document::warn);
    }

    /** Writes a compact file without earlier revisions or unused objects. */
    public void rewrite(Path target) {
        finished(Save.Mode.REWRITE).write(target, document::warn);
    }

    /** Writes a compact file without earlier revisions or unused objects to a stream, and leaves it open. */
    public void rewrite(OutputStream target) {
        finished(Save.Mode.REWRITE).write(target, document::warn);
    }

    /**
     * Saves as {@link #save(Path)} does, with a digital signature that covers every change so far. This object stays
     * unsigned: open the target to go on with the signed document.
     */
    public void sign(Identity identity, Signing signing, Path target) {
        signed(identity, signing).write(target, document::warn);
    }

    /** Writes the signed document to a stream, and leaves it open. The stream gets nothing unless signing succeeds. */
    public void sign(Identity identity, Signing signing, OutputStream target) {
        signed(identity, signing).write(target, document::warn);
    }

    private Save signed(Identity identity, Signing signing) {
        var signer = new Signer(identity, signing);
        return document.call(
                        () -> Forecast.checked(signer.finish(document.settled(), Save.Mode.APPEND), document.draft()))
                .withProgress(done -> document.draft().cancellation().check());
    }

    OpenDocument document() {
        return document;
    }

    /**
     * Serves Inkfield's other packages, and is no part of the API.
     *
     * @hidden
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"})
    public Draft fork() {
        return document.call(() -> document.settled().fork());
    }

    private Save finished(Save.Mode mode) {

        return document.call(() -> Forecast.finish(document.settled(), mode))
                .withProgress(done -> document.draft().cancellation().check());
    }

    /** Releases the file and discards unsaved changes. */
    @Override
    public void close() {
        document.close();
    }
}
