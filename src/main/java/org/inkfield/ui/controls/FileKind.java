package org.inkfield.ui.controls;

import java.util.List;

/** A choice in a file dialog's list of types, with patterns such as {@code *.pdf}. */
public record FileKind(String description, List<String> patterns) {
    public static FileKind of(String description, String... patterns) {
        return new FileKind(description, List.of(patterns));
    }

    public static FileKind pdf() {
        return of(Words.of(FileKind.class).get("pdfFiles"), "*.pdf", "*.PDF");
    }
}
