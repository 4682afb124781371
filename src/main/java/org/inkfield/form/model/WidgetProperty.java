package org.inkfield.form.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.inkfield.annotation.Annotation;
import org.inkfield.object.Array;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.object.Name;
import org.inkfield.object.Value;

/**
 * Something about one widget that a script may change. A colour is an unchanging list of components from 0 to 1: none
 * for transparent, one for grey, three for RGB and four for CMYK. ISO 32000-2, 12.5.6.19.
 */
public final class WidgetProperty<T> {
    public static final WidgetProperty<Display> DISPLAY = new WidgetProperty<>(
            "display",
            widget -> Display.of(new Annotation(widget.resolver(), widget.dictionary())),
            (widget, entries, display) ->
                    entries.with("F", new Int(display.in(widget.resolver().integer(entries.get("F"), 0)))));

    public static final WidgetProperty<List<Double>> TEXT_COLOR =
            new WidgetProperty<>("textColor", TextSettings::color, TextSettings::withColor);

    /** In points, or 0 for an automatic size. */
    public static final WidgetProperty<Double> TEXT_SIZE =
            new WidgetProperty<>("textSize", TextSettings::size, TextSettings::withSize);

    public static final WidgetProperty<List<Double>> FILL_COLOR = color("fillColor", "BG");
    public static final WidgetProperty<List<Double>> STROKE_COLOR = color("strokeColor", "BC");

    /** S for solid, D for dashed, B for bevelled, I for inset or U for an underline. */
    public static final WidgetProperty<String> BORDER_STYLE = new WidgetProperty<>(
            "borderStyle",
            widget -> {
                String style = widget.resolver()
                        .name(border(widget, widget.dictionary()).get("S"));
                return style.isEmpty() ? "S" : style;
            },
            (widget, entries, style) ->
                    entries.with("BS", border(widget, entries).with("S", new Name(style))));

    public static final WidgetProperty<Double> BORDER_WIDTH = new WidgetProperty<>(
            "borderWidth",
            widget ->
                    widget.resolver().number(border(widget, widget.dictionary()).get("W"), 1),
            (widget, entries, width) -> entries.with(
                    "BS",
                    border(widget, entries).with("W", numbers(List.of(width)).get(0))));

    /** The text on a push button. */
    public static final WidgetProperty<String> CAPTION = new WidgetProperty<>(
            "caption",
            widget -> widget.resolver().text(widget.characteristics().get("CA")),
            (widget, entries, text) -> withCharacteristic(widget, entries, "CA", ByteString.ofText(text)));

    /** 0 for left, 1 for centred and 2 for right, or -1 where the form's own applies. */
    public static final WidgetProperty<Integer> ALIGNMENT = new WidgetProperty<>(
            "alignment",
            widget -> widget.resolver().integer(widget.inherited("Q"), -1),
            (widget, entries, side) -> entries.with("Q", new Int(side)));

    public static final List<WidgetProperty<?>> ALL = List.of(
            DISPLAY, TEXT_COLOR, TEXT_SIZE, FILL_COLOR, STROKE_COLOR, BORDER_STYLE, BORDER_WIDTH, CAPTION, ALIGNMENT);

    private interface Writing<T> {
        Dictionary into(Widget widget, Dictionary entries, T value);
    }

    private final String name;
    private final Function<Widget, T> stored;
    private final Writing<T> writing;

    private WidgetProperty(String name, Function<Widget, T> stored, Writing<T> writing) {
        this.name = name;
        this.stored = stored;
        this.writing = writing;
    }

    private static WidgetProperty<List<Double>> color(String name, String key) {
        return new WidgetProperty<>(
                name,
                widget -> Arrays.stream(widget.resolver()
                                .numbers(widget.characteristics().get(key)))
                        .boxed()
                        .toList(),
                (widget, entries, color) -> withCharacteristic(widget, entries, key, numbers(color)));
    }

    /** A script's arithmetic may give what no file can hold. */
    static Array numbers(List<Double> numbers) {
        return Array.ofNumbers(numbers.stream()
                .mapToDouble(number -> number > 0 ? Math.min(number, Short.MAX_VALUE) : 0)
                .toArray());
    }

    private static Dictionary withCharacteristic(Widget widget, Dictionary entries, String key, Value value) {
        return entries.with(
                "MK", widget.resolver().dictionary(entries.get("MK")).with(key, value));
    }

    /** Returns /BS, made from the older /Border where there is none. */
    private static Dictionary border(Widget widget, Dictionary entries) {
        Dictionary style = widget.resolver().dictionary(entries.has("BS") ? entries.get("BS") : widget.inherited("BS"));
        Array older = widget.resolver().array(entries.get("Border"));
        return style.isEmpty() && older.size() > 2 ? style.with("W", older.get(2)) : style;
    }

    /** Returns what the document says. */
    public T of(Widget widget) {
        return stored.apply(widget);
    }

    /** Returns a widget's entries changed to say a value. */
    Dictionary write(Widget widget, Dictionary entries, T value) {
        return writing.into(widget, entries, value);
    }

    @Override
    public String toString() {
        return name;
    }
}
