package org.inkfield.script;

import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.CompilerEnvirons;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import org.mozilla.javascript.ErrorReporter;
import org.mozilla.javascript.Evaluator;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.Scriptable;

/** Rhino as one sandbox uses it: interpreted, metered, and with no way to Java or XML. */
final class ScriptContext extends Context {
    private static final ContextFactory FACTORY = new ContextFactory();
    private static final int STEPS_BETWEEN_CHECKS = 400;
    private static final int DEEPEST_CALL = 1000;
    private static final int LONGEST_SOURCE = 2 << 20;
    private static final int BYTES_TO_COMPILE_A_CHARACTER = 200;

    private @Nullable Meter meter;
    private boolean isCompilingTheForm;

    ScriptContext() {
        super(FACTORY);
        setInterpretedMode(true);
        setLanguageVersion(VERSION_ES6);
        setLocale(Locale.US);
        setClassShutter(name -> false);
        setMaximumInterpreterStackDepth(DEEPEST_CALL);
        setInstructionObserverThreshold(STEPS_BETWEEN_CHECKS);
    }

    /** The meter of the script that is running in this context. */
    static Meter meter(Context context) {
        Meter meter = ((ScriptContext) context).meter;
        if (meter == null) {
            throw new IllegalStateException("No script is running");
        }
        return meter;
    }

    void measureWith(@Nullable Meter next) {
        meter = next;
    }

    /** Binds the context to this thread until it is closed. */
    Context bind() {
        return FACTORY.enterContext(this);
    }

    Object compileOrFailure(String source) {
        if (source.length() > LONGEST_SOURCE) {
            return ScriptFailure.limit("memory");
        }
        isCompilingTheForm = true;
        try {
            return compileString(source, "script", 1, null);
        } catch (RhinoException e) {
            return ScriptFailure.error("SyntaxError: " + e.details() + " (line " + e.lineNumber() + ")");
        } catch (Stop stop) {
            return stop.reason();
        } catch (StackOverflowError | OutOfMemoryError e) {
            return ScriptFailure.limit("memory");
        } catch (RuntimeException e) {
            return ScriptFailure.error(e.toString());
        } finally {
            isCompilingTheForm = false;
        }
    }

    /** Everything that is compiled passes here, also for eval and Function. */
    @Override
    protected Object compileImpl(
            Scriptable scope,
            String source,
            String name,
            int line,
            Object domain,
            boolean isFunction,
            Evaluator ignored,
            ErrorReporter reporter,
            Consumer<CompilerEnvirons> settings) {
        if (!isCompilingTheForm) {
            meter(this).reserve((long) source.length() * BYTES_TO_COMPILE_A_CHARACTER);
        }
        return super.compileImpl(
                scope,
                ConstDeclarations.asLet(source, this),
                "script",
                line,
                domain,
                isFunction,
                new GuardingCompiler(),
                reporter,
                settings);
    }

    @Override
    public boolean hasFeature(int feature) {
        return switch (feature) {
            case FEATURE_E4X, FEATURE_PARENT_PROTO_PROPERTIES, FEATURE_ENHANCED_JAVA_ACCESS -> false;
            case FEATURE_RESERVED_KEYWORD_AS_IDENTIFIER -> true;
            default -> super.hasFeature(feature);
        };
    }

    @Override
    protected void observeInstructionCount(int count) {
        meter(this).charge(count);
    }
}
