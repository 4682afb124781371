package org.inkfield.script;

import java.util.List;
import org.mozilla.javascript.CompilerEnvirons;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Evaluator;
import org.mozilla.javascript.Function;
import org.mozilla.javascript.Interpreter;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ast.ScriptNode;

/** Rhino's interpreter, which is handed each tree with its {@link Checkpoints}. */
final class GuardingCompiler implements Evaluator {
    private final Interpreter interpreter = new Interpreter();

    @Override
    public Object compile(CompilerEnvirons settings, ScriptNode tree, String source, boolean isFunction) {
        new Checkpoints().addTo(tree);
        return interpreter.compile(settings, tree, source, isFunction);
    }

    @Override
    public Function createFunctionObject(Context context, Scriptable scope, Object code, Object domain) {
        return interpreter.createFunctionObject(context, scope, code, domain);
    }

    @Override
    public org.mozilla.javascript.Script createScriptObject(Object code, Object domain) {
        return interpreter.createScriptObject(code, domain);
    }

    @Override
    public void captureStackInfo(RhinoException exception) {
        interpreter.captureStackInfo(exception);
    }

    @Override
    public String getSourcePositionFromStack(Context context, int[] line) {
        return interpreter.getSourcePositionFromStack(context, line);
    }

    @Override
    public String getPatchedStack(RhinoException exception, String stack) {
        return interpreter.getPatchedStack(exception, stack);
    }

    @Override
    public List<String> getScriptStack(RhinoException exception) {
        return interpreter.getScriptStack(exception);
    }

    @Override
    public void setEvalScriptFlag(org.mozilla.javascript.Script script) {
        interpreter.setEvalScriptFlag(script);
    }
}
