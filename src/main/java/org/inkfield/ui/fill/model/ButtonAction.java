package org.inkfield.ui.fill.model;

import java.util.List;
import org.inkfield.fieldtree.FieldNode;
import org.inkfield.file.Document;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Reference;

/**
 * What a push button asks for, as far as that takes no script: a reset, a picture or a print. ISO 32000-2, 12.7.6.3.
 *
 * @param resets the fields that it resets
 */
public record ButtonAction(List<FormField> resets, boolean asksForPicture, boolean prints) {
    private static final int EXCLUDE = 1;

    public static ButtonAction of(Widget widget, AcroForm form) {
        Document document = form.document();
        Dictionary action = document.dictionary(widget.dictionary().get("A"));
        if (!document.name(action.get("S")).equals("ResetForm")) {
            boolean prints = document.name(action.get("S")).equals("Named")
                    && document.name(action.get("N")).equals("Print");
            return new ButtonAction(List.of(), widget.importsIcon(), prints);
        }
        List<String> named = document.array(action.get("Fields")).items().stream()
                .map(entry -> entry instanceof Reference field
                                && !document.dictionary(field).isEmpty()
                        ? FieldNode.of(document, field).literalName()
                        : document.text(entry))
                .toList();
        boolean excludes = named.isEmpty() || (document.integer(action.get("Flags"), 0) & EXCLUDE) != 0;
        return new ButtonAction(
                form.fields().stream()
                        .filter(field -> excludes
                                != named.stream().anyMatch(name -> (field.literalName() + ".").startsWith(name + ".")))
                        .toList(),
                false,
                false);
    }
}
