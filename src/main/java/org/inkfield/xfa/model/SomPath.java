package org.inkfield.xfa.model;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.script.ScriptFailure;
import org.inkfield.script.formcalc.Step;
import org.inkfield.script.formcalc.Step.Occurrence;

/** Reads a path that a script gives as a text, such as {@code Order..Row.[Price > 9].Total}. XFA 3.3, "SOM Expressions". */
final class SomPath {
    /**
     * One step.
     *
     * @param test a script that a node must satisfy, or empty
     */
    record Part(Step step, String test, boolean isJavaScript) {}

    private final String path;
    private int at;

    private SomPath(String path) {
        this.path = path;
    }

    static List<Part> parse(String source) {
        String path = source.strip();
        var reader = new SomPath(path.length() > 1 && path.startsWith("!") ? "!." + path.substring(1) : path);
        List<Part> parts = new ArrayList<>();
        while (reader.at < reader.path.length()) {
            parts.add(reader.part());
        }
        return parts;
    }

    private Part part() {
        boolean anyDepth = path.startsWith("..", at);
        at += anyDepth ? 2 : path.startsWith(".", at) ? 1 : 0;
        var name = new StringBuilder();
        for (; at < path.length() && path.charAt(at) != '.' && path.charAt(at) != '['; at++) {
            at += path.charAt(at) == '\\' && at + 1 < path.length() ? 1 : 0;
            name.append(path.charAt(at));
        }
        String index = path.startsWith("[", at) ? enclosed().strip() : "";
        boolean isJavaScript = path.startsWith(".(", at);
        String test = "";
        if (isJavaScript || path.startsWith(".[", at)) {
            at++;
            test = enclosed();
        }
        boolean isAll = index.isEmpty() && (!test.isEmpty() || name.toString().equals("*"));
        return new Part(step(name.toString().strip(), anyDepth, isAll ? "*" : index), test, isJavaScript);
    }

    private Step step(String name, boolean anyDepth, String index) {
        if (index.isEmpty() || index.equals("*")) {
            return new Step(name, anyDepth, index.isEmpty() ? Occurrence.IMPLIED : Occurrence.ALL, 0);
        }
        boolean isRelative = index.startsWith("+") || index.startsWith("-");
        try {
            return new Step(
                    name, anyDepth, isRelative ? Occurrence.RELATIVE : Occurrence.ABSOLUTE, Integer.parseInt(index));
        } catch (NumberFormatException e) {
            throw malformed();
        }
    }

    /** Moves past the brackets that open here, and returns what is between them. */
    private String enclosed() {
        int start = at;
        int depth = 0;
        boolean isQuoted = false;
        do {
            if (at == path.length()) {
                throw malformed();
            }
            char c = path.charAt(at++);
            isQuoted ^= c == '"';
            depth += isQuoted ? 0 : c == '[' || c == '(' ? 1 : c == ']' || c == ')' ? -1 : 0;
        } while (depth > 0);
        return path.substring(start + 1, at - 1);
    }

    private ScriptFailure malformed() {
        return ScriptFailure.error("malformed SOM expression " + path);
    }
}
