package org.inkfield.ui.fill.model;

import java.util.List;
import org.inkfield.file.Document;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.form.script.acrobat.AcrobatScripts;
import org.inkfield.object.Dictionary;

/**
 * What a push button asks for, as far as that takes no script: a reset, a picture or a print. ISO 32000-2, 12.7.6.3.
 *
 * @param resets the fields that it resets
 */
public record ButtonAction(List<FormField> resets, boolean asksForPicture, boolean prints) {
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
