package org.inkfield.compose.template;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The names that a template uses, and where. A trial fills it, and then threads may share it. */
public final class Names {
    /** The first line of each use. */
    private final Map<Use, Integer> uses = new LinkedHashMap<>();

    private final Set<String> all = new LinkedHashSet<>();
    private final Map<String, Integer> sections = new LinkedHashMap<>();
    private final Set<String> summed = new HashSet<>();
    private final Set<String> printedInside = new HashSet<>();
    private boolean interprets;

    /**
     * A name that must have a value.
     *
     * @param within the names of the sections and lists around it, with an empty string for a condition
     */
    private record Use(String name, List<String> within) {}

    void note(Tag tag, List<String> within, int line) {
        interprets |= tag.format != null || tag.expression instanceof Expression.Call;
        if (tag.opens()) {
            note(tag.expression, within, line, false);
            if (!tag.name().isEmpty() && !Scope.BUILT_IN.contains(tag.name())) {
                sections.putIfAbsent(tag.name(), line);
            }
            return;
        }
        note(tag.expression, within, line, true);
        String name = tag.name().equals(Scope.SELF) && !within.isEmpty() ? within.get(within.size() - 1) : tag.name();
        if (within.contains(name)) {
            printedInside.add(name);
        }
    }

    void note(Expression expression, List<String> within, int line, boolean isNeeded) {
        if (expression instanceof Expression.Name name && (within.isEmpty() || !Scope.BUILT_IN.contains(name.name()))) {
            all.add(name.name());
            if (isNeeded) {
                uses.putIfAbsent(new Use(name.name(), List.copyOf(within)), line);
            }
        } else if (expression instanceof Expression.Call call) {
            boolean isChoice = Set.of("and", "or", "not", "if", "default").contains(call.function());
            List<String> inner = new ArrayList<>(within);
            summed.add(call.list());
            if (isChoice || !call.list().isEmpty()) {
                inner.add(call.list());
            }
            for (int i = 0; i < call.arguments().size(); i++) {
                note(call.arguments().get(i), i == 0 ? within : inner, line, !isChoice);
            }
        }
    }

    /** Tells whether a format or an expression may take a value as a number or a date. */
    public boolean interprets() {
        return interprets;
    }

    /** Returns each name once, in the order of first use. */
    public List<String> all() {
        return List.copyOf(all);
    }

    /** Tells whether a name has a section, or is what a function such as sum goes through. */
    public boolean isList(String name) {
        return sections.containsKey(name) || summed.contains(name);
    }

    /** Returns the first line that needs a name, or 0. */
    public int lineOf(String name) {
        return uses.entrySet().stream()
                .filter(use -> use.getKey().name.equals(name))
                .mapToInt(Map.Entry::getValue)
                .min()
                .orElse(0);
    }

    /** Tells whether the template may read a column: by its name, or as a member of an object that has a section. */
    public boolean mayRead(String column) {
        for (int dot = column.indexOf('.'); dot > 0; dot = column.indexOf('.', dot + 1)) {
            if (sections.containsKey(column.substring(0, dot))) {
                return true;
            }
        }
        return all.contains(column);
    }

    /**
     * Returns the names that some columns leave without a value, each with its first line.
     *
     * @param hasLists whether the columns may hold lists, whose items bring names of their own
     */
    public Map<String, Integer> missing(Collection<String> columns, boolean hasLists) {
        Set<String> known = withObjects(columns);
        var missing = new LinkedHashMap<String, Integer>();
        uses.forEach((use, line) -> {
            boolean isReached = use.within.isEmpty() || (!hasLists && known.containsAll(use.within));
            boolean isMember = use.within.stream().anyMatch(object -> known.contains(object + "." + use.name));
            if (isReached && !isMember && !known.contains(use.name)) {
                missing.putIfAbsent(use.name, line);
            }
        });
        return missing;
    }

    /** Returns the sections about none of some columns, each with its first line. */
    public Map<String, Integer> sectionsWithout(Collection<String> columns) {
        Set<String> known = withObjects(columns);
        var missing = new LinkedHashMap<>(sections);
        missing.keySet()
                .removeIf(
                        name -> known.contains(name) || known.stream().anyMatch(column -> column.endsWith("." + name)));
        return missing;
    }

    private static Set<String> withObjects(Collection<String> columns) {
        var known = new HashSet<>(columns);
        for (String column : columns) {
            for (int dot = column.indexOf('.'); dot > 0; dot = column.indexOf('.', dot + 1)) {
                known.add(column.substring(0, dot));
            }
        }
        return known;
    }

    boolean hasSection(String name) {
        return sections.containsKey(name);
    }

    /** Tells whether a section about a name prints that name's value. */
    boolean isPrintedInside(String name) {
        return printedInside.contains(name);
    }
}
