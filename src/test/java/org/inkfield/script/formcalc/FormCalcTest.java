package org.inkfield.script.formcalc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.inkfield.script.formcalc.FormCalcException.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormCalcTest {
    private static String run(String source) {
        Object value = FormCalc.compile(source).run(new TinyForm());
        return value == null ? null : Promotion.text(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            2 - 3 * 10 / 2 + 7                          → -6
            (5 - "abc") * "3"                           → 15
            0.1 + .2                                    → 0.3
            1 / 3                                       → 0.33333333333
            5 + null + 3                                → 8
            null * null                                 →
            -null                                       →
            not null                                    → 1
            null == 0                                   → 0
            null <= null                                → 1
            null < 1                                    → 0
            "10" == "10.0"                              → 0
            "10" eq 10.0                                → 1
            "a" < "B"                                   → 1
            0 and 1 or 2 > 1                            → 1
            "say ""hi"" \\u0041" ; a comment            → say "hi" A
            IF ("abc") THEN 1 elseif (2) then 2 else 3 endif → 2
            var s = 0 for i = 1 upto 9 step 2 do s = s + i endfor s → 25
            var s for var i = 3 downto 1 step -1 do s = Concat(s, i) endfor → 321
            var s = 0 foreach v in (1, 2, 3, 4) do if (v == 2) then continue endif s = s + v endfor s → 8
            var i = 0 while (1) do i = i + 1 if (i > 4) then break endif endwhile i → 5
            var a = 1 do var a = 2 end a                → 1
            f(5) func f(n) do if (n < 2) then 1 return endif n * f(n - 1) endfunc → 120
            1 exit 2                                    → 1
            Avg(2.5, 17, null)                          → 9.75
            Sum(null, null)                             →
            Count(1, null, "a")                         → 2
            Min("abc", 15)                              → 0
            Format("99,999", 12)                        → 00,012
            Mod(-13, 3)                                 → -1
            Round(1.005, 2)                             → 1.01
            Round(1.15 * 100)                           → 115
            Ceil(-5.9) + Floor(5.9) + Abs(-1)           → 1
            Pow(2, 10) + Sqrt(9)                        → 1027
            Date()                                      → 35138
            Date2Num("Mar 15, 1996")                    → 35138
            Date2Num("31/02/96", "DD/MM/YY")            → 0
            IsoDate2Num("19960315T20:20:20")            → 35138
            Num2Date(1, "DD/MM/YYYY")                   → 01/01/1900
            Num2Date(Date(), DateFmt(3, "fr_FR"), "fr_FR") → 15 mars 1996
            LocalDateFmt(1)                             → M/d/yy
            Time2Num("13:13:13 GMT", "HH:MM:SS Z")      → 47593001
            IsoTime2Num("01:00:00")                     → 1
            Num2Time(Time(), "HH:MM")                   → 11:00
            Num2GMTime(65593001, "HH:MM:SS Z")          → 18:13:13 GMT
            Round(Apr(35000, 269.50, 360), 5)           → 0.08515
            Round(CTerm(0.10, 500000, 12000), 4)        → 39.1322
            Round(FV(400, 0.10 / 12, 360), 2)           → 904195.17
            Round(PV(400, 0.10 / 12, 360), 2)           → 45580.33
            Round(IPmt(30000, 0.085, 295.50, 7, 3), 2)  → 624.88
            Round(PPmt(30000, 0.085, 295.50, 7, 3), 2)  → 261.62
            Round(NPV(0.10, 500, 1500, 4000, 10000), 2) → 11529.61
            Round(Pmt(25000, 0.085, 12), 2)             → 3403.82
            Round(Rate(12000, 8000, 5), 4)              → 0.0845
            Round(Term(2500, 0.03, 5000), 4)            → 1.9713
            Choose(2, "a", "b")                         → b
            Concat(Exists(nothing), HasValue(" "), Oneof(3, 1, 3), Within("C", "A", "D")) → 0011
            Eval("10 * 3 + 5 * 4")                      → 50
            Concat(UnitType("2.54centimeters"), UnitValue("2in", "cm")) → cm5.08
            At("a😀cd", "c")                            → 3
            Concat(Left("😀bc", 1), Right("abc", 2), Substr("abcd", 2, 2), Len("😀")) → 😀bcbc1
            Stuff("TonyBlue", 5, 0, " ")                → Tony Blue
            Replace("a-b-c", "-")                       → abc
            Concat(Upper("é"), Lower("B"), Ltrim(" c"), Rtrim("d "), Space(1), "e") → Ébcd e
            Concat(Str(4.532, 6, 2), Str(1234, 2))      → `  4.53**`
            Len(Uuid(1))                                → 36
            WordNum(1154.67, 2)                         → One Thousand One Hundred Fifty-four Dollars And Sixty-seven Cents
            Format("MMM D, YYYY", "20020901")           → Sep 1, 2002
            Format("$9,999,999.99", 1234567.89)         → $1,234,567.89
            Parse("$z,zz9.99", "$1,234.50") + 1         → 1235.5
            Encode("é <", "html")                       → &eacute; &lt;
            Decode(Encode("é &?"))                      → é &?
            Decode("&#x41;&yuml;&no;", "html")          → Aÿ&no;
            Upper(null)                                 →
            """)
    void evaluates(String source, String value) {
        assertThat(run(source)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            if (1) then 2                                → SYNTAX
            "open                                        → SYNTAX
            3 / 0 + 1                                    → FAILED
            Left("a")                                    → FAILED
            throw "no"                                   → FAILED
            nothing + 1                                  → UNKNOWN_NAME
            Get("data.txt")                              → FORBIDDEN
            Post("a", "b")                               → FORBIDDEN
            put("a", "b")                                → FORBIDDEN
            while (1) do endwhile                        → OVER_LIMIT
            func f() do f() endfunc f()                  → OVER_LIMIT
            var s = "x" while (1) do s = Concat(s, s) endwhile → OVER_LIMIT
            Space(2000000000)                            → OVER_LIMIT
            Replace(Space(9000), " ", Space(900000))     → OVER_LIMIT
            """)
    void fails(String source, Kind kind) {
        assertThatExceptionOfType(FormCalcException.class)
                .isThrownBy(() -> run(source))
                .matches(fault -> fault.kind() == kind);
    }

    @Test
    void aLongSumIsNoDeepOne() {
        assertThat(run("1" + " + 1".repeat(20_000))).isEqualTo("20001");
        assertThatExceptionOfType(FormCalcException.class).isThrownBy(() -> run("(".repeat(20_000) + "1"));
    }
}
