package org.inkfield.ui.shell;

import java.io.ByteArrayOutputStream;
import org.inkfield.Pdf;
import org.inkfield.sample.SampleForm;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.document.feature.Feature;
import org.inkfield.ui.document.feature.MenuGroup;
import org.inkfield.ui.document.feature.Workbench;
import org.kordamp.ikonli.feather.Feather;

/** The command that opens an empty copy of the sample form. */
public final class Sample implements Feature {
    @Override
    public void install(Workbench workbench) {
        Words words = Words.of(Sample.class);
        Runnable open = () -> workbench.openNew(
                words.get("sample.name"), Sample::bytes, tab -> workbench.toast(words.get("sample.hint")));
        workbench.addCommand(
                MenuGroup.FILE_NEW,
                Command.of("sample", words.get("sample"), open).icon(Feather.EDIT));
    }

    private static byte[] bytes() {
        var bytes = new ByteArrayOutputStream();
        try (Pdf form = SampleForm.create()) {
            form.save(bytes);
        }
        return bytes.toByteArray();
    }
}
