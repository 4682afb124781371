package org.inkfield.verify.changes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.inkfield.annotation.Annotation;
import org.inkfield.annotation.AnnotationCover;
import org.inkfield.annotation.Annotations;
import org.inkfield.file.Document;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.Widget;
import org.inkfield.geometry.Box;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Value;
import org.inkfield.page.PageNode;
import org.jspecify.annotations.Nullable;

/** Tells whether an annotation lies over what the signed revision shows: page content, and other annotations. */
final class Overdrawing {
    private static final double LARGEST_ICON = 36;
    private static final double BORDER = 2;

    /** A double strike-out leaves a letter legible. */
    private static final int MOST_STRIPS = 2;

    private static final Set<String> ICONS = Set.of("Text", "FileAttachment", "Sound", "Caret");

    private final AcroForm signed;

    /** The ink of one page, by the annotation that paints it, or by the null object for the content. */
    private final Map<Value, Ink> inks = new LinkedHashMap<>();

    private int pageRead;

    Overdrawing(AcroForm signed) {
        this.signed = signed;
    }

    /** Returns how many letters, signs and pictures its opaque paint hides. It stands in the given revision. */
    int hiddenBy(AcroForm form, int number, Annotation annotation) {
        PageNode page = form.pages().page(number);
        Box box = annotation.paintedBox(page.geometry());
        if (box == null || number > signed.pages().count() || isIcon(form.document(), page, annotation, box)) {
            return 0;
        }
        AnnotationCover cover = cover(form, annotation);
        long hidden = 0;
        for (Ink ink : cover.isOn(page) ? beneath(number, annotation) : List.<Ink>of()) {
            hidden += Stream.concat(ink.letters.stream(), ink.images.stream())
                    .filter(each -> Ink.meet(each, box)
                            && !cover.hidingAny(page, List.of(each)).isEmpty())
                    .count();
            hidden += ink.signs.stream()
                    .filter(each ->
                            Ink.meet(each, box) && !cover.hidingAll(page, each).isEmpty())
                    .count();
        }
        return (int) hidden;
    }

    /** Also counts the letters that it puts text, a picture or a veil on, which changes how they read. */
    int overdrawnBy(AcroForm form, int number, Annotation annotation) {
        PageNode page = form.pages().page(number);
        Box box = annotation.paintedBox(page.geometry());
        if (box == null
                || !shows(annotation)
                || number > signed.pages().count()
                || isIcon(form.document(), page, annotation, box)) {
            return 0;
        }
        Ink own = Ink.of(form.document(), page, annotation);
        List<Box> paint = new ArrayList<>(own.letters);
        paint.addAll(own.images);
        paint.addAll(own.veils);
        List<Box> madeUp =
                annotation.shownAppearance() == Null.NULL ? ViewerPaint.of(annotation, page.geometry()) : List.of();
        long overdrawn = beneath(number, annotation).stream()
                .flatMap(ink -> ink.letters.stream())
                .filter(letter -> madeUp.stream().anyMatch(each -> covers(each, letter))
                        || (box.contains(letter.center())
                                && (paint.stream().anyMatch(each -> covers(each, letter)) || isHatched(letter, own))))
                .count();
        return Math.max((int) overdrawn, hiddenBy(form, number, annotation));
    }

    /** Returns whether it hides a whole field, so that nobody sees what is or will be entered there. */
    boolean hidesField(AcroForm form, int number, Annotation annotation) {
        PageNode page = form.pages().page(number);
        Box box = annotation.paintedBox(page.geometry());
        if (box == null || isIcon(form.document(), page, annotation, box)) {
            return false;
        }
        AnnotationCover cover = cover(form, annotation);
        return form.widgets().stream()
                .filter(widget -> widget.page() == number
                        && !widget.isHidden()
                        && widget.field().kind().holdsValue())
                .map(widget ->
                        page.geometry().toDisplay().apply(widget.rectangle()).inset(BORDER))
                .anyMatch(inside ->
                        Ink.meet(inside, box) && !cover.hidingAll(page, inside).isEmpty());
    }

    private static AnnotationCover cover(AcroForm form, Annotation annotation) {
        return new AnnotationCover(
                form.document().edit(), each -> annotation.stored().equals(each.stored()));
    }

    private static boolean isHatched(Box letter, Ink ink) {
        return ink.strips.stream().filter(strip -> Ink.meet(strip, letter)).count() > MOST_STRIPS;
    }

    private static boolean covers(Box paint, Box letter) {
        return paint.contains(letter.center()) || letter.contains(paint.center());
    }

    /** A note is stuck on the text that it is about, and nobody takes its small, coloured icon for that text. */
    private static boolean isIcon(Document document, PageNode page, Annotation annotation, Box box) {
        if (!ICONS.contains(annotation.subtype()) || Math.max(box.width(), box.height()) > LARGEST_ICON) {
            return false;
        }
        Ink ink = Ink.of(document, page, annotation);
        return annotation.shownAppearance() == Null.NULL
                || (ink.text.isEmpty()
                        && ink.images.isEmpty()
                        && ink.tints.stream()
                                .anyMatch(tint -> 4 * tint.width() * tint.height() > box.width() * box.height()));
    }

    private static boolean shows(Annotation annotation) {
        return (annotation.showsOnScreen() || annotation.prints())
                && !annotation.subtype().equals("Popup");
    }

    private boolean isDrawnByViewers(Widget widget, @Nullable Ink stored) {
        return stored != null
                && stored.text.isEmpty()
                && (widget.appearance() == null || signed.needsAppearances())
                && widget.field().showsText()
                && !widget.field().storedValue().isEmpty();
    }

    private List<Ink> beneath(int number, Annotation above) {
        if (number != pageRead) {
            PageNode page = signed.pages().page(number);
            inks.clear();
            inks.put(Null.NULL, Ink.of(signed.document(), page));
            for (Annotation each : Annotations.on(signed.document(), page.reference())) {
                if (shows(each)) {
                    inks.put(each.stored(), Ink.of(signed.document(), page, each));
                }
            }
            for (Widget widget : signed.widgets()) {
                Reference reference = widget.reference();
                if (widget.page() == number && reference != null && isDrawnByViewers(widget, inks.get(reference))) {
                    inks.put(
                            reference, Ink.ofUndrawn(page.geometry().toDisplay().apply(widget.rectangle())));
                }
            }
            pageRead = number;
        }
        return inks.entrySet().stream()
                .filter(entry -> !entry.getKey().equals(above.stored()))
                .map(Map.Entry::getValue)
                .toList();
    }
}
