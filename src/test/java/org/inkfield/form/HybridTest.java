package org.inkfield.form;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.inkfield.field.FillOption.NO_SCRIPTS;
import static org.inkfield.testing.TestForm.states;

import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.inkfield.Form;
import org.inkfield.Pdf;
import org.inkfield.field.Field;
import org.inkfield.field.FieldValue;
import org.inkfield.field.FillOption;
import org.inkfield.font.FontLibrary;
import org.inkfield.form.appearance.Appearances;
import org.inkfield.form.appearance.FieldLayout;
import org.inkfield.form.model.AcroForm;
import org.inkfield.problem.Warning;
import org.inkfield.testing.TestForm;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a hybrid form's fields take from its XFA: layout, pictures and values. */
class HybridTest {
    private static final String TEXT = "/FT/Tx/T(f[0].a[0])/DA(/Helv 10 Tf)/Rect[0 0 100 40]";
    private static final String CHECK = "<ui><checkButton/></ui><items><text>%s</text><text>0</text></items>";

    /** The packets are objects 5 and 6, and object 7 is a drawing. */
    private static TestForm hybrid(String template, String data) {
        return new TestForm()
                .object(TestPdf.stream("", "<template><subform name='f'>" + template + "</subform></template>"))
                .object(TestPdf.stream(
                        "",
                        "<xfa:datasets xmlns:xfa='http://www.xfa.org/schema/xfa-data/1.0/'><xfa:data><f>" + data
                                + "</f></xfa:data></xfa:datasets>"))
                .drawing()
                .form("/XFA[(template) 5 0 R (datasets) 6 0 R]");
    }

    @Test
    void aFieldKeepsItsLabelAndEqualsItsTwinAfterAStreamIsClosed() {
        TestForm source = hybrid("<field name='a'><assist><speak>Name</speak></assist></field>", "")
                .field(TEXT + "/F 9 0 R/DV 10 0 R")
                .object("4")
                .object(TestPdf.stream("", "usual"));
        Field early;
        try (Pdf pdf = source.open()) {
            early = pdf.form().fields().get(0);
        }
        assertThat(early.label()).isEqualTo("Name");
        assertThat(early.defaultValue().text()).isEqualTo("usual");
        assertThat(early).isEqualTo(source.open().form().fields().get(0));
    }

    private static List<FieldLayout.Placed> lines(String field, String entries, String text) {
        TestForm source = hybrid("<field name='a'>" + field + "</field>", "").field(TEXT + entries);
        AcroForm form = AcroForm.read(TestPdf.open(source.bytes()));
        return new Appearances(form, FontLibrary.bundled(), warning -> {})
                .style(form.widgets().get(0))
                .layout(text, false)
                .lines();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "|||0|32.07",
                "|vAlign='bottom' marginLeft='1in' spaceBelow='3pt'||72|5.07",
                "|vAlign='middle' marginRight='5.2pt'|/Q 2|89.24|17.07",
                "<border presence='hidden'/><margin leftInset='2.54mm'/>|vAlign='middle'||7.2|17.07",
                "<border><edge stroke='lowered'/></border><margin/>|vAlign='middle'||2|16.04",
                "|marginLeft='wide' vAlign='bottom'||0|2.07",
                "|marginLeft='9in'||2|16.41"
            })
    void setsALineWhereTheTemplateSays(String ui, String para, String entries, double x, double y) {
        String field = "<para %s/><ui><textEdit>%s</textEdit></ui>".formatted(orEmpty(para), orEmpty(ui));
        FieldLayout.Placed line = lines(field, orEmpty(entries), "1").get(0);
        assertThat(line.x()).isCloseTo(x, within(0.01));
        assertThat(line.y()).isCloseTo(y, within(0.01));
    }

    private static String orEmpty(String column) {
        return column == null ? "" : column;
    }

    @Test
    void keepsLinesOnTheRulesThatThePagePrints() {
        assertThat(lines("<para lineHeight='18pt' spaceAbove='4pt'/>", "/Ff 4096", "a\nb"))
                .extracting(line -> Math.round(line.y()))
                .containsExactly(28L, 10L);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "en_CA|num{s z,zzz,zz9.99}|1234|1,234.00",
                "en_CA|num{(z,zz9.99)}|-5|\\(5.00\\)",
                "en_CA|num{z,zz9.99}|none|none",
                "fr_CA|num{z,zz9.99}|1234|1234",
                "en_US|num{zz9.9%}|14.5|14.5",
                "en_US|date{MM/DD/YYYY}|2020-03-04|03/04/2020",
                "en_US|date{MM/DD/YYYY}|4/3/2020|4/3/2020"
            })
    void withoutScriptsShowsOnlyAmountsAndDatesByTheirPictures(
            String locale, String picture, String value, String shown) {
        String field = "<field name='a' locale='%s'><ui><%s/></ui><format><picture>%s</picture></format></field>"
                .formatted(locale, picture.startsWith("num") ? "numericEdit" : "dateTimeEdit", picture);
        Saved saved = Saved.of(
                hybrid(field, "").field(TEXT), f -> f.enable(NO_SCRIPTS).set("a", value));
        assertThat(saved.content(8)).contains("(" + shown + ")");
        assertThat(saved.entry(8, "V")).isEqualTo(value);
    }

    @Test
    void aFieldForDatesOrAmountsTakesTheValueBehindACell() {
        String date =
                "<field name='a'><ui><dateTimeEdit/></ui><format><picture>date{DD/MM/YYYY}</picture></format></field>";
        FieldValue monthFirst = FieldValue.of("3/4/2025", LocalDate.of(2025, 3, 4));
        Saved saved = Saved.of(hybrid(date, "").field(TEXT), f -> f.set("a", monthFirst));
        assertThat(saved.entry(8, "V")).isEqualTo("2025-03-04");
        assertThat(saved.content(8)).contains("(04/03/2025)");

        TestForm amount =
                hybrid("<field name='a'><ui><numericEdit/></ui></field>", "").field(TEXT);
        FieldValue grouped = FieldValue.of("1.235 €", new BigDecimal("1234.5"));
        FieldValue padded = FieldValue.of("007", new BigDecimal("7"));
        assertThat(Saved.of(amount, f -> f.set("a", grouped)).entry(8, "V")).isEqualTo("1234.5");
        assertThat(Saved.of(amount, f -> f.set("a", padded)).entry(8, "V")).isEqualTo("007");
    }

    @Test
    void readsFlattensAndClearsAValueThatOnlyTheDataHolds() {
        TestForm form = hybrid("<field name='a'/>", "<a>A &amp; B</a>").field(TEXT);
        assertThat(form.open().form().get("a").text()).isEqualTo("A & B");
        Saved redrawn = Saved.of(form, Form::regenerate);
        assertThat(redrawn.entry(8, "V")).isEqualTo("A & B");
        assertThat(new String(Saved.of(form, Form::flatten).bytes, ISO_8859_1)).contains("(A & B)");
        assertThat(Saved.of(form, f -> f.set("a", "")).form().get("a").text()).isEmpty();
    }

    @Test
    void prefersTheFieldsOwnValueAndIgnoresTheTemplatesDefault() {
        TestForm both = hybrid("<field name='a'/>", "<a>old</a>").field(TEXT + "/V(new)");
        assertThat(both.open().form().get("a").text()).isEqualTo("new");
        TestForm neither = hybrid("<field name='a'><value><text>hint</text></value></field>", "")
                .field(TEXT);
        assertThat(neither.open().form().get("a").text()).isEmpty();
    }

    @Test
    void readsBoxesAndListsFromTheData() {
        String boxes = "<field name='c'><bind match='global'/>" + CHECK.formatted("1") + "</field>"
                + "<field name='c'><bind match='global'/>" + CHECK.formatted("2") + "</field>"
                + "<field name='l'><ui><choiceList open='multiSelect'/></ui></field>";
        for (String first : List.of("Off", "1")) {
            Form form = hybrid(boxes, "<c>2</c><l><value>x</value><value>z</value></l>")
                    .field("/FT/Btn/T(f[0].c[0])/V/" + first + states("1", 7))
                    .field("/FT/Btn/T(f[0].c[1])" + states("2", 7))
                    .field("/FT/Ch/Ff 2097152/T(f[0].l[0])/Opt[(x)(y)(z)]")
                    .open()
                    .form();
            assertThat(form.get("c[0]").isOn()).isEqualTo(first.equals("1"));
            assertThat(form.get("c[1]").isOn()).isEqualTo(first.equals("Off"));
            assertThat(form.get("l")).isEqualTo(FieldValue.of(List.of("x", "z")));
        }
    }

    private static List<String> codes(TestForm source, String name, FillOption... options) {
        Pdf pdf = source.open();
        pdf.form().enable(options).set(name, "new");
        pdf.save(OutputStream.nullOutputStream());
        return pdf.warnings().stream().map(Warning::code).toList();
    }

    private static boolean hasXfa(Saved saved) {
        return saved.document
                .dictionary(saved.document.catalog().get("AcroForm"))
                .has("XFA");
    }

    @Test
    void dropsXfaThatARenamedFieldHasLeftBehindAndKeepsItsValues() {
        TestForm form = hybrid("<field name='a'/><field name='b'/>", "<a>only here</a>")
                .field(TEXT)
                .field("/FT/Tx/T(renamed)");
        Saved saved = Saved.of(form, f -> f.set("renamed", "new"));
        assertThat(hasXfa(saved)).isFalse();
        assertThat(saved.entry(8, "V")).isEqualTo("only here");
        assertThat(codes(form, "renamed")).containsExactly("xfa.out-of-step");
        assertThat(codes(form, "a")).isEmpty();
    }

    @Test
    void keepsXfaBesideAnAddedFieldOrUnderASignature() {
        TestForm added = hybrid("<field name='a'/>", "").field(TEXT).field("/FT/Tx/T(extra)");
        assertThat(hasXfa(Saved.of(added, f -> f.set("extra", "new")))).isTrue();
        assertThat(codes(added, "extra")).containsExactly("xfa.unbound-field");
        TestForm signed = hybrid("<field name='a'/>", "")
                .field("/FT/Tx/T(renamed)")
                .field("/FT/Sig/T(s)/V<</Type/Sig/ByteRange[0 1 2 3]/Contents<00>>>");
        assertThat(hasXfa(Saved.of(signed, f -> f.set("renamed", "new")))).isTrue();
        assertThat(codes(signed, "renamed")).containsExactly("xfa.out-of-step-kept");
    }

    @Test
    void numberedRadioButtonsGoByTheOrderOfTheTemplatesOwn() {
        String group = "<exclGroup name='g'><field>" + CHECK.formatted("1") + "</field><field>" + CHECK.formatted("2")
                + "</field></exclGroup>";
        TestForm form = hybrid(group, "<g>1</g>")
                .parent("/FT/Btn/Ff 32768/T(f[0].g[0])/Kids[9 0 R 10 0 R]")
                .widget("/Parent 8 0 R" + states("0", 7))
                .widget("/Parent 8 0 R" + states("1", 7));
        assertThat(form.open().form().get("g").text()).isEqualTo("0");
        assertThat(new String(Saved.of(form, f -> f.set("g", "1")).bytes, ISO_8859_1))
                .contains("<g>2</g>");
    }

    @Test
    void aReadOnlyTotalThatXfaCalculatesTakesAValue() {
        TestForm form = hybrid("<field name='a'><calculate><script>b + c</script></calculate></field>", "")
                .field(TEXT + "/Ff 1");
        assertThat(Saved.of(form, f -> f.set("a", "12")).entry(8, "V")).isEqualTo("12");
    }

    private static String bound(String stored, String shown) {
        return "<field name='a'><ui><dateTimeEdit/></ui><bind><picture>" + stored + "</picture></bind><format><picture>"
                + shown + "</picture></format></field>";
    }

    @ParameterizedTest
    @CsvSource({
        "date{MM/DD/YYYY}, date{DD/MM/YYYY}, 03/04/2020, 04/03/2020",
        "date{MM/DD/YYYY}, date{DD/MM/YYYY}, 3/4/2020, 04/03/2020",
        "date{YYYYMMDD}|date{M/D/YY}, date{DD.MM.YYYY}, 2020-04-03, 20200403",
        "DD.MM.YY, '', 2020-04-03, 03.04.20",
        "DD.MM.YY, '', 1920-04-03, 1920-04-03",
        "date{MM/DD/YYYY}, date{MM/DD/YYYY}, present, present",
        "text{99999}, '', 123, 123"
    })
    void withoutScriptsADateIsStoredAsItsBindingSpellsIt(String stored, String shown, String typed, String data) {
        Saved saved = Saved.of(
                hybrid(bound(stored, shown), "").field(TEXT),
                f -> f.enable(NO_SCRIPTS).set("a", typed));
        assertThat(new String(saved.bytes, ISO_8859_1)).contains("<a>" + data + "</a>");
        assertThat(saved.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"date{DD/MM/YYYY}, 03/04/2020", "date{MM/DD/YYYY}, 04/03/2020", "'', 2020-04-03"})
    void aDateInTheDataIsReadAsItsBindingSpellsIt(String shown, String value) {
        TestForm form = hybrid(bound("date{MM/DD/YYYY}", shown), "<a>04/03/2020</a>");
        assertThat(form.field(TEXT).open().form().get("a").text()).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({"num{zzzV99}", "'num(de_DE){z,zz9.99}'", "date{DD MMM YYYY}"})
    void aBindingsFormatThatIsNotWrittenIsNamed(String stored) {
        assertThat(codes(hybrid(bound(stored, ""), "").field(TEXT), "a", NO_SCRIPTS))
                .containsExactly("xfa.data-format");
    }

    @Test
    void valuesThatAnotherToolGaveOnlyToTheFieldsReachTheDataOrAreNamed() {
        String template = "<field name='a'/><field name='b'/><field name='c'>" + CHECK.formatted("Y") + "</field>";
        Function<String, TestForm> form = data -> hybrid(template, data)
                .field(TEXT)
                .field("/FT/Tx/T(f[0].b[0])/V(two\\rlines)")
                .field("/FT/Btn/T(f[0].c[0])/V/Y/AS/Y" + states("Y", 7));
        Saved saved = Saved.of(form.apply("<b/><c>0</c>"), f -> f.set("a", "new"));
        assertThat(new String(saved.bytes, ISO_8859_1)).contains("<b>two", "<c>Y</c>");
        assertThat(saved.warnings).isEmpty();
        assertThat(codes(form.apply("<b>two\nlines</b>"), "a")).isEmpty();
        assertThat(codes(form.apply("<b>other</b>"), "a")).containsExactly("xfa.other-values");
        assertThat(codes(form.apply("<b>other</b>"), "b")).isEmpty();
    }
}
