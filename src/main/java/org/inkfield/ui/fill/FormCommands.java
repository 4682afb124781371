package org.inkfield.ui.fill;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import org.inkfield.form.model.FormField;
import org.inkfield.io.Cancellation;
import org.inkfield.problem.PdfException;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.FileKind;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.controls.editor.Hint;
import org.inkfield.ui.document.feature.DocumentTab;
import org.inkfield.ui.document.feature.MenuGroup;
import org.inkfield.ui.fill.model.FieldData;
import org.inkfield.ui.fill.model.FillRules;
import org.inkfield.ui.fill.model.Filling;
import org.inkfield.ui.fill.model.FormEntries;
import org.inkfield.ui.fill.model.ScriptedImport;

/** The Form menu's commands for one tab, and the question that unfinished fields raise before a save. */
final class FormCommands {
    private final Words words = Words.of(FormCommands.class);
    private final FormTab form;
    private final Filling filling;
    private final DocumentTab tab;
    private final Dialogs dialogs;

    FormCommands(FormTab form) {
        this.form = form;
        filling = form.filling;
        tab = form.tab;
        dialogs = tab.workbench().dialogs();
    }

    void install() {
        ObservableValue<Boolean> hasFields = filling.layoutsProperty()
                .map(layouts -> !layouts.form().fields().isEmpty());
        ObservableValue<Boolean> fillable = filling.layoutsProperty()
                .map(layouts -> !layouts.form().fields().isEmpty() && FillRules.isFillable(layouts.form()));
        tab.addCommands(
                MenuGroup.FORM_NAVIGATE,
                command("next-empty", this::nextEmpty).shortcut("Shortcut+E").enabledWhen(fillable),
                command("highlight", () -> form.highlighted.set(!form.highlighted.get()))
                        .selectedWhen(form.highlighted)
                        .enabledWhen(fillable),
                command("shrink", () -> filling.setShrinking(!filling.entries().shrinks()))
                        .shortcut(FormTab.SHRINK_KEYS)
                        .selectedWhen(filling.entriesProperty().map(FormEntries::shrinks))
                        .enabledWhen(fillable));
        tab.addCommands(
                MenuGroup.FORM_DATA,
                command("import-data", this::importData).enabledWhen(fillable),
                command("export-data", this::exportData).enabledWhen(hasFields),
                command("reset-form", () -> form.reset(List.of(), new Object())).enabledWhen(fillable));
        tab.session().beforeSave(() -> form.settle(true) && confirmUnfinished());
        tab.session().afterSave(new CutOffNotice(form)::tell);
    }

    private Command command(String id, Runnable action) {
        return Command.of(id, words.get(id), action);
    }

    private void nextEmpty() {
        filling.nextEmpty().ifPresentOrElse(form::visit, () -> tab.workbench().toast(words.get("none-empty")));
    }

    private void importData() {
        var kind =
                FileKind.of(words.get("data-files"), "*.json", "*.fdf", "*.xfdf", "*.csv", "*.tsv", "*.xlsx", "*.ods");
        dialogs.openFile(words.get("import-title"), List.of(kind)).ifPresent(file -> {
            if (filling.runsScripts()) {
                importWithScripts(file);
                return;
            }
            try {
                report(form.data.importFrom(file));
            } catch (PdfException e) {
                dialogs.fail(words.get("import-failed"), e);
            }
        });
    }

    private void importWithScripts(Path file) {
        if (form.settle(false)) {
            Function<Cancellation, ScriptedImport> work = form.data.beginImport(file);
            tab.workbench()
                    .jobs()
                    .run(
                            words.get("importing", file.getFileName()),
                            job -> work.apply(new Cancellation(job::isCancelled)),
                            done -> report(form.data.finishImport(done)),
                            failure -> dialogs.fail(words.get("import-failed"), failure));
        }
    }

    private void report(FieldData.Imported imported) {
        String summary = words.get("imported", imported.changed());
        if (imported.remarks().isEmpty()) {
            tab.workbench().toast(summary);
        } else {
            dialogs.tell(summary, tab.file().remarks().describe(imported.remarks()));
        }
    }

    private void exportData() {
        if (!form.settle(false)) {
            return;
        }
        List<FileKind> kinds = List.of(
                FileKind.of("JSON", "*.json"),
                FileKind.of("XFDF", "*.xfdf"),
                FileKind.of("FDF", "*.fdf"),
                FileKind.of("CSV", "*.csv"));
        Path suggestion = tab.file().sibling(".json");
        dialogs.saveFile(words.get("export-title"), suggestion, kinds).ifPresent(file -> {
            try {
                form.data.exportTo(file);
                tab.workbench().toast(words.get("exported", file.getFileName()));
            } catch (PdfException e) {
                dialogs.fail(words.get("export-failed"), e);
            }
        });
    }

    private boolean confirmUnfinished() {
        List<FormField> unfinished = filling.entries().unfinishedFields();
        if (unfinished.isEmpty()) {
            return true;
        }
        FormField first = unfinished.get(0);
        String reason = form.advice.problem(first).map(Hint::text).orElse("");
        int choice = dialogs.choose(
                words.get("unfinished", unfinished.size()),
                form.shortLabel(first.name()) + "\n\n" + reason,
                List.of(words.get("unfinished.mend"), words.get("unfinished.skip", unfinished.size())));
        if (choice == 0) {
            form.visit(first);
        }
        return choice == 1;
    }
}
