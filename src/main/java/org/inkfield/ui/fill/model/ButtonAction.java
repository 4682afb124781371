package org.inkfield.ui.fill.model;

import java.util.List;
import java.util.stream.Stream;
import org.inkfield.file.Document;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.form.script.acrobat.AcrobatScripts;
import org.inkfield.object.Dictionary;
import org.inkfield.xfa.FormNode;
import org.inkfield.xfa.XfaData;

/**
 * What a push button asks for, as far as that takes no script: a reset, a picture or a print. ISO 32000-2, 12.7.6.3.
 *
 * @param resets the fields that it resets
 */
public record ButtonAction(List<FormField> resets, boolean asksForPicture, boolean prints) {

    /** Returns whether pressing a button runs a script, or shows or hides fields. */
    static boolean isScripted(Widget widget, AcroForm form) {
        Document document = form.document();
        Dictionary events = document.dictionary(widget.dictionary().get("AA"));
        XfaData xfa = form.xfa().data();
        FormNode node = xfa == null ? null : xfa.node(widget.field().index());
        return (node != null && (node.answers("click") || node.answers("mouseUp")))
                || Stream.of(widget.dictionary().get("A"), events.get("U"), events.get("D"))
                        .map(action -> document.name(document.dictionary(action).get("S")))
                        .anyMatch(type -> type.equals("JavaScript") || type.equals("Hide"));
    }

    public static ButtonAction of(Widget widget, AcroForm form) {
        Document document = form.document();
        Dictionary action = document.dictionary(widget.dictionary().get("A"));
        if (!document.name(action.get("S")).equals("ResetForm")) {
            boolean prints = document.name(action.get("S")).equals("Named")
                    && document.name(action.get("N")).equals("Print");
            return new ButtonAction(List.of(), widget.importsIcon(), prints);
        }
        return new ButtonAction(new AcrobatScripts(form).resetFields(action), false, false);
    }
}
