package org.inkfield.ui.document.feature;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.Viewport;
import org.inkfield.ui.document.OpenFile;
import org.inkfield.ui.document.session.Session;

/** One open document as a feature sees it. What is added here shows only while the tab is in front. */
public interface DocumentTab {
    Workbench workbench();

    Session session();

    Viewport viewport();

    /** Returns the file, with its name and its banners. */
    OpenFile file();

    void addCommands(MenuGroup group, Command... commands);

    /** Runs one of the tab's commands, and returns false if it is missing or disabled. */
    boolean runCommand(String id);

    /** Adds a button to the tool bar and an item to the Insert menu. */
    void addTool(Tool tool);

    /** Returns the chosen tool. It is {@link Tool#SELECT} at first and after an Escape that nobody consumed. */
    ObjectProperty<Tool> toolProperty();

    /** Returns the mode: {@link #FILLING}, unless a feature has put the tab into one of its own. */
    StringProperty modeProperty();

    /** The mode in which fields are filled and items placed. */
    String FILLING = "filling";

    default boolean isFilling() {
        return modeProperty().get().equals(FILLING);
    }

    /** Returns whether a click means what it does in any viewer, with no tool chosen and no other mode. */
    default boolean isSelecting() {
        return isFilling() && toolProperty().get().equals(Tool.SELECT);
    }

    /** Adds a control after the tools on the tool bar. */
    void addToToolBar(Node control);

    /** Adds the control that switches modes to the tool bar, at a place that the tools do not shift. */
    void addModeSwitch(Node control);

    /** Adds a control to the status bar. */
    void addToStatusBar(Node control);

    void addPanel(SidePanel panel);

    /** Opens the side bar at this panel. */
    void showPanel(String id);

    /** Returns the id of the panel that is open, or an empty string. */
    ObservableValue<String> openPanel();

    /** Runs an action when the tab closes; use it to leave the settings' listeners. */
    void onClose(Runnable action);
}
