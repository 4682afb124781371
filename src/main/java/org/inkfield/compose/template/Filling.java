package org.inkfield.compose.template;

import java.math.BigDecimal;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.inkfield.compose.model.FlowLimits;
import org.inkfield.compose.model.Isolates;
import org.inkfield.compose.template.Scope.Found;
import org.inkfield.data.rows.Row;
import org.inkfield.data.rows.RowFile;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/**
 * One pass through a template: with a row's values, or without any in a trial, which enters each section once and notes
 * the names. It belongs to one thread.
 */
public final class Filling {
    private static final int MOST_REPEATED = 1_000_000;
    private static final ValueFormat NUMBER = new ValueFormat(ValueFormat.Kind.NUMBER, "", -1, "");
    private static final ValueFormat DATE = new ValueFormat(ValueFormat.Kind.DATE, "medium", -1, "");

    private final Tags tags;
    private final Names names;
    private final Values values;
    private final Evaluator evaluator;
    private final List<String> sections = new ArrayList<>();
    private @Nullable Scope scope;
    private String language;
    private int line;
    private int repeated;
    private int skipped;
    private long characters;
    private boolean lackedLanguage;
    private boolean showsTags;

    /** Starts a pass, which is a trial where the data is null. */
    public Filling(Tags tags, Names names, @Nullable TemplateData data, Consumer<Warning> warnings) {
        this.tags = tags;
        this.names = names;
        this.language = data == null ? "" : data.language();
        this.scope = data == null ? null : Scope.of(data);
        this.values = new Values(data == null ? RowFile.Origin.PROGRAM : data.origin(), () -> language, warnings);
        this.evaluator = new Evaluator(values, names);
    }

    /** Starts a trial that gives each tag on the page its own words, and leaves out what stands in for missing values. */
    public static Filling showingTags(Tags tags) {
        var trial = new Filling(tags, new Names(), null, warning -> {});
        trial.showsTags = true;
        return trial;
    }

    public boolean showsTags() {
        return showsTags;
    }

    public boolean isTrial() {
        return scope == null;
    }

    /** Sets the document's language, which formats follow from now on. */
    public void setLanguage(String tag) {
        language = tag;
    }

    /** Sets the template's line that is being read. */
    public void setLine(int number) {
        line = number;
    }

    /** Returns how many sections have left their body out so far. */
    public int skipped() {
        return skipped;
    }

    /** Tells whether a format was English for want of a language. */
    public boolean lackedLanguage() {
        return lackedLanguage;
    }

    public Tag tag(String text) {
        return tags.get(text, line);
    }

    /** Runs a section's body once for each item, once where its condition holds, or not at all. */
    public void section(Tag tag, Runnable body) {
        Scope outer = scope;
        String name = tag.name();
        if (outer == null) {
            names.note(tag, sections, line);
        }
        sections.add(tag.kind == Tag.Kind.SECTION ? name : "");
        try {
            if (showsTags && tag.kind == Tag.Kind.INVERTED) {
                skipped++;
            } else if (outer == null) {
                body.run();
            } else {
                section(tag, outer, name.isEmpty() ? null : evaluator.find(name, outer), body);
            }
        } finally {
            scope = outer;
            sections.remove(sections.size() - 1);
        }
    }

    private void section(Tag tag, Scope outer, @Nullable Found found, Runnable body) {
        int start = line;
        boolean holds;
        try {
            holds = found == null
                    ? evaluator.holds(tag.expression, outer)
                    : values.isTrue(found, names.isPrintedInside(tag.name()));
        } catch (PdfException e) {
            throw start > 0 ? e.at(Place.line(start)) : e;
        }
        if (holds == (tag.kind == Tag.Kind.INVERTED)) {
            skipped++;
            return;
        }
        List<Row> items = found == null || !holds ? null : found.cell().items();
        if (found == null || items == null) {
            scope = found == null || !holds ? outer : outer.about(found);
            body.run();
            return;
        }
        for (int number = 1; number <= items.size(); number++) {
            repeat(0);
            scope = outer.item(found, number);
            body.run();
        }
    }

    /** Counts a piece of the template with its characters, if a section may have repeated it. */
    public void repeat(int length) {
        if (sections.isEmpty()) {
            return;
        }
        count(length);
        addPieces(1);
    }

    private void addPieces(int pieces) {
        repeated += pieces;
        if (repeated > MOST_REPEATED) {
            throw Refusals.overLimit(Message.of("template.too-many-repeats").with("limit", MOST_REPEATED));
        }
    }

    /** A short template can repeat a long value very often. */
    private void count(int length) {
        characters += length;
        FlowLimits.checkCharacters(characters);
    }

    /** Goes through a string's own words and the tags of its values. */
    public void expand(String text, Consumer<String> words, Consumer<Tag> valueTags) {
        tags.text(text, line).expand(this, words, valueTags);
    }

    /** Returns a string with its values, as {@link #text} gives them and a function makes them harmless. */
    public String expand(String text, boolean isShown, UnaryOperator<String> quote) {
        if (!text.contains("{{")) {
            return text;
        }
        var expanded = new StringBuilder();
        expand(text, expanded::append, tag -> expanded.append(quote.apply(text(tag, isShown))));
        return expanded.toString();
    }

    /** Returns a string for the page with its values, each marked as one where directions may mix. */
    public String expandShown(String text, UnaryOperator<String> quote) {
        boolean mayMix = Isolates.mayReorder(expand(text, true, value -> value));
        return expand(text, true, value -> quote.apply(mayMix ? Isolates.marked(value) : value));
    }

    /** Returns a barcode's content. Where the template gives that lines, each has its meaning, and a value may add none. */
    public String expandForBarcode(String text) {
        boolean hasLines = text.indexOf('\n') >= 0;
        String content = expand(text, false, value -> {
            if (hasLines && (value.indexOf('\n') >= 0 || value.indexOf('\r') >= 0)) {
                throw Refusals.invalidValue(
                        Message.of("template.line-break-in-barcode").with("value", value));
            }
            return value;
        });
        // Encoding takes far more time and memory than the template's own text.
        addPieces(content.length() / 4);
        return content;
    }

    /**
     * Returns a tag's value.
     *
     * @param isShown whether it is for the page, and not for an address or a setting, where a result without a format is
     *     spelt for programs
     */
    public String text(Tag tag, boolean isShown) {
        Scope here = scope;
        if (here == null) {
            if (!tags.isBroken(tag)) {
                names.note(tag, sections, line);
            }
            if (tag.format != null && !tag.format.column().isEmpty()) {
                names.note(currencyOf(tag.format), sections, line, true);
            }
            return showsTags && isShown ? shown(tag.name()) : "";
        }
        Object value = evaluator.value(tag.expression, here);
        ValueFormat usual = value instanceof BigDecimal ? NUMBER : value instanceof Temporal ? DATE : null;
        ValueFormat format = tag.format == null && isShown ? usual : tag.format;
        String text =
                format == null || Values.isBlank(value) ? values.text(value) : formatted(value, format, here, isShown);
        count(text.length());
        return text;
    }

    /** Formats and expressions would burst the narrow columns that they usually stand in. */
    private static String shown(String name) {
        return name.equals("@number") ? "1" : "{{" + (name.isEmpty() ? "=…" : name) + "}}";
    }

    private String formatted(Object value, ValueFormat format, Scope here, boolean isShown) {
        if (format.kind() == ValueFormat.Kind.PLAIN) {
            BigDecimal number = values.number(value);
            return (format.decimals() < 0 ? Decimals.shown(number) : Decimals.round(number, format.decimals()))
                    .toPlainString();
        }
        lackedLanguage |= language.isEmpty() && format.language().isEmpty();
        LocalFormats local = values.formats(format.language());
        String text = format.takesMoment()
                ? local.moment(values.moment(value, format), format)
                : local.number(values.number(value), format, currency(format, here));
        boolean isStyled = !format.takesMoment() || ValueFormat.STYLES.contains(format.detail());
        return isShown && isStyled && local.isRightToLeft() ? LocalFormats.isolated(text) : text;
    }

    private String currency(ValueFormat format, Scope here) {
        if (format.column().isEmpty()) {
            return format.detail();
        }
        Object value = evaluator.value(currencyOf(format), here);
        String code = values.text(value);
        return Refusals.callAt(
                value instanceof Found found ? found.place() : here.place(), () -> ValueFormat.currency(code));
    }

    private Expression currencyOf(ValueFormat format) {
        return tags.definitions.meaning(format.column()).expression();
    }
}
