package org.inkfield.annotation.item;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.file.Document;
import org.inkfield.file.syntax.Operations;
import org.inkfield.file.syntax.SyntaxBuffer;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.object.Array;
import org.inkfield.object.Bool;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Resolver;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.style.Color;
import org.jspecify.annotations.Nullable;

/** Describes items in PDF syntax, for their annotations and for recovery files. docs/filling.md gives the format. */
public final class ItemCodec {
    private static final int VERSION = 1;
    private static final double LARGEST_TEXT = 1000;
    private static final int MOST_CELLS = 1000;

    private ItemCodec() {}

    public static byte[] encode(List<Item> items) {
        var out = new SyntaxBuffer();
        for (Item item : items) {
            Dictionary entry = describe(item.content()).toBuilder()
                    .text("NM", item.id())
                    .number("Page", item.page())
                    .put("Rect", Array.of(item.box()))
                    .build();
            out.value(entry).ascii(" item\n");
        }
        return out.toByteArray();
    }

    public static List<Item> decode(byte[] bytes) {
        Resolver direct = Document.empty();
        List<Item> items = new ArrayList<>();
        var operations = new Operations(bytes);
        while (operations.next() != null) {
            for (Value operand : operations.operands()) {
                Dictionary entry = direct.dictionary(operand);
                Content content = content(direct, entry);
                Box box = direct.box(entry.get("Rect"));
                if (content != null && box != null) {
                    items.add(
                            new Item(direct.text(entry.get("NM")), direct.integer(entry.get("Page"), 1), box, content));
                }
            }
        }
        return List.copyOf(items);
    }

    static Dictionary describe(Content content) {
        Dictionary.Builder entries = Dictionary.builder().number("Version", VERSION);
        if (content instanceof Content.Text text) {
            entries.name("Kind", "Text").text("Text", text.text()).number("Size", text.size());
            entries.number("Cells", text.cells()).put("Wraps", Bool.of(text.wraps()));
            entries.put("FromRight", Bool.of(text.fromRight())).put("C", describe(text.color()));
        } else if (content instanceof Content.Mark mark) {
            entries.name("Kind", kind(mark.shape())).put("C", describe(mark.color()));
        } else if (content instanceof Content.Ink ink) {
            entries.name("Kind", "Ink").put("C", describe(ink.color()));
            entries.put(
                    "Strokes",
                    Array.of(ink.strokes().stream().map(ItemCodec::describe).toList()));
        } else if (content instanceof Content.Picture picture) {
            entries.name("Kind", "Picture").put("File", picture.file());
        }
        return entries.build();
    }

    /** Returns null for what a later version wrote, which then stays an annotation like any other. */
    static @Nullable Content content(Resolver resolver, Dictionary entries) {
        if (resolver.integer(entries.get("Version"), 0) != VERSION) {
            return null;
        }
        Color color = color(resolver.numbers(entries.get("C")));
        return switch (resolver.name(entries.get("Kind"))) {
            case "Text" ->
                new Content.Text(
                        resolver.text(entries.get("Text")),
                        Math.max(1, Math.min(resolver.number(entries.get("Size"), 1), LARGEST_TEXT)),
                        color,
                        Math.max(0, Math.min(resolver.integer(entries.get("Cells"), 0), MOST_CELLS)),
                        resolver.isTrue(entries.get("Wraps")),
                        resolver.isTrue(entries.get("FromRight")));
            case "Tick" -> new Content.Mark(Content.Shape.TICK, color);
            case "Cross" -> new Content.Mark(Content.Shape.CROSS, color);
            case "Dot" -> new Content.Mark(Content.Shape.DOT, color);
            case "Ink" ->
                new Content.Ink(
                        resolver.array(entries.get("Strokes")).items().stream()
                                .map(stroke -> points(resolver.numbers(stroke)))
                                .toList(),
                        color);
            case "Picture" -> picture(resolver, resolver.resolve(entries.get("File")));
            default -> null;
        };
    }

    private static @Nullable Content picture(Resolver resolver, Value file) {
        if (file instanceof Stream stream) {
            return new Content.Picture(ByteString.wrap(resolver.bytes(stream)));
        }
        return file instanceof ByteString bytes ? new Content.Picture(bytes) : null;
    }

    private static String kind(Content.Shape shape) {
        return switch (shape) {
            case TICK -> "Tick";
            case CROSS -> "Cross";
            case DOT -> "Dot";
        };
    }

    private static Array describe(Color color) {
        return Array.ofNumbers(color.red(), color.green(), color.blue());
    }

    private static Color color(double[] parts) {
        int rgb = 0;
        for (int i = 0; i < 3 && parts.length == 3; i++) {
            rgb = rgb << 8 | (int) Math.round(255 * Math.max(0, Math.min(parts[i], 1)));
        }
        return Color.rgb(rgb);
    }

    private static Array describe(List<Point> stroke) {
        double[] numbers = new double[2 * stroke.size()];
        for (int i = 0; i < stroke.size(); i++) {
            numbers[2 * i] = stroke.get(i).x();
            numbers[2 * i + 1] = stroke.get(i).y();
        }
        return Array.ofNumbers(numbers);
    }

    private static List<Point> points(double[] numbers) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i + 1 < numbers.length; i += 2) {
            points.add(new Point(numbers[i], numbers[i + 1]));
        }
        return points;
    }
}
