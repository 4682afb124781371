package org.inkfield.ui.controls.editor;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.inkfield.geometry.Box;
import org.inkfield.ui.controls.Viewport;
import org.inkfield.ui.controls.Views;
import org.jspecify.annotations.Nullable;

/**
 * Holds the keyboard focus for a field or an item. It draws nothing and lies over the pages, so typing goes on when the
 * page scrolls out of view. Each field gets a new one, which is how a screen reader learns that the focus moved.
 */
public final class FocusNode extends Region {
    private final Viewport viewport;
    private final int page;
    private final Supplier<Box> box;
    private final Consumer<FocusNode> onDisplaced;
    private final Map<AccessibleAttribute, Supplier<Object>> attributes = new EnumMap<>(AccessibleAttribute.class);
    private final InvalidationListener follower = moved -> follow();
    private final ChangeListener<Boolean> yielder;

    /** {@code onDisplaced} runs when the page itself, or something else on it, takes the focus. */
    public FocusNode(Viewport viewport, int page, Supplier<Box> box, Consumer<FocusNode> onDisplaced) {
        this.viewport = viewport;
        this.page = page;
        this.box = box;
        this.onDisplaced = onDisplaced;
        yielder = (focused, before, now) -> {
            if (now) {
                displace();
            }
        };
        // Whoever types wants to see where, even after scrolling away.
        addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (!EditorKeys.typed(event).isEmpty()) {
                revealIfHidden();
            }
        });
        setMouseTransparent(true);
        setFocusTraversable(true);
    }

    /** Gives the focus back to the field or item that is open, as after a visit to the side panel. */
    public static void refocus(Viewport viewport) {
        owner(viewport).requestFocus();
    }

    /** Returns what takes the keys on the pages: the field or item that is open, or else the pages themselves. */
    public static Node owner(Viewport viewport) {
        return viewport.overlay().getChildren().stream()
                .filter(FocusNode.class::isInstance)
                .findFirst()
                .orElse(viewport.node());
    }

    public void describe(AccessibleRole role, String name) {
        setAccessibleRole(role);
        setAccessibleText(name);
    }

    /** Answers a screen reader's question. */
    public void answer(AccessibleAttribute attribute, Supplier<Object> answer) {
        attributes.put(attribute, answer);
    }

    /** Takes the focus from whatever on the pages has it. */
    public void open() {
        List<Node> earlier = List.copyOf(viewport.overlay().getChildren().filtered(FocusNode.class::isInstance));
        // Windows commits a composition when the focus moves, and the editor has kept that text already.
        earlier.forEach(node -> node.setOnInputMethodTextChanged(event -> {}));
        viewport.overlay().getChildren().add(this);
        viewport.movements().addListener(follower);
        viewport.node().focusedProperty().addListener(yielder);
        revealIfHidden();
        follow();
        requestFocus();
        earlier.forEach(node -> ((FocusNode) node).displace());
    }

    /** Leaves, and hands the focus back to the pages if it was here. */
    public void close() {
        viewport.movements().removeListener(follower);
        viewport.node().focusedProperty().removeListener(yielder);
        setOnInputMethodTextChanged(null);
        if (getScene() != null && equals(getScene().getFocusOwner())) {
            viewport.node().requestFocus();
        }
        viewport.overlay().getChildren().remove(this);
    }

    public void follow() {
        Views.surround(this, toOverlay(box.get()), 0);
    }

    /** What is in view stays still, or a click would scroll the page away from under the pointer. */
    private void revealIfHidden() {
        Region view = viewport.overlay();
        if (!toOverlay(box.get()).intersects(0, 0, view.getWidth(), view.getHeight())) {
            viewport.reveal(page, box.get());
        }
    }

    Rectangle2D toOverlay(Box onPage) {
        return viewport.toOverlay(page, onPage);
    }

    private void displace() {
        close();
        onDisplaced.accept(this);
    }

    @Override
    public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        Supplier<Object> answer = attributes.get(attribute);
        return answer != null ? answer.get() : super.queryAccessibleAttribute(attribute, parameters);
    }
}
