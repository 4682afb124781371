package org.inkfield.ui.document.feature;

import java.util.function.Supplier;
import javafx.scene.Node;
import org.kordamp.ikonli.Ikon;

/**
 * A panel in the side bar, about 260 pixels wide, under a heading with its title.
 *
 * @param content makes the panel when it is first shown
 */
public record SidePanel(String id, String title, Ikon icon, Supplier<Node> content) {}
