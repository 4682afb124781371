package org.inkfield.compose.template;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;

/** The expressions that a template has named. Each takes its name's place as tags are parsed, so it is worked out there. */
final class Definitions {
    private final Map<String, Meaning> meanings = new HashMap<>();
    private final Set<String> columns = new HashSet<>();

    /** What a name stands for, and how many terms that adds to an expression. */
    record Meaning(Expression expression, int terms) {}

    void add(String name, String expression) {
        if (!ExpressionParser.isName(name)) {
            throw Refusals.badData(Message.of("template.bad-definition").with("name", name));
        }
        if (meanings.containsKey(name) || columns.contains(name)) {
            throw Refusals.badData(Message.of("template.bad-definition/late").with("name", name));
        }
        meanings.put(name, new ExpressionParser(expression, this::meaningInDefinition).readDefinition());
    }

    /** A name that is defined further down would be taken for a column here, and for something else elsewhere. */
    private Meaning meaningInDefinition(String name) {
        columns.add(name);
        return meaning(name);
    }

    Meaning meaning(String name) {
        Meaning defined = meanings.get(name);
        return defined != null ? defined : new Meaning(new Expression.Name(name), 0);
    }

    boolean isEmpty() {
        return meanings.isEmpty();
    }
}
