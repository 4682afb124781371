package org.inkfield.xfa;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.inkfield.format.picture.PictureLocale;
import org.jspecify.annotations.Nullable;

/**
 * A template's containers with their data, their saved state and their locales: what scripts start from. It knows no
 * PDF field, and any thread may use it. XFA 3.3, "Basic Data Binding to Produce the XFA Form DOM".
 */
public final class BoundForm {
    /** Scripts may change a picture in every row of a batch. */
    private static final int MOST_KEPT = 2000;

    private final FormNode root;
    private final DataNode datasets;
    private final Function<FormNode, Element> saved;
    private final PictureLocale locale;
    private final Map<ValuePictures.Source, ValuePictures> pictures = new ConcurrentHashMap<>();
    private final Map<DataNode, FormNode> holders = new HashMap<>();

    BoundForm(FormNode root, DataNode datasets, Function<FormNode, Element> saved, PictureLocale locale) {
        this.root = root;
        this.datasets = datasets;
        this.saved = saved;
        this.locale = locale;
        index(root);
    }

    private void index(FormNode container) {
        if (container.data != null && container.template.isValued()) {
            holders.putIfAbsent(container.data, container);
        }
        container.children.forEach(this::index);
    }

    /** Returns the root subform. */
    public FormNode root() {
        return root;
    }

    public DataNode datasets() {
        return datasets;
    }

    /** Returns the first field or exclusive group that is bound to a data node, or null. */
    public @Nullable FormNode holder(DataNode data) {
        return holders.get(data);
    }

    /** Returns how a container differed from the template when the form was last saved. */
    public Element saved(FormNode container) {
        return saved.apply(container);
    }

    /** Returns the default locale, from which the others are reached. */
    public PictureLocale locale() {
        return locale;
    }

    public ValuePictures pictures(ValuePictures.Source source) {
        ValuePictures known = pictures.get(source);
        if (known == null) {
            known = new ValuePictures(source, locale);
            if (pictures.size() < MOST_KEPT) {
                pictures.put(source, known);
            }
        }
        return known;
    }
}
