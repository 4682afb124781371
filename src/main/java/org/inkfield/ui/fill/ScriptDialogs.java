package org.inkfield.ui.fill;

import java.util.List;
import org.inkfield.form.script.Alert;
import org.inkfield.problem.Warning;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.document.feature.DocumentTab;
import org.inkfield.ui.fill.model.ScriptWindow;

/** Shows what a form's scripts have to say, under a heading that tells it from Inkfield's own words. */
record ScriptDialogs(DocumentTab tab, Runnable revealer) implements ScriptWindow {
    private static final Words WORDS = Words.of(ScriptDialogs.class);
    private static final int LONGEST = 3000;
    private static final int MOST_WARNINGS = 20;

    @Override
    public void later(Runnable action) {
        tab.workbench().jobs().onWindowThread(action);
    }

    @Override
    public Alert.Answer show(Alert alert) {
        Dialogs dialogs = tab.workbench().dialogs();
        String whole = (alert.title() + "\n\n" + alert.text())
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .strip();
        String text = whole.length() > LONGEST ? whole.substring(0, LONGEST) + "…" : whole;
        if (alert.buttons() == Alert.Buttons.OK) {
            dialogs.tell(WORDS.get("script.says"), text);
            return Alert.Answer.OK;
        }
        List<String> choices = alert.buttons() == Alert.Buttons.OK_CANCEL
                ? List.of(WORDS.get("script.ok"))
                : List.of(WORDS.get("script.yes"), WORDS.get("script.no"));
        return switch (dialogs.choose(WORDS.get("script.asks"), text, choices)) {
            case 0 -> alert.consent();
            case 1 -> Alert.Answer.NO;
            default -> alert.refusal();
        };
    }

    @Override
    public void print() {
        if (!tab.runCommand("print")) {
            tab.workbench().toast(WORDS.get("script.no-printing"));
        }
    }

    @Override
    public void reveal() {
        revealer.run();
    }

    @Override
    public void warn(List<Warning> warnings) {
        List<Warning> latest = warnings.subList(Math.max(0, warnings.size() - MOST_WARNINGS), warnings.size());
        tab.file()
                .showNotice(tab.file()
                        .remarks()
                        .notice("scripts", "", latest, tab.workbench().dialogs()));
    }
}
