package org.inkfield.script;

import java.util.BitSet;
import org.mozilla.javascript.CompilerEnvirons;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Parser;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.ast.VariableDeclaration;

/**
 * Spells each {@code const} as {@code let}. Rhino sets a constant only once, so that one in a loop would keep its first value,
 * and a field's script would fail the second time that it runs.
 */
final class ConstDeclarations {
    private static final String CONST = "const ";
    private static final String LET = "let   ";

    private ConstDeclarations() {}

    /** The parser tells the declarations from the same word in a text, a comment or a name. */
    static String asLet(String source, Context context) {
        if (!source.contains(CONST)) {
            return source;
        }
        var settings = new CompilerEnvirons();
        settings.initFromContext(context);
        var starts = new BitSet();
        try {
            new Parser(settings).parse(source.replace(CONST, LET), "script", 1).visit(node -> {
                if (node instanceof VariableDeclaration) {
                    starts.set(Math.max(0, node.getAbsolutePosition()));
                }
                return true;
            });
        } catch (RhinoException toldWhenCompiled) {
            return source;
        }
        char[] respelled = source.toCharArray();
        starts.stream()
                .filter(at -> source.startsWith(CONST, at))
                .forEach(at -> LET.getChars(0, LET.length(), respelled, at));
        return new String(respelled);
    }
}
