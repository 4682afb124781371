package org.inkfield.ui.fill.model;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.inkfield.field.FieldKind;
import org.inkfield.file.Change;
import org.inkfield.font.FontLibrary;
import org.inkfield.form.FormFiller;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;

/** What the window lets a person do with a form's fields. */
public final class FillRules {
    /** The pages' painter and the tab both ask, and the answer takes a look at the whole form. */
    private static final Map<AcroForm, Boolean> SCRIPTED = Collections.synchronizedMap(new WeakHashMap<>());

    private FillRules() {}

    /** Returns whether the form can be filled and has scripts of its own. */
    public static boolean hasScripts(AcroForm form) {
        return isFillable(form)
                && !form.fields().isEmpty()
                && SCRIPTED.computeIfAbsent(
                        form,
                        same -> new FormFiller(form, FontLibrary.bundled(), warning -> {}).runsScripts(form.values()));
    }

    /** Where it is not, a banner says why and the fields stay a part of the pages' pictures. */
    public static boolean isFillable(AcroForm form) {
        return !form.isDynamic()
                && form.document().permissions().allowsFilling()
                && form.protection().allows(Change.FILL);
    }

    public static boolean isEditable(FormField field) {
        return field.kind().holdsValue() && !field.isReadOnly() && !field.isLocked();
    }

    /** Returns whether a person can get at a field and change it. */
    static boolean isOpen(FormField field) {
        return isEditable(field) && !field.isHidden();
    }

    /** Returns whether an empty field is an unanswered one. A box that is not ticked is an answer too. */
    public static boolean awaitsValue(FormField field) {
        return isEditable(field)
                && !field.isCalculated()
                && (field.kind() != FieldKind.CHECK_BOX || field.isRequired());
    }

    public static boolean takesTyping(FormField field) {
        return field.kind() == FieldKind.TEXT || field.isEditable();
    }

    /** Returns whether a click on the widget, or Tab, gives it the focus. */
    public static boolean takesFocus(Widget widget) {
        FormField field = widget.field();
        return !widget.isHidden() && !field.isReadOnly() && !field.isLocked() && !field.isSigned();
    }

    /**
     * Returns whether the window draws the widget itself because its value may change. An empty read-only field may get
     * one from the XFA data that it shares with another.
     */
    static boolean isLive(Widget widget) {
        FormField field = widget.field();
        boolean mayMirror =
                field.kind() == FieldKind.TEXT && field.storedValue().isEmpty() && widget.appearance() == null;
        return !widget.isHidden()
                && field.kind().holdsValue()
                && !field.isLocked()
                && (!field.isReadOnly() || field.isCalculated() || mayMirror);
    }

    /** Returns whether the window draws a widget of a form itself. Scripts may show, hide or change almost any. */
    public static boolean isLive(Widget widget, boolean hasScripts) {
        FormField field = widget.field();
        return isLive(widget)
                || (hasScripts
                        && !widget.isNowhere()
                        && !field.isLocked()
                        && field.kind() != FieldKind.SIGNATURE
                        && !widget.dictionary().has("OC"));
    }
}
