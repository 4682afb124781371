package org.inkfield.ui.fill.list;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import org.inkfield.field.FieldKind;
import org.inkfield.form.appearance.FieldLayout;
import org.inkfield.form.model.FormField;
import org.inkfield.typeset.Run;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.controls.editor.Hint;
import org.inkfield.ui.fill.model.Advice;
import org.inkfield.ui.fill.model.FieldLabels;
import org.inkfield.ui.fill.model.FillRules;
import org.inkfield.ui.fill.model.Filling;
import org.inkfield.ui.fill.model.FormEntries;

/** The view model of the list of fields. */
public final class FieldList {
    private static final int MOST_SHOWN = 400;

    final StringProperty search = new SimpleStringProperty("");
    final BooleanProperty onlyAttention = new SimpleBooleanProperty();
    final DoubleProperty progress = new SimpleDoubleProperty();
    final StringProperty progressText = new SimpleStringProperty("");
    /** How many fields are required and empty, invalid or cut off. */
    final IntegerProperty attention = new SimpleIntegerProperty();
    /** A line for each font in the field with the focus, with the characters that it draws. */
    final StringProperty fonts = new SimpleStringProperty("");

    final FilteredList<FieldRow> shown;

    private final Words words = Words.of(FieldList.class);
    private final ObservableList<FieldRow> rows = FXCollections.observableArrayList();
    private final Filling filling;
    private final Advice advice;
    private final ObservableValue<FieldLabels> labels;

    public FieldList(Filling filling, Advice advice, ObservableValue<FieldLabels> labels) {
        this.filling = filling;
        this.advice = advice;
        this.labels = labels;
        shown = new FilteredList<>(rows);
        search.addListener((value, before, now) -> filter());
        onlyAttention.addListener((value, before, now) -> filter());
        labels.addListener((value, before, now) -> rebuild());
        filling.entriesProperty().addListener((value, before, now) -> update(before, now));
        filling.focusProperty().addListener((value, before, now) -> listFonts());
        filter();
        rebuild();
    }

    ObservableValue<FormField> focusedField() {
        return filling.focusProperty().map(Filling.Focus::field);
    }

    private void rebuild() {
        rows.setAll(filling.fields().stream().map(this::row).toList());
        count();
    }

    private void update(FormEntries before, FormEntries now) {
        if (!before.form().equals(now.form())
                || before.shrinks() != now.shrinks()
                || now.form().fields().stream()
                        .anyMatch(field -> !Objects.equals(
                                now.values().state(field), before.values().state(field)))) {
            rebuild();
            return;
        }
        for (int i = 0; i < rows.size(); i++) {
            if (now.differs(rows.get(i).field(), before)
                    || now.differsByScripts(rows.get(i).field(), before)) {
                rows.set(i, row(rows.get(i).field()));
            }
        }
        count();
    }

    private FieldRow row(FormField field) {
        String label = labels.getValue().of(field);
        Optional<Hint> problem = advice.problem(field);
        if (problem.isPresent()) {
            boolean invalid = problem.get().tone() == Hint.Tone.ERROR;
            return new FieldRow(
                    field,
                    label,
                    problem.get().text(),
                    invalid ? FieldRow.Status.INVALID : FieldRow.Status.OVERFLOWING);
        }
        if (!isFilled(field)) {
            return field.isRequired()
                    ? new FieldRow(field, label, words.get("required"), FieldRow.Status.REQUIRED)
                    : new FieldRow(field, label, "", FieldRow.Status.EMPTY);
        }
        String value = start(filling.entries().values().shown(field).text());
        if (field.isPassword()) {
            value = "••••••";
        } else if (field.kind() == FieldKind.CHECK_BOX && field.options().size() == 1) {
            value = words.get("ticked");
        }
        return new FieldRow(field, label, value, FieldRow.Status.FILLED);
    }

    /** Drop-down lists often start with a blank option, which answers nothing. */
    private boolean isFilled(FormField field) {
        FormEntries entries = filling.entries();
        return !entries.values().get(field).isEmpty()
                && !entries.values().shown(field).text().isBlank();
    }

    /** Returns as much of a text as the panel could show, on one line. */
    private static String start(String text) {
        int end = text.length() <= MOST_SHOWN ? text.length() : text.offsetByCodePoints(0, MOST_SHOWN / 2);
        return text.substring(0, end).replaceAll("\\R", " ");
    }

    private void count() {
        List<FieldRow> counted =
                rows.stream().filter(row -> FillRules.awaitsValue(row.field())).toList();
        long filled = counted.stream()
                .filter(row -> row.status() == FieldRow.Status.FILLED || row.status() == FieldRow.Status.OVERFLOWING)
                .count();
        progress.set(counted.isEmpty() ? 0 : (double) filled / counted.size());
        progressText.set(counted.isEmpty() ? "" : words.get("progress", filled, counted.size()));
        attention.set((int) rows.stream().filter(FieldRow::needsAttention).count());
        onlyAttention.set(onlyAttention.get() && attention.get() > 0);
        listFonts();
    }

    private void filter() {
        List<String> wanted = List.of(folded(search.get()).strip().split("\\s+"));
        boolean all = !onlyAttention.get();
        shown.setPredicate(row -> (all || row.needsAttention()) && (search.get().isBlank() || matches(row, wanted)));
    }

    private static boolean matches(FieldRow row, List<String> wanted) {
        String text =
                folded(row.label() + " " + row.detail() + " " + row.field().name());
        return wanted.stream().allMatch(text::contains);
    }

    private static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("[\\u0300-\\u036F]", "")
                .toLowerCase(Locale.ROOT);
    }

    private void listFonts() {
        Filling.Focus focus = filling.focus().orElse(null);
        boolean hasText = focus != null
                && (focus.field().kind() == FieldKind.TEXT || focus.field().kind() == FieldKind.COMBO_BOX)
                && !focus.field().isPassword();
        if (focus == null || !hasText) {
            fonts.set("");
            return;
        }
        FieldLayout layout = filling.layouts().layout(focus.widget(), filling.entries());
        Map<String, List<String>> pieces = new LinkedHashMap<>();
        for (FieldLayout.Placed placed : layout.lines()) {
            for (Run run : placed.line().runs()) {
                String piece =
                        layout.text().text().substring(run.start(), run.end()).strip();
                boolean missing = placed.line().clusters().stream()
                        .anyMatch(cluster -> cluster.missing() && cluster.start() == run.start());
                String font = missing ? words.get("no-font") : run.font().name();
                boolean isStrayComma = !missing && piece.equals(",") && pieces.containsKey(font);
                if (!piece.isEmpty() && !isStrayComma) {
                    pieces.computeIfAbsent(font, name -> new ArrayList<>()).add(piece);
                }
            }
        }
        fonts.set(pieces.entrySet().stream()
                .map(font -> words.get(
                        "font", font.getKey(), start(String.join(layout.isComb() ? "" : " ", font.getValue()))))
                .collect(Collectors.joining("\n")));
    }
}
