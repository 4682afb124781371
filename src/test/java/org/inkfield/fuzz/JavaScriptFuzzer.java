package org.inkfield.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.inkfield.io.Cancellation;
import org.inkfield.script.Sandbox;
import org.inkfield.script.Script;
import org.inkfield.script.ScriptFailure;
import org.inkfield.script.Values;

/** The sandbox, with its guards around the language's built-in functions. */
public final class JavaScriptFuzzer {
    private JavaScriptFuzzer() {}

    public static void fuzzerTestOneInput(byte[] data) {
        try {
            new Sandbox(name -> Values.ABSENT, Cancellation.NEVER).run(Script.of(new String(data, UTF_8)));
        } catch (ScriptFailure expected) {
            // The script's own fault.
        }
    }

    public static List<byte[]> seeds() {
        return Seeds.bytes(
                "const a = [3, 1, 2].concat(new Array(9)).sort((x, y) => x - y); a.fill(0, 2).join('-').split(/-+/)",
                "'ab'.repeat(3).padStart(9, 'x').replace(/(a)b/g, '$1$&').localeCompare(`${eval('1 + 2')}`)",
                "try { JSON.parse(JSON.stringify({get a() { return [new Date(0)] }})).b.c } catch (e) { e.message }");
    }
}
