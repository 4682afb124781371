package org.inkfield.info;

import java.util.List;
import java.util.function.Consumer;
import org.inkfield.attachment.EmbeddedFiles;
import org.inkfield.file.Document;
import org.inkfield.object.Dictionary;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** A PDF that wraps other files, and whose own pages are a cover sheet. ISO 32000-2, 12.3.5. */
public final class Portfolio {
    private Portfolio() {}

    /** Returns the names of the files in it. An ordinary document has none, whatever is attached to it. */
    public static List<String> files(Document document) {
        Dictionary catalog = document.catalog();
        if (!(document.resolve(catalog.get("Collection")) instanceof Dictionary)) {
            return List.of();
        }
        return EmbeddedFiles.list(document, catalog).stream()
                .map(EmbeddedFiles.Entry::name)
                .toList();
    }

    /** Returns what whoever opens a portfolio must be told, or null for any other document. */
    public static @Nullable Warning warning(Document document) {
        List<String> files = files(document);
        return files.isEmpty()
                ? null
                : new Warning(Warning.Kind.FORM, Message.of("file.portfolio").with("files", files));
    }

    /** Gives the {@link #warning}, if there is one. */
    public static void announce(Document document, Consumer<Warning> warnings) {
        Warning warning = warning(document);
        if (warning != null) {
            warnings.accept(warning);
        }
    }
}
