package org.inkfield.form.script.acrobat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.inkfield.field.FieldKind;
import org.inkfield.file.Document;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.form.model.WorkingValues;
import org.inkfield.form.script.FormScripts;
import org.inkfield.form.script.ScriptHost;
import org.inkfield.form.script.ScriptSession;
import org.inkfield.object.Dictionary;
import org.inkfield.object.NameTree;
import org.inkfield.object.Value;
import org.jspecify.annotations.Nullable;

/** The actions of an AcroForm. Finding out whether there are any reads only dictionaries that the form has read. */
public final class AcrobatScripts implements FormScripts {
    private static final List<String> WIDGET_TRIGGERS = List.of("E", "X", "D", "U", "Fo", "Bl", "PO", "PC", "PV", "PI");

    private final AcroForm form;
    private @Nullable Boolean isNeeded;
    private @Nullable Actions actions;

    public AcrobatScripts(AcroForm form) {
        this.form = form;
    }

    @Override
    public synchronized boolean isNeeded() {
        if (isNeeded == null) {
            isNeeded = !form.fields().isEmpty() && (hasFieldActions() || hasDocumentActions());
        }
        return isNeeded;
    }

    @Override
    public ScriptSession start(WorkingValues values, ScriptHost host) {
        return new AcrobatSession(new Runner(actions(), values, host));
    }

    /** Returns the fields that a ResetForm action means, which takes no script. ISO 32000-2, 12.7.6.3. */
    public List<FormField> resetFields(Dictionary action) {
        return actions().resetFields(action);
    }

    synchronized Actions actions() {
        if (actions == null) {
            actions = new Actions(form);
        }
        return actions;
    }

    private boolean hasFieldActions() {
        for (FormField field : form.fields()) {
            List<String> own = field.scripts().notRun();
            // A calculation that /CO does not list never runs.
            if (!own.isEmpty()
                    && (!own.equals(List.of("calculate")) || form.tree().calculationRank(field.terminal()) >= 0)) {
                return true;
            }
        }
        for (Widget widget : form.widgets()) {
            Dictionary triggers = widget.node().actions(form.document());
            boolean isButton = widget.field().kind() == FieldKind.PUSH_BUTTON;
            if (matters(widget.inherited("A"), isButton)) {
                return true;
            }
            for (int i = 0; i < triggers.size(); i++) {
                if (WIDGET_TRIGGERS.contains(triggers.keyAt(i)) && matters(triggers.valueAt(i), isButton)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean hasDocumentActions() {
        Document document = form.document();
        Dictionary catalog = document.catalog();
        Dictionary triggers = document.dictionary(catalog.get("AA"));
        if (matters(catalog.get("OpenAction"), false) || matters(triggers.get("WS"), false)) {
            return true;
        }
        for (Value script : documentScripts(document)) {
            if (matters(script, false)) {
                return true;
            }
        }
        for (int page = 1; page <= form.pages().count(); page++) {
            Dictionary ofPage = document.dictionary(
                    document.dictionary(form.pages().reference(page)).get("AA"));
            if (matters(ofPage.get("O"), false) || matters(ofPage.get("C"), false)) {
                return true;
            }
        }
        return false;
    }

    /** Leaves out what Adobe's tools add to every XFA form, which only asks an old viewer to update itself. */
    static List<Value> documentScripts(Document document) {
        Value tree = document.dictionary(document.catalog().get("Names")).get("JavaScript");
        List<Value> scripts = new ArrayList<>();
        for (Map.Entry<Value, Value> entry : NameTree.entries(document, tree).entrySet()) {
            String name = document.text(entry.getKey());
            if (!name.startsWith("!ADBE::") || !name.contains("VersChk") || hasOwnCode(document, entry.getValue())) {
                scripts.add(entry.getValue());
            }
        }
        return scripts;
    }

    /** Adobe's check is written in terms of its own object, and neither declares anything nor names a field. */
    private static boolean hasOwnCode(Document document, Value action) {
        Dictionary entries = document.dictionary(action);
        String source = document.text(entries.get("JS"));
        if (entries.has("Next") || !source.contains("ADBE")) {
            return true;
        }
        for (String sign : List.of("getField", "resetForm", "calculate", "global.", "function(", "function (")) {
            if (source.contains(sign)) {
                return true;
            }
        }
        for (String line : source.lines().toList()) {
            if (line.stripLeading().startsWith("function ")
                    || line.stripLeading().startsWith("var ")) {
                return true;
            }
        }
        return false;
    }

    /** A push button that only resets, hides or prints does nothing unless it is pressed. */
    private boolean matters(Value action, boolean isButton) {
        if (form.document().dictionary(action).isEmpty()) {
            return false;
        }
        for (Action step : actions().chain(action)) {
            boolean changesFields = step instanceof Action.Reset || step instanceof Action.Hide;
            if (step instanceof Action.Run || (changesFields && !isButton)) {
                return true;
            }
        }
        return false;
    }
}
