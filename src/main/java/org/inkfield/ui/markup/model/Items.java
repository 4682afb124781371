package org.inkfield.ui.markup.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.inkfield.annotation.item.Content;
import org.inkfield.annotation.item.Item;
import org.inkfield.annotation.item.ItemText;
import org.inkfield.font.FontLibrary;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.controls.drag.Boxes;
import org.inkfield.ui.controls.editor.Hint;
import org.inkfield.ui.controls.editor.TextEditor;
import org.inkfield.ui.document.session.Session;
import org.inkfield.ui.document.session.State;
import org.jspecify.annotations.Nullable;

/** A tab's items and the one that is selected. A text item belongs to the document only while it has some text. */
public final class Items {
    /** The selected item, with its editor while it is being typed in. */
    public record Selection(Item item, @Nullable TextEditor editor) {}

    private static final Words WORDS = Words.of(Items.class);
    private static final double SMALLEST = 3;
    private static final double DUPLICATE_OFFSET = 12;

    private final Session session;
    private final ReadOnlyObjectWrapper<@Nullable Selection> selection = new ReadOnlyObjectWrapper<>();
    private Predicate<String> carrier = typed -> false;
    private final ReadOnlyBooleanWrapper rowFull = new ReadOnlyBooleanWrapper();
    private boolean changing;

    public Items(Session session) {
        this.session = session;
        selection.addListener((value, before, now) -> rowFull.set(false));
        session.stateProperty().addListener((state, before, now) -> follow(before, now));
    }

    public List<Item> all() {
        return session.state().get(ItemsPart.ITEMS);
    }

    /** Returns a page's items from the back to the front, with the one that is about to get its first character. */
    public List<Item> on(int page) {
        List<Item> items = new ArrayList<>(all());
        selected().filter(item -> indexOf(items, item) < 0).ifPresent(items::add);
        items.removeIf(item -> item.page() != page);
        return items;
    }

    public ReadOnlyObjectProperty<@Nullable Selection> selectionProperty() {
        return selection.getReadOnlyProperty();
    }

    public Optional<Item> selected() {
        return Optional.ofNullable(selection.get()).map(Selection::item);
    }

    public Optional<TextEditor> editor() {
        return Optional.ofNullable(selection.get()).map(Selection::editor);
    }

    public FontLibrary fonts() {
        return session.fonts().getValue();
    }

    public int pageCount() {
        return session.state().pages().count();
    }

    public Box pageSize(int page) {
        return session.state().pages().page(page).geometry().displayed();
    }

    /** Names a character of the item's that no font has, which stops it from being saved. */
    public Optional<Hint> problem(Item item) {
        return item.content() instanceof Content.Text text
                ? Hint.aboutCharacters(new ItemText(text, item.box(), fonts()).shaped())
                : Optional.empty();
    }

    /** Returns the first item that was changed so that it cannot be saved. */
    public Optional<Item> unsavable() {
        List<Item> saved = session.state().initial(ItemsPart.ITEMS);
        return all().stream()
                .filter(item -> !saved.contains(item) && problem(item).isPresent())
                .findFirst();
    }

    /** Selects an item to move or resize. */
    public void select(Item item) {
        selection.set(isBlank(item) ? null : new Selection(item, null));
    }

    /** Starts typing in a text item, and selects any other. */
    public void edit(Item item) {
        if (item.content() instanceof Content.Text text) {
            selection.set(new Selection(item, new TextEditor(new ItemTyping(this, item), text.text())));
        } else {
            select(item);
        }
    }

    public void deselect() {
        selection.set(null);
    }

    public void add(Item item) {
        put(fitted(item), null, WORDS.get("undo.place"), null);
    }

    /** Changes the selected item. Changes in a row with the same step are undone together. */
    public void change(Item changed, String label, @Nullable Object step) {
        put(fitted(changed), editor().orElse(null), label, step);
        if (changed.content() instanceof Content.Text text) {
            editor().ifPresent(editor -> editor.load(text.text()));
        }
    }

    public void moveTo(Box box, @Nullable Object step) {
        selected().ifPresent(item -> change(item.with(box), WORDS.get("undo.move"), step));
    }

    public void nudge(double right, double up) {
        selected().ifPresent(item -> moveTo(item.movedBy(right, up).box(), List.of("nudge", item.id())));
    }

    /** Gives the selected item another box. Running text then wraps at its width. */
    public void resize(Box box, @Nullable Object step) {
        selected().ifPresent(item -> {
            Item sized = item.with(
                    new Box(box.x(), box.y(), Math.max(SMALLEST, box.width()), Math.max(SMALLEST, box.height())));
            if (item.content() instanceof Content.Text text && text.cells() == 0) {
                sized = sized.with(text.wrapped());
            }
            change(sized, WORDS.get("undo.resize"), step);
        });
    }

    public void duplicate() {
        selected()
                .filter(item -> !isBlank(item))
                .map(item -> item.movedBy(DUPLICATE_OFFSET, -DUPLICATE_OFFSET))
                .ifPresent(moved -> add(Item.create(moved.page(), moved.box(), moved.content())));
    }

    public void delete() {
        selected().ifPresent(item -> {
            deselect();
            List<Item> rest = all().stream()
                    .filter(other -> !other.id().equals(item.id()))
                    .toList();
            store(rest, WORDS.get("undo.delete"), null);
        });
    }

    /** Returns the point that names an item's place: as for {@code stamp}, a text's is the start of its baseline. */
    public Point anchor(Item item) {
        Box box = item.box();
        if (item.content() instanceof Content.Text text) {
            double top = text.cells() > 0 ? box.center().y() + ItemText.LEADING / 2 * text.size() : box.top();
            return new Point(box.x(), top - ItemText.BASELINE * text.size());
        }
        return new Point(box.x(), box.y());
    }

    /** Returns whether the last key was refused because every printed box of the row is filled. */
    public ReadOnlyBooleanProperty rowFullProperty() {
        return rowFull.getReadOnlyProperty();
    }

    void refuseKey() {
        rowFull.set(true);
    }

    /** Names who takes a key that has no cell left in its row. It returns false to let the row grow. */
    void onRowFull(Predicate<String> taker) {
        carrier = taker;
    }

    boolean carry(String typed) {
        return carrier.test(typed);
    }

    /** Returns the item with the box that its text needs, and on its page. */
    Item fitted(Item item) {
        Box page = pageSize(item.page());
        Item sized = item;
        if (item.content() instanceof Content.Text text) {
            var laid = new ItemText(text, item.box(), fonts());
            sized = item.with(laid.box()).with(text.cells() > 0 ? text.spread(laid.cells(), text.fromRight()) : text);
        }
        return sized.with(Boxes.onto(page, sized.box()));
    }

    private void put(Item item, @Nullable TextEditor editor, String label, @Nullable Object step) {
        List<Item> items = new ArrayList<>(all());
        int index = indexOf(items, item);
        if (index >= 0) {
            items.remove(index);
        }
        if (!isBlank(item)) {
            items.add(index < 0 ? items.size() : index, item);
        }
        selection.set(new Selection(item, editor));
        store(items, label, step);
    }

    private void store(List<Item> items, String label, @Nullable Object step) {
        changing = true;
        try {
            session.change(label, step, state -> state.with(ItemsPart.ITEMS, List.copyOf(items)));
        } finally {
            changing = false;
        }
    }

    /** Shows what an undo or a redo did by selecting the item that it changed. */
    private void follow(State before, State now) {
        if (changing) {
            return;
        }
        if (!Objects.equals(before.document(), now.document())) {
            deselect();
            return;
        }
        List<Item> earlier = before.get(ItemsPart.ITEMS);
        Optional<Item> changed =
                all().stream().filter(item -> !earlier.contains(item)).findFirst();
        Selection current = selection.get();
        TextEditor editor = editor().orElse(null);
        boolean isSelected = current != null && indexOf(changed.stream().toList(), current.item()) == 0;
        if (changed.isPresent() && (!isSelected || editor == null)) {
            select(changed.get());
        } else if (current != null && editor != null) {
            reload(current, editor);
        } else if (current != null && indexOf(all(), current.item()) < 0) {
            deselect();
        }
    }

    private void reload(Selection current, TextEditor editor) {
        int index = indexOf(all(), current.item());
        Item item = index >= 0 ? all().get(index) : current.item();
        if (item.content() instanceof Content.Text text) {
            Content.Text now = index >= 0 ? text : text.with("");
            selection.set(new Selection(fitted(item.with(now)), editor));
            editor.load(now.text());
        }
    }

    private static boolean isBlank(Item item) {
        return item.content() instanceof Content.Text text && text.text().isEmpty();
    }

    private static int indexOf(List<Item> items, Item item) {
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i).id().equals(item.id())) {
                return i;
            }
        }
        return -1;
    }
}
