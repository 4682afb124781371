package org.inkfield.ui.fill;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.SVGPath;
import org.inkfield.field.FieldKind;
import org.inkfield.form.FormFiller;
import org.inkfield.form.appearance.FieldLayout;
import org.inkfield.form.appearance.ListLayout;
import org.inkfield.form.appearance.Shape;
import org.inkfield.form.appearance.TextPaint;
import org.inkfield.form.appearance.WidgetStyle;
import org.inkfield.form.model.FieldState;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.form.model.WidgetProperty;
import org.inkfield.form.stored.Artwork;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.object.Matrix;
import org.inkfield.object.Outline;
import org.inkfield.object.Stream;
import org.inkfield.style.Color;
import org.inkfield.ui.controls.shape.CullingPen;
import org.inkfield.ui.controls.shape.SceneShapes;
import org.inkfield.ui.fill.model.FormEntries;
import org.inkfield.ui.fill.model.WidgetLayouts;
import org.jspecify.annotations.Nullable;

/** The shapes of one widget in its layout space, by the same choices and the same layouts as a save makes. */
final class WidgetDrawing {
    private final FormTab form;
    private final Widget widget;
    private final FormField field;
    private @Nullable List<Node> under;
    private @Nullable List<Node> over;

    WidgetDrawing(FormTab form, Widget widget) {
        this.form = form;
        this.widget = widget;
        this.field = widget.field();
    }

    /** Returns the widget as the saved file will show it. */
    List<Node> atRest(FormEntries entries) {
        FieldState state = entries.values().state(field);
        boolean hasOtherLook = state != null && state.changesLook(widget);
        if (field.kind() == FieldKind.CHECK_BOX || field.kind() == FieldKind.RADIO_GROUP) {
            return hasOtherLook ? plainButton(entries.showsOn(widget)) : button(entries.showsOn(widget));
        }
        if (field.kind() == FieldKind.PUSH_BUTTON) {
            return stored(hasOtherLook ? null : widget.appearance())
                    .orElseGet(() -> captioned(entries.values().get(widget, WidgetProperty.CAPTION)));
        }
        boolean isUnchanged = !entries.values().isSet(field)
                && !entries.values().isRedrawn(field)
                && !hasOtherLook
                && entries.unfinished(field).isEmpty();
        FormFiller filler = form.filling.layouts().filler();
        boolean isKept = isUnchanged
                ? filler.keepsAppearance(widget)
                : field.showsText() && filler.appearances().stored(widget).isBarcode();
        Optional<List<Node>> stored = isKept ? stored(widget.appearance()) : Optional.empty();
        if (stored.isPresent()) {
            return stored.get();
        }
        List<Node> shapes = frame();
        if (field.kind() == FieldKind.LIST_BOX) {
            shapes.add(clipped(list(style().list(field.selected(entries.values().get(field))), -1)));
        } else if (!entries.values().shown(field).text().isEmpty()
                || entries.unfinished(field).isPresent()) {
            FieldLayout layout = form.filling.layouts().layout(widget, entries);
            shapes.add(clipped(
                    text(layout, new Point(0, 0), entries.values().shown(field).red())));
        }
        shapes.addAll(over());
        return shapes;
    }

    /** Returns what lies under any value: the stored artwork, or else the frame. */
    List<Node> frame() {
        Artwork artwork = artwork();
        if (under == null) {
            under = artwork == null ? plainFrame() : part(artwork, artwork.under());
        }
        return new ArrayList<>(under);
    }

    /** Returns the stored artwork that lies over any value. */
    List<Node> over() {
        Artwork artwork = artwork();
        if (over == null) {
            over = artwork == null ? List.of() : part(artwork, artwork.over());
        }
        return over;
    }

    private @Nullable Artwork artwork() {
        return form.filling.layouts().filler().appearances().painter(widget).keptArtwork();
    }

    private List<Node> part(Artwork artwork, byte[] content) {
        return stored(Stream.of(artwork.entries(), content)).orElse(List.of());
    }

    private List<Node> plainFrame() {
        List<Node> shapes = new ArrayList<>();
        style().frame().forEach(shape -> shapes.add(shape(shape)));
        return shapes;
    }

    /** Returns as much of a text as shows when it is scrolled so far. */
    SVGPath text(FieldLayout layout, Point scroll, boolean red) {
        Box visible = Matrix.translation(-scroll.x(), -scroll.y()).apply(style().clip());
        return painted(red, pen -> {
            var culling = new CullingPen(pen, visible, layout.size());
            layout.lines().stream()
                    .filter(placed ->
                            Math.abs(placed.y() - visible.center().y()) < visible.height() + 2 * layout.size())
                    .forEach(placed -> trace(placed, culling));
            for (Box bar : style().paint(red).bars(layout)) {
                pen.moveTo(bar.x(), bar.y());
                pen.lineTo(bar.x(), bar.top());
                pen.lineTo(bar.right(), bar.top());
                pen.lineTo(bar.right(), bar.y());
                pen.close();
            }
        });
    }

    /** Returns a list's rows, with an outline around the option that the arrow keys have reached. */
    Node list(ListLayout layout, int cursor) {
        var rows = new Group();
        for (ListLayout.Row row : layout.rows()) {
            if (row.selected()) {
                Rectangle strip = SceneShapes.rectangle(row.box());
                strip.setFill(SceneShapes.color(ListLayout.HIGHLIGHT.rgb()));
                rows.getChildren().add(strip);
            }
            if (row.option() == cursor) {
                rows.getChildren().add(SceneShapes.rectangle(row.box().inset(0.5), "list-cursor"));
            }
        }
        rows.getChildren().add(painted(false, pen -> layout.rows().forEach(row -> trace(row.label(), pen))));
        return rows;
    }

    /** Clipping costs an image of its own, so only what reaches past the edge gets it. */
    Node clipped(Node content) {
        Rectangle clip = SceneShapes.rectangle(style().clip());
        var clipped = new Group(content);
        if (!clip.getLayoutBounds().contains(content.getBoundsInParent())) {
            clipped.setClip(clip);
        }
        return clipped;
    }

    WidgetStyle style() {
        return form.filling.layouts().style(widget);
    }

    private List<Node> button(boolean on) {
        boolean hasOwn = widget.appearance(widget.onState()) != null;
        Stream appearance = widget.appearance(on ? widget.onState() : "Off");
        if (hasOwn && appearance == null) {
            return List.of();
        }
        return stored(hasOwn ? appearance : null)
                .filter(shapes -> !on || !shapes.isEmpty())
                .orElseGet(() -> plainButton(on));
    }

    private List<Node> plainButton(boolean on) {
        List<Node> shapes = frame();
        if (on) {
            shapes.add(shape(style().mark()));
        }
        return shapes;
    }

    private List<Node> captioned(String caption) {
        List<Node> shapes = frame();
        if (!caption.isBlank()) {
            shapes.add(clipped(text(style().layout(caption, false), new Point(0, 0), false)));
        }
        return shapes;
    }

    private Optional<List<Node>> stored(@Nullable Stream appearance) {
        Matrix toLayout = Matrix.translation(
                        -widget.rectangle().x(), -widget.rectangle().y())
                .then(widget.turn().inverse());
        return Optional.ofNullable(appearance)
                .flatMap(stream -> form.appearances()
                        .of(stream, widget.rectangle(), toLayout)
                        .or(() -> picture(stream, toLayout)))
                .map(shapes -> shapes.isEmpty() ? shapes : List.of(within(shapes)));
    }

    /** Shapes cannot show an image, so an appearance that has one becomes pixels. */
    private Optional<List<Node>> picture(Stream appearance, Matrix toLayout) {
        if (field.kind() == FieldKind.CHECK_BOX || field.kind() == FieldKind.RADIO_GROUP) {
            return Optional.empty();
        }
        WidgetLayouts layouts = form.filling.layouts();
        return AppearancePicture.of(layouts.form(), layouts.fonts(), appearance, widget.rectangle(), toLayout)
                .map(List::of);
    }

    private Node within(List<Node> shapes) {
        var group = new Group(shapes);
        var clip = new Rectangle(widget.width(), widget.height());
        if (!clip.getLayoutBounds().contains(group.getLayoutBounds())) {
            group.setClip(clip);
        }
        return group;
    }

    private SVGPath painted(boolean red, Consumer<Outline.Pen> glyphs) {
        TextPaint paint = style().paint(red);
        SVGPath path = SceneShapes.filled(paint.color().rgb(), glyphs);
        Color outline = paint.outline();
        if (!paint.fills()) {
            path.setFill(null);
        }
        if (outline != null) {
            path.setStroke(SceneShapes.color(outline));
            path.setStrokeWidth(paint.lineWidth());
        }
        path.setOpacity(paint.opacity());
        return path;
    }

    private void trace(FieldLayout.Placed placed, Outline.Pen pen) {
        Matrix slanting = style().slanting(placed.y());
        if (slanting.c() == 0) {
            placed.line().trace(placed.x(), placed.y(), pen);
        } else {
            var upright = new Outline.Builder();
            placed.line().trace(placed.x(), placed.y(), upright);
            upright.build().trace(slanting, pen);
        }
    }

    private static Node shape(Shape shape) {
        if (shape.isFilled()) {
            return SceneShapes.filled(shape.color().rgb(), shape.path());
        }
        SVGPath path = SceneShapes.stroked(shape.color().rgb(), shape.lineWidth(), shape.path());
        path.getStrokeDashArray().setAll(shape.dashes());
        return path;
    }
}
