package org.inkfield.ui.viewer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableDoubleValue;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import org.inkfield.file.Document;
import org.inkfield.geometry.Box;
import org.inkfield.problem.Warning;
import org.inkfield.ui.controls.PageLayer;
import org.inkfield.ui.controls.Viewport;
import org.inkfield.ui.controls.Words;

/** The scrolling pages. Only those in or near the view have nodes and pictures. */
public final class PagesView implements Viewport {
    /** Pages this many pixels outside the view are made ready. */
    private static final double LOOKAHEAD = 400;

    private final Surface surface = new Surface();
    private final Pane pagePane = new Pane();
    private final Pane overlay = new Pane();
    private final Scroller scroller;
    private final ScrollBars bars;
    private final Map<Integer, PageView> pageViews = new HashMap<>();
    private final List<PageLayer> layers = new ArrayList<>();
    private final Movements movements = new Movements();
    private final ReadOnlyObjectWrapper<PagePainter> painter;
    private final ReadOnlyBooleanWrapper painted = new ReadOnlyBooleanWrapper();
    private final ObservableList<Warning> omissions = FXCollections.observableArrayList();
    private final ObservableValue<Number> density =
            surface.sceneProperty().flatMap(Scene::windowProperty).flatMap(Window::renderScaleXProperty);

    public PagesView(PagePainter first) {
        painter = new ReadOnlyObjectWrapper<>(first);
        scroller = new Scroller(first.column());
        bars = new ScrollBars(scroller);
        pagePane.setPickOnBounds(false);
        overlay.setPickOnBounds(false);
        surface.add(pagePane, overlay, bars.across, bars.down);
        surface.getStyleClass().add("pages");
        surface.setFocusTraversable(true);
        surface.setAccessibleRole(AccessibleRole.SCROLL_PANE);
        surface.setAccessibleText(Words.of(PagesView.class).get("pages"));
        ScrollInput.install(surface, scroller);
        scroller.onMove(this::arrange);
        density.addListener((value, before, now) -> surface.requestLayout());
        // A tab that is not in front holds no pictures.
        surface.sceneProperty().addListener((value, before, now) -> {
            arrange();
            if (now == null) {
                painter.get().forget();
            }
        });
    }

    public Scroller scroller() {
        return scroller;
    }

    /** Returns whether every page in view has its sharp picture. */
    public ReadOnlyBooleanProperty paintedProperty() {
        return painted.getReadOnlyProperty();
    }

    /** Returns what the pictures so far had to leave out. */
    public ObservableList<Warning> omissions() {
        return omissions;
    }

    /** Shows another state of the document, in the same place. */
    public void replace(PagePainter next) {
        painter.get().close();
        PageColumn column = next.column();
        discard(pageView -> pageView.number() > column.count()
                || !column.size(pageView.number()).equals(pageView.size()));
        pageViews.values().forEach(PageView::clearLayers);
        List<PageView> kept = List.copyOf(pageViews.values());
        painter.set(next);
        scroller.replace(column);
        kept.stream().filter(pageViews::containsValue).forEach(pageView -> layers.forEach(pageView::add));
    }

    public boolean shows(Document document) {
        return painter.get().document() == document;
    }

    public void close() {
        discard(pageView -> true);
        painter.get().close();
    }

    @Override
    public void addLayer(PageLayer layer) {
        layers.add(layer);
        pageViews.values().forEach(pageView -> pageView.add(layer));
    }

    @Override
    public Region node() {
        return surface;
    }

    @Override
    public Pane overlay() {
        return overlay;
    }

    @Override
    public Rectangle2D toOverlay(int page, Box box) {
        return page > scroller.column().count() ? Rectangle2D.EMPTY : scroller.toView(page, box);
    }

    @Override
    public int pageAt(double y) {
        return scroller.pageAt(y);
    }

    @Override
    public Observable movements() {
        return movements;
    }

    @Override
    public ObservableDoubleValue scale() {
        return scroller.scaleProperty();
    }

    @Override
    public ReadOnlyIntegerProperty currentPageProperty() {
        return scroller.currentPageProperty();
    }

    @Override
    public void reveal(int page, Box box) {
        scroller.reveal(page, box);
    }

    @Override
    public void goTo(int page) {
        scroller.goTo(page);
    }

    ReadOnlyObjectProperty<PagePainter> painterProperty() {
        return painter.getReadOnlyProperty();
    }

    private void arrange() {
        Rectangle2D view = scroller.view();
        if (surface.getScene() == null || view.getHeight() <= 0) {
            discard(pageView -> true);
            return;
        }
        int first = scroller.pageAt(-LOOKAHEAD);
        int last = scroller.pageAt(view.getHeight() + LOOKAHEAD);
        discard(pageView -> pageView.number() < first || pageView.number() > last);
        for (int number = first; number <= last; number++) {
            PageView pageView = pageViews.containsKey(number) ? pageViews.get(number) : newPageView(number);
            Rectangle2D place = scroller.toView(number, pageView.size());
            pageView.resizeRelocate(place.getMinX(), place.getMinY(), place.getWidth(), place.getHeight());
            pageView.paint(painter.get(), view.getWidth(), view.getHeight(), scroller.density());
        }
        bars.update();
        notePictures();
        movements.announce();
    }

    private PageView newPageView(int number) {
        var pageView = new PageView(number, scroller.column().size(number), scale(), this::notePictures);
        pageViews.put(number, pageView);
        pagePane.getChildren().add(pageView);
        layers.forEach(pageView::add);
        return pageView;
    }

    private void discard(Predicate<PageView> unwanted) {
        for (PageView pageView : pageViews.values().stream().filter(unwanted).toList()) {
            if (pageView.isFocusWithin()) {
                surface.requestFocus();
            }
            pageViews.remove(pageView.number());
            pagePane.getChildren().remove(pageView);
            pageView.discard();
        }
    }

    private void notePictures() {
        painted.set(pageViews.values().stream()
                .filter(pageView ->
                        pageView.getLayoutY() < surface.getHeight() && pageView.getLayoutY() + pageView.getHeight() > 0)
                .allMatch(PageView::isPainted));
        int next =
                pageViews.keySet().stream().mapToInt(number -> number + 1).max().orElse(Integer.MAX_VALUE);
        if (next <= scroller.column().count() && pageViews.values().stream().allMatch(PageView::isPainted)) {
            painter.get().anticipate(painter.get().pageRequest(next, scale().get() * scroller.density()));
        }
        if (painter.get().warnings().size() != omissions.size()) {
            omissions.setAll(painter.get().warnings());
        }
    }

    /** Fires every time, where a property would wait to be read again. */
    private static final class Movements implements Observable {
        private final List<InvalidationListener> listeners = new CopyOnWriteArrayList<>();

        @Override
        public void addListener(InvalidationListener listener) {
            listeners.add(listener);
        }

        @Override
        public void removeListener(InvalidationListener listener) {
            listeners.remove(listener);
        }

        void announce() {
            listeners.forEach(listener -> listener.invalidated(this));
        }
    }

    private final class Surface extends Region {
        private final Rectangle clip = new Rectangle();

        void add(Node... children) {
            Stream.of(children).forEach(child -> child.setManaged(false));
            getChildren().addAll(children);
            setClip(clip);
        }

        @Override
        protected void layoutChildren() {
            clip.setWidth(getWidth());
            clip.setHeight(getHeight());
            pagePane.resize(getWidth(), getHeight());
            overlay.resize(getWidth(), getHeight());
            scroller.resize(
                    getWidth(), getHeight(), density.orElse(1).getValue().doubleValue());
            bars.layOut(getWidth(), getHeight());
            // Pages that were made just now have missed this pulse's styling.
            pagePane.applyCss();
        }
    }
}
