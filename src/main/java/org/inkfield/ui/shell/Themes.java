package org.inkfield.ui.shell;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Application;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.image.Image;
import javafx.stage.Stage;
import org.inkfield.ui.settings.Theme;

/** Dresses a window. Its dialogs and menus follow, because they take their owner's style sheets. */
final class Themes {
    static void apply(Stage stage, ObservableValue<Theme> theme) {
        InterfaceFonts.load();
        theme.subscribe(chosen -> {
            boolean dark = chosen == Theme.DARK;
            Application.setUserAgentStylesheet((dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
            List<String> sheets = new ArrayList<>(List.of(dark ? "dark" : "light", "controls", "frame"));
            if (!Platform.isSupported(ConditionalFeature.TRANSPARENT_WINDOW)) {
                sheets.add("opaque");
            }
            stage.getScene()
                    .getStylesheets()
                    .setAll(sheets.stream().map(Themes::sheet).toList());
        });
        for (int size : List.of(32, 128)) {
            icon(size).ifPresent(stage.getIcons()::add);
        }
    }

    /** Returns the application's icon at one of its sizes in pixels. */
    static Optional<Image> icon(int size) {
        return Optional.ofNullable(Themes.class.getResource("/org/inkfield/ui/icon-" + size + ".png"))
                .map(url -> new Image(url.toExternalForm()));
    }

    private static String sheet(String name) {
        return Objects.requireNonNull(Themes.class.getResource(name + ".css")).toExternalForm();
    }
}
