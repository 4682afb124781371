package org.inkfield.form.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.annotation.Annotations;
import org.inkfield.fieldtree.FieldTree;
import org.inkfield.fieldtree.FormDictionary;
import org.inkfield.fieldtree.TerminalField;
import org.inkfield.file.Document;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Matrix;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;
import org.inkfield.page.PageTree;
import org.inkfield.signature.Protection;
import org.inkfield.xfa.XfaForm;

/** Completes the tree of fields with the pages' widgets, and holds what all the fields of one reading share. */
final class FieldReader {
    final Resolver resolver;
    final FieldTree tree;
    final Protection protection;
    final XfaForm xfa;
    final Value formAppearance;
    private final List<TerminalField> terminals;
    private final Map<Integer, Matrix> toDisplay = new HashMap<>();
    private int widgetCount;

    FieldReader(Document document, PageTree pages) {
        Dictionary catalog = document.catalog();
        this.resolver = document;
        this.tree = new FieldTree(document, catalog);
        for (int page = 1; page <= pages.count(); page++) {
            if (Annotations.placeWidgets(document, pages.reference(page), page, tree)) {
                toDisplay.put(page, pages.page(page).geometry().toDisplay());
            }
        }
        this.protection = Protection.read(document, catalog, tree);
        this.terminals = tree.fields();
        List<String> names = new ArrayList<>();
        for (TerminalField field : terminals) {
            names.add(field.name());
        }
        Dictionary form = FormDictionary.of(document, catalog);
        this.xfa = new XfaForm(document, form, names);
        this.formAppearance = form.get("DA");
    }

    List<FormField> fields() {
        List<FormField> fields = new ArrayList<>(terminals.size());
        for (TerminalField field : terminals) {
            fields.add(new FormField(this, fields.size(), field));
        }
        return List.copyOf(fields);
    }

    /** Returns the way from a page's user space to the page as displayed. */
    Matrix toDisplay(int page) {
        return toDisplay.getOrDefault(page, Matrix.IDENTITY);
    }

    int nextWidgetIndex() {
        return widgetCount++;
    }
}
