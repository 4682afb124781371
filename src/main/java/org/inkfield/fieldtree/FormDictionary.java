package org.inkfield.fieldtree;

import org.inkfield.file.Edit;
import org.inkfield.file.Slot;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;

/** Reads and changes the interactive form dictionary, wherever a file keeps it. ISO 32000-2, 12.7.3. */
public final class FormDictionary {
    /** The entry of the catalog that holds it. */
    public static final String KEY = "AcroForm";

    private FormDictionary() {}

    /** Returns the dictionary, which is empty where the document has none. */
    public static Dictionary of(Resolver resolver, Dictionary catalog) {
        return resolver.dictionary(catalog.get(KEY));
    }

    public static Dictionary of(Edit edit) {
        return of(edit, edit.catalog());
    }

    /** Returns whether /Fields has any item, without reading the tree. */
    public static boolean listsFields(Resolver resolver, Dictionary catalog) {
        return !resolver.array(of(resolver, catalog).get("Fields")).isEmpty();
    }

    /** Sets an entry, or removes it where the value is the null object. A document without the dictionary gets one. */
    public static void set(Edit edit, String key, Value value) {
        Dictionary form = of(edit);
        if (value.equals(form.get(key))) {
            return;
        }
        if (edit.resolve(edit.catalog().get(KEY)) instanceof Dictionary) {
            slot(edit.catalog()).put(edit, form.with(key, value));
        } else {
            // A reference to nothing must not be written to, as its number may be given out again.
            edit.setCatalog(edit.catalog().with(KEY, edit.add(Dictionary.of(key, value))));
        }
    }

    static Slot slot(Dictionary catalog) {
        return Slot.CATALOG.entry(catalog, KEY);
    }
}
