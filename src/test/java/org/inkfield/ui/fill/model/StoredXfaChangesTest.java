package org.inkfield.ui.fill.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.inkfield.field.FieldValue;
import org.inkfield.font.FontLibrary;
import org.inkfield.form.FormFiller;
import org.inkfield.form.model.FormValues;
import org.inkfield.io.Cancellation;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;

class StoredXfaChangesTest {
    private static final String TEMPLATE = """
            <template><subform name='f'>
            <field name='a'><event activity='exit'><script contentType='application/x-javascript'>
            note.presence = 'hidden'; memo.rawValue = 'kept'; list.addItem('One', '1')
            </script></event></field>
            <draw name='note'/><field name='memo'/><field name='list'><ui><choiceList/></ui></field>
            </subform></template>""";

    @Test
    void recoversWhatNoPdfFieldShows() {
        FormEntries initial = EntriesPart.ENTRIES.read(TestPdf.open(new org.inkfield.testing.TestForm()
                .object(TestPdf.stream("", TEMPLATE))
                .object(TestPdf.stream(
                        "",
                        "<xfa:datasets xmlns:xfa='http://www.xfa.org/schema/xfa-data/1.0/'>"
                                + "<xfa:data><f/></xfa:data></xfa:datasets>"))
                .field("/FT/Tx/T(f[0].a[0])")
                .form("/XFA[(template) 5 0 R (datasets) 6 0 R]")
                .bytes()));
        FormValues filled = new FormFiller(initial.form(), FontLibrary.bundled(), warning -> {})
                .entry(warning -> {}, Cancellation.NEVER)
                .enter(initial.values(), initial.form().fields(), List.of(FieldValue.of("x")), List.of());
        assertThat(filled.xfaChanges().latest().values())
                .contains("hidden", "kept")
                .hasSizeGreaterThan(2);

        FormEntries restored =
                EntriesPart.ENTRIES.restore(initial, EntriesPart.ENTRIES.store(initial.with(filled, List.of())));
        assertThat(restored.values().xfaChanges().latest())
                .isEqualTo(filled.xfaChanges().latest());
    }
}
