package org.inkfield.ui.document.feature;

import org.inkfield.ui.controls.Words;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/**
 * What a click on a page does. A feature's layers look at {@link DocumentTab#toolProperty} and act for their own tools.
 *
 * @param shortcut keys such as {@code Shortcut+T}, or an empty string
 * @param mode the mode in which the tool is offered, or an empty string for all
 */
public record Tool(String id, String name, Ikon icon, String shortcut, String mode) {
    /** Fills fields, and selects items and page text. */
    public static final Tool SELECT =
            new Tool("select", Words.of(Tool.class).get("select"), Feather.MOUSE_POINTER, "", "");
}
