package org.inkfield.form.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.inkfield.file.Document;
import org.inkfield.geometry.Box;
import org.inkfield.object.Reference;
import org.inkfield.page.structure.StructureReader;

/** Orders each page's widgets as its /Tabs asks: by rows, columns, structure or /Annots. ISO 32000-2, 12.5.1. */
final class TabOrder {
    /** Edges this close, in points, belong to one row or column. */
    private static final double ALIGNED = 5;

    static List<Widget> of(AcroForm form) {
        Document document = form.document();
        Map<Integer, List<Widget>> pages = new TreeMap<>();
        for (Widget widget : form.widgets()) {
            if (widget.page() > 0) {
                pages.computeIfAbsent(widget.page(), page -> new ArrayList<>()).add(widget);
            }
        }
        Map<Reference, Integer> structure = new HashMap<>();
        List<Widget> order = new ArrayList<>();
        pages.forEach((page, widgets) -> {
            widgets.sort(Comparator.comparingInt(Widget::order));
            switch (document.name(
                    document.dictionary(form.pages().reference(page)).get("Tabs"))) {
                case "R" -> sortInBands(widgets, box -> -box.top(), Box::x);
                case "C" -> sortInBands(widgets, Box::x, box -> -box.top());
                case "S" -> {
                    if (structure.isEmpty()) {
                        structure.putAll(new StructureReader(document, document.catalog()).annotationOrder());
                    }
                    widgets.sort(
                            Comparator.comparingInt(w -> structure.getOrDefault(w.reference(), Integer.MAX_VALUE)));
                }
                default -> {}
            }
            order.addAll(widgets);
        });
        return List.copyOf(order);
    }

    private static void sortInBands(List<Widget> widgets, ToDoubleFunction<Box> across, ToDoubleFunction<Box> along) {
        widgets.sort(Comparator.comparingDouble(widget -> across.applyAsDouble(widget.box())));
        int start = 0;
        while (start < widgets.size()) {
            double limit = across.applyAsDouble(widgets.get(start).box()) + ALIGNED;
            int end = start + 1;
            while (end < widgets.size() && across.applyAsDouble(widgets.get(end).box()) <= limit) {
                end++;
            }
            widgets.subList(start, end).sort(Comparator.comparingDouble(widget -> along.applyAsDouble(widget.box())));
            start = end;
        }
    }
}
