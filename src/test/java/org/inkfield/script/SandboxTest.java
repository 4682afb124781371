package org.inkfield.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.inkfield.io.Cancellation;
import org.inkfield.problem.PdfException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mozilla.javascript.Context;

class SandboxTest {
    private final Map<String, Object> names = new HashMap<>();
    private final HostObject globals = name -> names.getOrDefault(name, Values.ABSENT);
    private final Sandbox sandbox = new Sandbox(globals, Cancellation.NEVER);

    private Object run(String source) {
        return sandbox.run(Script.of(source));
    }

    private ScriptFailure failure(String source) {
        return catchThrowableOfType(ScriptFailure.class, () -> run(source));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            var x = 1; x + 2 + 'a' + x + null + [1, [2]] => 3a1null1,2
            var o = {s: 'a'}, i = 0, a = [1]; o.s += 'b'; a[i++] += 2; o.s + a + i => ab31
            var o = {valueOf: function () { return 1 }, toString: function () { return 't' }}; (o + 1) + `${o}` => 2t
            typeof (new Date(0) + 1) => string
            'a-b-c'.replace(/(\\w)-/g, '$1$1$&$$$2') => aaa-$$2bbb-$$2c
            'abc'.replace('b', "[$`$']") + 'ab'.replace(/(?<x>a)(z)?/, '$<x>$2!') => a[ac]ca!b
            'ab'.replace(/./g, function (m, at) { return m.toUpperCase() + at }) => A0B1
            /(\\d+)/.test('a12'); RegExp.$1 + (/a/ instanceof RegExp) + new RegExp('A', 'i').test('a') => 12truetrue
            'a, b'.split(/, */).concat(['c'], 'd').reverse().join('') + 'a1'.match(/\\d/) + 'ab'.search('b') => dcba11
            [10, 9, 1].sort() + ' ' + [10, 9, 1].sort(function (a, b) { return a - b }) => 1,10,9 1,9,10
            (function () { return Array.prototype.slice.call(arguments, 1).map(Number) })(1, '2', 3) => 2,3
            Math.max.apply(null, [1, 5]) + (function (a, b) { return this.x + a + b }).bind({x: 1}, 2)(3) => 11
            JSON.stringify({a: [1, {b: 'x'}], c: 2}) + JSON.stringify({a: 1, b: 2}, ['b']) => {"a":[1,{"b":"x"}],"c":2}{"b":2}
            JSON.parse('{"a": [7]}').a[0] + eval('1 + 1') + new Function('a', 'return a + 1')(1) => 11
            var a = [1]; a.push(a); a.toString() => 1,
            var s = ''; for (var v of [1, 2]) s += v; for each (var w in [3]) s += w; for (var k in {z: 1}) s += k; s => 123z
            const f = (a, b = 2)=>a + b; let [p, q] = [1, 2]; f(p) + q => 5
            var s = 'const '; for (const n of [1, 2]) { const twice = n * 2; s += twice } s + /const /.source.length => const 246
            [typeof ''.trim, typeof [].indexOf, typeof RegExp] => function,function,function
            var o = {a: [1, 'x"', null], 2: /b/g, d: new Date(5)}; eval(o.toSource()).a[1] + o.toSource() => x"({2:/b/g, "a":[1, "x\\"", null], "d":new Date(5)})
            (function () { return [].shift.call(arguments) + [].join.call(arguments) })('a', 'b', 'c') => ab,c
            var r = /a/; r.compile('b'); r.test('b') + Object.values(Object.assign({p: 1}, null, {q: 2}, {p: 3})) => true3,2
            with ({a: 1}) { a + 1 } => 2
            String.prototype.shout = function () { return this + '!' }; 'a'.shout().padStart(3, '-').repeat(2) => -a!-a!
            try { null.x } catch (e) { e.name + (e instanceof TypeError) + ((function () {}) instanceof Function) } => TypeErrortruetrue
            var sum = 0; for (var i = 0; i < 1e6; i++) sum += i; sum => 499999500000
            var s = ''; for (var i = 0; i < 5e4; i++) s += 'ab'; s.length => 100000
            """)
    void guardsLeaveTheLanguageAsItIs(String source, String expected) {
        assertThat(Values.text(run(source))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "java",
                "Packages",
                "JavaAdapter",
                "JavaImporter",
                "getClass",
                "importClass",
                "XML",
                "Continuation",
                "Script",
                "Proxy",
                "Reflect",
                "Symbol",
                "BigInt",
                "Promise",
                "Map",
                "ArrayBuffer",
                "Iterator",
                "With",
                "Call",
                "JavaException",
                "uneval",
                "({}).__parent__",
                "globalThis.global",
                "[].flat",
                "Array.join",
                "Error.captureStackTrace"
            })
    void nothingLeadsOutside(String name) {
        assertThat(run("typeof " + name)).isEqualTo("undefined");
    }

    @Test
    void aScriptWithAConstantRunsAgain() {
        run("const rate = 2");
        assertThat(run("const rate = 3; rate")).isEqualTo(3.0);
    }

    @Test
    void anExceptionCarriesNoJavaObject() {
        names.put("fail", (HostFunction) arguments -> {
            throw ScriptFailure.error("no");
        });
        assertThat(
                        run(
                                "try { fail() } catch (e) { [e.message, typeof e.javaException, typeof e.rhinoException].join() }"))
                .isEqualTo("no,undefined,undefined");
    }

    @Test
    void sandboxesShareCodeAndNothingElse() {
        Script script =
                Script.of("var seen = [typeof mine, typeof [].mine, RegExp.$1].join(); mine = Array.prototype.mine = 1;"
                        + "/(a)/.test('a'); seen");
        assertThat(sandbox.run(script)).isEqualTo("undefined,undefined,");
        assertThat(sandbox.run(script)).isEqualTo("number,number,a");
        assertThat(new Sandbox(globals, Cancellation.NEVER).run(script)).isEqualTo("undefined,undefined,");
    }

    @Test
    void valuesPassBothWays() {
        List<Object> seen = new ArrayList<>();
        names.put("box", (HostObject) name -> name.equals("0") ? List.of(1, "a") : Values.ABSENT);
        names.put("take", (HostFunction)
                arguments -> seen.addAll(arguments.named("a", "b").all()));
        run("box.own = 2; take(box[0][1] + box.own, box, 1, true); take({b: 'x'})");
        assertThat(seen).containsExactly("a2", names.get("box"), 1.0, true, Values.UNDEFINED, "x");
        assertThat(run("box === this.box")).isEqualTo(true);
        assertThat(((ScriptObject) run("[1, 'b']")).elements()).containsExactly(1.0, "b");
        assertThat(Values.number(sandbox.date(5))).isEqualTo(5);
    }

    @Test
    void aLoadedScriptKeepsItsVariablesToItself() {
        HostObject self = name -> name.equals("n") ? 2 : Values.ABSENT;
        HostObject near = name -> name.equals("m") ? 3 : Values.ABSENT;
        ScriptObject module = sandbox.load(Script.of("var n = this.n; function f(x) { return n * m + x }"), self, near);
        assertThat(((ScriptObject) module.get("f")).call(List.of(1))).isEqualTo(7.0);
        assertThat(run("typeof n + typeof f")).isEqualTo("undefinedundefined");
    }

    @Test
    void failuresSayWhatHappened() {
        names.put("missing", (HostFunction) arguments -> {
            throw ScriptFailure.lacking("missing");
        });
        assertThat(failure("if (").detail()).startsWith("SyntaxError");
        assertThat(failure("nowhere()").detail()).contains("nowhere");
        assertThat(failure("throw 'mine'").detail()).isEqualTo("mine");
        assertThat(failure("try { missing() } catch (e) {}").kind()).isEqualTo(ScriptFailure.Kind.LACKING);
        assertThat(run("1")).isEqualTo(1.0);
    }

    @Test
    void aCancellationEndsAScript() {
        AtomicBoolean isWanted = new AtomicBoolean();
        names.put("cancel", (HostFunction) arguments -> isWanted.getAndSet(true));
        Sandbox cancelled = new Sandbox(globals, new Cancellation(isWanted::get));
        assertThatThrownBy(() -> cancelled.run(Script.of("cancel(); for (;;) try { for (;;); } finally { continue }")))
                .isInstanceOfSatisfying(
                        PdfException.class, e -> assertThat(e.kind()).isEqualTo(PdfException.Kind.CANCELLED));
    }

    @Test
    void aProgramsOwnRhinoContextIsNotUsed() {
        try (Context own = Context.enter()) {
            assertThat(run("typeof java + (1 + 1)")).isEqualTo("undefined2");
            assertThat(Context.getCurrentContext()).isSameAs(own);
        }
    }
}
