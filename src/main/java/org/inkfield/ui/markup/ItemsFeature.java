package org.inkfield.ui.markup;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.layout.HBox;
import org.inkfield.annotation.item.Content;
import org.inkfield.annotation.item.Item;
import org.inkfield.annotation.item.PlacedItems;
import org.inkfield.geometry.Point;
import org.inkfield.geometry.Unit;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.controls.editor.Hint;
import org.inkfield.ui.document.feature.DocumentTab;
import org.inkfield.ui.document.feature.Feature;
import org.inkfield.ui.document.feature.MenuGroup;
import org.inkfield.ui.document.feature.SidePanel;
import org.inkfield.ui.document.feature.Tool;
import org.inkfield.ui.document.session.State;
import org.inkfield.ui.document.session.StatePart;
import org.inkfield.ui.fill.PictureEvent;
import org.inkfield.ui.markup.model.ItemsPart;
import org.inkfield.ui.markup.model.Lengths;
import org.inkfield.ui.markup.signature.Pictures;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Text, marks, dates, pictures and signatures anywhere on a page. */
public final class ItemsFeature implements Feature {
    private static final String INSPECTOR = "inspector";
    private static final double POSITION_WIDTH = 130;

    private final Words words = Words.of(ItemsFeature.class);
    private @Nullable Pictures pictures;

    @Override
    public List<StatePart<?>> parts() {
        return List.of(ItemsPart.ITEMS);
    }

    @Override
    public Set<Integer> liveAnnotations(State state) {
        return state.get(ItemsPart.ITEMS).isEmpty() ? Set.of() : PlacedItems.objectNumbers(state.document());
    }

    @Override
    public void attach(DocumentTab tab) {
        if (pictures == null) {
            pictures = new Pictures(tab.workbench().dialogs());
        }
        var markup = new MarkupTab(tab, pictures);
        tab.viewport().addLayer(page -> new ItemLayer(markup, page));
        ItemFocus.install(markup);
        for (ItemTool tool : ItemTool.values()) {
            tab.addTool(tool.tool());
        }
        tab.toolProperty()
                .addListener((tool, before, now) -> ItemTool.of(now).ifPresent(chosen -> choose(markup, chosen)));
        tab.modeProperty().addListener((mode, before, now) -> markup.items.deselect());
        tab.viewport().node().addEventHandler(PictureEvent.WANTED, markup::supply);
        tab.session().beforeSave(() -> isSavable(markup));
        addCommands(markup);
        addInvitation(markup);
        addPosition(markup);
        tab.workbench().jobs().soon(markup::prepare);
    }

    /** A tool that is chosen after Tab has led to an empty box is used there, so no mouse is needed. */
    private static void choose(MarkupTab markup, ItemTool tool) {
        if (!markup.isOpen()) {
            markup.tab.toolProperty().set(Tool.SELECT);
            markup.refuse();
            return;
        }
        Optional<Item> waiting = markup.items
                .selected()
                .filter(item -> item.content() instanceof Content.Text text
                        && text.text().isEmpty());
        if (waiting.isPresent() && markup.tabOrder.led(waiting.get()) && tool != ItemTool.TEXT) {
            markup.tab.workbench().jobs().onWindowThread(() -> {
                markup.tab.toolProperty().set(Tool.SELECT);
                markup.use(tool, waiting.get().page(), waiting.get().box().center());
            });
        } else {
            markup.tab.viewport().node().requestFocus();
        }
    }

    private boolean isSavable(MarkupTab markup) {
        Optional<Item> unsavable = markup.items.unsavable();
        unsavable.ifPresent(item -> {
            markup.tab
                    .workbench()
                    .dialogs()
                    .tell(
                            words.get("unsavable", item.page()),
                            markup.items.problem(item).map(Hint::text).orElse(""));
            markup.items.edit(item);
        });
        return unsavable.isEmpty();
    }

    private void addCommands(MarkupTab markup) {
        DocumentTab tab = markup.tab;
        ObservableValue<Boolean> selected = markup.items.selectionProperty().isNotNull();
        tab.addPanel(new SidePanel(INSPECTOR, words.get("inspector"), Feather.SLIDERS, () -> markup.inspector().root));
        Command smaller = command("item-smaller", () -> markup.style.grow(false), selected)
                .icon(Feather.MINIMIZE_2)
                .shortcut("Shortcut+Open Bracket");
        Command larger = command("item-larger", () -> markup.style.grow(true), selected)
                .icon(Feather.MAXIMIZE_2)
                .shortcut("Shortcut+Close Bracket");
        Command inspect = command(
                        "item-inspect",
                        () -> {
                            tab.showPanel(INSPECTOR);
                            markup.inspector().focus();
                        },
                        selected)
                .icon(Feather.SLIDERS)
                .shortcut("Shortcut+I");
        Command duplicate =
                command("item-duplicate", markup.items::duplicate, selected).shortcut("Shortcut+D");
        Command delete = command("item-delete", markup.items::delete, selected).icon(Feather.TRASH_2);
        tab.addCommands(MenuGroup.EDIT_SELECTION, smaller, larger, inspect, duplicate, delete);
        var buttons = new HBox(
                new Separator(Orientation.VERTICAL),
                smaller.button(),
                larger.button(),
                inspect.button(),
                delete.button());
        buttons.getChildren().forEach(button -> button.setFocusTraversable(false));
        buttons.setFillHeight(false);
        buttons.setAlignment(Pos.CENTER_LEFT);
        Views.showWhen(buttons, tab.modeProperty().isEqualTo(DocumentTab.FILLING));
        tab.addToToolBar(buttons);
    }

    private Command command(String id, Runnable action, ObservableValue<Boolean> enabled) {
        return Command.of(id, words.get(id), action).enabledWhen(enabled);
    }

    private void addInvitation(MarkupTab markup) {
        var invitation = new Label(words.get("flat"));
        Views.showWhen(
                invitation,
                Bindings.createBooleanBinding(
                        () -> markup.isOpen()
                                && markup.isFlat()
                                && markup.items.all().isEmpty(),
                        markup.tab.session().stateProperty(),
                        markup.tab.modeProperty()));
        markup.tab.addToStatusBar(invitation);
    }

    private void addPosition(MarkupTab markup) {
        ObservableValue<Unit> unit = markup.tab.workbench().settings().unitProperty();
        var position = new Label();
        // The label keeps its width, so that nothing beside it jumps as the pointer moves.
        position.setMinWidth(POSITION_WIDTH);
        position.setAlignment(Pos.CENTER_RIGHT);
        position.setId("pointer-position");
        position.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> {
                            Point point = markup.pointer.get();
                            Unit shown = unit.getValue();
                            return point == null
                                    ? ""
                                    : words.get(
                                            "position",
                                            Lengths.steady(point.x(), shown),
                                            Lengths.steady(point.y(), shown),
                                            Lengths.symbol(shown));
                        },
                        markup.pointer,
                        unit));
        markup.tab.addToStatusBar(position);
    }
}
