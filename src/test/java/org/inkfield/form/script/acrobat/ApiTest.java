package org.inkfield.form.script.acrobat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.form.script.acrobat.Forms.action;
import static org.inkfield.form.script.acrobat.Forms.button;
import static org.inkfield.form.script.acrobat.Forms.text;
import static org.inkfield.form.script.acrobat.Forms.value;
import static org.inkfield.form.script.acrobat.Forms.warnings;

import org.inkfield.Pdf;
import org.inkfield.format.FieldScripts;
import org.inkfield.testing.TestForm;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ApiTest {
    private static Pdf pressed(String script) {
        Pdf pdf = new TestForm()
                .field(text("out") + "/Rect[0 0 600 20]")
                .field("/FT/Tx/T(zip)/V(020)/DV(1)/MaxLen 5")
                .parent("/T(row)/Kids[8 0 R 9 0 R]")
                .widget("/FT/Tx/T(a)/Parent 7 0 R/V(1,5)")
                .widget("/FT/Tx/T(b)/Parent 7 0 R/V(x)")
                .parent("/FT/Btn/Ff 32768/T(radio)/V/No/Kids[11 0 R 12 0 R]")
                .widget("/Parent 10 0 R/AS/Off" + TestForm.states("Yes", 13))
                .widget("/Parent 10 0 R/AS/No" + TestForm.states("No", 13))
                .drawing()
                .field("/FT/Btn/T(box)" + TestForm.states("3", 13))
                .field("/FT/Ch/Ff 131072/T(combo)/V(b)/Opt[[(a)(Apple)][(b)(Banana)]]")
                .field("/FT/Ch/Ff 2097152/T(list)/Opt[(p)(q)(r)]")
                .field(button("go", action("function f(name) { return getField(name) }\n" + script)))
                .open();
        pdf.form().press("go");
        return pdf;
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            [f('zip').value + 1, f('zip').valueAsString, f('row.a').value * 2, typeof f('out').value] => 21,020,3,string
            [f('zip').defaultValue, f('zip').charLimit, f('zip').type, f('zip').page, f('zip').doc === this] => 1,5,text,0,true
            [f('none') === null, f('zip') === f('zip'), f('radio.2') === null, event.target === f('go')] => true,true,true,true
            [event.name, event.type, event.targetName, numFields, getNthFieldName(0), numPages] => Mouse Up,Field,go,9,box,1
            f('row').getArray().map(function (kid) { return kid.name }) => row.a,row.b
            f('row').readonly = true; f('row').required = 1; [f('row.b').readonly, f('row.a').required] => true,true
            f('radio.1').display = display.noPrint; [f('radio.0').display, f('radio.1').display, f('radio.1').print] => 0,2,false
            f('row').hidden = true; [f('row.b').display == display.hidden, f('row.a').hidden] => true,true
            [f('radio').value, f('radio').isBoxChecked(1), f('radio').exportValues, f('box').value] => No,true,Yes,No,Off
            f('radio').checkThisBox(0); f('box').value = 3; [f('radio').value, f('box').value + 1] => Yes,4
            f('radio').checkThisBox(1, false); f('radio').value => Off
            var c = f('combo'); [c.value, c.numItems, c.currentValueIndices, c.getItemAt(0), c.getItemAt(-1, false)] => b,2,1,a,Banana
            var c = f('combo'); c.setItems(['One', ['Two', 2]]); [c.value, c.getItemAt(1), c.numItems] => One,2,2
            var c = f('combo'); c.insertItemAt('Cherry', 'c'); c.deleteItemAt(1); [c.value, c.getItemAt(0), c.numItems] => b,c,2
            var c = f('combo'); c.clearItems(); [c.value, c.numItems, c.currentValueIndices] => ,0,-1
            f('combo').value = 'Apple'; f('list').currentValueIndices = [0, 2]; [f('combo').value, f('list').value[1]] => a,r
            f('zip').fillColor = color.red; f('zip').textColor = ['G', .5]; [f('zip').fillColor, f('zip').textColor] => RGB,1,0,0,G,0.5
            [color.equal(color.black, ['RGB', 0, 0, 0]), color.convert(color.red, 'CMYK')] => true,CMYK,0,1,1,0
            f('zip').borderStyle = border.d; f('go').buttonSetCaption('Hi'); f('zip').borderStyle + f('go').buttonGetCaption() => dashedHi
            resetForm(['zip', 'row']); [f('zip').value, f('row.b').value, f('radio').value] => 1,,No
            f('zip').mine = 4; global.n = 1; global.setPersistent('n', true); console.println(1); f('zip').mine + global.n => 5
            var title = 'mine'; function calculate() { return 1 }; title + calculate() + info.Author => mine1
            f('zip').value = 0.1 + 0.2; f('zip').valueAsString => 0.3
            util.printf('%,0.2f|%,2.1f|%05d|%+d|%x|%4s|%.0f|100%%', 1234.567, -1234.56, 42, 7.9, 255, 'a', 2.5) => 1,234.57|-1.234,6|00042|+7|FF|   a|3|100%
            util.printd('dddd, mmm d yyyy h:MM tt', new Date(2024, 1, 29, 13, 5)) => Thursday, Feb 29 2024 1:05 pm
            util.printd(0, new Date(2024, 1, 29, 13, 5)) + util.printd('dddd', new Date(2024, 0, 1)) => D:20240229130500Monday
            util.printx('9 (999) 999-9999', 'aaa14159697489zzz') + util.printx('>?<*', 'mARIA') => 1 (415) 969-7489Maria
            [util.scand('dd.mm.yyyy', '03.02.2020').getMonth(), util.scand('mm/dd/yyyy', '13/45/1980') === null] => 1,true
            [AFMakeNumber('1,5'), AFMakeNumber('x') === null, AFExtractNums('a12b3'), AFSimple('MAX', 2, 5)] => 1.5,true,12,3,5
            AFParseDateEx('2020-05-06', 'yyyy-mm-dd').getDate() + AFMakeArrayFromList('a, b')[1] => 6b
            [util.scand('mm/dd/yyyy', '3/5/20').getFullYear(), util.scand('d.m.yyyy HH:MM', '4.5.2020').getDate()] => 2020,4
            [util.scand('mm/dd/yyyy', '') > new Date(2020, 0), +util.scand('yyyy', new Date(7))] => true,7
            util.printd('date(en){MMMM DD, YYYY}', new Date(2020, 1, 2), true) => February 02, 2020
            try { util.printd('yyyy', null) } catch (e) { e.name + '|' + e.message } => TypeError|util.printd needs a date.
            [AFExactMatch(/a+/, 'aa'), AFExactMatch(/a/, 'aa'), AFExactMatch([/a/, '[0-9]+'], '12')] => true,0,2
            ['a.b@c.org', 'a@b', 'a b@c.org', 'a@@c.org'].map(eMailValidate) => true,false,false,false
            f('zip').textColor = color.blue; f('zip').textColor = color.orange; f('zip').textColor => RGB,0,0,1
            ADBE.asked = 1; app.thermometer.begin(); ADBE.asked + identity.loginName + typeof app.alert => 1function
            app.runtimeHighlight = true; app.beep(); [app.viewerVersion >= 9, app.runtimeHighlight] => true,true
            """)
    void aScriptSees(String source, String expected) {
        String script = "var result = eval(" + FieldScripts.literal(source) + "); f('out').value = String(result)";
        try (Pdf pdf = pressed(script)) {
            assertThat(pdf.warnings()).isEmpty();
            assertThat(value(pdf, "out")).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "submitForm('x')",
                "this.saveAs('x')",
                "mailDoc()",
                "app.launchURL('x')",
                "app.execMenuItem('SaveAs')"
            })
    void whatWouldLeaveTheFormIsToldOnce(String call) {
        try (Pdf pdf = pressed(call + ";" + call + "; f('out').value = 'on'")) {
            assertThat(warnings(pdf)).containsExactly("form.action-not-performed go");
            assertThat(value(pdf, "out")).isEqualTo("on");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "f('zip').rotation = 90",
                "app.response('Name?')",
                "flattenPages()",
                "app.setInterval('1', 5)",
                "f('zip').multiline = true"
            })
    void whatIsLeftOutIsTold(String call) {
        try (Pdf pdf = pressed(call + "; f('zip').alignment = 'left'; f('out').value = 'on'")) {
            assertThat(warnings(pdf)).containsExactly("form.script-in-part go");
            assertThat(value(pdf, "out")).isEqualTo("on");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "f('zip').value = 'x'.repeat(2e5)",
                "for (var i = 0; ; i++) f('zip').value = i",
                "for (var i = 0; ; i++) f('combo').insertItemAt(i)",
                "f('combo').setItems(new Array(4e9))",
                "f('combo').setItems(new Array(1e5).fill('x'.repeat(1e5)))",
                "util.printf('%1000s'.repeat(1e5))",
                "for (;;) calculateNow()",
                "f('zip').value = {toString: function () { for (;;); }}"
            })
    void aRunawayLeavesNothingBehind(String call) {
        try (Pdf pdf = pressed("f('out').value = 'half'; f('zip').readonly = true;" + call)) {
            assertThat(warnings(pdf)).containsExactly("form.script-failed go");
            assertThat(value(pdf, "out")).isEmpty();
            assertThat(pdf.form().field("zip").isReadOnly()).isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"f('none').value = 1", "try { addField('a', 'text', 0, []) } catch (e) {}"})
    void whatAScriptDidBeforeItFailedStays(String call) {
        try (Pdf pdf = pressed("f('out').value = 'half';" + call + "; f('out').value = 'whole'")) {
            assertThat(warnings(pdf)).containsExactly("form.script-failed go");
            assertThat(value(pdf, "out")).isEqualTo("half");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"for (;;) app.alert('again')", "for (;;) try { app.alert({cMsg: 'again'}) } catch (e) {}"})
    void endlessAlertsEnd(String script) {
        try (Pdf pdf = pressed(script)) {
            assertThat(warnings(pdf)).containsExactlyInAnyOrder("form.alert go", "form.script-failed go");
        }
    }
}
