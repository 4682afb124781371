package org.inkfield.ui.shell;

import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.Notice;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The view of a {@link Notice}. */
final class Banner {
    static Node of(Notice notice, Runnable dismiss) {
        var text = new Label(notice.text());
        text.setWrapText(true);
        text.setMaxWidth(Double.MAX_VALUE);
        text.setMinHeight(Region.USE_PREF_SIZE);
        HBox.setHgrow(text, Priority.ALWAYS);
        var banner = new HBox(new FontIcon(notice.icon()), text);
        banner.setId(notice.id() + "-notice");
        banner.getStyleClass().addAll("banner", "tone-" + notice.tone().name().toLowerCase(Locale.ROOT));
        for (Command action : notice.actions()) {
            Button button = action.button();
            button.setMinWidth(Region.USE_PREF_SIZE);
            button.setOnAction(event -> {
                dismiss.run();
                action.run();
            });
            banner.getChildren().add(button);
        }
        Button close =
                Views.iconOnly(new Button(), Feather.X, Words.of(Banner.class).get("dismiss"));
        close.setOnAction(event -> dismiss.run());
        banner.getChildren().add(close);
        return banner;
    }
}
