package org.inkfield.ui.shell;

import javafx.beans.property.ObjectProperty;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.document.feature.Feature;
import org.inkfield.ui.document.feature.MenuGroup;
import org.inkfield.ui.document.feature.Workbench;
import org.inkfield.ui.settings.Theme;

/** The Settings command, and the switch for the dark theme in the View menu. */
public final class PreferencesFeature implements Feature {
    @Override
    public void install(Workbench workbench) {
        Words words = Words.of(PreferencesFeature.class);
        Dialogs dialogs = workbench.dialogs();
        Runnable open = () -> dialogs.show(new PreferencesDialog(workbench.settings(), dialogs).dialog);
        workbench.addCommand(
                MenuGroup.EDIT_SETTINGS,
                Command.of("settings", words.get("settings.command"), open).shortcut("Shortcut+Comma"));

        ObjectProperty<Theme> theme = workbench.settings().themeProperty();
        Runnable flip = () -> theme.set(theme.get() == Theme.DARK ? Theme.LIGHT : Theme.DARK);
        workbench.addCommand(
                MenuGroup.VIEW_THEME,
                Command.of("dark", words.get("settings.darkTheme"), flip).selectedWhen(theme.isEqualTo(Theme.DARK)));
    }
}
