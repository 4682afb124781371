package org.inkfield.ui.design;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.inkfield.field.FieldDesign;
import org.inkfield.field.Proposal;
import org.inkfield.file.Document;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.design.model.Designing;
import org.inkfield.ui.design.model.FieldEdits;
import org.inkfield.ui.design.model.Gesture;
import org.inkfield.ui.design.model.NewFields;
import org.inkfield.ui.design.model.TabOrderEdits;
import org.inkfield.ui.design.review.Candidate;
import org.inkfield.ui.design.review.Detection;
import org.inkfield.ui.design.review.Review;
import org.inkfield.ui.document.feature.DocumentTab;
import org.inkfield.ui.document.feature.PrintedBoxes;
import org.inkfield.ui.document.feature.Workbench;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** What the designer's views of one tab share. */
final class DesignerTab {
    private static final Words WORDS = Words.of(DesignerTab.class);
    private static final String NOTICE = "design";

    final DocumentTab tab;
    final Designing designing;
    final FieldEdits edits;
    final NewFields newFields;
    final TabOrderEdits tabOrder;
    final PrintedBoxes printed;
    final Gesture gesture;
    final Review review;
    final Detection detection;
    final Modes modes;
    final List<Proposal> clipboard;
    final ObservableValue<Boolean> notReviewing;
    final Command detect;
    final Command duplicate;
    final Command delete;

    /** Whether the panel shows the tab order, and the pages its numbers. */
    final BooleanProperty ordering = new SimpleBooleanProperty();

    private @Nullable DesignPanel panel;
    private @Nullable Document previous;
    private @Nullable Document beforeWarning;

    DesignerTab(DocumentTab tab, List<Proposal> clipboard) {
        this.tab = tab;
        this.clipboard = clipboard;
        Workbench workbench = tab.workbench();
        designing = new Designing(tab.session(), this::tell);
        edits = new FieldEdits(designing);
        newFields = new NewFields(designing, Locale.getDefault(Locale.Category.FORMAT));
        tabOrder = new TabOrderEdits(designing);
        printed = PrintedBoxes.in(tab);
        gesture = new Gesture(designing, newFields, printed);
        review = new Review(tab.session(), designing);
        detection = new Detection(tab.session(), review, workbench.jobs(), workbench.dialogs(), tab.file()::showNotice);
        modes = new Modes(tab, review, this::isAllowed);
        notReviewing = review.candidatesProperty().map(List::isEmpty);
        detect = Command.of("detect", WORDS.get("detect"), this::detect)
                .icon(Feather.ZAP)
                .enabledWhen(detection.runningProperty().not().and(BooleanExpression.booleanExpression(notReviewing)));
        duplicate = onSelection("field-duplicate", newFields::duplicate).icon(Feather.COPY);
        delete = onSelection("field-delete", edits::delete).icon(Feather.TRASH_2);
        tab.session().stateProperty().addListener((state, before, now) -> follow(before.document(), now.document()));
        tab.toolProperty().addListener((tool, before, now) -> stopPointing());
        tab.modeProperty().addListener((mode, before, now) -> stopPointing());
        review.chosenProperty()
                .addListener((index, before, now) -> review.chosen()
                        .map(Candidate::placement)
                        .ifPresent(at -> tab.viewport().reveal(at.page(), at.box())));
    }

    DesignPanel panel() {
        if (panel == null) {
            panel = new DesignPanel(this);
        }
        return panel;
    }

    /** Returns the type of field that the chosen tool draws. */
    Optional<FieldDesign.Type> tool() {
        return FieldTools.typeOf(tab.toolProperty().get());
    }

    int currentPage() {
        return tab.viewport().currentPageProperty().get();
    }

    /** Returns a command that needs selected fields, and shows them afterwards. */
    Command onSelection(String id, Runnable action) {
        return Command.of(id, WORDS.get(id), () -> attemptAndReveal(action))
                .enabledWhen(Bindings.createBooleanBinding(
                        () -> modes.designing.get() && !designing.selected().isEmpty(),
                        modes.designing,
                        designing.selectionProperty()));
    }

    /** Makes a change, or tells the user why it was refused. Returns whether it was made. */
    boolean attempt(Runnable change) {
        try {
            change.run();
            return true;
        } catch (PdfException refused) {
            tab.workbench().dialogs().fail(WORDS.get("refused"), refused);
            return false;
        }
    }

    void attemptAndReveal(Runnable change) {
        attempt(change);
        designing.selected().stream()
                .findFirst()
                .ifPresent(first -> tab.viewport().reveal(first.page(), first.box()));
    }

    /** Opens the panel and puts the caret into the name of what is selected. */
    void rename() {
        tab.showPanel(Modes.PANEL);
        panel().focusName();
    }

    /** A save takes what has been typed into the panel, and never drops proposals unasked. */
    boolean readyToSave() {
        if (panel != null && !panel.commit()) {
            return false;
        }
        if (review.kept().isEmpty()) {
            return true;
        }
        int choice = tab.workbench()
                .dialogs()
                .choose(
                        WORDS.get("pending"),
                        WORDS.get("pending.message", review.kept().size()),
                        List.of(WORDS.get("pending.add"), WORDS.get("pending.skip")));
        return choice == 1 || (choice == 0 && attempt(review::accept));
    }

    private void detect() {
        if (modes.design()) {
            tab.file().hideNotice(Detection.NOTICE);
            detection.start();
        }
    }

    /** A warning goes when its change is undone. */
    private void follow(Document before, Document now) {
        gesture.cancel();
        previous = before;
        if (now == beforeWarning) {
            tab.file().hideNotice(NOTICE);
        }
    }

    private void stopPointing() {
        gesture.cancel();
        tabOrder.pickingProperty().set(false);
    }

    private boolean isAllowed() {
        Optional<PdfException> refusal = designing.refusal();
        refusal.ifPresent(refused -> tab.workbench().dialogs().fail(WORDS.get("forbidden"), refused));
        return refusal.isEmpty();
    }

    private void tell(List<Warning> warnings) {
        if (!warnings.isEmpty()) {
            beforeWarning = previous;
            tab.file()
                    .showNotice(tab.file()
                            .remarks()
                            .notice(NOTICE, "", warnings, tab.workbench().dialogs()));
        }
    }
}
