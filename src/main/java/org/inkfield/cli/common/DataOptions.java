package org.inkfield.cli.common;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.inkfield.compose.template.TemplateData;
import org.inkfield.data.DataFiles;
import org.inkfield.data.Targets;
import org.inkfield.data.rows.RowOptions;
import org.inkfield.data.text.TextFile;
import org.inkfield.field.FieldValue;
import org.inkfield.io.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a file of one document's values is read. */
public final class DataOptions {
    @Option(names = "--encoding", paramLabel = "NAME", description = "DATA's encoding, where that is not Unicode.")
    private @Nullable String encoding;

    @Option(names = "--sheet", paramLabel = "NAME", description = "DATA's sheet, by name or number.")
    private String sheet = "";

    /** Returns the values in a map that may be changed, and none without a file. */
    public Map<String, FieldValue> read(@Nullable Path data, Targets targets, Console console) {
        if (data == null) {
            return new LinkedHashMap<>();
        }
        RowOptions options = options(false);
        try (Source source = open(data, console)) {
            return new LinkedHashMap<>(DataFiles.read(source, options, targets, console::warn));
        }
    }

    /** Returns the values for a template, with their lists. */
    public DataFiles.Rows readRows(@Nullable Path data, Predicate<String> isUsed, Console console) {
        if (data == null) {
            return DataFiles.Rows.NONE;
        }
        RowOptions options = options(true);
        try (Source source = open(data, console)) {
            return DataFiles.readRows(source, options, isUsed, TemplateData.GROUP, console::warn);
        }
    }

    private RowOptions options(boolean keepsLists) {
        return new RowOptions(sheet, encoding == null ? null : TextFile.charset(encoding), "", keepsLists);
    }

    private static Source open(Path data, Console console) {
        return Input.isStandardStream(data) ? Source.of(console.in(), "the data") : Source.of(data);
    }
}
