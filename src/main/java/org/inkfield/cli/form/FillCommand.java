package org.inkfield.cli.form;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.inkfield.Form;
import org.inkfield.Layout;
import org.inkfield.Pdf;
import org.inkfield.cli.common.Console;
import org.inkfield.cli.common.DataOptions;
import org.inkfield.cli.common.FontOptions;
import org.inkfield.cli.common.Input;
import org.inkfield.cli.common.Output;
import org.inkfield.cli.common.Subcommand;
import org.inkfield.cli.common.UsageException;
import org.inkfield.data.Targets;
import org.inkfield.field.Field;
import org.inkfield.field.FieldValue;
import org.inkfield.field.FillOption;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fill", description = "Fill a form from a data file or from --set, and save it.")
public final class FillCommand implements Subcommand {
    @Mixin
    private Input input;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "DATA",
            description = "The values: JSON, FDF, XFDF or a table of one row, or - for standard input.")
    private @Nullable Path data;

    @Mixin
    private Output output;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "A value, which overrides DATA. Repeatable.")
    private List<String> assignments = new ArrayList<>();

    @Option(
            names = "--picture",
            paramLabel = "NAME=FILE",
            description = "A JPEG or PNG for a button or an empty signature field. Repeatable.")
    private List<String> pictures = new ArrayList<>();

    @Mixin
    private DataOptions reading;

    @Option(names = "--shrink", description = "Set text smaller where it would not fit its box.")
    private boolean shrink;

    @Option(names = "--ignore-unknown", description = "Skip names that no field has, with a warning.")
    private boolean ignoreUnknown;

    @Option(names = "--ignore-read-only", description = "Change read-only fields too.")
    private boolean ignoreReadOnly;

    @Option(names = "--no-scripts", description = "Run none of the form's own scripts.")
    private boolean noScripts;

    @Option(names = "--press", paramLabel = "BUTTON", description = "Press a button after the values. Repeatable.")
    private List<String> buttons = new ArrayList<>();

    @Option(names = "--reset", description = "Restore the fields' defaults first.")
    private boolean reset;

    @Option(names = "--regenerate", description = "Draw every field anew, for a form that was filled badly.")
    private boolean regenerate;

    @Option(names = "--lock", description = "Make every field read-only afterwards.")
    private boolean lock;

    @Option(names = "--lock-field", paramLabel = "NAME", description = "Make a field or group read-only. Repeatable.")
    private List<String> locked = new ArrayList<>();

    @Option(names = "--flatten", description = "Turn every field into page content afterwards.")
    private boolean flatten;

    @Option(names = "--flatten-field", paramLabel = "NAME", description = "Flatten a field or group. Repeatable.")
    private List<String> flattened = new ArrayList<>();

    @Option(names = "--layout", paramLabel = "FILE", description = "Fill a flat PDF at this JSON file's named spots.")
    private @Nullable Path layout;

    @Mixin
    private FontOptions fonts;

    @Override
    public int run(Console console) {
        if (layout != null
                && (reset || regenerate || lock || ignoreReadOnly || !locked.isEmpty() || !pictures.isEmpty())) {
            throw new UsageException("--layout draws on the pages, so --reset, --regenerate, --lock, --lock-field,"
                    + " --picture and --ignore-read-only do not go with it.");
        }
        if (!buttons.isEmpty() && (layout != null || noScripts)) {
            throw new UsageException(
                    "--press runs a button's scripts, so --layout and --no-scripts do not go with it.");
        }
        if (layout != null && shrink) {
            throw new UsageException("With --layout, each spot says for itself whether its text shrinks.");
        }
        for (String assignment : assignments) {
            Assignment.parse("--set", assignment, name -> true);
        }
        if (data != null && Input.isStandardStream(data) && Input.isStandardStream(input.file())) {
            throw new UsageException("The form and the data cannot both come from standard input.");
        }
        try (Pdf pdf = output.prepare(input.open(console, fonts.addTo(input.options(console))))) {
            if (layout == null) {
                Form form = pdf.form();
                fillFields(form, reading.read(data, Targets.fields(form::has, form::field), console), console);
            } else {
                Layout spots = Layout.read(layout);
                fillSpots(pdf, spots, reading.read(data, Targets.named(spots.names()), console), console);
            }
            if (flatten) {
                pdf.form().flatten();
            } else if (!flattened.isEmpty()) {
                pdf.form().flatten(flattened);
            }
            output.save(pdf, console);
        }
        return DONE;
    }

    private void fillFields(Form form, Map<String, FieldValue> values, Console console) {
        enable(form, shrink, FillOption.SHRINK);
        enable(form, ignoreUnknown, FillOption.IGNORE_UNKNOWN);
        enable(form, ignoreReadOnly, FillOption.IGNORE_READ_ONLY);
        enable(form, noScripts, FillOption.NO_SCRIPTS);
        if (reset) {
            form.reset();
        }
        form.setAll(assignments.isEmpty() ? values : overridden(form, values), buttons);
        List<Field> missing = values.isEmpty() && assignments.isEmpty() ? List.of() : form.missing();
        if (!missing.isEmpty()) {
            List<String> names = missing.stream().map(Field::name).toList();
            warn(console, Warning.Kind.FORM, Message.of("cli.required-empty").with("fields", names));
        }
        if (regenerate) {
            form.regenerate();
        }
        for (String picture : pictures) {
            Assignment assignment = Assignment.parse("--picture", picture, form::has);
            form.setPicture(assignment.name(), Path.of(assignment.value()));
        }
        if (lock) {
            form.lock();
        }
        if (!locked.isEmpty()) {
            form.lock(locked);
        }
    }

    private static void enable(Form form, boolean wanted, FillOption option) {
        if (wanted) {
            form.enable(option);
        }
    }

    /** A list that takes several options collects every --set; anywhere else the last one wins. */
    private Map<String, FieldValue> overridden(Form form, Map<String, FieldValue> values) {
        Map<String, FieldValue> overrides = new LinkedHashMap<>();
        for (String text : assignments) {
            Assignment assignment = Assignment.parse("--set", text, form::has);
            Field field = form.has(assignment.name()) ? form.field(assignment.name()) : null;
            String name = field == null ? assignment.name() : field.name();
            FieldValue value = FieldValue.of(assignment.value());
            if (field != null && field.isMultiSelect()) {
                List<String> options = new ArrayList<>(
                        overrides.getOrDefault(name, FieldValue.EMPTY).texts());
                options.add(assignment.value());
                value = FieldValue.of(options);
            }
            overrides.put(name, value);
        }
        values.keySet()
                .removeIf(name ->
                        form.has(name) && overrides.containsKey(form.field(name).name()));
        values.putAll(overrides);
        return values;
    }

    private void fillSpots(Pdf pdf, Layout spots, Map<String, FieldValue> values, Console console) {
        Predicate<String> isKnown = spots.names()::contains;
        for (String text : assignments) {
            Assignment assignment = Assignment.parse("--set", text, isKnown);
            values.put(assignment.name(), FieldValue.of(assignment.value()));
        }
        List<String> unknown = values.keySet().stream().filter(isKnown.negate()).toList();
        if (ignoreUnknown && !unknown.isEmpty()) {
            unknown.forEach(values::remove);
            warn(console, Warning.Kind.DATA, Message.of("cli.unknown-spots").with("names", unknown));
        }
        spots.fill(pdf, values);
    }

    private void warn(Console console, Warning.Kind kind, Message message) {
        console.warn(new Warning(kind, message)
                .at(Input.isStandardStream(input.file()) ? Place.NONE : Place.file(input.file())));
    }
}
