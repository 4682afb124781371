package org.inkfield.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.concurrent.atomic.AtomicLong;
import org.inkfield.io.Cancellation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private static final String BIG =
            "var big = 'a'.repeat(1e6), huge = new Array(4e9), many = new Array(2e4).fill(big);";

    private final AtomicLong ticks = new AtomicLong();
    private final HostObject globals =
            name -> name.equals("tick") ? (HostFunction) arguments -> ticks.incrementAndGet() : Values.ABSENT;
    private final Sandbox sandbox = new Sandbox(globals, Cancellation.NEVER);

    private static ScriptFailure.Kind failure(Sandbox sandbox, Script script) {
        ScriptFailure failure = catchThrowableOfType(ScriptFailure.class, () -> sandbox.run(script));
        return failure == null ? null : failure.kind();
    }

    /** The limit must come from a guard, so the thread's allocation shows that the heap was never exhausted. */
    private void assertStopped(String source) {
        Sandbox own = new Sandbox(globals, Cancellation.NEVER);
        own.run(Script.of(BIG));
        long before = Meter.allocated();
        assertThat(failure(own, Script.of(source))).isEqualTo(ScriptFailure.Kind.LIMIT);
        assertThat(Meter.allocated() - before).isLessThan(3 * Meter.BYTES);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "for (;;) try { for (;;); } catch (e) {} finally { continue }",
                "(function f() { f() })()",
                "(function f() { return f() })()",
                "var o = {get x() { return this.x }}; for (;;) try { o.x } catch (e) {}",
                "(function f() { [1].forEach(f) })()",
                "var a = []; for (;;) a.push({})",
                "var a = [1, 2, 3]; for (;;) a.length = Math.floor(a.length * 1.4)",
                "for (;;) tick(big)",
                "huge.indexOf(1)",
                "huge.join()",
                "huge + ''",
                "huge.sort()",
                "huge.fill(0)",
                "[].concat(huge)",
                "huge.reverse()",
                "huge.forEach(tick)",
                "Array.from({length: 4e9})",
                "tick.apply(null, huge)",
                "JSON.stringify(huge)",
                "[].lastIndexOf.call({length: 9e15}, 1)",
                "for (var x of huge);",
                "for (var i = 0, o = {}; i < 1e4; i++) o = Object.create(o); huge.length = 1e6; huge.__proto__ = o; [].indexOf.call(huge, 1)",
                "big.localeCompare(big)",
                "Object.assign({}, big, big)",
                "var a = [1]; for (var i = 0; i < 60; i++) a = [a, {a: a}]; a.toSource()",
                "eval('var ' + Array.from({length: 4e4}, (none, i) => 'v' + i))",
                "many.join()",
                "many.indexOf('a'.repeat(999999) + 'b')",
                "many.map(Number)",
                "Math.max.apply(null, many)",
                "''.concat.apply('', many)",
                "Function.apply(null, many)",
                "JSON.stringify(many)",
                "'x'.repeat(1e9)",
                "''.padStart(1e9)",
                "'ß'.repeat(5e5).toUpperCase()",
                "escape('%'.repeat(1e6))",
                "big.indexOf('a'.repeat(5e5) + 'b')",
                "big.replace(/a{9}/g, big)",
                "big.replace('a', \"$'\".repeat(999))",
                "Object.keys(big)",
                "for (;;) many.push(big.split(''))",
                "var s = 'x'; for (;;) s += s",
                "var o = {s: 'x'}; for (;;) o.s += o.s",
                "var s = 'x'; for (;;) s = `${s}${s}`",
                "var a = [1]; for (var i = 0; i < 60; i++) a = [a, a]; JSON.stringify(a)",
                "var a = ['']; for (var i = 0; i < 60; i++) a = [a, a]; a.join('')",
                "/(a+)+$/.test('a'.repeat(48) + '!')",
                "new RegExp('a'.repeat(4e4) + 'b').test(big)",
                "new RegExp(big)",
                "new RegExp('(?=(.*))'.repeat(150)).exec(big)",
                "new RegExp('[\\0-\\uffff]'.repeat(5000), 'i')",
                "eval('1,'.repeat(5e5) + 1)",
                "eval('(function ' + 'f'.repeat(1e5) + '() {})')"
            })
    void aRunawayIsStopped(String source) {
        assertStopped(source);
    }

    @Test
    void codeWithoutABranchIsStoppedToo() {
        StringBuilder calls = new StringBuilder("function f0() {}");
        StringBuilder texts = new StringBuilder();
        for (int i = 1; i < 500; i++) {
            calls.append("function f%d() { f%d(); f%<d() }".formatted(i, i - 1));
            texts.insert(0, "var t%d = big + %<d;".formatted(i)).append("t%d[0];".formatted(i));
        }
        assertStopped(calls + "f60()");
        assertStopped(texts.toString());
        assertStopped("var s = 'x';" + "s += s;".repeat(30) + "s[0]");
    }

    @Test
    void emptyTextsDoNotPileUp() {
        assertThat(sandbox.run(Script.of("var s = ''; for (var i = 0; i < 99; i++) s += s; s + 'a' == 'a'")))
                .isEqualTo(true);
    }

    @Test
    void aLengthIsAskedForOnlyOnce() {
        String growing = "var n = 0; [].indexOf.call({get length() { return n++ ? 9e15 : 1 }}, 1)";
        assertThat(sandbox.run(Script.of(growing))).isEqualTo(-1.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"9n ** 9999999999n", "[...new Array(4e9)]", "function* g() {}", "eval('9n')"})
    void syntaxThatCannotBeMeteredIsLacking(String source) {
        assertThat(failure(sandbox, Script.of(source))).isEqualTo(ScriptFailure.Kind.LACKING);
    }

    @Test
    void deepNestingFails() {
        assertThat(failure(sandbox, Script.of("(".repeat(100_000)))).isNotNull();
        assertThat(failure(sandbox, Script.of("eval('['.repeat(1e5))"))).isNotNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"text", "(function (t) { return function () { return t } })(text)", "tick.bind(null, text)"})
    void memoryKeptBetweenRunsIsBounded(String holder) {
        sandbox.run(Script.of("var kept = []"));
        Script keep = Script.of("var text = 'x'.repeat(1e6); kept.push(" + holder + ")");
        int runs = 0;
        while (failure(sandbox, keep) == null && runs < 200) {
            sandbox.renew();
            runs++;
        }
        assertThat(runs).isBetween(20, 100);
        assertThat(sandbox.run(Script.of("kept = 1; kept"))).isEqualTo(1.0);
    }

    @Test
    void garbageIsNotHeldAgainstASandbox() {
        sandbox.run(Script.of(
                "var a = '', b = '', line = 'x'.repeat(100); while (a.length < 9e5) { a += line; b += line }"));
        sandbox.run(Script.of(
                "var kept = [(function () { 'use strict'; return arguments })(1), new Error(), /a/, new Date()]"));
        Script waste = Script.of("var text = 'x'.repeat(1e6); a.length / b.length");
        for (int i = 0; i < 200; i++) {
            sandbox.renew();
            assertThat(sandbox.run(waste)).isEqualTo(1.0);
        }
    }

    @Test
    void manyRunawaysCostAFewBudgets() {
        String source = "for (;;) tick()";
        failure(new Sandbox(globals, Cancellation.NEVER), Script.of(source));
        long full = ticks.getAndSet(0);
        for (int field = 0; field < 50; field++) {
            failure(sandbox, Script.of(source));
        }
        // About four budgets in place of fifty. The bytes that a call allocates vary with how far it has been compiled.
        assertThat(ticks.getAndSet(0)).isLessThan(10 * full);
    }

    @Test
    void aRunawayCostsOneBudgetInItsRowAndNoneInAnother() {
        Script shared = Script.of("for (;;) tick()");
        assertThat(failure(sandbox, shared)).isEqualTo(ScriptFailure.Kind.LIMIT);
        long full = ticks.getAndSet(0);
        assertThat(failure(sandbox, shared)).isEqualTo(ScriptFailure.Kind.LIMIT);
        assertThat(ticks).hasValue(0);
        failure(new Sandbox(globals, Cancellation.NEVER), shared);
        assertThat(ticks.get()).isGreaterThan(full / 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Object.defineProperty(r, 'exec', {value: Object})",
                "r.__proto__ = {__proto__: RegExp.prototype}",
                "RegExp.prototype.exec = Object",
                "r.exec = Object",
                "Object.defineProperty(r, 'flags', {get: function () { Object.defineProperty(r, 'exec', {value: Object}); return 'g' }})"
            })
    void aPatternKeepsItsMeteredExec(String change) {
        long before = Meter.allocated();
        failure(sandbox, Script.of("var r = /a/g;" + change + "; 'a'.match(r); 'a'.replace(r, '')"));
        assertThat(Meter.allocated() - before).isLessThan(Meter.BYTES);
    }

    @Test
    void aMegabyteOfScriptFits() {
        StringBuilder source = new StringBuilder();
        for (int i = 0; source.length() < 1_100_000; i++) {
            source.append(
                    "function f%d(a) { if (a.length > 1) { return 'The field ' + a + ' is wrong.' } return %<d }\n"
                            .formatted(i));
        }
        assertThat(sandbox.run(Script.of(source + "f9000('')"))).isEqualTo(9000.0);
    }
}
