package org.inkfield.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.inkfield.script.formcalc.FormCalc;
import org.inkfield.script.formcalc.FormCalcException;
import org.inkfield.script.formcalc.TinyForm;

/** FormCalc's grammar and its built-in functions. */
public final class FormCalcFuzzer {
    private FormCalcFuzzer() {}

    public static void fuzzerTestOneInput(byte[] data) {
        try {
            FormCalc.compile(new String(data, UTF_8)).run(new TinyForm());
        } catch (FormCalcException expected) {
            // The script's own fault.
        }
    }

    public static List<byte[]> seeds() {
        return Seeds.bytes(
                "func f(n) do if (n < 2) then 1 else n * f(n - 1) endif endfunc var s for i = 1 upto 3 do s = f(i) endfor",
                "foreach v in (1, \"a\"\"\\u0041\", null) do while (not v | 0) do break endwhile endfor ; c\n$.a[*]..b.#c[+1]",
                "Concat(Str(1e3, 9, 2), WordNum(12.5, 2), Stuff(\"abc\", 2, 1, \"x\"), Substr(\"abc\", 1, 9), Right(1, 2))",
                "Num2Date(Date2Num(\"1/2/03\", \"D/M/YY\") + 9, DateFmt(4)) Num2Time(IsoTime2Num(\"10:11Z\"), LocalTimeFmt(1))",
                "Round(Apr(9, 2, 5) + IPmt(9, .1, 2, 1, 2) + NPV(1, 2) + Mod(3, 2), 3) UnitValue(\"2cm\", \"pt\") Eval(\"1\")",
                "Decode(Encode(Format(\"z9.9\", 1), \"html\"), \"xml\") Decode(\"%41\") Parse(\"A9\", \"a1\") Choose(1, 2)");
    }
}
