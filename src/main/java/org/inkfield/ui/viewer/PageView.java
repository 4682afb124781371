package org.inkfield.ui.viewer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableDoubleValue;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.inkfield.geometry.Box;
import org.inkfield.raster.Request;
import org.inkfield.ui.controls.PageLayer;
import org.inkfield.ui.controls.PageSlot;
import org.inkfield.ui.controls.Words;

/** One page in view: its picture, and the features' layers over it. */
final class PageView extends Region implements PageSlot {
    /** Patches begin and end on this grid, so that a little scrolling needs no new one. */
    private static final int PATCH_GRID = 256;

    private final int number;
    private final Box size;
    private final ObservableDoubleValue scale;
    private final PictureView picture;
    private final PictureView patch;
    private final List<Node> layers = new ArrayList<>();
    private final List<Runnable> cleanUps = new ArrayList<>();

    PageView(int number, Box size, ObservableDoubleValue sharedScale, Runnable pictureArrived) {
        this.number = number;
        this.size = size;
        // A property of its own, so that a layer's listeners and bindings go with the page.
        var ownScale = new SimpleDoubleProperty();
        watch(sharedScale, value -> ownScale.set(value.doubleValue()));
        this.scale = ownScale;
        Runnable arrived = () -> {
            placePictures();
            pictureArrived.run();
        };
        picture = new PictureView(arrived);
        patch = new PictureView(arrived);
        getChildren().addAll(picture, patch);
        getStyleClass().add("sheet");
        setManaged(false);
        setAccessibleRole(AccessibleRole.PARENT);
        setAccessibleText(Words.of(PageView.class).get("page", number));
    }

    @Override
    public int number() {
        return number;
    }

    @Override
    public Box size() {
        return size;
    }

    @Override
    public ObservableDoubleValue scale() {
        return scale;
    }

    @Override
    public Node node() {
        return this;
    }

    @Override
    public <T> void watch(ObservableValue<T> value, Consumer<T> action) {
        ChangeListener<T> listener = (changed, before, now) -> action.accept(now);
        value.addListener(listener);
        onDiscard(() -> value.removeListener(listener));
        action.accept(value.getValue());
    }

    @Override
    public void onDiscard(Runnable action) {
        cleanUps.add(action);
    }

    void add(PageLayer layer) {
        Node node = layer.create(this);
        if (!node.pickOnBoundsProperty().isBound()) {
            node.setPickOnBounds(false);
        }
        layers.add(node);
        getChildren().add(node);
    }

    /** Takes the layers away, to be made again for a changed document while the old picture stays up. */
    void clearLayers() {
        // The first clean-up is the scale's, which the page still needs.
        List<Runnable> ofLayers = cleanUps.subList(1, cleanUps.size());
        List.copyOf(ofLayers).forEach(Runnable::run);
        ofLayers.clear();
        getChildren().removeAll(layers);
        layers.clear();
    }

    /** Asks for the pictures that suit the page's place in a view of this size. */
    void paint(PagePainter painter, double viewWidth, double viewHeight, double density) {
        double sharp = scale.get() * density;
        Request whole = painter.pageRequest(number, sharp);
        boolean inView = getLayoutY() < viewHeight && getLayoutY() + getHeight() > 0;
        if (whole.scale() < sharp && inView) {
            Request full = Request.wholePage(number, size, sharp, whole.omitted());
            int left = gridLine(-getLayoutX() * density, full.width());
            int top = gridLine(-getLayoutY() * density, full.height());
            int right = gridLine((viewWidth - getLayoutX()) * density + PATCH_GRID, full.width());
            int bottom = gridLine((viewHeight - getLayoutY()) * density + PATCH_GRID, full.height());
            var visible = new Request(
                    number, sharp, left, top, Math.max(1, right - left), Math.max(1, bottom - top), whole.omitted());
            patch.want(painter, visible, PagePainter.Urgency.IN_VIEW);
        } else {
            patch.clear();
        }
        picture.want(painter, whole, inView ? PagePainter.Urgency.IN_VIEW : PagePainter.Urgency.NEARBY);
        placePictures();
    }

    boolean isPainted() {
        return picture.isCurrent() && patch.isCurrent();
    }

    void discard() {
        picture.clear();
        patch.clear();
        List.copyOf(cleanUps).forEach(Runnable::run);
    }

    @Override
    protected void layoutChildren() {
        for (Node layer : layers) {
            layer.resize(getWidth(), getHeight());
        }
    }

    private void placePictures() {
        picture.place(scale.get());
        patch.place(scale.get());
    }

    private static int gridLine(double position, int end) {
        return (int) Math.max(0, Math.min(end, Math.floor(position / PATCH_GRID) * PATCH_GRID));
    }
}
