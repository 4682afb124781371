package org.inkfield.ui.document.feature;

import java.util.Locale;

/** A run of menu items between two separators. Menus and groups appear in this order, and only with items. */
public enum MenuGroup {
    FILE_NEW,
    FILE_OPEN,
    FILE_SAVE,
    FILE_PRINT,
    FILE_CLOSE,
    FILE_QUIT,
    EDIT_UNDO,
    EDIT_CLIPBOARD,
    EDIT_SELECTION,
    EDIT_FIND,
    EDIT_SETTINGS,
    VIEW_ZOOM,
    VIEW_GO,
    VIEW_PANELS,
    VIEW_TABS,
    VIEW_THEME,
    FORM_NAVIGATE,
    FORM_DATA,
    FORM_PROFILE,
    FORM_DESIGN,
    FORM_BATCH,
    INSERT_TOOLS,
    INSERT_FIELDS,
    PAGE_EDIT,
    HELP_ABOUT;

    /** Returns the menu's name in lower case, such as "file". */
    public String menu() {
        return name().substring(0, name().indexOf('_')).toLowerCase(Locale.ROOT);
    }
}
