package org.inkfield.ui.batch.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.inkfield.batch.Job;
import org.inkfield.batch.naming.NameFolding;
import org.inkfield.compose.template.TemplateData;
import org.inkfield.geometry.Point;
import org.inkfield.ui.controls.Words;
import org.jspecify.annotations.Nullable;

/** The second step: which column fills which target. */
public final class Matching {
    private static final Words WORDS = Words.of(Matching.class);

    private final JobDraft draft;
    private final Sources sources;
    private final ObservableList<String> columns = FXCollections.observableArrayList();
    private final ObjectProperty<Map<String, Target>> matches = new SimpleObjectProperty<>(Map.of());
    private final StringProperty obstacle = new SimpleStringProperty("");

    Matching(JobDraft draft, Sources sources) {
        this.draft = draft;
        this.sources = sources;
        sources.summary().addListener((value, before, now) -> show(now));
    }

    public ObservableList<String> columns() {
        return columns;
    }

    /** Returns the target of each column that has one. */
    public ObservableValue<Map<String, Target>> matches() {
        return matches;
    }

    /** Returns why these matches cannot be run, or an empty string. */
    public ObservableValue<String> obstacle() {
        return obstacle;
    }

    public Target targetOf(String column) {
        return matches.get().getOrDefault(column, Target.NONE);
    }

    public Optional<String> columnOf(Target target) {
        return columns.stream()
                .filter(column -> target.equals(matches.get().get(column)))
                .findFirst();
    }

    /** Returns the targets that answer a search. An empty one also offers to leave the column out. */
    public List<Target> search(String words) {
        return Stream.concat(
                        words.isBlank() ? Stream.of(Target.NONE) : Stream.empty(),
                        targets().stream().filter(target -> target.answers(words)))
                .toList();
    }

    public Optional<Target> targetAt(int page, Point point) {
        return targets().stream()
                .filter(target -> target.placements().stream()
                        .anyMatch(place -> place.page() == page && place.box().contains(point)))
                .findFirst();
    }

    /** Sends a column to a target, and leaves out the column that had it. */
    public void assign(String column, Target target) {
        Job job = draft.current().orElseThrow();
        var assignments = new LinkedHashMap<String, String>();
        // A saved job may spell a column in another way than the header does.
        job.columns()
                .forEach((name, meant) ->
                        assignments.put(Objects.requireNonNullElse(NameFolding.find(name, columns), name), meant));
        columnOf(target).ifPresent(rival -> assignments.put(rival, ""));
        assignments.put(column, target.name());
        draft.set(job.withColumns(assignments));
        sources.readRows();
    }

    private List<Target> targets() {
        return Objects.requireNonNullElse(sources.targets().getValue(), List.<Target>of()).stream()
                .filter(target -> !draft.isGrouped() || !target.name().equals(TemplateData.GROUP))
                .toList();
    }

    private void show(@Nullable RowsSummary summary) {
        List<String> header = summary == null ? List.of() : summary.columns();
        var unfilled = new LinkedHashMap<String, Target>();
        targets().forEach(target -> unfilled.put(target.name(), target));
        var found = new HashMap<String, Target>();
        if (summary != null) {
            summary.matches()
                    .forEach((column, name) -> found.put(
                            column,
                            Objects.requireNonNullElse(unfilled.remove(name), new Target(name, name, List.of()))));
        }
        if (!columns.equals(header)) {
            columns.setAll(header);
        }
        matches.set(found);
        if (summary == null || unfilled.isEmpty()) {
            obstacle.set("");
        } else if (draft.current().filter(JobDraft::isMarkdown).isPresent()) {
            obstacle.set(
                    summary.missing().isEmpty() ? "" : WORDS.get("unfilled", String.join(", ", summary.missing())));
        } else {
            obstacle.set(found.isEmpty() ? WORDS.get("noMatch") : "");
        }
    }
}
