package org.inkfield.ui.document;

import java.util.function.Consumer;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.settings.Remembered;
import org.inkfield.ui.settings.Settings;

/**
 * What the view models need from around them.
 *
 * @param toast shows a few words for a few seconds
 */
public record Services(Dialogs dialogs, Jobs jobs, Settings settings, Remembered remembered, Consumer<String> toast) {}
