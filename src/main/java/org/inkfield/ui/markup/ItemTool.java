package org.inkfield.ui.markup;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.document.feature.DocumentTab;
import org.inkfield.ui.document.feature.Tool;
import org.kordamp.ikonli.feather.Feather;

/** The tools that place items. */
enum ItemTool {
    TEXT(Feather.TYPE, "Shortcut+T"),
    SPREAD(Feather.COLUMNS, "Shortcut+Shift+T"),
    TICK(Feather.CHECK, "Shortcut+K"),
    CROSS(Feather.X, "Shortcut+Shift+K"),
    DOT(Feather.DISC, ""),
    DATE(Feather.CALENDAR, "Shortcut+Shift+D"),
    PICTURE(Feather.IMAGE, ""),
    SIGNATURE(Feather.EDIT_3, "Shortcut+J");

    private final Feather icon;
    private final String shortcut;

    ItemTool(Feather icon, String shortcut) {
        this.icon = icon;
        this.shortcut = shortcut;
    }

    static Optional<ItemTool> of(Tool tool) {
        return Arrays.stream(values()).filter(own -> own.id().equals(tool.id())).findFirst();
    }

    Tool tool() {
        return new Tool(id(), Words.of(ItemTool.class).get("tool-" + id()), icon, shortcut, DocumentTab.FILLING);
    }

    /** Returns whether the tool stays chosen after use, because one seldom comes alone. */
    boolean repeats() {
        return this == TEXT || this == TICK || this == CROSS || this == DOT;
    }

    private String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
