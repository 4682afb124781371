package org.inkfield.fuzz;

import java.util.List;
import org.inkfield.file.Document;
import org.inkfield.file.Edit;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Stream;
import org.inkfield.xfa.XfaData;
import org.inkfield.xfa.XfaForm;
import org.inkfield.xfa.model.CompiledScripts;
import org.inkfield.xfa.model.PlainHost;
import org.inkfield.xfa.model.XfaModel;

/** An XFA document whose scripts run on its object model, and whose state is then saved. */
public final class XfaScriptFuzzer {
    private XfaScriptFuzzer() {}

    public static void fuzzerTestOneInput(byte[] data) {
        Edit edit = Document.empty().edit();
        Dictionary form = Dictionary.of("XFA", edit.add(Stream.of(Dictionary.EMPTY, data)));
        edit.setCatalog(edit.catalog().with("AcroForm", form));
        XfaData bound = new XfaForm(edit, form, List.of()).bind(warning -> {});
        if (bound != null) {
            var host = new PlainHost();
            var model = new XfaModel(bound.bound(), new CompiledScripts(), host);
            model.open(node -> false);
            model.validation().outstanding();
            bound.write(edit, new String[0], host.changes(), warning -> {});
        }
    }

    public static List<byte[]> seeds() {
        return Seeds.bytes(
                form("_r.addInstance(1) r[*].n = 2 Sum(f..r[*].n) + xfa.resolveNodes(\"r.[n > 1].#field[-0]\").length"),
                form(
                        "l.addItem(\"a\", 1) l.selectedIndex = 0 l.border.edge[1].color.value = v $record.x = l.formattedValue"),
                form(
                        "g.y = 1 r.presence = \"hidden\" t.rawValue = r.n.somExpression $host.resetData(\"r\") f.execValidate()"),
                form(
                        "r.n.format.picture = \"date{M/D/YY}\" r.n.formattedValue = \"1/2/03\" _r.count = 3 _r.moveInstance(0, 2)"));
    }

    private static String form(String script) {
        return "<xdp><template><subform name='f'><variables><text name='v'>1</text></variables><draw name='t'/>"
                + "<field name='a'><calculate><script>" + script + "</script></calculate></field>"
                + "<subform name='r'><occur max='9'/><field name='n'><ui><numericEdit/></ui><validate><picture>z9</picture>"
                + "</validate></field></subform><field name='l'><ui><choiceList/></ui></field><exclGroup name='g'>"
                + "<field name='y'><ui><checkButton/></ui></field></exclGroup></subform></template>"
                + "<datasets><data><f><x>1</x></f></data></datasets></xdp>";
    }
}
