package org.inkfield.fuzz;

import java.util.List;
import org.inkfield.file.Document;
import org.inkfield.file.Edit;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Stream;
import org.inkfield.xfa.XfaData;
import org.inkfield.xfa.XfaForm;

/** A whole XFA document: its template, its bindings and its data. */
public final class XfaFuzzer {
    private static final List<String> NAMES =
            List.of("f[0].a[0]", "f[0].r[1].b[0]", "f[0].#subform[2].g[0].y[0]", "f[0].l[0]");

    private XfaFuzzer() {}

    public static void fuzzerTestOneInput(byte[] data) {
        Edit edit = Document.empty().edit();
        Dictionary form = Dictionary.of("XFA", edit.add(Stream.of(Dictionary.EMPTY, data)));
        edit.setCatalog(edit.catalog().with("AcroForm", form));
        var xfa = new XfaForm(edit, form, NAMES);
        NAMES.forEach(xfa::label);
        XfaData bound = xfa.bind(warning -> {});
        if (bound != null) {
            bound.write(edit, new String[] {"<1>", "2", "", "a\nb"}, warning -> {});
        }
    }

    public static List<byte[]> seeds() {
        return Seeds.bytes(
                "<?xml?><xdp><template><subform name='f'><field name='a'><bind match='global'/><assist><speak>"
                        + "&#x41;&amp;<![CDATA[x]]></speak></assist></field><subform name='r'><occur min='0' max='-1'/>"
                        + "<bind match='dataRef' ref='$record.r[*]'/><field name='b'><ui><numericEdit/></ui></field></subform>"
                        + "<subform><exclGroup name='g'><field name='y'><ui><checkButton/></ui><items><text>Y</text></items>"
                        + "</field></exclGroup></subform><!--c--><field name='l'><ui><choiceList open='multiSelect'/></ui>"
                        + "<value><text>v</text></value></field></subform></template>"
                        + "<x:datasets><x:data><f a=\"1\"><r x:dataNode='dataGroup'/><g>Y</g></f></x:data></x:datasets></xdp>");
    }
}
