package org.inkfield.ui.viewer.text;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Group;
import javafx.scene.Node;
import org.inkfield.geometry.Box;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.controls.PageSlot;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.controls.shape.SceneShapes;
import org.inkfield.ui.document.feature.DocumentTab;
import org.inkfield.ui.document.feature.Feature;
import org.inkfield.ui.document.feature.MenuGroup;
import org.inkfield.ui.document.feature.SidePanel;
import org.inkfield.ui.document.session.State;
import org.kordamp.ikonli.feather.Feather;

/** Find, and the selection of page text. Nothing is read until one of them is used. */
public final class PageTextFeature implements Feature {
    private static final Words WORDS = Words.of(PageTextFeature.class);
    private static final String PANEL = "find";

    /** The pixels that are shown above and below a match, so that it can be read in its place. */
    private static final double CONTEXT = 110;

    private final Executor background = Executors.newCachedThreadPool(Jobs.daemons("Inkfield text"));

    @Override
    public void attach(DocumentTab tab) {
        var texts = new SimpleObjectProperty<>(textsOf(tab.session().state()));
        tab.session().stateProperty().addListener((state, before, now) -> {
            if (before.document() != now.document()) {
                texts.set(textsOf(now));
            }
        });
        var find = new FindModel(texts, tab.viewport().currentPageProperty()::get, background, Platform::runLater);
        tab.onClose(find::stop);
        tab.viewport().addLayer(new TextSelector(tab, texts)::layer);
        tab.viewport().addLayer(page -> highlights(page, find, tab.openPanel()));
        find.chosen.addListener((chosen, before, index) -> {
            if (index.intValue() >= 0) {
                Match match = find.matches.get(index.intValue());
                double context = CONTEXT / tab.viewport().scale().get();
                match.bounds()
                        .ifPresent(box -> tab.viewport()
                                .reveal(
                                        match.page(),
                                        new Box(box.x(), box.y() - context, box.width(), box.height() + 2 * context)));
            }
        });
        addPanelAndCommands(tab, find);
    }

    private static void addPanelAndCommands(DocumentTab tab, FindModel find) {
        var panel = new AtomicReference<FindPanel>();
        Supplier<FindPanel> made = () -> panel.updateAndGet(known -> known == null ? new FindPanel(find) : known);
        tab.addPanel(new SidePanel(PANEL, WORDS.get("title"), Feather.SEARCH, () -> made.get().root));
        Runnable open = () -> {
            tab.showPanel(PANEL);
            made.get().takeFocus();
        };
        IntFunction<Runnable> step = direction -> () -> {
            tab.showPanel(PANEL);
            find.step(direction);
        };
        BooleanBinding found = Bindings.isNotEmpty(find.matches);
        tab.addCommands(
                MenuGroup.EDIT_FIND,
                Command.of("find", WORDS.get("find"), open).shortcut("Shortcut+F"),
                Command.of("find-next", WORDS.get("next"), step.apply(1))
                        .shortcut("F3", "Shortcut+G")
                        .enabledWhen(found),
                Command.of("find-previous", WORDS.get("previous"), step.apply(-1))
                        .shortcut("Shift+F3", "Shortcut+Shift+G")
                        .enabledWhen(found));
    }

    private static Node highlights(PageSlot page, FindModel find, ObservableValue<String> openPanel) {
        var all = SceneShapes.groupOn(page);
        var chosen = SceneShapes.groupOn(page);
        Function<Stream<Match>, List<Box>> here = matches -> matches.filter(match -> match.page() == page.number())
                .flatMap(match -> match.boxes().stream())
                .toList();
        page.watch(
                Bindings.createObjectBinding(() -> here.apply(find.matches.stream()), find.matches),
                boxes -> SceneShapes.mark(all, boxes, "match"));
        page.watch(find.chosen, index -> {
            Stream<Match> match = index.intValue() < 0 ? Stream.of() : Stream.of(find.matches.get(index.intValue()));
            SceneShapes.mark(chosen, here.apply(match), "chosen-match");
        });
        var layer = new Group(all, chosen);
        layer.setManaged(false);
        page.watch(openPanel, id -> layer.setVisible(id.equals(PANEL)));
        return layer;
    }

    private PageTexts textsOf(State state) {
        return new PageTexts(state.document(), state.pages().count(), background);
    }
}
