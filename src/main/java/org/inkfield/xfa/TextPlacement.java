package org.inkfield.xfa;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where the template puts a field's text inside its widget, in points. XFA 3.3, "Text Layout in Horizontal Writing
 * Systems".
 *
 * @param bordered whether the widget has a visible border, below which Acrobat leaves a gap as deep as a descender
 * @param lowering the share of the spare height that goes above the text: 0, one half or 1
 * @param lineHeight the distance between baselines, or 0 for the font's own
 */
public record TextPlacement(
        double left, double right, double top, double bottom, boolean bordered, double lowering, double lineHeight) {
    private static final double USUAL_THICKNESS = 0.5;
    private static final double SCULPTED_INSET = 2;

    /** Reads the source of a field's ui element and then its para element, if it has one. */
    static TextPlacement read(String source) {
        Map<String, String> margin = attributes(source, "margin");
        Map<String, String> para = attributes(source, "para");
        double border = borderInset(source);
        return new TextPlacement(
                points(margin.get("leftInset"), border) + points(para.get("marginLeft"), 0),
                points(margin.get("rightInset"), border) + points(para.get("marginRight"), 0),
                points(margin.get("topInset"), border) + points(para.get("spaceAbove"), 0),
                points(margin.get("bottomInset"), border) + points(para.get("spaceBelow"), 0),
                border > 0 && !margin.containsKey("topInset"),
                switch (para.getOrDefault("vAlign", "top")) {
                    case "middle" -> 0.5;
                    case "bottom" -> 1;
                    default -> 0;
                },
                points(para.get("lineHeight"), 0));
    }

    private static Map<String, String> attributes(String source, String element) {
        var xml = new XmlScanner(source);
        return xml.find(element) ? xml.attributes() : Map.of();
    }

    private static double borderInset(String source) {
        var xml = new XmlScanner(source);
        if (!xml.find("border") || !isVisible(xml.attributes())) {
            return 0;
        }
        Map<String, String> edge = attributes(source, "edge");
        if (!isVisible(edge)) {
            return 0;
        }
        return switch (edge.getOrDefault("stroke", "")) {
            case "lowered", "raised", "etched", "embossed" -> SCULPTED_INSET;
            default -> points(edge.get("thickness"), USUAL_THICKNESS);
        };
    }

    private static boolean isVisible(Map<String, String> attributes) {
        return attributes.getOrDefault("presence", "visible").equals("visible");
    }

    /** Reads a measurement, which is in inches unless it names a unit. */
    private static double points(@Nullable String measurement, double otherwise) {
        if (measurement == null) {
            return otherwise;
        }
        int end = 0;
        while (end < measurement.length() && !Character.isLetter(measurement.charAt(end))) {
            end++;
        }
        double unit = switch (measurement.substring(end).strip()) {
            case "pt" -> 1;
            case "mm" -> 72 / 25.4;
            case "cm" -> 72 / 2.54;
            case "in", "" -> 72;
            default -> 0;
        };
        try {
            return Math.max(0, Double.parseDouble(measurement.substring(0, end)) * unit);
        } catch (NumberFormatException e) {
            return otherwise;
        }
    }
}
