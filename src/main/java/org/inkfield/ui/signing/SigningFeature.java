package org.inkfield.ui.signing;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executors;
import javafx.application.Platform;
import javafx.scene.layout.StackPane;
import org.inkfield.field.FieldKind;
import org.inkfield.field.Placement;
import org.inkfield.form.model.FormField;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.problem.PdfException;
import org.inkfield.signing.Signing;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.controls.Notice;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.document.feature.DocumentTab;
import org.inkfield.ui.document.feature.Feature;
import org.inkfield.ui.document.feature.MenuGroup;
import org.inkfield.ui.document.feature.Tool;
import org.inkfield.ui.document.feature.Workbench;
import org.inkfield.ui.document.session.State;
import org.inkfield.ui.fill.PictureEvent;
import org.inkfield.ui.fill.model.EntriesPart;
import org.inkfield.ui.markup.signature.Pictures;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Digital signatures, from a click on a signature field or from the menu. The signed file takes the tab's place. */
public final class SigningFeature implements Feature {
    private static final String NOTICE = "signing-box";
    private static final Point BOTTOM_LEFT = new Point(136, 64);

    private final Words words = Words.of(SigningFeature.class);
    // Where the last key was, until Inkfield quits.
    private IdentityChoice.@Nullable Kind lastKind;
    private @Nullable Path lastFile;

    @Override
    public void attach(DocumentTab tab) {
        var boxTool = new Tool(NOTICE, words.get("box"), Feather.AWARD, "", DocumentTab.FILLING);
        tab.addCommands(
                MenuGroup.FILE_SAVE, Command.of("sign-digitally", words.get("command"), () -> askWhere(tab, boxTool)));
        tab.viewport().node().addEventFilter(PictureEvent.WANTED, event -> offer(tab, event));
        tab.viewport().addLayer(page -> {
            var holder = new StackPane();
            page.watch(
                    tab.toolProperty(),
                    tool -> holder.getChildren()
                            .setAll(
                                    tool.equals(boxTool)
                                            ? List.of(new BoxLayer(page, place -> signInBox(tab, place)))
                                            : List.of()));
            return holder;
        });
        tab.toolProperty().addListener((tool, before, now) -> {
            if (now.equals(boxTool)) {
                explainBox(tab);
            } else {
                tab.file().hideNotice(NOTICE);
            }
        });
    }

    /** Lets the event go on to the placing of a picture only if the user wants that. */
    private void offer(DocumentTab tab, PictureEvent event) {
        FormField field = event.widget().field();
        if (field.kind() != FieldKind.SIGNATURE || field.isSigned()) {
            return;
        }
        int choice = tab.workbench()
                .dialogs()
                .choose(
                        words.get("how"),
                        words.get("how.message"),
                        List.of(words.get("command"), words.get("how.picture")));
        if (choice != 1) {
            event.consume();
        }
        if (choice == 0) {
            sign(tab, Signing.inField(field.name()));
        }
    }

    private void askWhere(DocumentTab tab, Tool boxTool) {
        boolean hasFields = tab.session().state().get(EntriesPart.ENTRIES).form().fields().stream()
                .anyMatch(field -> field.kind() == FieldKind.SIGNATURE && !field.isSigned() && !field.isHidden());
        int choice = tab.workbench()
                .dialogs()
                .choose(
                        words.get("where"),
                        words.get(hasFields ? "where.fields" : "where.message"),
                        List.of(words.get("box"), words.get("where.invisible")));
        if (choice == 0) {
            tab.modeProperty().set(DocumentTab.FILLING);
            tab.toolProperty().set(boxTool);
            tab.viewport().node().requestFocus();
        } else if (choice == 1) {
            sign(tab, Signing.invisibly());
        }
    }

    /** The button serves those who use no mouse. */
    private void explainBox(DocumentTab tab) {
        Command atBottom = Command.of("sign-at-bottom", words.get("box.bottom"), () -> {
            int page = tab.viewport().currentPageProperty().get();
            Box size = tab.session().state().pages().page(page).geometry().displayed();
            signInBox(tab, new Placement(page, BoxLayer.usual(BOTTOM_LEFT, size)));
        });
        tab.file().showNotice(Notice.information(NOTICE, Feather.AWARD, words.get("box.explanation"), atBottom));
    }

    private void signInBox(DocumentTab tab, Placement place) {
        tab.workbench().jobs().onWindowThread(() -> {
            tab.toolProperty().set(Tool.SELECT);
            sign(tab, Signing.inNewField("", place.page(), place.box()));
        });
    }

    private void sign(DocumentTab tab, Signing place) {
        if (!tab.session().readyToSave()) {
            return;
        }
        Workbench workbench = tab.workbench();
        Dialogs dialogs = workbench.dialogs();
        State state = tab.session().state();
        // The dialog shows its own progress, so its work stays out of the window's list.
        var jobs = new Jobs(Executors.newCachedThreadPool(Jobs.daemons("Inkfield signing")), Platform::runLater);
        var identity = new IdentityChoice(dialogs, jobs);
        identity.kind.set(Objects.requireNonNullElse(lastKind, IdentityChoice.Kind.FILE));
        identity.file.set(lastFile);
        SigningForm form;
        try {
            form = new SigningForm(
                    new SigningTask(state, tab.session().fonts().getValue(), place), identity, dialogs, jobs);
        } catch (PdfException e) {
            dialogs.fail(words.get("failed"), e);
            return;
        }
        var view = new SigningDialog(
                form,
                dialogs,
                new Pictures(dialogs),
                tab.file().sibling(words.get("ending") + ".pdf"),
                result -> show(tab, result));
        view.dialog.setOnHidden(event -> {
            lastKind = identity.kind.get();
            lastFile = identity.file.get();
            form.close();
        });
        dialogs.show(view.dialog);
    }

    private void show(DocumentTab tab, SigningForm.Result result) {
        Workbench workbench = tab.workbench();
        workbench.toast(words.get("signed", result.file().getFileName()));
        workbench.replace(tab, result.file(), opened -> {
            if (!result.warnings().isEmpty()) {
                opened.showNotice(opened.remarks()
                        .notice("signing-remarks", words.get("remarks"), result.warnings(), workbench.dialogs()));
            }
        });
    }
}
