package org.inkfield.xfa.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.field.Choice;
import org.inkfield.file.Document;
import org.inkfield.file.Edit;
import org.inkfield.io.Cancellation;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Stream;
import org.inkfield.script.HostObject;
import org.inkfield.script.Sandbox;
import org.inkfield.script.ScriptFailure;
import org.inkfield.xfa.BoundForm;
import org.inkfield.xfa.FormChanges;
import org.inkfield.xfa.FormNode;
import org.inkfield.xfa.Property;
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

    private final Host host = new Host();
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

    private static final class Host implements FormHost {
        final List<String> failures = new ArrayList<>();
        FormChanges changes = FormChanges.NONE;

        @Override
        public FormChanges changes() {
            return changes;
        }

        @Override
        public void keep(FormChanges kept) {
            changes = kept;
        }

        @Override
        public Runnable checkpoint() {
            FormChanges earlier = changes;
            return () -> changes = earlier;
        }

        @Override
        public boolean holds(FormNode field) {
            return false;
        }

        @Override
        public String value(FormNode field) {
            throw new AssertionError();
        }

        @Override
        public void setValue(FormNode field, String value) {
            throw new AssertionError();
        }

        @Override
        public List<Choice> choices(FormNode list) {
            return List.of();
        }

        @Override
        public boolean permits(Container container, Property property, Object value) {
            return true;
        }

        @Override
        public void show(Container container, Property property) {}

        @Override
        public boolean isDynamic() {
            return true;
        }

        @Override
        public int page(FormNode container) {
            return 1;
        }

        @Override
        public int pageCount() {
            return 1;
        }

        @Override
        public int alert(Container from, String text, String title, int buttons) {
            return 1;
        }

        @Override
        public void focus(Container field) {}

        @Override
        public void print() {}

        @Override
        public void notPerformed(Container from, String action) {}

        @Override
        public void failed(Container owner, ScriptFailure failure) {
            failures.add(failure.detail());
        }

        @Override
        public Sandbox sandbox(HostObject xfa) {
            throw new AssertionError("FormCalc needs no JavaScript");
        }

        @Override
        public Cancellation cancellation() {
            return Cancellation.NEVER;
        }
    }
}
