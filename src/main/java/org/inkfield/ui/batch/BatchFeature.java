package org.inkfield.ui.batch;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import javafx.application.Platform;
import org.inkfield.batch.Job;
import org.inkfield.font.FontLibrary;
import org.inkfield.ui.batch.model.Wizard;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.document.feature.DocumentTab;
import org.inkfield.ui.document.feature.Feature;
import org.inkfield.ui.document.feature.MenuGroup;
import org.inkfield.ui.document.feature.Workbench;
import org.inkfield.ui.document.session.State;
import org.inkfield.ui.settings.Settings;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The command that opens the batch wizard. Each document keeps its wizard's choices for as long as it is open. */
public final class BatchFeature implements Feature {
    /** The welcome screen's visit has no tab. */
    private final Map<@Nullable DocumentTab, Wizard.Visit> visits = new HashMap<>();

    @Override
    public void install(Workbench workbench) {
        workbench.addCommand(
                MenuGroup.FORM_BATCH,
                Command.of("batch", Words.of(BatchFeature.class).get("command"), () -> open(workbench))
                        .icon(Feather.LAYERS)
                        .shortcut("Shortcut+B"));
    }

    @Override
    public void attach(DocumentTab tab) {
        tab.onClose(() -> visits.remove(tab));
    }

    private void open(Workbench workbench) {
        DocumentTab tab = workbench.currentTab().getValue();
        if (tab != null && !tab.session().readyToSave()) {
            return;
        }
        Wizard wizard = create(workbench);
        Wizard.Visit earlier = visits.get(tab);
        Path file = tab == null || tab.session().isModified()
                ? null
                : tab.file().path().orElse(null);
        if (tab != null && file == null) {
            State state = tab.session().state();
            FontLibrary fonts = tab.session().fonts().getValue();
            wizard.begin(
                    tab.file().name(),
                    warnings -> state.written(fonts, warnings),
                    tab.file().remarks(),
                    earlier);
        } else {
            wizard.begin(file, earlier);
        }
        Optional<Path> merged = workbench.dialogs().show(new WizardDialog(wizard, workbench).dialog);
        wizard.end().ifPresent(visit -> visits.put(tab, visit));
        merged.ifPresent(workbench::open);
    }

    private static Wizard create(Workbench workbench) {
        Settings settings = workbench.settings();
        // The wizard shows its own progress, so its work stays out of the window's list.
        var jobs = new Jobs(Executors.newCachedThreadPool(Jobs.daemons("Inkfield batch")), Platform::runLater);
        return new Wizard(
                workbench.dialogs(),
                jobs,
                job -> job.withLanguage(settings.languageProperty().get())
                        .withFonts(settings.usableFontFiles())
                        .withFlag(
                                Job.Flag.NO_SCRIPTS, !settings.scriptsProperty().get()));
    }
}
