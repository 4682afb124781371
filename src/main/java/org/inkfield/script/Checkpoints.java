package org.inkfield.script;

import org.mozilla.javascript.Node;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.ScriptNode;

/**
 * Rewrites a parsed script so that it calls the {@link Operators}. Rhino itself looks at the budget only where code branches,
 * and joins texts lazily, so that thirty additions make a gigabyte. Syntax whose work cannot be metered is refused.
 */
final class Checkpoints {
    private static final int OPERATIONS_BETWEEN_CHECKS = 16;
    /** A stack trace repeats a function's name for each call. */
    private static final int LONGEST_NAME = 500;

    /** Rhino numbers them in 15 bits, and prints a stack trace when those run out. */
    private static final int MOST_VARIABLES = 30_000;

    private static final long MOST_PATTERN_STEPS = 200_000_000;

    private int operations;
    private long patternSteps;

    void addTo(ScriptNode script) {
        for (int i = 0; i < script.getRegexpCount(); i++) {
            patternSteps += TextGuards.stepsToCompile(script.getRegexpString(i), script.getRegexpFlags(i));
        }
        if (patternSteps > MOST_PATTERN_STEPS) {
            throw Stop.time();
        } else if (script.getSymbols().size() > MOST_VARIABLES) {
            throw Stop.memory();
        }
        rewrite(script);
        for (int i = 0; i < script.getFunctionCount(); i++) {
            FunctionNode function = script.getFunctionNode(i);
            if (function.isGenerator() || function.isES6Generator()) {
                throw lacking("yield");
            } else if (function.getName().length() > LONGEST_NAME) {
                throw Stop.memory();
            }
            addTo(function);
            Node check = new Node(Token.CALL, name(Operators.CHECK));
            function.getLastChild().addChildToFront(new Node(Token.EXPR_VOID, check));
        }
    }

    private void rewrite(Node node) {
        switch (node.getType()) {
            case Token.BIGINT -> throw lacking("BigInt");
            case Token.DOTDOTDOT -> throw lacking("...");
            case Token.SUPER -> throw lacking("super");
            case Token.SETPROP_OP, Token.SETELEM_OP, Token.SET_REF_OP -> rewriteAdditionInPlace(node);
            default -> {}
        }
        if (node.getProp(Node.OBJECT_IDS_PROP) instanceof Object[] keys) {
            for (Object key : keys) {
                if (key instanceof Node computed) {
                    rewrite(computed);
                }
            }
        }
        Node previous = null;
        for (Node child = node.getFirstChild(); child != null; child = previous.getNext()) {
            rewrite(child);
            operations += weight(node, child);
            boolean isDue = operations >= OPERATIONS_BETWEEN_CHECKS && weight(node, child) > 0;
            if (isDue) {
                operations = 0;
                Node check = new Node(Token.CALL, name(Operators.CHECK));
                if (previous == null) {
                    node.replaceChild(child, check);
                } else {
                    node.replaceChildAfter(previous, check);
                }
                check.addChildToBack(child);
                previous = check;
            } else {
                previous = child;
            }
        }
        if (node.getType() == Token.ADD || node.getType() == Token.STRING_CONCAT) {
            node.addChildToFront(name(node.getType() == Token.ADD ? Operators.ADD : Operators.JOIN));
            node.setType(Token.CALL);
        }
    }

    /** Turns {@code a.b += c} into {@code addTo(property(a, "b"), c)}, as the old value cannot be an argument where it lies. */
    private static void rewriteAdditionInPlace(Node node) {
        Node addition = node.getLastChild();
        if (addition.getType() != Token.ADD) {
            return;
        } else if (node.getType() == Token.SET_REF_OP) {
            throw lacking("+=");
        }
        Node owner = node.getFirstChild();
        Node key = owner.getNext();
        Node operand = addition.getLastChild();
        node.removeChildren();
        node.setType(Token.CALL);
        node.addChildToBack(name(Operators.ADD_TO));
        node.addChildToBack(new Node(Token.CALL, name(Operators.PROPERTY), owner, key));
        node.addChildToBack(operand);
    }

    /** Above 0 for an operand that is a plain value, so that it may be passed through a check. */
    private static int weight(Node parent, Node child) {
        if (child.getType() == Token.INC || child.getType() == Token.DEC) {
            return 1;
        } else if (child.getNext() != null) {
            return 0;
        }
        int type = parent.getType();
        return switch (type) {
            // Setting an element or a length can grow an array by half.
            case Token.SETPROP, Token.SETELEM, Token.SETPROP_OP, Token.SETELEM_OP -> OPERATIONS_BETWEEN_CHECKS;
            case Token.CALL, Token.NEW -> child.equals(parent.getFirstChild()) ? 0 : 1;
            case Token.GETELEM, Token.SHEQ, Token.SHNE, Token.IN, Token.EXP, Token.COMPUTED_PROPERTY -> 1;
            default -> type >= Token.BITOR && type <= Token.NEG ? 1 : 0;
        };
    }

    private static Node name(String name) {
        return Node.newString(Token.NAME, name);
    }

    private static Stop lacking(String what) {
        return new Stop(ScriptFailure.lacking(what));
    }
}
