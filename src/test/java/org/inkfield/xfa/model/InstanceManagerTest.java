package org.inkfield.xfa.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.inkfield.file.Document;
import org.inkfield.file.Edit;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Stream;
import org.inkfield.xfa.BoundForm;
import org.inkfield.xfa.FormChanges;
import org.inkfield.xfa.XfaForm;
import org.junit.jupiter.api.Test;

/** The model on its own, with no PDF field behind it. */
class InstanceManagerTest {
    private static final String TEMPLATE = """
            <xdp><template><subform name='f'>
              <field name='total'><calculate><script>Sum(row[*].n)</script></calculate></field>
              <field name='add'><event><script>_row.addInstance(1)</script></event></field>
              <field name='remove'><event><script>row[0].instanceManager.removeInstance(0)</script></event></field>
              <subform name='row'><occur min='1' max='3'/>
                <field name='n'><event activity='initialize'><script>$ = 10 * (parent.index + 1)</script></event></field>
              </subform>
            </subform></template></xdp>
            """;

    private final PlainHost host = new PlainHost();
    private final BoundForm form = read();
    private final XfaModel model = new XfaModel(form, new CompiledScripts(), host);

    private static BoundForm read() {
        Edit edit = Document.empty().edit();
        byte[] xml = TEMPLATE.getBytes(UTF_8);
        Dictionary acroForm = Dictionary.of("XFA", edit.add(Stream.of(Dictionary.EMPTY, xml)));
        return new XfaForm(edit, acroForm, List.of()).bind(warning -> {}).bound();
    }

    private String totalAfterClicking(int field) {
        Container button = model.container(form.root().children().get(field));
        model.fire(button, model.event("click", button));
        model.settle();
        return model.value(model.container(form.root().children().get(0)));
    }

    @Test
    void rowsComeAndGoWithinTheirLimitsAndCanBeUndone() {
        model.open(node -> false);
        assertThat(totalAfterClicking(1)).isEqualTo("30");
        FormChanges twoRows = host.changes;
        assertThat(totalAfterClicking(1)).isEqualTo("60");
        assertThat(host.failures).isEmpty();
        assertThat(totalAfterClicking(1)).isEqualTo("60");
        assertThat(host.failures).hasSize(1);
        assertThat(totalAfterClicking(2)).isEqualTo("50");

        host.changes = twoRows;
        model.restored();
        assertThat(totalAfterClicking(2)).isEqualTo("20");
    }
}
