package org.inkfield.ui.fill;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ChangeListener;
import org.inkfield.file.Document;
import org.inkfield.font.FontLibrary;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.Widget;
import org.inkfield.object.Reference;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.document.feature.DocumentTab;
import org.inkfield.ui.document.feature.Feature;
import org.inkfield.ui.document.feature.MenuGroup;
import org.inkfield.ui.document.feature.SidePanel;
import org.inkfield.ui.document.feature.Workbench;
import org.inkfield.ui.document.session.State;
import org.inkfield.ui.document.session.StatePart;
import org.inkfield.ui.fill.list.FieldList;
import org.inkfield.ui.fill.list.FieldListView;
import org.inkfield.ui.fill.model.EntriesPart;
import org.inkfield.ui.fill.model.FillRules;
import org.inkfield.ui.fill.model.FixedValues;
import org.inkfield.ui.fill.model.ProfileSuggestions;
import org.inkfield.ui.fill.profile.ProfileDialog;
import org.inkfield.ui.fill.profile.ProfileStore;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Filling a form's fields in place. */
public final class FieldsFeature implements Feature {
    /** The id of the panel that lists the fields. */
    public static final String PANEL = "fields";

    private final BooleanProperty highlighted = new SimpleBooleanProperty(true);
    private @Nullable ProfileStore profiles;

    @Override
    public List<StatePart<?>> parts() {
        return List.of(EntriesPart.ENTRIES);
    }

    @Override
    public Set<Integer> liveAnnotations(State state) {
        AcroForm form = state.get(EntriesPart.ENTRIES).form();
        boolean hasScripts = FillRules.hasScripts(form);
        return !FillRules.isFillable(form)
                ? Set.of()
                : form.widgets().stream()
                        .filter(widget -> FillRules.isLive(widget, hasScripts))
                        .map(Widget::reference)
                        .filter(Objects::nonNull)
                        .map(Reference::number)
                        .collect(Collectors.toSet());
    }

    @Override
    public Document pictured(State state, Document document, FontLibrary fonts) {
        return FixedValues.drawnInto(document, state.get(EntriesPart.ENTRIES).form(), fonts);
    }

    @Override
    public void install(Workbench workbench) {
        workbench.addCommand(
                MenuGroup.FORM_PROFILE,
                Command.of(
                        "my-details",
                        Words.of(FieldsFeature.class).get("my-details"),
                        () -> ProfileDialog.edit(profiles(workbench), workbench.dialogs())));
    }

    @Override
    public void attach(DocumentTab tab) {
        var form = new FormTab(tab, highlighted);
        var suggestions = new ProfileSuggestions(
                form.filling, () -> profiles(tab.workbench()).profile());
        tab.viewport().addLayer(page -> new FieldLayer(form, page));
        FieldFocus.install(form, new FieldHints(form, suggestions));
        new FormCommands(form).install();
        addPanel(form);
        tab.modeProperty().addListener((mode, before, now) -> form.filling.leave());
        form.runScripts();
        ChangeListener<FontLibrary> fontsChanged = (fonts, before, now) -> form.filling.useFonts();
        tab.session().fonts().addListener(fontsChanged);
        tab.onClose(() -> tab.session().fonts().removeListener(fontsChanged));
        tab.workbench().jobs().soon(form::prepare);
        tab.workbench().jobs().soon(new StaleNotice(form)::look);
    }

    private static void addPanel(FormTab form) {
        Words words = Words.of(FieldsFeature.class);
        DocumentTab tab = form.tab;
        var panel = new FieldListView(
                () -> {
                    form.prepare();
                    return new FieldList(form.filling, form.advice, form.labels);
                },
                form::visit);
        tab.addPanel(new SidePanel(PANEL, words.get("panel"), Feather.LIST, panel::node));
        tab.addCommands(
                MenuGroup.FORM_NAVIGATE,
                Command.of("find-field", words.get("find-field"), () -> {
                            tab.showPanel(PANEL);
                            panel.focusSearch();
                        })
                        .shortcut("Shortcut+L"));
    }

    private ProfileStore profiles(Workbench workbench) {
        if (profiles == null) {
            profiles = new ProfileStore(workbench.folders().config());
        }
        return profiles;
    }
}
