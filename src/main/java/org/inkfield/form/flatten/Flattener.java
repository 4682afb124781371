package org.inkfield.form.flatten;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.inkfield.file.Edit;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.form.model.Widget;
import org.inkfield.page.Draft;
import org.inkfield.page.PageNode;
import org.inkfield.page.canvas.PageEnding;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;

/** Draws fields' appearances on their pages and removes the fields. Threads may share it. ISO 32000-2, 12.5.5. */
public final class Flattener {
    private final AcroForm form;
    private final Map<Integer, PageEnding> endings = new ConcurrentHashMap<>();

    public Flattener(AcroForm form) {
        this.form = form;
    }

    /** The widgets in the draft already show the values. */
    public void flatten(Collection<FormField> fields, FormValues values, Draft draft) {
        Edit edit = draft.edit();
        Map<Integer, List<Widget>> pages = new TreeMap<>();
        for (FormField field : fields) {
            for (Widget widget : field.widgets()) {
                if (widget.onlyPrints() && !values.get(field).isEmpty()) {
                    draft.warn(new Warning(Warning.Kind.FORM, Message.of("flatten.print-only")).at(field.place()));
                }
                if (widget.page() > 0) {
                    pages.computeIfAbsent(widget.page(), page -> new ArrayList<>())
                            .add(widget);
                }
            }
        }
        var tags = new TagKeeper(edit, values);
        pages.forEach((number, widgets) -> {
            PageNode page = draft.pages().page(number);
            new FlatPage(form, edit, page, tags)
                    .flatten(widgets, () -> endings.computeIfAbsent(number, key -> PageEnding.read(edit, page)));
        });
        tags.flush();
        new FieldRemover(form, fields).remove(draft);
    }
}
