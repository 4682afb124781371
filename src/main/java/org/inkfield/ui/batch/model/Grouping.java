package org.inkfield.ui.batch.model;

import java.util.List;
import java.util.Map;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.inkfield.batch.Job;
import org.inkfield.compose.template.TemplateData;

/** Which columns can gather rows into documents, and whether the template needs one to. */
public final class Grouping {
    private final ObservableList<String> columns = FXCollections.observableArrayList();
    private final BooleanProperty needed = new SimpleBooleanProperty();
    private final StringProperty suggestion = new SimpleStringProperty("");

    Grouping() {}

    /** Returns the columns to choose from, which are none for a PDF. */
    public ObservableList<String> columns() {
        return columns;
    }

    /** Tells whether the template lists the rows of a group, and no column is chosen yet. */
    public ObservableValue<Boolean> needed() {
        return needed;
    }

    /** Returns the column that is probably meant, or an empty string. Only the user can know, so it is never just used. */
    public ObservableValue<String> suggestion() {
        return suggestion;
    }

    void clear() {
        columns.clear();
        needed.set(false);
        suggestion.set("");
    }

    void show(Job job, TemplateSummary template, RowsSummary rows) {
        List<String> offered = JobDraft.isMarkdown(job) ? rows.columns() : List.of();
        if (!columns.equals(offered)) {
            columns.setAll(offered);
        }
        needed.set(template.listsRows()
                && job.groupBy().isEmpty()
                && !rows.matches().containsValue(TemplateData.GROUP));
        suggestion.set(needed.get() ? suggest(template, rows.matches()) : "");
    }

    /** A title usually holds what tells one document from the next, and comes first but for the language. */
    private static String suggest(TemplateSummary template, Map<String, String> matches) {
        return template.shared().stream()
                .filter(name -> !name.startsWith("lang"))
                .flatMap(name -> matches.keySet().stream().filter(column -> name.equals(matches.get(column))))
                .findFirst()
                .orElse("");
    }
}
