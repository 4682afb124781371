package org.inkfield.render;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.inkfield.Options;
import org.inkfield.Pdf;
import org.inkfield.file.Document;
import org.inkfield.font.FontLibrary;
import org.inkfield.form.FormFiller;
import org.inkfield.form.model.AcroForm;
import org.inkfield.geometry.Box;
import org.inkfield.io.AtomicFile;
import org.inkfield.io.Cancellation;
import org.inkfield.io.IoRefusals;
import org.inkfield.io.Refusals;
import org.inkfield.page.Draft;
import org.inkfield.page.PageTree;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.raster.Rasterizer;
import org.inkfield.raster.Request;
import org.jspecify.annotations.Nullable;

/**
 * Makes PNG pictures of a PDF's pages, as a reader shows them on screen.
 *
 * <pre>{@code
 * try (Renderer renderer = Renderer.open(Path.of("filled.pdf"))) {
 *     renderer.png(1, 150, Path.of("page-1.png"));
 * }
 * }</pre>
 *
 * <p>Fonts that the PDF does not embed are replaced by bundled ones, never by the system's, so a picture is the same on
 * every computer. Apache PDFBox does the drawing, and is told so through its font mapper, which the whole program
 * shares. Whatever cannot be drawn is reported to the options' warning listener. One thread at a time may use a
 * renderer.
 */
public final class Renderer implements AutoCloseable {
    private static final double POINTS_PER_INCH = 72;

    /** A4 at 1200 dpi has 139 million. */
    private static final long MOST_PIXELS = 150_000_000;

    private final Place place;
    private final @Nullable Pdf ownPdf;
    private final Cancellation cancellation;
    private final FontLibrary fonts;
    private final AcroForm form;
    private final Rasterizer rasterizer;

    private Renderer(Draft draft, @Nullable Pdf ownPdf) {
        this.place = Place.file(draft.snapshot().fileName());
        this.ownPdf = ownPdf;
        cancellation = draft.cancellation();
        fonts = draft.fonts();
        form = AcroForm.read(draft.snapshot());
        Document shown = withAppearances(draft::warn);
        rasterizer = new Rasterizer(shown, PageTree.read(shown, shown.catalog()), fonts, draft::warn);
    }

    /**
     * Draws an open PDF as it is now, unsaved changes included; later changes need a new renderer. The PDF gives the
     * fonts, hears the warnings and must stay open meanwhile. Closing the renderer leaves it open.
     */
    public static Renderer of(Pdf pdf) {
        return of(pdf, null);
    }

    /** Opens a file. It is read as needed, so it must stay in place until {@link #close}. */
    public static Renderer open(Path file) {
        return open(file, Options.defaults());
    }

    /** Opens a file with a password, fonts or other options. */
    public static Renderer open(Path file, Options options) {
        return owning(Pdf.open(file, options));
    }

    /** Reads a stream to its end, and leaves it open. A large one is kept in a private temporary file. */
    public static Renderer open(InputStream stream) {
        return open(stream, Options.defaults());
    }

    /** Reads a stream with a password, fonts or other options. */
    public static Renderer open(InputStream stream, Options options) {
        return owning(Pdf.open(stream, options));
    }

    private static Renderer owning(Pdf pdf) {
        try {
            return of(pdf, pdf);
        } catch (PdfException e) {
            pdf.close();
            throw e;
        }
    }

    private static Renderer of(Pdf pdf, @Nullable Pdf ownPdf) {
        Draft draft = pdf.fork();
        return Refusals.callAt(Place.file(draft.snapshot().fileName()), () -> new Renderer(draft, ownPdf));
    }

    /** Returns the number of pages. */
    public int pageCount() {
        return form.pages().count();
    }

    /**
     * Writes a page's picture to a file, which is replaced whole or not at all.
     *
     * @param page the page's number, from 1
     * @param dpi the pixels in an inch; at 72, a pixel is a point
     * @param target the PNG file
     * @param options what to add to the picture
     */
    public void png(int page, double dpi, Path target, RenderOption... options) {
        BufferedImage picture = picture(page, dpi, options);
        AtomicFile.write(target, out -> PngWriter.write(picture, dpi, out));
    }

    /** Writes a page's picture to a stream, and leaves it open. The other parameters are those for a file. */
    public void png(int page, double dpi, OutputStream target, RenderOption... options) {
        try {
            PngWriter.write(picture(page, dpi, options), dpi, target);
        } catch (IOException e) {
            throw IoRefusals.writing(e);
        }
    }

    /** Releases the file, if the renderer opened one. */
    @Override
    public void close() {
        if (ownPdf != null) {
            ownPdf.close();
        }
    }

    private BufferedImage picture(int page, double dpi, RenderOption[] options) {
        try {
            Request request = request(page, dpi);
            cancellation.check();
            BufferedImage picture = rasterizer.render(request, cancellation.isWanted());
            if (List.of(options).contains(RenderOption.LABEL_FIELDS)) {
                new FieldNameOverlay(form, fonts).draw(page, request.scale(), picture);
            }
            return picture;
        } catch (CancellationException e) {
            throw Cancellation.refusal().at(place);
        } catch (PdfException e) {
            throw e.at(place);
        }
    }

    private Request request(int page, double dpi) {
        Box size = form.pages().page(page).geometry().displayed();
        if (!(dpi >= 1)) {
            throw Refusals.invalidValue(Message.of("render.resolution-too-low"));
        }
        double most = POINTS_PER_INCH * Math.sqrt(MOST_PIXELS / (size.width() * size.height()));
        if (dpi > most) {
            throw Refusals.overLimit(Message.of("render.too-many-pixels")
                            .with("millions", MOST_PIXELS / 1_000_000)
                            .with("dpi", (long) most))
                    .at(Place.page(page));
        }
        return Request.wholePage(page, size, dpi / POINTS_PER_INCH, Set.of());
    }

    private Document withAppearances(Consumer<Warning> warnings) {
        try {
            return FormFiller.withValuesShown(form, fonts, warnings);
        } catch (PdfException e) {
            warnings.accept(new Warning(
                            Warning.Kind.FORM,
                            Message.of("render.fields-as-stored").with("cause", e.details()))
                    .at(e.location()));
            return form.document();
        }
    }
}
