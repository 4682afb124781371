package org.inkfield.ui.shell;

import java.util.List;
import java.util.Objects;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.document.feature.Feature;
import org.inkfield.ui.document.feature.MenuGroup;
import org.inkfield.ui.document.feature.Workbench;

/** The Help menu: the keys, and what Inkfield is. */
public final class Help implements Feature {
    private static final Words WORDS = Words.of(Help.class);
    private static final List<String> KEYS = List.of("tab", "space", "arrows", "escape", "area", "wheel", "paging");

    @Override
    public void install(Workbench workbench) {
        Dialogs dialogs = workbench.dialogs();
        String version = Objects.requireNonNullElse(Help.class.getPackage().getImplementationVersion(), "");
        Runnable about = () -> dialogs.tell(WORDS.get("about.heading", version).strip(), WORDS.get("about.message"));
        workbench.addCommand(
                MenuGroup.HELP_ABOUT,
                Command.of("keys", WORDS.get("keys"), () -> dialogs.show(keys()))
                        .shortcut("F1"));
        workbench.addCommand(MenuGroup.HELP_ABOUT, Command.of("about", WORDS.get("about"), about));
    }

    /** Lists the keys that no menu shows. */
    private static Dialog<ButtonType> keys() {
        var table = new GridPane();
        table.getStyleClass().add("form");
        for (String key : KEYS) {
            var keys = new Label(WORDS.get("key." + key));
            keys.getStyleClass().add("key");
            table.addRow(table.getRowCount(), keys, new Label(WORDS.get("key." + key + ".does")));
        }
        var dialog = new Dialog<ButtonType>();
        var close = new ButtonType(WORDS.get("close"), ButtonBar.ButtonData.CANCEL_CLOSE);
        Views.setUp(dialog, WORDS.get("keys"), table, close);
        return dialog;
    }
}
