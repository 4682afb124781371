package org.inkfield.ui.fill;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.input.InputEvent;
import javafx.scene.input.MouseEvent;
import org.inkfield.form.script.Alert;
import org.inkfield.problem.Warning;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.document.feature.DocumentTab;
import org.inkfield.ui.fill.model.ScriptWindow;

/** Shows what a form's scripts have to say, under a heading that tells it from Inkfield's own words. */
final class ScriptDialogs implements ScriptWindow {
    private static final Words WORDS = Words.of(ScriptDialogs.class);
    private static final int LONGEST = 3000;
    private static final int MOST_WARNINGS = 20;
    private static final String BANNER = "scripts";

    private final DocumentTab tab;
    private final Runnable revealer;
    private final List<Runnable> afterClick = new ArrayList<>();
    private boolean isClicking;
    private List<Warning> warnings = List.of();
    private boolean isWithheld;

    ScriptDialogs(DocumentTab tab, Runnable revealer) {
        this.tab = tab;
        this.revealer = revealer;
        tab.viewport().node().addEventFilter(InputEvent.ANY, event -> {
            isClicking = event instanceof MouseEvent mouse && mouse.isPrimaryButtonDown();
            if (!isClicking) {
                afterClick.forEach(this::later);
                afterClick.clear();
            }
        });
    }

    /** A dialog or a banner that came while the mouse button is down would cost the click. */
    @Override
    public void later(Runnable action) {
        tab.workbench().jobs().onWindowThread(() -> {
            if (isClicking) {
                afterClick.add(action);
            } else {
                action.run();
            }
        });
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

    /** Once the user has closed the banner, further scripts that fail bring it back only for a save. */
    @Override
    public void warn(List<Warning> all) {
        boolean wasClosed = !warnings.isEmpty()
                && tab.file().notices().stream().noneMatch(notice -> notice.id().equals(BANNER));
        isWithheld = wasClosed
                && all.size() > warnings.size()
                && all.stream()
                        .skip(warnings.size())
                        .allMatch(warning -> warning.code().equals("form.script-failed"));
        warnings = all;
        if (!isWithheld) {
            showBanner();
        }
    }

    void showWithheld() {
        if (isWithheld) {
            isWithheld = false;
            showBanner();
        }
    }

    private void showBanner() {
        List<Warning> latest = warnings.subList(Math.max(0, warnings.size() - MOST_WARNINGS), warnings.size());
        tab.file()
                .showNotice(tab.file()
                        .remarks()
                        .notice(BANNER, "", latest, tab.workbench().dialogs()));
    }
}
