package org.inkfield.xfa;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The path of an explicit binding, such as {@code $.order.item[*]}. XFA 3.3, "Explicit Data References". */
record DataPath(Origin origin, List<Step> steps) {
    /** The index of {@code [*]}: each instance of the container takes the next node. */
    static final int EACH = -1;

    private static final int MOST_INDEX_DIGITS = 3;

    enum Origin {
        SCOPE,
        RECORD,
        DATA
    }

    record Step(String name, int index) {}

    /** Returns null for a path with a predicate, a wildcard or a search through descendants. */
    static @Nullable DataPath parse(String reference) {
        String path = reference + ".";
        for (String prefix : List.of("$data.", "!data.", "xfa.datasets.data.", "$xfa.datasets.data.")) {
            if (path.startsWith(prefix)) {
                return parse(Origin.DATA, path.substring(prefix.length()));
            }
        }
        if (path.startsWith("$record.")) {
            return parse(Origin.RECORD, path.substring("$record.".length()));
        }
        return parse(Origin.SCOPE, path.startsWith("$.") ? path.substring(2) : path);
    }

    private static @Nullable DataPath parse(Origin origin, String path) {
        var steps = new ArrayList<Step>();
        int start = 0;
        for (int dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
            if (path.startsWith("\\", dot - 1)) {
                continue;
            }
            Step step = step(path.substring(start, dot).replace("\\", ""));
            if (step == null) {
                return null;
            }
            steps.add(step);
            start = dot + 1;
        }
        return new DataPath(origin, steps);
    }

    private static @Nullable Step step(String text) {
        int open = text.endsWith("]") ? text.indexOf('[') : -1;
        String name = open < 0 ? text : text.substring(0, open);
        String index = open < 0 ? "0" : text.substring(open + 1, text.length() - 1);
        if (!XmlText.isName(name)) {
            return null;
        }
        if (index.equals("*")) {
            return new Step(name, EACH);
        }
        boolean number = !index.isEmpty() && index.length() <= MOST_INDEX_DIGITS;
        return number && index.chars().allMatch(Character::isDigit) ? new Step(name, Integer.parseInt(index)) : null;
    }
}
