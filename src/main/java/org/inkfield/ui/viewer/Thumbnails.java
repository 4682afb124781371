package org.inkfield.ui.viewer;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Pane;
import org.inkfield.geometry.Box;
import org.inkfield.raster.Request;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.ListCells;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.controls.drag.RowDragging;
import org.inkfield.ui.document.feature.PageMoveEvent;
import org.inkfield.ui.document.feature.SidePanel;
import org.inkfield.ui.document.session.Session;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The side panel of small pages. Choosing one goes there, and the page in view is the chosen one. */
public final class Thumbnails {
    private static final double SIDE = 150;
    private static final double CELL_HEIGHT = SIDE + 44;

    private final PagesView pages;
    private final ListView<Integer> list = new ListView<>();
    private final FilledPagePainter filled;
    private boolean following;

    private Thumbnails(PagesView pages, Session session, List<Command> pageCommands) {
        this.pages = pages;
        filled = new FilledPagePainter(
                session, pages.painterProperty(), list.sceneProperty().isNotNull());
        list.setId("thumbnails");
        list.setAccessibleText(Words.of(Thumbnails.class).get("thumbnails"));
        list.setFixedCellSize(CELL_HEIGHT);
        list.setCellFactory(view -> RowDragging.enable(
                new Thumbnail(), (from, to) -> pages.node().fireEvent(new PageMoveEvent(from + 1, to + 1))));
        list.setContextMenu(
                new ContextMenu(pageCommands.stream().map(Command::menuItem).toArray(MenuItem[]::new)));
        pages.painterProperty().subscribe(this::fill);
        pages.currentPageProperty().subscribe(page -> follow());
        list.getSelectionModel().selectedItemProperty().addListener((selected, before, page) -> {
            if (page != null && !following) {
                pages.goTo(page);
            }
        });
    }

    /** The commands, which act on the page in view, become the context menu. */
    public static SidePanel panel(PagesView pages, Session session, Supplier<List<Command>> pageCommands) {
        String title = Words.of(Thumbnails.class).get("pages");
        return new SidePanel(
                "pages", title, Feather.COPY, () -> new Thumbnails(pages, session, pageCommands.get()).list);
    }

    private void fill(PagePainter painter) {
        following = true;
        list.getItems()
                .setAll(IntStream.rangeClosed(1, painter.column().count())
                        .boxed()
                        .toList());
        list.refresh();
        follow();
    }

    private void follow() {
        following = true;
        ListCells.select(list, pages.currentPageProperty().get() - 1);
        following = false;
    }

    private final class Thumbnail extends ListCell<Integer> {
        private final Pane paper = new Pane();
        private final PictureView picture = new PictureView(this::placePicture);
        private @Nullable Integer shown;
        private double scale;
        private final InvalidationListener redraw = changed -> updateItem(getItem(), isEmpty());

        Thumbnail() {
            // Refreshing the list would make new cells, which are blank until their pictures arrive.
            filled.painterProperty().addListener(new WeakInvalidationListener(redraw));
            paper.getChildren().add(picture);
            paper.getStyleClass().add("thumbnail");
            paper.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        }

        @Override
        protected void updateItem(@Nullable Integer page, boolean empty) {
            super.updateItem(page, empty);
            PagePainter painter = filled.painterProperty().get();
            if (!Objects.equals(page, shown)) {
                picture.clear();
                shown = page;
            }
            if (page == null || page > painter.column().count()) {
                setGraphic(null);
                setText(null);
                return;
            }
            Box size = painter.column().size(page);
            scale = SIDE / Math.max(size.width(), size.height());
            paper.setPrefSize(Math.ceil(size.width() * scale), Math.ceil(size.height() * scale));
            setGraphic(paper);
            setText(page.toString());
            setAccessibleText(Words.of(Thumbnails.class).get("page", page));
            // Twice as fine as shown, because thin lines drawn that small turn a form black.
            double fine = scale * Math.max(2, pages.scroller().density());
            picture.want(painter, Request.wholePage(page, size, fine, Set.of()), PagePainter.Urgency.THUMBNAIL);
            placePicture();
        }

        private void placePicture() {
            picture.place(scale);
        }
    }
}
