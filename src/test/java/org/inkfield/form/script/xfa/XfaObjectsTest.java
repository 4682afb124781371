package org.inkfield.form.script.xfa;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.form.script.xfa.Hybrid.TEXT;
import static org.inkfield.form.script.xfa.Hybrid.calc;
import static org.inkfield.form.script.xfa.Hybrid.field;
import static org.inkfield.form.script.xfa.Hybrid.js;
import static org.inkfield.form.script.xfa.Hybrid.on;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What scripts see of a form. Each runs in the second of two fields called out. */
class XfaObjectsTest {
    private static final String OTHERS = "<variables><text name='Rate'>7</text>"
            + "<script name='Tools' contentType='application/x-javascript'>var calls = 0;"
            + " function twice(n) { calls++; return 2 * n * Rate.value; }</script></variables>"
            + "<subform name='row'><occur max='-1'/><field name='n'><ui><numericEdit/></ui></field></subform>"
            + "<subform><field name='twin'/><field name='twin'/><field name='Date'/><field name='a.b'/></subform>"
            + "<draw name='Title'><value><text>Order</text></value></draw>"
            + "<field name='list'><ui><choiceList/></ui><items><text>One</text><text>Two</text></items>"
            + "<items save='1'><text>1</text><text>2</text></items></field>";
    private static final String DATA =
            "<row><n>1</n></row><row><n>20</n></row><twin>first</twin><twin>second</twin><a.b>dot</a.b><list>2</list><extra k='v'>e</extra>";

    private static Hybrid run(String inside) {
        return Hybrid.of(
                        OTHERS + field("go", "") + "<subform name='s'>" + "</subform>" + field("out", "")
                                + field("out", inside),
                        DATA,
                        "go[0]",
                        TEXT,
                        "out[1]",
                        TEXT,
                        "row[0].n[0]",
                        TEXT,
                        "row[1].n[0]",
                        TEXT)
                .with("go", "x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            row.n.rawValue + 1                                              → 21
            xfa.resolveNode('row[0].n').rawValue                            → 1
            twin.rawValue + xfa.resolveNode('twin[-1]').rawValue            → secondfirst
            xfa.form.f.resolveNodes('row[*].n').item(1).somExpression       → xfa[0].form[0].f[0].row[1].n[0]
            xfa.resolveNode('f..n').parent.index                            → 0
            xfa.resolveNodes('row.[n > 5]').length                          → 1
            xfa.resolveNode('row.(n.rawValue == 20)').instanceIndex         → 1
            xfa.resolveNode('#subform[2].a\\\\.b').rawValue                 → dot
            String(xfa.resolveNode('nothing'))                              → null
            typeof nothing + typeof new Date().getTime()                    → undefinednumber
            this.name + this.index + this.className + this.parent.name      → out1fieldf
            xfa.record.extra.value + xfa.data.f.extra.k.value + xfa.datasets.data.f.go.value → evx
            Tools.twice(3) + ' ' + (Tools.calls > 0)                        → 42 true
            Rate.value = '8'; Tools.twice(1)                                → 16
            Title.rawValue + Title.presence + Title.value.text.value        → OrdervisibleOrder
            list.formattedValue + list.selectedIndex + list.length + list.getSaveItem(0) → Two121
            list.setItems('A,a,B,b', 2); list.selectedIndex = 1; list.rawValue → b
            this.border.edge.color.value + this.ui.oneOfChild.className + this.mandatory → 0,0,0textEditdisabled
            s.x = '2in'; s.margin.topInset = '1pt'; s.x + s.margin.topInset → 2in1pt
            _row.count + ' ' + row.instanceManager.max                      → 2 -1
            xfa.layout.page(this) + '/' + xfa.layout.pageCount()            → 1/1
            xfa.layout.pageContent(0, 'field').length > 3                   → true
            xfa.host.name + (xfa.host.version >= 9)                         → Acrobattrue
            """)
    void inJavaScript(String source, String result) {
        Hybrid filled = run("<calculate>" + js(source) + "</calculate>");
        assertThat(filled.warnings()).isEmpty();
        assertThat(filled.value("f[0].out[1]")).isEqualTo(result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            Sum(row[*].n) + Count($form.f.row[*].n)                         → 23
            Concat(twin, twin[0], twin[-1], f..Title)                       → secondfirstfirstOrder
            Concat($record.extra, !data.f.extra.k, $data.f.go, Rate)        → evx7
            var s foreach r in (row[*]) do s = Concat(s, r.index, r.n) endfor s → 01120
            Concat(Exists(row[1].n), Exists(row[2]), HasValue(Date))        → 100
            var r = Ref(twin[0]) r = "new" twin[0]                          → new
            twin[*] = "all" Concat(twin[0], twin[1])                        → allall
            s.presence = "hidden" $.parent.s.presence                       → hidden
            $record.extra = "set" xfa.resolveNode("$record.extra").value    → set
            $ = "own" "other"                                               → own
            """)
    void inFormCalc(String source, String result) {
        Hybrid filled = run("<calculate>" + calc(source) + "</calculate>");
        assertThat(filled.warnings()).isEmpty();
        assertThat(filled.value("f[0].out[1]")).isEqualTo(result);
    }

    @Test
    void acrobatsOwnObjectsAreThereToo() {
        String script = "event.target.getField('f[0].b[0]').value = util.printf('%03d', 7); console.println('x');"
                + " event.target.getField(this.somExpression.substring(15)).readonly = true; app.alert('Done.');"
                + " app.setTimeOut('xfa.form.f.d.rawValue = 1', 10);";
        Hybrid filled = Hybrid.texts(
                        field("a", on("exit", js(script)))
                                + field("b", "")
                                + field("d", "")
                                + field("c", "<calculate>" + calc("Concat(b, d)") + "</calculate>"),
                        "a",
                        "b",
                        "c",
                        "d")
                .with("a", "x");
        assertThat(filled.value("c")).isEqualTo("0071");
        assertThat(filled.packet("form")).contains("<field name=\"a\" access=\"readOnly\"/>");
        assertThat(filled.warnings()).singleElement().asString().contains("a[0]", "Done.");
    }

    @Test
    void coloursReachTheWidgetAndTheSavedState() {
        Hybrid filled = Hybrid.texts(
                        field(
                                "a",
                                on("exit", js("this.fillColor = '255,0,0'; this.font.fill.color.value = '0,0,255';"))),
                        "a")
                .with("a", "x");
        assertThat(new String(filled.bytes(), ISO_8859_1))
                .containsPattern("/BG ?\\[1 0 0]")
                .contains("0 0 1 rg");
        assertThat(filled.packet("form")).contains("<border><fill><color value=\"255,0,0\"/></fill></border>");
    }
}
