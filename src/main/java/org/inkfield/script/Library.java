package org.inkfield.script;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mozilla.javascript.Callable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Function;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/**
 * The standard objects of a sandbox: ECMAScript 5, and a few later methods. Whatever is not listed here is removed, so that a
 * newer Rhino brings in nothing that has not been thought through (ECMA-262, edition 5.1, clause 15).
 */
final class Library {
    /** Bounds the work of a built-in function before it starts, or does the work in its place. */
    @FunctionalInterface
    interface Guard {
        Object call(Call call);
    }

    private static final Guard UNTOUCHED = Call::proceed;
    private static final Guard METERED = call -> call.proceed();

    private static final Library GLOBAL = new Library()
            .with(UNTOUCHED, "Object Function Array String Boolean Number Date Math JSON RegExp NaN Infinity undefined")
            .with(UNTOUCHED, "Error EvalError RangeError ReferenceError SyntaxError TypeError URIError eval globalThis")
            .with(UNTOUCHED, "isNaN isFinite parseInt parseFloat")
            .with(METERED, "escape unescape encodeURI encodeURIComponent decodeURI decodeURIComponent");
    private static final Library OBJECT = new Library()
            .with(UNTOUCHED, "getPrototypeOf getOwnPropertyDescriptor defineProperty isExtensible preventExtensions")
            .with(ObjectGuards::overProperties, "keys getOwnPropertyNames create defineProperties")
            .with(ObjectGuards::overProperties, "freeze seal isFrozen isSealed values entries")
            .with(ObjectGuards::assign, "assign");
    private static final Library OBJECTS = new Library()
            .with(
                    UNTOUCHED,
                    "toString toLocaleString valueOf hasOwnProperty propertyIsEnumerable isPrototypeOf __proto__")
            .with(UNTOUCHED, "__defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__")
            .with(SourceText::of, "toSource");
    private static final Library FUNCTIONS = new Library()
            .with(METERED, "call toString")
            .with(ObjectGuards::apply, "apply")
            .with(ObjectGuards::bind, "bind");
    private static final Library ARRAY =
            new Library().with(UNTOUCHED, "isArray of").with(ArrayGuards::from, "from");
    private static final Library ARRAYS = new Library()
            .with(UNTOUCHED, "push pop")
            .with(ArrayGuards::changing, "reverse shift unshift splice fill")
            .with(ArrayGuards::reading, "slice at")
            .with(SourceText::of, "toSource")
            .with(ArrayGuards::visiting, "every some forEach map filter find findIndex reduce reduceRight")
            .with(ArrayGuards::searching, "indexOf lastIndexOf includes")
            .with(ArrayGuards::sort, "sort")
            .with(ArrayGuards::concat, "concat")
            .with(ArrayGuards::join, "join")
            .with(call -> ArrayGuards.join(call.with()), "toString toLocaleString");
    private static final Library STRING = new Library().with(METERED, "fromCharCode fromCodePoint");
    private static final Library STRINGS = new Library()
            .with(METERED, "toString valueOf charAt charCodeAt codePointAt at substring substr slice")
            .with(TextGuards::collate, "localeCompare")
            .with(METERED, "trim trimLeft trimRight trimStart trimEnd startsWith endsWith")
            .with(TextGuards::changeCase, "toLowerCase toUpperCase toLocaleLowerCase toLocaleUpperCase")
            .with(TextGuards::search, "indexOf lastIndexOf includes")
            .with(TextGuards::match, "match search")
            .with(TextGuards::split, "split")
            .with(TextGuards::replace, "replace replaceAll")
            .with(TextGuards::concat, "concat")
            .with(TextGuards::repeat, "repeat")
            .with(TextGuards::pad, "padStart padEnd");
    private static final Library PATTERNS = new Library()
            .with(UNTOUCHED, "lastIndex source flags global ignoreCase multiline dotAll sticky unicode")
            .with(METERED, "toString")
            .with(TextGuards::newPattern, "compile")
            .with(TextGuards::execute, "exec test");
    private static final Library ERRORS =
            new Library().with(UNTOUCHED, "message fileName lineNumber").with(METERED, "toString");
    private static final Library JSON =
            new Library().with(ObjectGuards::parse, "parse").with(ObjectGuards::stringify, "stringify");

    private final Map<String, Guard> members = new HashMap<>();

    private Library() {
        for (String name : List.of("constructor", "prototype", "length", "name")) {
            members.put(name, UNTOUCHED);
        }
    }

    private Library with(Guard guard, String names) {
        for (String name : names.split(" ", -1)) {
            members.put(name, guard);
        }
        return this;
    }

    static boolean hasGlobal(String name) {
        return GLOBAL.members.containsKey(name);
    }

    static void install(Context context, ScriptableObject global) {
        context.initSafeStandardObjects(global, false);
        GLOBAL.restrict(global, global);
        OBJECT.restrict(member(global, "Object"), global);
        OBJECTS.restrict(prototype(global, "Object"), global);
        FUNCTIONS.restrict(prototype(global, "Function"), global);
        ARRAY.restrict(member(global, "Array"), global);
        ARRAYS.restrict(prototype(global, "Array"), global);
        STRING.restrict(member(global, "String"), global);
        STRINGS.restrict(prototype(global, "String"), global);
        PATTERNS.restrict(prototype(global, "RegExp"), global);
        TextGuards.fixPrototype(prototype(global, "RegExp"));
        new Library().restrict(member(global, "Error"), global);
        ERRORS.restrict(prototype(global, "Error"), global);
        JSON.restrict(member(global, "JSON"), global);
        for (String name : List.of("max", "min", "hypot")) {
            guard(member(global, "Math"), name, METERED, global);
        }
        guardConstructor(global, "Function", TextGuards::newFunction);
        guardConstructor(global, "RegExp", TextGuards::newPattern);
    }

    private void restrict(ScriptableObject holder, Scriptable global) {
        for (Object id : holder.getAllIds()) {
            if (id instanceof String name) {
                Guard guard = members.get(name);
                if (guard == null) {
                    holder.delete(name);
                } else if (!guard.equals(UNTOUCHED)) {
                    guard(holder, name, guard, global);
                }
            }
        }
    }

    private static Builtin guard(ScriptableObject holder, String name, Guard guard, Scriptable global) {
        Callable original = (Callable) holder.get(name, holder);
        Builtin guarded = new Builtin(
                global,
                (context, scope, self, arguments) -> guard.call(new Call(original, context, scope, self, arguments)));
        holder.put(name, holder, guarded);
        return guarded;
    }

    private static void guardConstructor(ScriptableObject global, String name, Guard guard) {
        Function original = (Function) member(global, name);
        ScriptableObject prototype = prototype(global, name);
        prototype.put(
                "constructor", prototype, guard(global, name, guard, global).constructing(original));
    }

    private static ScriptableObject member(Scriptable holder, String name) {
        return (ScriptableObject) holder.get(name, holder);
    }

    private static ScriptableObject prototype(Scriptable global, String name) {
        return member(member(global, name), "prototype");
    }
}
