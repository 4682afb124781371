package org.inkfield.ui.fill.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import org.inkfield.font.FontLibrary;
import org.inkfield.form.model.FormField;
import org.inkfield.testing.TestPdf;
import org.inkfield.ui.controls.editor.TextEditor;
import org.inkfield.ui.document.session.Session;
import org.inkfield.ui.document.session.State;

/** A one-page form with a field of every kind, open in a session without a window. */
public final class TestForm {
    /** No font has a character in the last private-use plane. */
    public static final String UNDRAWABLE = Character.toString(0x10FFF0);

    private static final String NUMBER = "/AA<</F<</S/JavaScript/JS(AFNumber_Format\\(2,0,0,0,\"\",true\\);)>>"
            + "/K<</S/JavaScript/JS(AFNumber_Keystroke\\(2,0,0,0,\"\",true\\);)>>";
    private static final int FIRST = 5;
    private static final List<String> WIDGETS = List.of(
            "/FT/Tx/T(name)/TU(Last name)/Ff 2/Rect[72 720 273 741]/MK<</BC[0]>>",
            "/FT/Tx/T(day)/Ff 16777216/MaxLen 2/Rect[72 690 112 710]",
            "/FT/Tx/T(month)/Ff 16777216/MaxLen 2/Rect[120 690 160 710]",
            "/FT/Tx/T(born)/TU(Date of birth)/Rect[72 660 172 680]/AA<</F<</S/JavaScript/JS(AFDate_FormatEx\\(\"dd/mm/yyyy\"\\);)>>>>",
            "/FT/Btn/T(agree)/Rect[72 630 86 644]",
            "/Parent 20 0 R/Rect[72 600 86 614]/AS/Off/AP<</N<</S 21 0 R>>>>",
            "/Parent 20 0 R/Rect[92 600 106 614]/AS/Off/AP<</N<</M 21 0 R>>>>",
            "/FT/Ch/T(state)/Ff 131072/Opt[[(NV)(Nevada)][(NJ)(New Jersey)][(NY)(New York)]]/Rect[72 570 172 590]",
            "/FT/Ch/T(pets)/Ff 2097152/Opt[(Cat)(Dog)(Fish)]/Rect[72 510 172 560]",
            "/FT/Tx/T(rent)/Q 2/Rect[72 480 172 500]" + NUMBER + ">>",
            "/FT/Tx/T(food)/Q 2/Rect[72 450 172 470]" + NUMBER + ">>",
            "/FT/Tx/T(total)/Ff 1/Q 2/Rect[72 420 172 440]" + NUMBER
                    + "/C<</S/JavaScript/JS(AFSimple_Calculate\\(\"SUM\",new Array\\(\"rent\",\"food\"\\)\\);)>>>>",
            "/FT/Tx/T(pin)/Ff 8192/Rect[72 390 172 410]",
            "/FT/Tx/T(notes)/Ff 4096/Rect[300 660 500 740]",
            "/FT/Btn/T(clear)/Ff 65536/Rect[300 600 360 620]/A<</S/ResetForm/Fields[(rent)]>>");

    public final Session session = new Session(
            State.of(pdf().document(), List.of(EntriesPart.ENTRIES)),
            new SimpleObjectProperty<>(FontLibrary.bundled()));
    public final Filling filling = new Filling(session);

    public static TestPdf pdf() {
        List<String> objects = new ArrayList<>();
        WIDGETS.forEach(entries -> objects.add("<</Type/Annot/Subtype/Widget/F 4/P 3 0 R" + entries + ">>"));
        objects.add("<</FT/Btn/T(size)/Ff 49152/Kids[10 0 R 11 0 R]>>");
        objects.add(TestPdf.stream("/Subtype/Form/BBox[0 0 14 14]", "3 3 8 8 re f"));
        String all = IntStream.range(FIRST, FIRST + WIDGETS.size())
                .mapToObj(number -> number + " 0 R ")
                .collect(Collectors.joining());
        return TestPdf.onePage(
                "/AcroForm<</Fields[" + all.replace("10 0 R 11 0 R", "20 0 R") + "]/CO[16 0 R]/DA(/Helv 12 Tf 0 g)"
                        + "/DR<</Font<</Helv<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>>>>>>>",
                "/Annots[" + all + "]",
                "",
                objects.toArray(String[]::new));
    }

    public FormField field(String name) {
        return filling.entries().form().field(name);
    }

    public TestForm enter(String name) {
        filling.enter(field(name));
        return this;
    }

    public TestForm type(String text) {
        text.codePoints().forEach(codePoint -> editor().type(Character.toString(codePoint)));
        return this;
    }

    public TextEditor editor() {
        return filling.focus().orElseThrow().editor();
    }

    public String focused() {
        return filling.focus().orElseThrow().field().name();
    }

    public String value(String name) {
        return filling.entries().values().get(field(name)).text();
    }
}
