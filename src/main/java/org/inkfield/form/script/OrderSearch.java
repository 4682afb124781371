package org.inkfield.form.script;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.inkfield.form.model.FormField;

/** Fills again in another order where the given one lets an answer lock a field, or copy one, before it has its value. */
final class OrderSearch {
    private static final int MOST_ATTEMPTS = 6;

    private OrderSearch() {}

    /**
     * Returns the best attempt, which is also the last one made. Of equally good ones the given order wins.
     *
     * @param attempt fills from the start in an order
     */
    static FillOrder best(List<FormField> given, Function<List<FormField>, FillOrder> attempt) {
        FillOrder last = attempt.apply(given);
        List<FormField> early = last.tooEarly();
        if (early.isEmpty()) {
            return last;
        }
        List<FormField> order = given;
        List<FormField> best = given;
        long least = last.harm();
        Set<List<FormField>> tried = new HashSet<>(Set.of(given));
        while (!early.isEmpty() && tried.size() < MOST_ATTEMPTS) {
            List<FormField> next = new ArrayList<>(order);
            next.removeAll(early);
            next.addAll(early);
            if (!tried.add(next)) {
                break;
            }
            order = next;
            last = attempt.apply(order);
            early = last.tooEarly();
            if (last.harm() < least) {
                least = last.harm();
                best = order;
            }
        }
        return order.equals(best) ? last : attempt.apply(best);
    }
}
