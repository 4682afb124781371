package org.inkfield.form.script.acrobat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.format.Calculation;

/** The fields that /CO lists and that have a calculation, and what the built-in ones read. ISO 32000-2, 12.7.3. */
final class CalculationOrder {
    private final List<FormField> fields = new ArrayList<>();
    private final BitSet calculated = new BitSet();
    private final Map<Integer, BitSet> readers = new HashMap<>();

    CalculationOrder(AcroForm form, Actions actions) {
        for (FormField field : form.fields()) {
            if (field.scripts().calculates() && form.tree().calculationRank(field.terminal()) >= 0) {
                fields.add(field);
                calculated.set(field.index());
            }
        }
        fields.sort(Comparator.comparingInt(field -> form.tree().calculationRank(field.terminal())));
        for (FormField total : fields) {
            Calculation calculation = total.scripts().calculation();
            if (calculation != null) {
                noteReader(total, total);
                for (String name : calculation.inputs()) {
                    actions.names().below(name).forEach(input -> noteReader(input, total));
                }
            }
        }
    }

    private void noteReader(FormField input, FormField total) {
        readers.computeIfAbsent(input.index(), key -> new BitSet()).set(total.index());
    }

    List<FormField> fields() {
        return fields;
    }

    boolean has(FormField field) {
        return calculated.get(field.index());
    }

    /** Adds the indexes of the built-in totals that a change of this field concerns. */
    void addReaders(FormField changed, BitSet totals) {
        BitSet known = readers.get(changed.index());
        if (known != null) {
            totals.or(known);
        }
    }
}
