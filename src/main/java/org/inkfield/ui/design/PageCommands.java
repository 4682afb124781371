package org.inkfield.ui.design;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.value.ObservableValue;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.design.model.PageEdits;
import org.inkfield.ui.design.review.CandidatesPart;
import org.inkfield.ui.document.feature.DocumentTab;
import org.inkfield.ui.document.feature.MenuGroup;
import org.inkfield.ui.document.feature.PageMoveEvent;
import org.inkfield.ui.markup.model.ItemsPart;

/** The Page menu. Its commands act on the page whose number the tool bar shows. */
final class PageCommands {
    private static final Words WORDS = Words.of(PageCommands.class);

    private final DesignerTab designer;
    private final DocumentTab tab;
    private final PageEdits pages;

    PageCommands(DesignerTab designer) {
        this.designer = designer;
        this.tab = designer.tab;
        this.pages = new PageEdits(designer.designing);
    }

    void install() {
        add("page-before", page -> true, page -> change(page, () -> pages.insert(page, page)));
        add("page-after", page -> true, page -> change(page + 1, () -> pages.insert(page + 1, page)));
        add("page-earlier", page -> page > 1, page -> move(page, page - 1));
        add("page-later", page -> page < count(), page -> move(page, page + 1));
        add("page-left", page -> true, page -> rotate(page, -90));
        add("page-right", page -> true, page -> rotate(page, 90));
        add("page-delete", page -> count() > 1, this::delete);
        tab.viewport().node().addEventHandler(PageMoveEvent.WANTED, event -> {
            if (!designer.review.isOpen()) {
                move(event.from(), event.to());
            }
        });
    }

    private void add(String id, IntPredicate possible, IntConsumer action) {
        ReadOnlyIntegerProperty current = tab.viewport().currentPageProperty();
        // Proposals under review belong to the pages as they are.
        ObservableValue<Boolean> enabled = Bindings.createBooleanBinding(
                () -> tab.session().state().get(CandidatesPart.CANDIDATES).isEmpty() && possible.test(current.get()),
                current,
                tab.session().stateProperty());
        tab.addCommands(
                MenuGroup.PAGE_EDIT,
                Command.of(id, "", () -> action.accept(current.get()))
                        .labelled(current.map(page -> WORDS.get(id, page)))
                        .enabledWhen(enabled));
    }

    private void move(int from, int to) {
        change(to, () -> pages.move(from, to));
    }

    private void delete(int page) {
        if (change(page, () -> pages.remove(page))) {
            tab.workbench().toast(WORDS.get("page-deleted", page));
        }
    }

    private void rotate(int page, int degrees) {
        int editable = tab.session().state().get(ItemsPart.ITEMS).size();
        change(page, () -> pages.rotate(page, degrees));
        if (tab.session().state().get(ItemsPart.ITEMS).size() < editable) {
            tab.workbench().toast(WORDS.get("items-turned"));
        }
    }

    private boolean change(int shownAfterwards, Runnable change) {
        // What is being typed is finished before its page moves from under it.
        if (tab.viewport().node().isFocusWithin()) {
            tab.viewport().node().requestFocus();
        }
        boolean changed = designer.attempt(change);
        if (changed) {
            tab.viewport().goTo(shownAfterwards);
        }
        return changed;
    }

    private int count() {
        return tab.session().state().pages().count();
    }
}
