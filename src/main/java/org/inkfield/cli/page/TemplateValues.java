package org.inkfield.cli.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.cli.common.Console;
import org.inkfield.compose.Flow;
import org.inkfield.compose.Markdown;
import org.inkfield.compose.markdown.ParsedMarkdown;
import org.inkfield.compose.template.TemplateData;
import org.inkfield.data.DataFiles;
import org.inkfield.data.rows.Cell;
import org.inkfield.data.rows.Row;
import org.inkfield.field.FieldValue;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;

/** Fills a Markdown template from a data file and the values that the command line gives. */
final class TemplateValues {
    private TemplateValues() {}

    static Flow fill(
            Markdown markdown, DataFiles.Rows read, Map<String, String> given, String language, Console console) {
        ParsedMarkdown template = markdown.parsed();
        Row file = read.row();
        var cells = new LinkedHashMap<String, Cell>();
        for (int i = 0; i < file.columns().size(); i++) {
            cells.put(file.columns().get(i), file.cell(i));
        }
        given.forEach((name, value) -> cells.put(name, Cell.of(FieldValue.of(value))));
        var row = new Row(
                1,
                file.line(),
                List.copyOf(cells.keySet()),
                List.copyOf(cells.values()),
                null,
                given.containsKey(TemplateData.GROUP) ? List.of() : file.members());
        TemplateData data = TemplateData.of(row, read.origin(), language).settledFor(template.names());
        Flow flow = markdown.flow(data, console::warn);
        List<String> unused =
                row.columns().stream().filter(name -> !template.mayRead(name)).toList();
        if (!unused.isEmpty()) {
            console.warn(new Warning(
                            Warning.Kind.DATA, Message.of("cli.unused-values").with("names", unused))
                    .at(Place.file(template.source())));
        }
        return flow;
    }
}
