package org.inkfield.ui.fill.model;

import java.text.Collator;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import org.inkfield.field.Choice;
import org.inkfield.field.FieldValue;
import org.inkfield.form.model.FormField;

/** Choosing among a combo box's or list box's options while it has the focus. */
public final class Choosing {
    private static final long PAUSE_MILLIS = 1000;

    private final Filling filling;
    private final FormField field;
    private final Collator collator = Collator.getInstance();
    private final ReadOnlyIntegerWrapper reached = new ReadOnlyIntegerWrapper();
    private String prefix = "";
    private long typedAt;

    Choosing(Filling filling, FormField field) {
        this.filling = filling;
        this.field = field;
        reached.set(selected().isEmpty() ? -1 : selected().get(0));
        collator.setStrength(Collator.PRIMARY);
    }

    /** Scripts may change the options while the field has the focus. */
    private FormField field() {
        return filling.current(field);
    }

    /** Returns the option that the arrow keys have reached, or -1. */
    public int cursor() {
        return field.isMultiSelect()
                ? reached.get()
                : selected().stream().findFirst().orElse(-1);
    }

    public ReadOnlyIntegerProperty reachedProperty() {
        return reached.getReadOnlyProperty();
    }

    public List<Integer> selected() {
        return field().selected(filling.entries().values().get(field));
    }

    /** Moves by so many options. Where several can be chosen, that chooses none. */
    public void move(int steps) {
        if (!field().options().isEmpty()) {
            reach(Math.max(0, Math.min(cursor() + steps, field().options().size() - 1)));
        }
    }

    /** Chooses an option; where several can be chosen, adds or removes it. */
    public void choose(int option) {
        if (option >= field().options().size()) {
            return;
        }
        reached.set(option);
        if (!field.isMultiSelect()) {
            filling.set(field, field().selecting(option), this);
            return;
        }
        List<Integer> chosen = new ArrayList<>(selected());
        if (!chosen.remove(Integer.valueOf(option))) {
            chosen.add(option);
        }
        List<String> values = chosen.stream()
                .flatMap(index -> field().selecting(index).texts().stream())
                .toList();
        filling.set(field, FieldValue.of(values), this);
    }

    /** Returns whether a space would go on with the letters just typed, as in "New York". */
    public boolean isSpelling(long millis) {
        return !prefix.isEmpty() && millis - typedAt < PAUSE_MILLIS;
    }

    /** Goes to the option that starts with the letters typed so far. One letter again and again goes round its options. */
    public void spell(String typed, long millis) {
        String spelled = isSpelling(millis) ? prefix + typed : typed;
        typedAt = millis;
        prefix = spelled;
        int found = find(spelled, spelled.equals(typed) ? cursor() + 1 : Math.max(0, cursor()));
        if (found < 0 && spelled.replace(typed, "").isEmpty()) {
            found = find(typed, cursor() + 1);
        }
        if (found >= 0) {
            reach(found);
        }
    }

    private int find(String start, int from) {
        List<Choice> options = field().options();
        for (int i = 0; i < options.size(); i++) {
            int index = (from + i) % options.size();
            String label = options.get(index).label().strip();
            if (label.length() >= start.length() && collator.equals(label.substring(0, start.length()), start)) {
                return index;
            }
        }
        return -1;
    }

    private void reach(int option) {
        if (field.isMultiSelect()) {
            reached.set(option);
        } else {
            choose(option);
        }
    }
}
