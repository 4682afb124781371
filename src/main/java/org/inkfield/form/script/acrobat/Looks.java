package org.inkfield.form.script.acrobat;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.inkfield.form.model.Display;
import org.inkfield.form.model.Widget;
import org.inkfield.form.model.WidgetProperty;
import org.inkfield.form.model.WorkingValues;
import org.inkfield.form.script.ScriptHost;
import org.inkfield.geometry.Box;
import org.inkfield.script.Arguments;
import org.inkfield.script.HostFunction;
import org.inkfield.script.Values;
import org.jspecify.annotations.Nullable;

/** The part of Acrobat's Field object that belongs to widgets. It reads from the first, and changes them all. */
final class Looks {
    private static final List<Display> DISPLAYS = List.of(Display.values());
    private static final List<String> ALIGNMENTS = List.of("left", "center", "right");
    private static final int LARGEST_SIZE = 1000;

    private final Runner runner;
    private final WorkingValues values;
    private final List<Widget> widgets;

    Looks(Runner runner, List<Widget> widgets) {
        this.runner = runner;
        this.values = runner.values;
        this.widgets = widgets;
    }

    @Nullable
    Object get(String name) {
        if (widgets.isEmpty()) {
            return Values.ABSENT;
        }
        Widget first = widgets.get(0);
        return switch (name) {
            case "display" -> DISPLAYS.indexOf(values.get(first, WidgetProperty.DISPLAY));
            case "hidden" -> !values.get(first, WidgetProperty.DISPLAY).showsOnScreen();
            case "print" ->
                List.of(Display.VISIBLE, Display.NO_VIEW).contains(values.get(first, WidgetProperty.DISPLAY));
            case "textColor", "fgColor", "fillColor", "bgColor", "strokeColor", "borderColor" ->
                Colors.toScript(values.get(first, color(name)));
            case "textSize" -> values.get(first, WidgetProperty.TEXT_SIZE);
            case "lineWidth", "borderWidth" -> values.get(first, WidgetProperty.BORDER_WIDTH);
            case "borderStyle" ->
                Constants.BORDERS.getOrDefault(
                        values.get(first, WidgetProperty.BORDER_STYLE).toLowerCase(Locale.ROOT), "solid");
            case "alignment" -> ALIGNMENTS.get(alignment(first));
            case "rotation" -> first.rotation();
            case "rect" -> rectangle(first.rectangle());
            case "page" ->
                widgets.size() == 1
                        ? first.page() - 1
                        : widgets.stream().map(widget -> widget.page() - 1).toList();
            case "setFocus" -> DocObject.procedure(arguments -> runner.host.focus(first));
            case "buttonGetCaption" -> (HostFunction) arguments -> values.get(first, WidgetProperty.CAPTION);
            case "buttonSetCaption" ->
                DocObject.procedure(arguments -> setCaption(arguments.named("cCaption", "nFace")));
            case "buttonImportIcon" -> (HostFunction) arguments -> importIcon();
            case "buttonGetIcon", "buttonSetIcon" -> runner.leftOut(name);
            default -> Values.ABSENT;
        };
    }

    boolean set(String name, @Nullable Object value) {
        switch (name) {
            case "display" -> {
                double index = Values.number(value);
                if (index >= 0 && index < DISPLAYS.size()) {
                    widgets.forEach(widget -> runner.uses(ScriptHost.Use.DISPLAY, widget.field()));
                    setAll(WidgetProperty.DISPLAY, DISPLAYS.get((int) index));
                }
            }
            case "hidden" -> each(widget -> runner.hide(widget, Values.flag(value)));
            case "print" -> each(widget -> setPrinting(widget, Values.flag(value)));
            case "textColor", "fgColor", "fillColor", "bgColor", "strokeColor", "borderColor" -> {
                List<Double> color = Colors.fromScript(value);
                // Forms name colours that Acrobat does not have, such as color.orange.
                if (color != null) {
                    setAll(color(name), color);
                }
            }
            case "alignment" -> {
                int index = ALIGNMENTS.indexOf(Values.text(value));
                if (index >= 0 && widgets.stream().anyMatch(widget -> alignment(widget) != index)) {
                    setAll(WidgetProperty.ALIGNMENT, index);
                }
            }
            case "textSize" -> setAll(WidgetProperty.TEXT_SIZE, size(value));
            case "lineWidth", "borderWidth" -> setAll(WidgetProperty.BORDER_WIDTH, size(value));
            case "borderStyle" -> {
                String style = Values.text(value);
                if (Constants.BORDERS.containsValue(style)) {
                    setAll(WidgetProperty.BORDER_STYLE, style.substring(0, 1).toUpperCase(Locale.ROOT));
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private int alignment(Widget widget) {
        int own = values.get(widget, WidgetProperty.ALIGNMENT);
        int usual = values.form().document().integer(values.form().dictionary().get("Q"), 0);
        return Math.floorMod(own < 0 ? usual : own, ALIGNMENTS.size());
    }

    private static WidgetProperty<List<Double>> color(String name) {
        return switch (name) {
            case "textColor", "fgColor" -> WidgetProperty.TEXT_COLOR;
            case "fillColor", "bgColor" -> WidgetProperty.FILL_COLOR;
            default -> WidgetProperty.STROKE_COLOR;
        };
    }

    private static double size(@Nullable Object value) {
        double size = Values.number(value);
        return size > 0 ? Math.min(size, LARGEST_SIZE) : 0;
    }

    private static List<Double> rectangle(Box box) {
        return List.of(box.x(), box.y() + box.height(), box.x() + box.width(), box.y());
    }

    private void setPrinting(Widget widget, boolean prints) {
        Display now = values.get(widget, WidgetProperty.DISPLAY);
        if (now.showsOnScreen()) {
            values.set(widget, WidgetProperty.DISPLAY, prints ? Display.VISIBLE : Display.NO_PRINT);
        } else if (!prints) {
            values.set(widget, WidgetProperty.DISPLAY, Display.HIDDEN);
        }
    }

    /** The other faces show only under the pointer. */
    private void setCaption(Arguments arguments) {
        String caption = arguments.text(0, "");
        for (Widget widget : arguments.integer(1, 0) == 0 ? widgets : List.<Widget>of()) {
            runner.change(() -> values.set(widget, WidgetProperty.CAPTION, runner.stored(caption)));
        }
    }

    /** The window asks for the picture of such a button itself. The script is told that the person cancelled. */
    private Object importIcon() {
        Widget pressed = runner.event().widget;
        if (pressed == null || !pressed.importsIcon()) {
            runner.leaveOut("buttonImportIcon");
        }
        return 1;
    }

    private <T> void setAll(WidgetProperty<T> property, T value) {
        each(widget -> values.set(widget, property, value));
    }

    private void each(Consumer<Widget> change) {
        runner.sandbox().charge(widgets.size());
        runner.change(() -> widgets.forEach(change));
    }
}
