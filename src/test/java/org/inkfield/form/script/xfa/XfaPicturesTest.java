package org.inkfield.form.script.xfa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.inkfield.form.script.xfa.Hybrid.js;
import static org.inkfield.form.script.xfa.Hybrid.on;

import org.inkfield.problem.PdfException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XfaPicturesTest {
    private static Hybrid form(String widget, String locale, String picture, String more) {
        return Hybrid.texts(
                "<field name='a' locale='%s'><ui><%sEdit/></ui><format><picture>%s</picture></format>%s</field>"
                        .formatted(locale, widget, picture, more),
                "a");
    }

    @Test
    void holdsATypedNumberToItsDigits() {
        Hybrid blank = form("numeric", "en_US", "", "<value><decimal leadDigits='3' fracDigits='1'/></value>");
        assertThat(blank.with("a", "-999.50").codes()).isEmpty();
        assertThat(blank.with("a", "1.25").value("a")).isEqualTo("1.3");
        assertThat(blank.with("a", "1.25").codes()).containsExactly("xfa.doubted-value");
        assertThatThrownBy(() -> blank.with("a", "999.99")).hasMessageContaining("too large");
    }

    @Test
    void aResetLocksWhatASavedAnswerOpened() {
        String script = js("b.access = this.rawValue == 'open' ? 'open' : 'readOnly'");
        Hybrid blank = Hybrid.of(
                Hybrid.field("a", on("exit", script)) + "<field name='b' access='readOnly'/>",
                "",
                "a[0]",
                Hybrid.TEXT,
                "b[0]",
                Hybrid.TEXT + "/Ff 1");
        Hybrid reset = blank.with("a", "open").with("b", "x").fill(form -> form.reset());
        assertThat(reset.form().field("b").isReadOnly()).isTrue();
        assertThat(reset.value("b")).isEmpty();
        assertThat(reset.codes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            dateTime; en_US; date{MM/DD/YYYY};  1980-03-04;     03/04/1980;     1980-03-04
            dateTime; en_US; date{MM/DD/YYYY};  3/4/1980;       03/04/1980;     1980-03-04
            dateTime; en_US; date{MM/DD/YY};    1925-03-04;     03/04/25;       1925-03-04
            dateTime; de_DE; date.long{};       4. März 1980;   4. März 1980;   1980-03-04
            dateTime; en_US; time{h:MM A};      14:30;          2:30 PM;        14:30:00
            dateTime; en_US; "";                3/4/1980;       3/4/1980;       1980-03-04
            dateTime; en_US; "";                03/04/1980;     03/04/1980;     1980-03-04
            dateTime; en_US; date{DD/MM/YYYY};  March 4, 1980;  04/03/1980;     1980-03-04
            dateTime; en_US; date{MM/DD/YYYY};  19800304;       03/04/1980;     1980-03-04
            numeric;  en_US; num{zz9'%'};       15%;            15%;            15
            numeric;  de_DE; "";                1234,5;         1234,5;         1234.5
            text;     en_US; num{z,zz9.99};     N/A;            N/A;            N/A
            text;     en_US; date{MM/DD/YYYY};  spring 1980;    spring 1980;    spring 1980
            numeric;  en_US; num{$z,zz9.99};    $1,234.5;       $1,234.50;      1234.5
            numeric;  en_US; num{(z,zz9.99)};   (5);            (5.00);         -5
            numeric;  de_DE; num{z,zz9.99};     1.234,5;        1.234,50;       1234.5
            numeric;  de_DE; num{z,zz9.999};    1,234;          1,234;          1.2340
            numeric;  en_US; num{z9.9%};        12.5%;          12.5%;          0.125
            text;     en_US; text{999-99-9999}; 123456789;      123-45-6789;    123456789
            text;     en_US; text{999-99-9999}; 123-45-6789;    123-45-6789;    123456789
            text;     en_US; text{99999};       none;           none;           none
            text;     en_US; date{MM/DD/YYYY};  present;        present;        present
            """)
    void takesAnySpellingAndFillsAgainFromAnExport(
            String widget, String locale, String picture, String given, String shown, String data) {
        Hybrid blank = form(widget, locale, picture, "");
        Hybrid filled = blank.with("a", given);
        assertThat(filled.codes()).isEmpty();
        assertThat(filled.shown()).isEqualTo(shown);
        assertThat(filled.packet("datasets")).contains("<a>" + data + "</a>");
        assertThat(blank.with("a", filled.value("a")).packet("datasets")).isEqualTo(filled.packet("datasets"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            dateTime; en_US; date{MM/DD/YYYY}; 13/45/1980; format.not-a-date
            dateTime; en_US; date{MM/DD/YYYY}; 1981-02-29; format.not-a-date
            dateTime; en_US; '';               soon;       format.not-a-date
            text;     en_US; date{MM/DD/YYYY}; 13/45/1980; format.not-a-date
            text;     en_US; num{z,zz9.99};    abc;        format.not-a-number
            dateTime; en_US; date{DD/MM/YYYY}; 12/25/1980; format.not-a-date
            dateTime; en_US; time{HH:MM};      25:00;      format.not-a-time
            numeric;  en_US; '';               abc;        format.not-a-number
            numeric;  de_DE; num{z,zz9.99};    1.234;      format.ambiguous-number
            """)
    void refusesWhatIsNoDateOrNumber(String widget, String locale, String picture, String given, String code) {
        assertThatThrownBy(() -> form(widget, locale, picture, "").with("a", given))
                .isInstanceOfSatisfying(
                        PdfException.class, e -> assertThat(e.code()).isEqualTo(code));
    }

    @Test
    void aBareNumberInAPercentFieldIsDoubted() {
        Hybrid form = form("numeric", "en_US", "num{zz9%}", "");
        assertThat(form.with("a", "15").warnings()).singleElement().asString().contains("1500%");
        assertThat(form.with("a", "150%").codes()).isEmpty();
    }

    @Test
    void aDateFieldTakesPresentWithAWarningUnlessTheFormForbidsIt() {
        Hybrid filled = form("dateTime", "en_US", "date{MM/DD/YYYY}", "").with("a", "Present");
        assertThat(filled.shown()).isEqualTo("Present");
        assertThat(filled.codes()).containsExactly("xfa.doubted-value");
        String test = "<validate formatTest='error'><picture>date{MM/DD/YYYY}</picture></validate>";
        assertThatThrownBy(() -> form("dateTime", "en_US", "", test).with("a", "Present"))
                .isInstanceOf(PdfException.class);
    }

    @Test
    void theDataHasTheBindingsSpelling() {
        Hybrid filled = form(
                        "dateTime", "en_US", "date{MM/DD/YYYY}", "<bind><picture>date{DD MMM YYYY}</picture></bind>")
                .with("a", "03/04/1980");
        assertThat(filled.packet("datasets")).contains("<a>04 Mar 1980</a>");
        assertThat(filled.codes()).isEmpty();
    }

    @Test
    void dataInABindingsSpellingDoesNotContradictItsField() {
        Hybrid filled = Hybrid.texts(
                        "<field name='a'><bind><picture>text{99-99}</picture></bind></field><field name='b'/>",
                        "a",
                        "b")
                .with("a", "1234")
                .with("b", "x");
        assertThat(filled.packet("datasets")).contains("<a>12-34</a>");
        assertThat(filled.codes()).isEmpty();
    }

    @Test
    void aScriptSeesADateAsItIsTypedAndThenCanonical() {
        String scripts = on("change", js("if (/[^0-9\\/]/.test(xfa.event.change)) xfa.event.change = '';"))
                + on(
                        "exit",
                        js(
                                "if (this.rawValue != '1980-03-04' || this.formattedValue != '03/04/1980') this.rawValue = '';"));
        Hybrid filled = form("dateTime", "en_US", "date{MM/DD/YYYY}", scripts).with("a", "1980-03-04");
        assertThat(filled.shown()).isEqualTo("03/04/1980");
        assertThat(filled.codes()).isEmpty();
    }

    @Test
    void aValidationPictureRefusesOrWarnsInTheFormsWords() {
        String test = "<validate formatTest='%s'><picture>text{99999}</picture>"
                + "<message><text name='formatTest'>Five digits!</text></message></validate>";
        assertThatThrownBy(
                        () -> form("text", "en_US", "", test.formatted("error")).with("a", "123"))
                .hasMessageContaining("Five digits!");
        Hybrid warned = form("text", "en_US", "", test.formatted("warning")).with("a", "123");
        assertThat(warned.value("a")).isEqualTo("123");
        assertThat(warned.warnings()).singleElement().asString().contains("Five digits!");
        assertThat(form("text", "en_US", "", test.formatted("error"))
                        .with("a", "12345")
                        .codes())
                .isEmpty();
    }
}
