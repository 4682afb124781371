package org.inkfield.verify.changes;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.inkfield.geometry.Box;
import org.inkfield.object.Null;
import org.inkfield.object.Value;
import org.inkfield.page.PageNode;

/** Tells whether an annotation lies over what the signed revision shows: page content, and other annotations. */
final class Overdrawing {
    private static final double LARGEST_ICON = 36;
    private static final Set<String> ICONS = Set.of("Text", "FileAttachment", "Sound");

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
        var cover = new AnnotationCover(
                form.document().edit(), each -> each.stored().equals(annotation.stored()));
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
                || !Ink.meet(box, box)
                || !shows(annotation)
                || number > signed.pages().count()
                || isIcon(form.document(), page, annotation, box)) {
            return 0;
        }
        Ink own = Ink.of(form.document(), page, annotation);
        List<Box> paint = new ArrayList<>(own.letters);
        paint.addAll(own.images);
        paint.addAll(own.veils);
        if (annotation.shownAppearance() == Null.NULL && isPaintedByViewers(annotation)) {
            paint.add(box);
        }
        long overdrawn = beneath(number, annotation).stream()
                .flatMap(ink -> ink.letters.stream())
                .filter(letter -> box.contains(letter.center()))
                .filter(letter -> paint.stream().anyMatch(each -> covers(each, letter)))
                .count();
        return Math.max((int) overdrawn, hiddenBy(form, number, annotation));
    }

    private static boolean covers(Box paint, Box letter) {
        return paint.contains(letter.center()) || letter.contains(paint.center());
    }

    /** Without an appearance, viewers make up the text or the picture, and a dark highlight is a black bar. */
    private static boolean isPaintedByViewers(Annotation annotation) {
        double[] color = annotation.resolver().numbers(annotation.dictionary().get("C"));
        boolean isDark = color.length == 4
                ? color[3] > 0.75
                : color.length > 0 && Arrays.stream(color).allMatch(part -> part < 0.25);
        return switch (annotation.subtype()) {
            case "FreeText", "Stamp" -> true;
            case "Highlight" -> isDark;
            case "Square", "Circle", "Polygon" -> annotation.dictionary().has("IC");
            default -> false;
        };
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
            pageRead = number;
        }
        return inks.entrySet().stream()
                .filter(entry -> !entry.getKey().equals(above.stored()))
                .map(Map.Entry::getValue)
                .toList();
    }
}
