package org.inkfield.ui.markup;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Locale;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.inkfield.annotation.item.Content;
import org.inkfield.annotation.item.PlacedItems;
import org.inkfield.field.FieldKind;
import org.inkfield.form.model.Widget;
import org.inkfield.geometry.Point;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.document.feature.DocumentTab;
import org.inkfield.ui.document.feature.PrintedBoxes;
import org.inkfield.ui.document.feature.Tool;
import org.inkfield.ui.document.session.State;
import org.inkfield.ui.fill.PictureEvent;
import org.inkfield.ui.fill.model.EntriesPart;
import org.inkfield.ui.markup.model.ItemStyle;
import org.inkfield.ui.markup.model.Items;
import org.inkfield.ui.markup.model.Placing;
import org.inkfield.ui.markup.model.PrintedTabOrder;
import org.inkfield.ui.markup.signature.Pictures;
import org.jspecify.annotations.Nullable;

/** What the views of one tab's items share. */
final class MarkupTab {
    final DocumentTab tab;
    final Items items;
    final ItemStyle style;
    final PrintedBoxes printed;
    final Placing placing;
    final PrintedTabOrder tabOrder;
    /** Where the pointer is on a page. */
    final ObjectProperty<@Nullable Point> pointer = new SimpleObjectProperty<>();

    private final Pictures pictures;
    private @Nullable ItemInspector inspector;
    private boolean allowed;

    MarkupTab(DocumentTab tab, Pictures pictures) {
        this.tab = tab;
        this.pictures = pictures;
        items = new Items(tab.session());
        style = new ItemStyle(items);
        printed = PrintedBoxes.in(tab);
        placing = new Placing(items, style, printed);
        tabOrder = new PrintedTabOrder(items, placing, printed, tab.workbench().jobs()::onWindowThread);
        allowed = PlacedItems.areAllowed(tab.session().state().document());
        tab.session().stateProperty().addListener((state, before, now) -> follow(before, now));
    }

    /** Returns whether items can be placed and changed just now. */
    boolean isOpen() {
        return allowed && tab.isFilling();
    }

    /** Returns whether the document has no fields, so that a click or Tab means typing on the page. */
    boolean isFlat() {
        return tab.session().state().get(EntriesPart.ENTRIES).form().widgets().isEmpty();
    }

    /** Looks for the first page's boxes before a click or Tab needs them. */
    void prepare() {
        if (tab.viewport().node().getScene() != null && isOpen() && isFlat() && items.pageCount() > 0) {
            printed.prepare(tab.viewport().currentPageProperty().get());
        }
    }

    ItemInspector inspector() {
        if (inspector == null) {
            inspector = new ItemInspector(this);
        }
        return inspector;
    }

    void use(ItemTool tool, int page, Point point) {
        if (!tool.repeats()) {
            tab.toolProperty().set(Tool.SELECT);
        }
        switch (tool) {
            case TEXT -> placing.text(page, point);
            case SPREAD -> placing.spread(page, point);
            case TICK -> placing.mark(page, point, Content.Shape.TICK);
            case CROSS -> placing.mark(page, point, Content.Shape.CROSS);
            case DOT -> placing.mark(page, point, Content.Shape.DOT);
            case DATE ->
                placing.date(
                        page, point, LocalDate.now(ZoneId.systemDefault()), Locale.getDefault(Locale.Category.FORMAT));
            case PICTURE -> pictures.choose().ifPresent(picture -> placing.picture(page, point, picture));
            case SIGNATURE -> pictures.sign().ifPresent(signature -> placing.picture(page, point, signature));
        }
    }

    /** Puts a signature or a picture into the box of a field that asks for one. */
    void supply(PictureEvent event) {
        if (isOpen()) {
            Widget widget = event.widget();
            (widget.field().kind() == FieldKind.SIGNATURE ? pictures.sign() : pictures.choose())
                    .ifPresent(picture -> placing.picture(widget.page(), widget.box(), picture));
        } else {
            refuse();
        }
    }

    void refuse() {
        tab.workbench().toast(Words.of(MarkupTab.class).get("forbidden"));
    }

    private void follow(State before, State now) {
        if (!before.document().equals(now.document())) {

            allowed = PlacedItems.areAllowed(now.document());
        }
    }
}
