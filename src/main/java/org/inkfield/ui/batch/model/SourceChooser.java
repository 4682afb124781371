package org.inkfield.ui.batch.model;

import java.util.List;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.FileKind;
import org.inkfield.ui.controls.Words;

/** Asks for the files of the first step. */
public final class SourceChooser {
    private static final Words WORDS = Words.of(SourceChooser.class);

    private final Sources sources;
    private final Dialogs dialogs;

    SourceChooser(Sources sources, Dialogs dialogs) {
        this.sources = sources;
        this.dialogs = dialogs;
    }

    public void chooseTemplate() {
        var kind = FileKind.of(WORDS.get("kind.template"), "*.pdf", "*.PDF", "*.md", "*.markdown");
        dialogs.openFile(WORDS.get("choose.template"), List.of(kind)).ifPresent(sources::useTemplate);
    }

    public void chooseLayout() {
        dialogs.openFile(WORDS.get("choose.layout"), List.of(FileKind.of(WORDS.get("kind.layout"), "*.json")))
                .ifPresent(sources::useLayout);
    }

    public void chooseRows() {
        var tables = FileKind.of(
                WORDS.get("kind.rows"),
                "*.xlsx",
                "*.XLSX",
                "*.ods",
                "*.ODS",
                "*.csv",
                "*.CSV",
                "*.tsv",
                "*.txt",
                "*.jsonl",
                "*.json");
        dialogs.openFile(WORDS.get("choose.rows"), List.of(tables, FileKind.of(WORDS.get("kind.all"), "*")))
                .ifPresent(sources::useRows);
    }
}
