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
        new NewFormCommands(workbench).install();
    }

    @Override
    public void attach(DocumentTab tab) {
        var designer = new DesignerTab(tab, clipboard);
        tab.addPanel(new SidePanel(Modes.PANEL, WORDS.get("panel"), Feather.LAYOUT, () -> designer.panel().root));
        tab.viewport().addLayer(page -> new DesignLayer(designer, page));
        tab.viewport()
                .addLayer(page -> new ReviewLayer(
                        designer.review, page, tab.modeProperty().isEqualTo(Modes.REVIEWING)));
        FieldTools.all().forEach(tab::addTool);
        DesignMouse.install(designer);
        DesignKeys.install(designer);
        new PageCommands(designer).install();
        addCommands(designer);
        addToStatusBar(designer);
        tab.addModeSwitch(modeSwitch(designer.modes));
        tab.session().beforeSave(designer::readyToSave);
        tab.onClose(designer.detection::cancel);
        designer.modes.install();
    }

    private static void addCommands(DesignerTab designer) {
        DocumentTab tab = designer.tab;
        tab.addCommands(
                MenuGroup.FORM_DESIGN,
                Command.of("design", WORDS.get("design"), designer.modes::toggle)
                        .shortcut("Shortcut+Shift+E")
                        .selectedWhen(designer.modes.active),
                designer.detect,
                Command.of("tab-order", WORDS.get("tab-order"), () -> {
                            if (designer.modes.design()) {
                                tab.showPanel(Modes.PANEL);
                                designer.panel().showTabOrder();
                            }
                        })
                        .enabledWhen(designer.notReviewing));
        tab.addCommands(MenuGroup.EDIT_SELECTION, designer.duplicate, designer.delete);
        Button detect = designer.detect.button();
        Views.showWhen(detect, designer.modes.designing);
        tab.addToToolBar(detect);
    }

    private static void addToStatusBar(DesignerTab designer) {
        DocumentTab tab = designer.tab;
        var advice = new Label();
        advice.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> advice(designer),
                        tab.toolProperty(),
                        designer.designing.selectionProperty(),
                        designer.tabOrder.pickingProperty()));
        Views.showWhen(advice, designer.modes.designing);
        tab.addToStatusBar(advice);
        var offer = new Hyperlink(WORDS.get("offer"));
        offer.setId("detect-offer");
        offer.setOnAction(event -> designer.detect.run());
        ObservableValue<Boolean> flat = Bindings.createBooleanBinding(
                () -> !designer.modes.active.get()
                        && designer.designing.form().widgets().isEmpty()
                        && !designer.designing.form().isDynamic(),
                tab.session().stateProperty(),
                designer.modes.active);
        Views.showWhen(offer, flat);
        tab.addToStatusBar(offer);
    }

    private static String advice(DesignerTab designer) {
        if (designer.tabOrder.pickingProperty().get()) {
            return WORDS.get("advice.picking");
        }
        return designer.tool()
                .map(type -> WORDS.get(type == FieldDesign.Type.RADIO ? "advice.radio" : "advice.draw"))
                .orElse(designer.designing.selected().isEmpty() ? "" : WORDS.get("advice.selected"));
    }

    private static Node modeSwitch(Modes modes) {
        HBox segments = Segments.of(
                Segments.segment("fill-mode", WORDS.get("mode.fill"), modes.active.not(), modes::fill),
                Segments.segment("design-mode", WORDS.get("mode.design"), modes.active, modes::design));
        segments.setAccessibleText(WORDS.get("mode"));
        return segments;
    }
}
