package org.inkfield.xfa;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What scripts have changed in an XFA form, apart from the values that its PDF fields hold. It is immutable, and one
 * more change shares all the earlier ones, so that it serves as an undo state and as a batch's row.
 */
public final class FormChanges {
    public static final FormChanges NONE = new FormChanges(null, new Key(Element.NONE, Property.VALUE), "");

    /**
     * What was changed.
     *
     * @param owner a {@link FormNode} or a {@link DataNode}
     */
    public record Key(Object owner, Property property) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && owner.equals(key.owner) && property.equals(key.property);
        }

        @Override
        public int hashCode() {
            return 31 * owner.hashCode() + property.hashCode();
        }
    }

    private final @Nullable FormChanges earlier;
    private final Key key;
    private final Object value;

    private FormChanges(@Nullable FormChanges earlier, Key key, Object value) {
        this.earlier = earlier;
        this.key = key;
        this.value = value;
    }

    /** Takes a text, or for {@link Property#ITEMS} an unchanging list. */
    public FormChanges with(Key changed, Object newValue) {
        return new FormChanges(this, changed, newValue);
    }

    public boolean isEmpty() {
        return earlier == null;
    }

    /** Returns a new map with the latest value of everything that was changed, in the order of the first changes. */
    public Map<Key, Object> latest() {
        List<FormChanges> steps = new ArrayList<>();
        for (FormChanges step = this; step.earlier != null; step = step.earlier) {
            steps.add(step);
        }
        Collections.reverse(steps);
        Map<Key, Object> latest = new LinkedHashMap<>();
        for (FormChanges step : steps) {
            latest.put(step.key, step.value);
        }
        return latest;
    }
}
