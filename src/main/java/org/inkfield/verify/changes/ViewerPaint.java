package org.inkfield.verify.changes;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.annotation.Annotation;
import org.inkfield.geometry.Box;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;
import org.inkfield.page.PageGeometry;
import org.inkfield.page.content.ColorSpaces;
import org.inkfield.style.Color;

/** Where viewers make print illegible when they draw a comment that has no appearance. ISO 32000-2, 12.5.6. */
final class ViewerPaint {
    /** A wider pen blots out small print. */
    private static final double WIDEST_PEN = 4;

    private ViewerPaint() {}

    /** Returns areas of the page as displayed. Some viewers follow a comment's points out of its rectangle. */
    static List<Box> of(Annotation annotation, PageGeometry page) {
        Resolver resolver = annotation.resolver();
        Dictionary entries = annotation.dictionary();
        double pen = resolver.number(
                resolver.dictionary(entries.get("BS")).get("W"),
                resolver.number(resolver.array(entries.get("Border")).get(2), 1));
        Box rectangle = annotation.rectangle();
        if (rectangle == null || !blots(annotation, pen)) {
            return List.of();
        }
        List<Box> areas = new ArrayList<>(List.of(rectangle));
        List<Value> paths =
                new ArrayList<>(resolver.array(entries.get("InkList")).items());
        List.of("QuadPoints", "Vertices", "L").forEach(key -> paths.add(entries.get(key)));
        for (Value path : paths) {
            double[] points = resolver.numbers(path);
            Box bounds = null;
            for (int i = 0; i + 1 < points.length; i += 2) {
                Box dot = new Box(points[i], points[i + 1], 0, 0).inset(-Math.max(1, pen) / 2);
                bounds = bounds == null ? dot : bounds.union(dot);
            }
            if (bounds != null) {
                areas.add(bounds);
            }
        }
        return areas.stream().map(page.toDisplay()::apply).toList();
    }

    private static boolean blots(Annotation annotation, double pen) {
        double[] parts = annotation.resolver().numbers(annotation.dictionary().get("C"));
        Color color = parts.length == 0 ? null : ColorSpaces.device(parts);
        boolean erases = pen > WIDEST_PEN || (color != null && Ink.isWhite(color));
        return switch (annotation.subtype()) {
            case "FreeText", "Stamp" -> true;
            case "Highlight" -> color != null && Ink.isDark(color);
            case "Square", "Circle", "Polygon" ->
                erases
                        || !annotation
                                .resolver()
                                .array(annotation.dictionary().get("IC"))
                                .isEmpty();
            case "Line", "PolyLine", "Ink", "StrikeOut", "Underline", "Squiggly" -> erases;
            default -> false;
        };
    }
}
