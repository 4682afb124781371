package org.inkfield.form;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.inkfield.font.FontLibrary;
import org.inkfield.form.appearance.Appearances;
import org.inkfield.form.appearance.FieldLayouts;
import org.inkfield.form.flatten.Flattener;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormValues;
import org.inkfield.form.model.Widget;
import org.inkfield.object.Reference;
import org.inkfield.page.Draft;
import org.inkfield.problem.Warning;

/**
 * What filling one form needs, whatever the values. It is prepared once, and any number of threads may use it, each
 * with its own draft.
 */
public final class FormFiller {
    private final AcroForm form;
    private final Appearances appearances;

    final FormMender mender;
    final ScriptNotice scripts;
    final Flattener flattener;

    /** The warnings are those about the form itself, such as a damaged font; each arises once, on any thread. */
    public FormFiller(AcroForm form, FontLibrary fonts, Consumer<Warning> warnings) {
        this.form = form;
        this.appearances = new Appearances(form, fonts, warnings);

        this.mender = new FormMender(form);
        this.scripts = new ScriptNotice(form);
        this.flattener = new Flattener(form);
    }

    /** Gives widgets new appearances from their present entries, whatever they had, and changes nothing else. */
    public static void redraw(Draft draft, Collection<Reference> widgets) {
        AcroForm form = AcroForm.read(draft.edit().commit());
        var writer = new WidgetWriter(
                new FieldLayouts(new Appearances(form, draft.fonts(), draft::warn)), form.values(), draft);
        Set<Reference> wanted = new HashSet<>(widgets);
        for (Widget widget : form.widgets()) {
            if (wanted.contains(widget.reference()) && !widget.field().isSigned()) {
                writer.drawAnew(widget);
            }
        }
    }

    public AcroForm form() {
        return form;
    }

    public Appearances appearances() {
        return appearances;
    }

    /**
     * Gives what changed since the earlier values to the fields that an XFA form binds to the same data, such as a name
     * that heads every page. Writing does this too, but only for fields that were never set.
     */
    public FormValues share(FormValues values, FormValues earlier) {
        return XfaMirror.spread(values, earlier);
    }

    /** Returns the writer of values into a draft, which must be of the document that the form was read from. */
    public FormWriter into(Draft draft) {
        return new FormWriter(this, draft);
    }
}
