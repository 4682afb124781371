package org.inkfield.form.script.acrobat;

import java.util.List;
import java.util.Map;
import org.inkfield.form.script.Alert;
import org.inkfield.script.Arguments;
import org.inkfield.script.HostFunction;
import org.inkfield.script.HostObject;
import org.inkfield.script.Values;
import org.jspecify.annotations.Nullable;

/** Acrobat's {@code app}. It answers alike on every computer, as a recent Acrobat Reader in English. */
final class AppObject implements HostObject {
    private static final int VERSION = 21;
    private static final int LONGEST_ALERT = 10_000;

    private final Runner runner;
    private final DocObject document;

    AppObject(Runner runner, DocObject document) {
        this.runner = runner;
        this.document = document;
    }

    @Override
    public @Nullable Object get(String name) {
        return switch (name) {
            case "alert" -> (HostFunction) this::alert;
            case "viewerType", "viewerVariation" -> "Reader";
            case "viewerVersion", "formsVersion" -> VERSION;
            case "platform" -> "WIN";
            case "language" -> "ENU";
            case "calculate" -> runner.recalculation.isEnabled();
            case "doc" -> document;
            case "activeDocs" -> List.of(document);
            case "plugIns", "printerNames" -> List.of();
            case "runtimeHighlight", "focusRect", "fullscreen" -> false;
            case "runtimeHighlightColor" -> List.of("T");
            case "thermometer" -> DocObject.idle("begin", "end");
            case "fs" -> Map.of();
            case "setTimeOut" ->
                (HostFunction) arguments -> runner.timers.start(arguments.named("cExpr", "nMilliseconds"));
            case "clearTimeOut", "clearInterval" -> (HostFunction) runner.timers::cancel;
            // Null is what a script gets when the person cancels.
            case "setInterval", "response", "popUpMenu", "popUpMenuEx" -> runner.leftOut("app." + name);
            case "execMenuItem" -> DocObject.procedure(this::executeMenuItem);
            case "trustedFunction", "trustPropagatorFunction" -> (HostFunction) arguments -> arguments.get(0);
            case "beep", "beginPriv", "endPriv", "goBack", "goForward", "findComponent" ->
                DocObject.procedure(arguments -> {});
            case "launchURL", "mailMsg", "mailGetAddrs", "openDoc", "newDoc", "openFDF", "browseForDoc", "getPath" ->
                runner.outside(name);
            case "execDialog" -> DocObject.lacking("app." + name);
            default -> Values.ABSENT;
        };
    }

    @Override
    public boolean set(String name, @Nullable Object value) {
        return document.set(name, value);
    }

    private Object alert(Arguments given) {
        Arguments arguments = given.named("cMsg", "nIcon", "nType", "cTitle");
        Alert.Buttons[] kinds = Alert.Buttons.values();
        int kind = arguments.integer(2, 0);
        var alert = new Alert(
                cut(arguments.text(0, "")),
                cut(arguments.text(3, "")),
                kinds[kind >= 0 && kind < kinds.length ? kind : 0]);
        return List.of(Alert.Answer.values()).indexOf(runner.alert(alert)) + 1;
    }

    private static String cut(String text) {
        return FieldTexts.storable(text.length() > LONGEST_ALERT ? text.substring(0, LONGEST_ALERT) + "…" : text);
    }

    private void executeMenuItem(Arguments arguments) {
        Action action = Actions.named(cut(arguments.named("cMenuItem").text(0)));
        if (action != null) {
            runner.perform(action, runner.event().field);
        }
    }

    @Override
    public String className() {
        return "App";
    }
}
