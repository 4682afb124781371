package org.inkfield.form.script.xfa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.inkfield.form.script.xfa.Hybrid.BOX;
import static org.inkfield.form.script.xfa.Hybrid.BUTTON;
import static org.inkfield.form.script.xfa.Hybrid.TEXT;
import static org.inkfield.form.script.xfa.Hybrid.box;
import static org.inkfield.form.script.xfa.Hybrid.calc;
import static org.inkfield.form.script.xfa.Hybrid.field;
import static org.inkfield.form.script.xfa.Hybrid.js;
import static org.inkfield.form.script.xfa.Hybrid.on;

import java.util.List;
import java.util.Map;
import org.inkfield.field.Choice;
import org.inkfield.field.FillOption;
import org.inkfield.form.model.AcroForm;
import org.inkfield.testing.TestForm;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XfaEventsTest {
    private static final String NUMBER = "<ui><numericEdit/></ui>";
    private static final String GLOBAL = "<bind match='global'/>";

    private static String calculated(String name, String script) {
        return field(name, NUMBER + "<calculate>" + script + "</calculate>");
    }

    /** Yes opens a field that the form locks as it opens, and No clears and locks it. */
    private static Hybrid conditional() {
        return Hybrid.of(
                box("q", "Y", GLOBAL + on("change", js("why.access = this.rawValue == 'Y' ? 'open' : 'readOnly';")))
                        + box("q", "N", GLOBAL + on("change", calc("why = null why.access = \"readOnly\"")))
                        + field("why", on("initialize", js("this.rawValue = ''; this.access = 'readOnly';")))
                        + field("other", ""),
                "",
                "q[0]",
                BOX,
                "q[1]",
                BOX,
                "why[0]",
                TEXT,
                "other[0]",
                TEXT);
    }

    @Test
    void aBoxOpensAFieldAndTheOtherBoxClosesIt() {
        Hybrid yes = conditional().fill(form -> form.set("q[0]", true).set("why", "because"));
        assertThat(yes.form().field("why").isReadOnly()).isFalse();
        assertThat(yes.packet("form")).contains("<field name=\"why\" access=\"open\"/>");
        assertThat(yes.codes()).isEmpty();

        Hybrid no = yes.fill(form -> form.set("q[1]", true));
        assertThat(no.form().get("q[0]").isOn()).isFalse();
        assertThat(no.value("why")).isEmpty();
        assertThat(no.form().field("why").isReadOnly()).isTrue();
        assertThat(no.packet("datasets")).contains("<q>N</q><why></why>");
        assertThat(no.packet("form")).contains("access=\"readOnly\"");
    }

    @Test
    void aSavedFormOpensAsItWasLeft() {
        Hybrid opened = conditional().fill(form -> form.set("q[0]", true));
        Hybrid later = opened.with("why", "later").with("other", "x");
        assertThat(later.value("why")).isEqualTo("later");
        assertThat(later.form().field("why").isReadOnly()).isFalse();
    }

    @Test
    void openingSparesWhatWasFilledWithoutScripts() {
        Hybrid filled = conditional()
                .fill(form -> form.enable(FillOption.NO_SCRIPTS).set("why", "mine"))
                .with("other", "x");
        assertThat(filled.value("why")).isEqualTo("mine");
        assertThat(filled.form().field("why").isReadOnly()).isFalse();
    }

    @Test
    void aSubformsPresenceAndAccessReachItsFields() {
        Hybrid form = Hybrid.of(
                field("a", on("exit", js("s.presence = 'visible'; s.access = this.rawValue;")))
                        + "<subform name='s' presence='hidden'>" + field("b", "")
                        + "<field name='c' presence='hidden'/></subform>",
                "",
                "a[0]",
                TEXT,
                "s[0].b[0]",
                TEXT + "/F 6",
                "s[0].c[0]",
                TEXT + "/F 6");
        Hybrid filled = form.with("a", "protected");
        assertThat(filled.form().field("b").isHidden()).isFalse();
        assertThat(filled.form().field("b").isReadOnly()).isTrue();
        assertThat(filled.form().field("c").isHidden()).isTrue();
        assertThat(filled.packet("form")).contains("<subform name=\"s\" presence=\"visible\" access=\"protected\"");
        assertThat(filled.with("a", "open").form().field("b").isReadOnly()).isFalse();
    }

    @Test
    void calculationsFollowWhatTheyReadInAnyOrderAndLanguage() {
        String row = "<subform name='r'><occur max='-1'/>" + field("n", NUMBER) + calculated("twice", calc("n * 2"))
                + "</subform>";
        Hybrid filled = Hybrid.texts(
                        calculated("gross", js("total.rawValue + 0.1 + 0.2"))
                                + calculated("total", calc("Sum(r[*].twice)"))
                                + row,
                        "gross",
                        "total",
                        "r[0].n",
                        "r[0].twice",
                        "r[1].n",
                        "r[1].twice")
                .fill(form -> form.set("f[0].r[0].n[0]", "1").set("f[0].r[1].n[0]", "20"));
        assertThat(filled.value("gross")).isEqualTo("42.3");
        assertThat(filled.packet("datasets")).contains("<total>42</total>");
        assertThat(filled.codes()).isEmpty();
    }

    @Test
    void aPersonOverridesACalculationOnlyWhereTheFormAllows() {
        String template =
                field("a", NUMBER) + field("b", NUMBER + "<calculate override='%s'>" + calc("a + 1") + "</calculate>");
        Hybrid free = Hybrid.texts(template.formatted("ignore"), "a", "b");
        assertThat(free.with("b", "7").with("a", "1").value("b")).isEqualTo("7");
        assertThat(free.with("a", "1").with("a", "2").value("b")).isEqualTo("3");
        Hybrid elsewhere = free.fill(form -> form.enable(FillOption.NO_SCRIPTS).set("b", "7"));
        assertThat(elsewhere.fill(form -> form.set("a", "1").set("a", "2")).value("b"))
                .isEqualTo("7");
        Hybrid fixed = Hybrid.texts(template.formatted("error"), "a", "b")
                .fill(form -> form.set("a", "1").set("b", "7"));
        assertThat(fixed.value("b")).isEqualTo("2");
        assertThat(fixed.codes()).containsExactly("value.changed-by-script");
    }

    @Test
    void aChangeScriptRewritesOrRejects() {
        Hybrid form = Hybrid.texts(
                field(
                        "a",
                        on(
                                "change",
                                js(
                                        "if (/\\d/.test(xfa.event.newText)) { xfa.event.change = '';"
                                                + " xfa.host.messageBox('Letters only.'); } else xfa.event.change = xfa.event.change.toUpperCase();"))),
                "a");
        assertThat(form.with("a", "ann").value("a")).isEqualTo("ANN");
        assertThatThrownBy(() -> form.with("a", "r2")).hasMessageContaining("Letters only.");
    }

    @Test
    void aValidationScriptRefusesOrWarns() {
        String template = field(
                "a",
                NUMBER + "<validate %s>" + calc("$ < 10")
                        + "<message><text name='scriptTest'>Too many.</text></message></validate>");
        assertThatThrownBy(() -> Hybrid.texts(template.formatted(""), "a").with("a", "10"))
                .hasMessageContaining("Too many.");
        assertThat(Hybrid.texts(template.formatted(""), "a")
                        .with("a", "9")
                        .with("a", "")
                        .codes())
                .isEmpty();
        assertThat(Hybrid.texts(template.formatted("scriptTest='warning'"), "a")
                        .with("a", "10")
                        .codes())
                .containsExactly("form.alert");
    }

    @Test
    void aTotalThatFailsItsTestIsToldAtTheEnd() {
        Hybrid form = Hybrid.texts(
                field("a", NUMBER)
                        + field("b", NUMBER)
                        + field(
                                "sum",
                                NUMBER + "<calculate>" + calc("a + b") + "</calculate><validate>" + calc("$ == 100")
                                        + "</validate>"),
                "a",
                "b",
                "sum");
        assertThat(form.fill(f -> f.set("a", "40").set("b", "60")).codes()).isEmpty();
        assertThat(form.with("a", "40").codes()).containsExactly("xfa.doubted-value");
    }

    @Test
    void aListGivesAnotherItsChoices() {
        String list = "<ui><choiceList/></ui>";
        Hybrid filled = Hybrid.of(
                        field(
                                        "land",
                                        list + "<items><text>Peru</text></items><items save='1'><text>PE</text></items>"
                                                + on(
                                                        "change",
                                                        js(
                                                                "town.clearItems(); town.addItem('Lima', this.boundItem(xfa.event.newText) + 1);"
                                                                        + " town.mandatory = 'error';")))
                                + field("town", list),
                        "",
                        "land[0]",
                        TEXT + "/FT/Ch/Ff 131072/Opt[[(PE)(Peru)]]",
                        "town[0]",
                        TEXT + "/FT/Ch/Ff 131072")
                .fill(form -> form.setAll(Map.of("town", "Lima", "land", "Peru")));
        assertThat(filled.form().field("town").options()).containsExactly(new Choice("PE1", "Lima"));
        assertThat(filled.form().field("town").isRequired()).isTrue();
        assertThat(filled.packet("datasets")).contains("<town>PE1</town>");
        assertThat(filled.packet("form")).contains("<text>Lima</text>", "<validate nullTest=\"error\"/>");
    }

    @Test
    void anExclusiveGroupHearsOfItsButtons() {
        String group = "<exclGroup name='g'>" + box("y", "Y", on("click", js("log.rawValue += 'click';")))
                + box("n", "N", "") + on("change", js("log.rawValue = this.rawValue + this.selectedMember().name;"))
                + "</exclGroup>";
        Hybrid filled = Hybrid.of(
                        group + field("log", ""),
                        "",
                        "g[0].y[0]",
                        BOX,
                        "g[0].n[0]",
                        "/FT/Btn" + TestForm.states("N", 7),
                        "log[0]",
                        TEXT)
                .fill(form -> form.set("n", true).set("y", true));
        assertThat(filled.value("log")).isEqualTo("Yyclick");
        assertThat(filled.form().get("n").isOn()).isFalse();
    }

    @Test
    void aRadioGroupIsOneFieldWithAContainerForEachButton() {
        String template = "<exclGroup name='g'>" + box("y", "Y", "")
                + box("n", "N", on("click", js("log.rawValue = g.rawValue + this.rawValue; y.presence = 'hidden';")))
                + "</exclGroup>" + field("log", on("exit", calc("g = $")));
        byte[] bytes = Hybrid.source(template, "")
                .parent("/T(f[0].g[0])/FT/Btn/Ff 32768/Kids[9 0 R 10 0 R]")
                .widget("/Parent 8 0 R/F 4" + TestForm.states("Y", 7))
                .widget("/Parent 8 0 R/F 4" + TestForm.states("N", 7))
                .field("/T(f[0].log[0])" + TEXT)
                .bytes();
        Hybrid form = new Hybrid(bytes, List.of());
        Hybrid no = form.with("g", "N");
        assertThat(no.value("log")).isEqualTo("NN");
        assertThat(no.form().field("g").isHidden()).isFalse();
        assertThat(no.packet("form")).contains("<field name=\"y\" presence=\"hidden\"/>");
        assertThat(form.with("log", "Y").value("g")).isEqualTo("Y");
    }

    @Test
    void oneStreamForAllPacketsGetsTheSavedStateToo() {
        String xdp = "<xdp><template><subform name='f'>" + field("a", on("exit", calc("b.access = \"open\"")))
                + field("b", on("initialize", calc("$.access = \"readOnly\""))) + field("c", "")
                + "</subform></template></xdp>";
        byte[] bytes = new TestForm()
                .object(TestPdf.stream("", xdp))
                .form("/XFA 5 0 R")
                .field("/T(f[0].a[0])" + TEXT)
                .field("/T(f[0].b[0])" + TEXT)
                .field("/T(f[0].c[0])" + TEXT)
                .bytes();
        Hybrid filled =
                new Hybrid(bytes, List.of()).with("a", "1").with("c", "2").with("b", "3");
        assertThat(filled.value("b")).isEqualTo("3");
        assertThat(filled.codes()).isEmpty();
    }

    @Test
    void aButtonResetsAndNeverSubmits() {
        Hybrid form = Hybrid.of(
                field("a", "<value><text>usual</text></value>")
                        + field("clear", "<ui><button/></ui>" + on("click", calc("$host.resetData()")))
                        + field("send", "<ui><button/></ui>" + on("click", "<submit target='mailto:office'/>")),
                "",
                "a[0]",
                TEXT,
                "clear[0]",
                BUTTON,
                "send[0]",
                BUTTON);
        assertThat(form.with("a", "x").fill(f -> f.press("clear")).value("a")).isEqualTo("usual");
        assertThat(form.fill(f -> f.press("send")).codes()).containsExactly("form.action-not-performed");
    }

    @Test
    void valuesWithoutAWidgetAreKeptToo() {
        Hybrid filled = Hybrid.texts(
                        field(
                                        "a",
                                        on(
                                                "exit",
                                                js(
                                                        "secret.rawValue = 'data'; count.rawValue = count.rawValue + 1; b.rawValue = count.rawValue;")))
                                + field("b", "") + "<field name='secret' presence='hidden'/>"
                                + field("count", NUMBER + "<bind match='none'/>"),
                        "a",
                        "b")
                .with("a", "1")
                .with("a", "2");
        assertThat(filled.packet("datasets")).contains("<secret>data</secret>");
        assertThat(filled.value("b")).isEqualTo("2");
    }

    @Test
    void aScriptForTheLayoutRunsAgainWhenWhatItReadChanges() {
        Hybrid form = Hybrid.texts(
                field("a", "")
                        + field(
                                "b",
                                "<event activity='ready' ref='$layout'>"
                                        + js("this.presence = a.isNull ? 'hidden' : 'visible';") + "</event>"),
                "a",
                "b");
        assertThat(form.with("a", "x").form().field("b").isHidden()).isFalse();
        assertThat(form.with("a", "x").with("a", "").form().field("b").isHidden())
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "js:nothing.rawValue",
                "js:(",
                "js:for (;;) c.rawValue = Math.random()",
                "js:this.execCalculate(); a.execEvent('full')",
                "1 / 0",
                "while (1) do c = Uuid() endwhile",
                "$.presence = \"gone\"",
                "Get(\"file\")",
                "_f.addInstance()"
            })
    void aFailingScriptCostsOneWarningAndTheOthersGoOn(String source) {
        String script = source.startsWith("js:") ? js(source.substring(3)) : calc(source);
        Hybrid filled = Hybrid.texts(
                        field("a", NUMBER + on("full", js("this.execEvent('full'); this.execEvent('full')")))
                                + calculated("bad", script)
                                + calculated("good", calc("a * 2"))
                                + field("c", ""),
                        "a",
                        "bad",
                        "good",
                        "c")
                .with("a", "21");
        assertThat(filled.warnings()).singleElement().asString().contains("bad");
        assertThat(List.of(filled.value("good"), filled.value("c"))).containsExactly("42", "");
    }

    @Test
    void calculationsInACircleEnd() {
        Hybrid filled = Hybrid.texts(
                        field("a", "") + calculated("b", calc("c + 1")) + calculated("c", calc("b + 1")), "a", "b", "c")
                .with("a", "x");
        assertThat(filled.codes()).containsExactly("form.script-failed");
    }

    @Test
    void anEmptyFieldsExitScriptMayTripUnremarked() {
        Hybrid form =
                Hybrid.texts(field("a", on("exit", js("if (this.rawValue.length != 2) this.rawValue = '';"))), "a");
        assertThat(form.with("a", "ab").with("a", "").codes()).isEmpty();
    }

    @Test
    void aCalculationThatWaitsForItsInputsIsNoFailure() {
        Hybrid form = Hybrid.texts(
                field("a", NUMBER)
                        + field("b", NUMBER)
                        + field("t", "")
                        + calculated("c", calc("a / b"))
                        + field("d", "<calculate>" + js("t.rawValue.toUpperCase()") + "</calculate>"),
                "a",
                "b",
                "c",
                "d",
                "t");
        Hybrid filled = form.fill(all -> all.set("a", "6").set("b", "3"));
        assertThat(filled.value("c")).isEqualTo("2");
        assertThat(filled.codes()).isEmpty();
        assertThat(form.with("a", "6").codes()).containsExactly("form.script-failed");
        assertThat(filled.with("b", "0").codes()).containsExactly("form.script-failed");
    }

    @Test
    void aMistakeInSeveralFieldsIsToldOnceAndWhatCameBeforeItStays() {
        String script = on("exit", js("this.rawValue += name; gone.access = 'open';"));
        Hybrid filled = Hybrid.texts(field("a", script) + field("b", script), "a", "b")
                .fill(form -> form.set("a", "x").set("b", "y"));
        assertThat(List.of(filled.value("a"), filled.value("b"))).containsExactly("xa", "yb");
        assertThat(filled.warnings())
                .filteredOn(warning -> warning.code().equals("form.script-failed"))
                .singleElement()
                .asString()
                .contains("a[0]", "mistake", "gone");
    }

    @Test
    void anEventWithARefIsThatOfTheFieldThatItNames() {
        String copy = "<event activity='exit' ref='a'>" + calc("$ = Concat(\"saw \", a)") + "</event>";
        Hybrid form = Hybrid.texts(field("a", "") + field("b", copy), "a", "b");
        assertThat(form.with("a", "x").value("b")).isEqualTo("saw x");
        assertThat(form.with("b", "own").value("b")).isEqualTo("own");
    }

    @Test
    void leftoversAndPageNumbersNeedNoEngine() {
        String leftovers = on("mouseUp", js("comment(); this.getField('c1').checkThisBox(0);"))
                + on("enter", js("/* old */ // too"));
        String number =
                "<event activity='ready' ref='$layout'>" + js("this.rawValue = xfa.layout.page(this);") + "</event>";
        AcroForm form = AcroForm.read(TestPdf.open(
                Hybrid.texts(field("a", leftovers) + field("page", number), "a").bytes()));
        assertThat(new XfaScripts(form, form.xfa().data()).isNeeded()).isFalse();
    }
}
