package org.inkfield.form;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.inkfield.annotation.Annotation;
import org.inkfield.file.Document;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.form.model.Widget;
import org.inkfield.object.Null;
import org.inkfield.text.FieldText;

/** The text that each visible widget shows, for reading a form together with its pages. */
public final class ShownValues {
    private ShownValues() {}

    public static List<FieldText> of(Document document) {
        AcroForm form = AcroForm.read(document);
        FormValues values = form.values();
        List<FieldText> shown = new ArrayList<>();
        for (Widget widget : form.widgets()) {
            FormField field = widget.field();
            String text = widget.isHidden() ? "" : text(widget, values);

            if (!text.isBlank()) {
                shown.add(new FieldText(
                        widget.page(),
                        text,
                        widget.cells() > 0,
                        field.showsText() ? new Annotation(document, widget.dictionary()).shownAppearance() : Null.NULL,
                        widget.layoutBox(),
                        widget.toDisplay()));
            }
        }
        return shown;
    }

    private static String text(Widget widget, FormValues values) {
        FormField field = widget.field();
        return switch (field.kind()) {
            case TEXT, COMBO_BOX ->
                field.isPassword() ? "" : values.shown(field).text();
            case CHECK_BOX, RADIO_GROUP -> field.isOn(widget, values.get(field)) ? "☒" : "☐";
            case LIST_BOX ->
                field.selected(values.get(field)).stream()
                        .map(option -> field.options().get(option).label())
                        .collect(Collectors.joining("\n"));
            case PUSH_BUTTON, SIGNATURE -> "";
        };
    }
}
