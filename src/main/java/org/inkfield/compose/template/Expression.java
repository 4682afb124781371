package org.inkfield.compose.template;

import java.util.List;
import java.util.Set;

/** What a tag stands for. */
sealed interface Expression {
    /** A column or a key. */
    record Name(String name) implements Expression {}

    /** A {@code BigDecimal} or a {@code String}. */
    record Constant(Object value) implements Expression {}

    /** An operator or a function. */
    record Call(String function, List<Expression> arguments) implements Expression {
        private static final Set<String> OVER_LISTS = Set.of("sum", "count", "min", "max");

        /** Returns the name of the list whose items it may go through, or an empty string. */
        String list() {
            return OVER_LISTS.contains(function) && arguments.size() <= 2 && arguments.get(0) instanceof Name first
                    ? first.name()
                    : "";
        }
    }
}
