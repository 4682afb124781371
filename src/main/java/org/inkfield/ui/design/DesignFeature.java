package org.inkfield.ui.design;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.inkfield.field.FieldDesign;
import org.inkfield.field.Proposal;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.design.review.CandidatesPart;
import org.inkfield.ui.document.feature.DocumentTab;
import org.inkfield.ui.document.feature.Feature;
import org.inkfield.ui.document.feature.MenuGroup;
import org.inkfield.ui.document.feature.SidePanel;
import org.inkfield.ui.document.feature.Workbench;
import org.inkfield.ui.document.session.StatePart;
import org.kordamp.ikonli.feather.Feather;

/** Making forms: new documents, the design mode with its tools and panel, detection, and the Page menu. */
public final class DesignFeature implements Feature {
    private static final Words WORDS = Words.of(DesignFeature.class);

    /** Copied fields, which every tab can paste. */
    private final List<Proposal> clipboard = new ArrayList<>();

    @Override
    public List<StatePart<?>> parts() {
        return List.of(CandidatesPart.CANDIDATES);
    }

    @Override
    public void install(Workbench workbench) {
        new Beginnings(workbench).install();
    }

    @Override
    public void attach(DocumentTab tab) {
        var studio = new Studio(tab, clipboard);
        tab.addPanel(new SidePanel(Modes.PANEL, WORDS.get("panel"), Feather.LAYOUT, () -> studio.panel().root));
        tab.viewport().addLayer(page -> new DesignLayer(studio, page));
        tab.viewport()
                .addLayer(page ->
                        new ReviewLayer(studio.review, page, tab.modeProperty().isEqualTo(Modes.REVIEWING)));
        FieldTools.all().forEach(tab::addTool);
        Glass.install(studio);
        DesignKeys.install(studio);
        new PageCommands(studio).install();
        addCommands(studio);
        addToStatusBar(studio);
        tab.addModeSwitch(modeSwitch(studio.modes));
        tab.session().beforeSave(studio::readyToSave);
        tab.onClose(studio.detection::cancel);
        studio.modes.install();
    }

    private static void addCommands(Studio studio) {
        DocumentTab tab = studio.tab;
        tab.addCommands(
                MenuGroup.FORM_DESIGN,
                Command.of("design", WORDS.get("design"), studio.modes::toggle)
                        .shortcut("Shortcut+Shift+E")
                        .selectedWhen(studio.modes.active),
                studio.detect,
                Command.of("tab-order", WORDS.get("tab-order"), () -> {
                            if (studio.modes.design()) {
                                tab.showPanel(Modes.PANEL);
                                studio.panel().showTabOrder();
                            }
                        })
                        .enabledWhen(studio.notReviewing));
        tab.addCommands(MenuGroup.EDIT_SELECTION, studio.duplicate, studio.delete);
        Button detect = studio.detect.button();
        Views.showWhen(detect, studio.modes.designing);
        tab.addToToolBar(detect);
    }

    private static void addToStatusBar(Studio studio) {
        DocumentTab tab = studio.tab;
        var advice = new Label();
        advice.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> advice(studio),
                        tab.toolProperty(),
                        studio.designing.selectionProperty(),
                        studio.stops.pickingProperty()));
        Views.showWhen(advice, studio.modes.designing);
        tab.addToStatusBar(advice);
        var offer = new Hyperlink(WORDS.get("offer"));
        offer.setId("detect-offer");
        offer.setOnAction(event -> studio.detect.run());
        ObservableValue<Boolean> flat = Bindings.createBooleanBinding(
                () -> !studio.modes.active.get()
                        && studio.designing.form().widgets().isEmpty()
                        && !studio.designing.form().isDynamic(),
                tab.session().stateProperty(),
                studio.modes.active);
        Views.showWhen(offer, flat);
        tab.addToStatusBar(offer);
    }

    private static String advice(Studio studio) {
        if (studio.stops.pickingProperty().get()) {
            return WORDS.get("advice.picking");
        }
        return studio.tool()
                .map(type -> WORDS.get(type == FieldDesign.Type.RADIO ? "advice.radio" : "advice.draw"))
                .orElse(studio.designing.selected().isEmpty() ? "" : WORDS.get("advice.selected"));
    }

    private static Node modeSwitch(Modes modes) {
        HBox segments = Segments.of(
                Segments.segment("fill-mode", WORDS.get("mode.fill"), modes.active.not(), modes::fill),
                Segments.segment("design-mode", WORDS.get("mode.design"), modes.active, modes::design));
        segments.setAccessibleText(WORDS.get("mode"));
        return segments;
    }
}
