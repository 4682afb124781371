package org.inkfield.ui.batch;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import javafx.fxml.FXML;
import javafx.geometry.Bounds;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import org.inkfield.field.Placement;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.ui.batch.model.PagePicture;
import org.inkfield.ui.batch.model.Preview;
import org.inkfield.ui.batch.model.RowPreview;
import org.inkfield.ui.batch.model.Wizard;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Shows one row's page as wide as the pane, or enlarged, with the marked field outlined. */
final class PreviewPane {
    private static final Words WORDS = WizardControls.WORDS;
    private static final double MARGIN = 18;
    private static final double ENLARGEMENT = 2;
    private static final double OUTLINE_GAP = 1.5;

    @FXML
    private Pane rowControls;

    @FXML
    private Label rowCaption;

    @FXML
    private Button previousRow;

    @FXML
    private TextField row;

    @FXML
    private Label rowCount;

    @FXML
    private Button nextRow;

    @FXML
    private Pane pageControls;

    @FXML
    private Button previousPage;

    @FXML
    private Label page;

    @FXML
    private Button nextPage;

    @FXML
    private ToggleButton enlarge;

    @FXML
    private ScrollPane scroller;

    @FXML
    private Pane paper;

    @FXML
    private ImageView picture;

    @FXML
    private Pane outlines;

    @FXML
    private Label nothingYet;

    @FXML
    private Label rowProblem;

    @FXML
    private Label rowWarnings;

    final Parent root;

    private final Preview preview;
    private @Nullable PagePicture shown;

    /** A click on the page is passed on with the page's number. */
    PreviewPane(Wizard wizard, BiConsumer<Integer, Point> clicked) {
        this.preview = wizard.preview;
        root = Views.load(this, "preview");
        rowCaption.textProperty().bind(WizardControls.counted(wizard.draft, "row"));
        bindRows();
        pageControls.managedProperty().bind(pageControls.visibleProperty());
        scroller.hbarPolicyProperty()
                .bind(enlarge.selectedProperty()
                        .map(on -> on ? ScrollPane.ScrollBarPolicy.AS_NEEDED : ScrollPane.ScrollBarPolicy.NEVER));
        Views.iconOnly(previousPage, Feather.CHEVRON_UP, WORDS.get("page.previous"))
                .setOnAction(event -> turn(-1));
        Views.iconOnly(nextPage, Feather.CHEVRON_DOWN, WORDS.get("page.next")).setOnAction(event -> turn(1));
        Views.iconOnly(enlarge, Feather.ZOOM_IN, WORDS.get("enlarge"));
        WizardControls.say(rowProblem, preview.rowPreview().map(RowPreview::problem));
        WizardControls.say(rowWarnings, preview.rowPreview().map(rowPreview -> summary(rowPreview.warnings())));
        nothingYet.textProperty().bind(preview.busy().map(busy -> WORDS.get(busy ? "preview.busy" : "preview.none")));
        nothingYet.visibleProperty().bind(paper.visibleProperty().not());
        preview.rowPreview().map(RowPreview::picture).subscribe(this::show);
        preview.marked().subscribe(target -> revealMarked());
        scroller.widthProperty().subscribe(width -> resize());
        enlarge.selectedProperty().addListener((value, before, now) -> {
            resize();
            revealMarked();
        });
        paper.setOnMouseClicked(click -> {
            if (shown != null) {
                double scale = picture.getFitWidth() / shown.size().width();
                clicked.accept(
                        shown.page(),
                        new Point(click.getX() / scale, shown.size().height() - click.getY() / scale));
            }
        });
    }

    private void bindRows() {
        Views.iconOnly(previousRow, Feather.CHEVRON_LEFT, WORDS.get("row.previous"))
                .setOnAction(event -> preview.showRow(preview.row().getValue() - 1));
        Views.iconOnly(nextRow, Feather.CHEVRON_RIGHT, WORDS.get("row.next"))
                .setOnAction(event -> preview.showRow(preview.row().getValue() + 1));
        rowControls.visibleProperty().bind(preview.rowCount().map(count -> count > 0));
        rowCount.textProperty().bind(preview.rowCount().map(count -> WORDS.get("row.of", count)));
        preview.row().subscribe(number -> row.setText(number.toString()));
        row.focusedProperty().addListener((value, before, focused) -> showTypedRow(0));
        row.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            Integer step =
                    Map.of(KeyCode.ENTER, 0, KeyCode.UP, -1, KeyCode.DOWN, 1).get(key.getCode());
            if (step != null) {
                key.consume();
                showTypedRow(step);
                row.selectAll();
            }
        });
    }

    private void showTypedRow(int step) {
        String digits = row.getText().replaceAll("\\P{Nd}", "");
        long now = preview.row().getValue();
        long wanted = step + (digits.matches(".{1,15}") ? Long.parseLong(digits) : now);
        if (wanted != now) {
            preview.showRow(wanted);
        }
        row.setText(preview.row().getValue().toString());
    }

    private static String summary(List<String> warnings) {
        return warnings.size() < 2
                ? String.join("", warnings)
                : WORDS.get("warnings", warnings.get(0), warnings.size() - 1);
    }

    private void turn(int pages) {
        if (shown != null) {
            preview.showPage(Math.min(shown.page() + pages, shown.pageCount()));
        }
    }

    private void show(@Nullable PagePicture next) {
        boolean turned = next != null && (shown == null || shown.page() != next.page());
        shown = next;
        paper.setVisible(next != null);
        enlarge.setVisible(next != null);
        pageControls.setVisible(next != null && next.pageCount() > 1);
        if (next != null) {
            page.setText(WORDS.get("page", next.page(), next.pageCount()));
            picture.setImage(next.pixels().toImage());
            resize();
        }
        if (turned) {
            scroller.setVvalue(0);
            revealMarked();
        }
    }

    private void resize() {
        double width = Math.floor((scroller.getWidth() - 2 * MARGIN) * (enlarge.isSelected() ? ENLARGEMENT : 1));
        if (width > 0 && root.getScene() != null) {
            picture.setFitWidth(width);
            outline();
            preview.useWidth((int) Math.ceil(width * root.getScene().getWindow().getRenderScaleX()));
        }
    }

    private void outline() {
        outlines.getChildren().clear();
        PagePicture now = shown;
        for (Placement place : preview.marked().getValue().placements()) {
            if (now != null && place.page() == now.page()) {
                double scale = picture.getFitWidth() / now.size().width();
                Box box = place.box();
                var outline = new Rectangle(
                        box.x() * scale - OUTLINE_GAP,
                        (now.size().height() - box.top()) * scale - OUTLINE_GAP,
                        box.width() * scale + 2 * OUTLINE_GAP,
                        box.height() * scale + 2 * OUTLINE_GAP);
                outline.getStyleClass().add("outline");
                outlines.getChildren().add(outline);
            }
        }
    }

    private void revealMarked() {
        outline();
        if (outlines.getChildren().isEmpty()) {
            return;
        }
        scroller.layout();
        Bounds mark = outlines.getChildren().get(0).getBoundsInParent();
        Bounds content = scroller.getContent().getLayoutBounds();
        Bounds view = scroller.getViewportBounds();
        scroller.setHvalue(reveal(scroller.getHvalue(), mark.getMinX(), content.getWidth(), view.getWidth()));
        scroller.setVvalue(reveal(scroller.getVvalue(), mark.getCenterY(), content.getHeight(), view.getHeight()));
    }

    /** Returns a scroll bar's value that has a position in view, which is the present one if that will do. */
    private static double reveal(double value, double position, double content, double view) {
        double hidden = content - view;
        double inView = position + MARGIN - value * hidden;
        boolean visible = hidden <= 0 || (inView > MARGIN && inView < view - 2 * MARGIN);
        return visible ? value : Math.max(0, Math.min(1, (position + MARGIN - view / 2) / hidden));
    }
}
