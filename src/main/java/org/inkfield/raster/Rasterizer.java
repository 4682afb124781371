package org.inkfield.raster;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.DefaultResourceCache;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.ResourceCache;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;
import org.apache.pdfbox.rendering.RenderDestination;
import org.inkfield.annotation.Annotation;
import org.inkfield.annotation.Annotations;
import org.inkfield.file.Document;
import org.inkfield.font.FontLibrary;
import org.inkfield.font.pdf.PdfFont;
import org.inkfield.geometry.Box;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Reference;
import org.inkfield.object.Stream;
import org.inkfield.page.PageNode;
import org.inkfield.page.PageTree;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** Draws the pages of one document, on one thread at a time. A damaged page is drawn as far as it can be. */
public final class Rasterizer {

    /** Fonts are kept from page to page, but not for ever, so that a long file needs no more memory than a short. */
    private static final int PAGES_PER_CACHE = 48;

    /** Held here because a logger that nobody holds forgets its level. */
    private static final List<Logger> CHATTY =
            List.of(Logger.getLogger("org.apache.pdfbox"), Logger.getLogger("org.apache.fontbox"));

    static {
        FontMappers.set(new NoSystemFonts());
        CHATTY.stream().filter(log -> log.getLevel() == null).forEach(log -> log.setLevel(Level.OFF));
    }

    private final Document document;
    private final PageTree pages;
    private final FontLibrary fonts;
    private final Consumer<Warning> warnings;
    private final Set<Warning> told = new HashSet<>();
    private final Map<PDFont, PDFont> standIns = new HashMap<>();
    private CosBridge bridge;
    private ResourceCache resources = new DefaultResourceCache();
    private int drawn;

    public Rasterizer(Document document, PageTree pages, FontLibrary fonts, Consumer<Warning> warnings) {
        this.document = document;
        this.pages = pages;
        this.fonts = fonts;
        this.warnings = warnings;
        this.bridge = new CosBridge(document);
    }

    /** Returns opaque pixels as they appear on screen, or throws a CancellationException once it is cancelled. */
    public BufferedImage render(Request request, BooleanSupplier cancelled) {
        return render(request, cancelled, hints());
    }

    /** Draws for measuring and not for the eye: pictures are scaled in a quicker way. */
    public BufferedImage sketch(Request request, BooleanSupplier cancelled) {
        RenderingHints hints = hints();
        hints.put(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        return render(request, cancelled, hints);
    }

    private BufferedImage render(Request request, BooleanSupplier cancelled, RenderingHints hints) {
        var image = new BufferedImage(request.width(), request.height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setBackground(Color.WHITE);
            graphics.clearRect(0, 0, request.width(), request.height());
            graphics.translate(-request.left(), -request.top());
            draw(request, graphics, RenderDestination.VIEW, hints, cancelled);
        } finally {
            graphics.dispose();
        }
        return image;
    }

    /** Returns an appearance alone, fitted into a rectangle on a clear ground, or null where it is damaged. */
    public @Nullable BufferedImage appearance(Stream appearance, Box rectangle, double scale) {
        Request size = Request.wholePage(0, rectangle, scale, Set.of());
        var image = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setBackground(new Color(0, true));
        Dictionary stamp = Dictionary.builder()
                .name("Subtype", "Stamp")
                .put("Rect", Array.of(rectangle))
                .put("AP", Dictionary.of("N", appearance))
                .build();
        Dictionary page = Dictionary.of(Annotations.KEY, Array.of(stamp)).with("MediaBox", Array.of(rectangle));
        try (PDDocument single = documentOf(page)) {
            renderer(single, () -> false, omission -> {}).renderPageToGraphics(0, graphics, (float) scale);
            return image;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            return null;
        } finally {
            graphics.dispose();
        }
    }

    /** Draws a page as it prints, from the origin, with one unit to the point. */
    void print(int page, Graphics2D graphics) {
        graphics.setBackground(Color.WHITE);
        Box size = pages.page(page).geometry().displayed();
        draw(Request.wholePage(page, size, 1, Set.of()), graphics, RenderDestination.PRINT, hints(), () -> false);
    }

    private void draw(
            Request request,
            Graphics2D graphics,
            RenderDestination destination,
            RenderingHints hints,
            BooleanSupplier cancelled) {
        if (++drawn % PAGES_PER_CACHE == 0) {
            bridge = new CosBridge(document);
            resources = new DefaultResourceCache();
            standIns.clear();
        }
        PageNode page = pages.page(request.page());
        Consumer<Message> omissions = omission -> tell(page, omission);
        float scale = (float) (request.scale() * page.geometry().unit());
        try (PDDocument single = documentOf(page, request.omitted())) {
            PDFRenderer renderer = renderer(single, cancelled, omissions);
            renderer.setRenderingHints(hints);
            renderer.setSubsamplingAllowed(destination == RenderDestination.VIEW);
            renderer.renderPageToGraphics(0, graphics, scale, scale, destination);
        } catch (CancellationException e) {
            if (cancelled.getAsBoolean()) {
                throw e;
            }
            tell(page, Message.of("page.too-complex"));
        } catch (OutOfMemoryError e) {
            tell(page, Message.of("page.out-of-memory"));
        } catch (IOException | RuntimeException | StackOverflowError e) {
            tell(page, Message.of("page.damaged"));
        }
    }

    private PDFRenderer renderer(PDDocument single, BooleanSupplier cancelled, Consumer<Message> omissions) {
        var renderer = new PDFRenderer(single) {
            @Override
            protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
                var drawer = new GuardedDrawer(parameters, Rasterizer.this::standIn, cancelled, omissions);
                drawer.setAnnotationFilter(annotation -> true);
                return drawer;
            }
        };
        renderer.setRenderingHints(hints());
        return renderer;
    }

    /** Returns a document of this page alone, with the boxes and rotation that the engine takes it to have. */
    private PDDocument documentOf(PageNode page, Set<Integer> omitted) {
        List<Dictionary> annotations = Annotations.on(document, page.dictionary()).stream()
                .filter(annotation ->
                        !(annotation.stored() instanceof Reference reference && omitted.contains(reference.number())))
                .map(this::unshared)
                .toList();
        return documentOf(Dictionary.builder()
                .name("Type", "Page")
                .put("Contents", page.dictionary().get("Contents"))
                .put("Group", page.dictionary().get("Group"))
                .put("Resources", page.resources())
                .put(Annotations.KEY, Array.of(annotations))
                .put("MediaBox", Array.of(page.geometry().visible()))
                .number("Rotate", page.geometry().rotation())
                .build());
    }

    private PDDocument documentOf(Dictionary page) {
        var shown = new PDPage(bridge.convert(page));
        var single = new PDDocument();
        single.setResourceCache(resources);
        single.getDocumentCatalog()
                .getCOSObject()
                .setItem(COSName.OCPROPERTIES, bridge.convert(document.catalog().get("OCProperties")));
        // Not addPage, which would read every object that the page leads to.
        single.getPages().getCOSObject().getCOSArray(COSName.KIDS).add(shown);
        single.getPages().getCOSObject().setInt(COSName.COUNT, 1);
        return single;
    }

    /** PDFBox writes a missing appearance into the annotation, where it would outlive the one-page document. */
    private Dictionary unshared(Annotation annotation) {
        Dictionary entries = annotation.dictionary();
        return entries.with("AP", document.resolve(entries.get("AP")));
    }

    private PDFont standIn(PDFont font) {
        return standIns.computeIfAbsent(font, original -> {
            try {
                Dictionary source = CosBridge.sourceOf(original.getCOSObject());
                PdfFont understood =
                        source.isEmpty() ? PdfFont.standard("Helvetica") : PdfFont.read(document, source, damage -> {});
                return new StandInFont(original, understood, fonts);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private void tell(PageNode page, Message omission) {
        Warning warning = new Warning(Warning.Kind.PAGE, omission).at(Place.page(page.number()));
        if (told.add(warning)) {
            warnings.accept(warning);
        }
    }

    /** Pure strokes, because Java 2D would otherwise move lines by up to half a pixel from the fields over them. */
    private static RenderingHints hints() {
        return new RenderingHints(Map.of(
                RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
                RenderingHints.KEY_RENDERING, RenderingHints.VALUE_RENDER_QUALITY,
                RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC,
                RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE));
    }
}
