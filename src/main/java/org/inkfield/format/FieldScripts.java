package org.inkfield.format;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.inkfield.field.FieldFormat;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Resolver;
import org.inkfield.problem.Message;
import org.jspecify.annotations.Nullable;

/**
 * What a field's scripts ask for: which values it takes, how they are shown, and how it is calculated. Only calls of
 * Acrobat's built-in functions are understood, and nothing is ever executed. ISO 32000-2, 12.6.3.
 */
public final class FieldScripts {
    public static final FieldScripts NONE = new FieldScripts(null, null, null, null, List.of(), "");

    private final @Nullable Format display;
    private final @Nullable Format input;
    private final @Nullable Range range;
    private final @Nullable Calculation calculation;
    private final List<String> notRun;

    /** The calculation's script, where it is no built-in total. */
    private final String unrunCalculation;

    private FieldScripts(
            @Nullable Format display,
            @Nullable Format input,
            @Nullable Range range,
            @Nullable Calculation calculation,
            List<String> notRun,
            String unrunCalculation) {
        this.unrunCalculation = unrunCalculation;
        this.display = display;
        this.input = input;
        this.range = range;
        this.calculation = calculation;
        this.notRun = notRun;
    }

    /** Reads a field's /AA dictionary. */
    public static FieldScripts read(Resolver resolver, Dictionary actions) {
        return read(resolver, actions, source -> Formats.of(Call.parse(source)));
    }

    /** Also takes a format from within a longer script. That tells what a field is for, and not how it shows a value. */
    public static FieldScripts readLoosely(Resolver resolver, Dictionary actions) {
        return read(
                resolver,
                actions,
                source -> Call.within(source).stream()
                        .map(Formats::of)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null));
    }

    private static FieldScripts read(
            Resolver resolver, Dictionary actions, Function<String, @Nullable Format> formats) {
        if (!actions.has("F") && !actions.has("K") && !actions.has("V") && !actions.has("C")) {
            return NONE;
        }
        var notRun = new ArrayList<String>();
        var reader = new EventReader(resolver, actions, notRun);
        Format display = reader.read("F", "format", formats);
        Format keystroke = reader.read("K", "keystroke", formats);
        Range range = reader.read("V", "validate", source -> Range.of(Call.parse(source)));
        Calculation calculation = reader.read("C", "calculate", Calculation::parse);
        // A date's keystroke rule may name another pattern than its format, which is the one that reads /V back.
        boolean sameKind = display != null && keystroke != null && display.getClass() == keystroke.getClass();
        Format input = keystroke == null || sameKind ? display : keystroke;
        String unrun = calculation == null ? reader.source("C") : "";
        return new FieldScripts(display, input, range, calculation, List.copyOf(notRun), unrun);
    }

    /** Returns the rule that a script's call of a built-in format, keystroke or range function stands for. */
    public static FieldScripts ofCall(String function, List<String> arguments) {
        Call call = Call.of(function, arguments);
        Format format = Formats.of(call);
        return new FieldScripts(format, format, Range.of(call), null, List.of(), "");
    }

    /** Spells a text as a JavaScript string. */
    public static String literal(String text) {
        var literal = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                literal.append('\\').append(c);
            } else {
                literal.append(c < ' ' || c > '~' ? String.format("\\u%04X", (int) c) : c);
            }
        }
        return literal.append('"').toString();
    }

    /** Returns the raw value that /V holds for what a user gave, or refuses it. */
    public String accept(String typed) {
        if (input == null && range == null) {
            return typed;
        }
        String text = TypedNumber.trim(typed);
        if (text.isEmpty()) {
            return "";
        }
        String raw = input == null ? TypedNumber.read(text, NumberFormat.PLAIN) : input.accept(text);
        if (range != null) {
            range.check(raw);
        }
        return raw;
    }

    /** Tells whether a raw value lies in the field's range, if it has one. */
    public boolean isInRange(String raw) {
        return range == null || range.contains(raw);
    }

    /** Returns a raw value as the appearance shows it. One that the format cannot read is shown as it is. */
    public Shown show(String raw) {
        return display == null || raw.isEmpty() ? new Shown(raw, false) : display.show(raw);
    }

    /** Spells a raw value so that {@link #accept} cannot mistake it, for an editor or an export. */
    public String asInput(String raw) {
        return input == null ? raw : input.asInput(raw);
    }

    /** Tells whether more typing could still make an acceptable value of this text. */
    public boolean allowsWhileTyping(String partial) {
        return input == null || input.allowsWhileTyping(partial);
    }

    /** Returns what the field takes, unless it takes any text. */
    public Optional<FieldFormat> format() {
        if (input == null && range == null) {
            return Optional.empty();
        }
        Format taken = input != null ? input : NumberFormat.PLAIN;
        return Optional.of(new FieldFormat(
                taken.kind(),
                taken.pattern(),
                display instanceof NumberFormat number ? Optional.of(number.style()) : Optional.empty(),
                Optional.ofNullable(range).map(Range::least),
                Optional.ofNullable(range).map(Range::most)));
    }

    /** Returns the {@link #format} as a phrase for another message, such as "a date as dd/mm/yyyy". */
    public Optional<Message> expected() {
        if (range == null) {
            return Optional.ofNullable(input).map(Format::description);
        }
        Message taken = input != null ? input.description() : Message.of("format.any-number");
        return Optional.of(Message.of("format.with-range").with("format", taken).with("range", range.description()));
    }

    /** Returns the text of {@link #expected}, or an empty string. */
    public String description() {
        return expected().map(Message::text).orElse("");
    }

    /** Tells whether the field takes a number or a percentage. */
    public boolean takesNumber() {
        return input instanceof NumberFormat || (input == null && range != null);
    }

    /** Tells whether the field takes a date or a time. */
    public boolean takesMoment() {
        return input instanceof DateFormat;
    }

    /** Returns the pattern of a field that takes a whole date, and otherwise an empty string. */
    public String datePattern() {
        return input instanceof DateFormat date && date.isWholeDate() ? date.pattern() : "";
    }

    String dateOrder() {
        return input instanceof DateFormat date ? date.dateOrder() : "";
    }

    /** Returns the date that a text means to a field that takes a whole date, if it means one. */
    public Optional<LocalDate> date(String typed) {
        return input instanceof DateFormat format && format.isWholeDate() ? format.date(typed) : Optional.empty();
    }

    /** Spells a date in the field's pattern, or else as in ISO 8601. */
    public String spell(LocalDate date) {
        return datePattern().isEmpty() ? date.toString() : accept(date.toString());
    }

    public @Nullable Calculation calculation() {
        return calculation;
    }

    /** Returns a test of whether the calculation reads a field. Any other script reads the names that it spells. */
    public Predicate<String> operands() {
        if (calculation != null) {
            List<String> inputs = calculation.inputs();
            return name -> inputs.stream().anyMatch(input -> name.equals(input) || name.startsWith(input + "."));
        }
        // Scripts also put names together, as in "row" + i.
        List<String> stems = Call.strings(unrunCalculation);
        return name -> stems.stream()
                .anyMatch(stem -> name.startsWith(stem)
                        && (name.equals(stem)
                                || !Character.isLetter(name.charAt(stem.length()))
                                || stem.endsWith(".")));
    }

    /** Returns whether there is a calculation, built in or not. */
    public boolean calculates() {
        return calculation != null || !unrunCalculation.isEmpty();
    }

    /** Returns the events whose scripts are not built in: "format", "keystroke", "validate" or "calculate". */
    public List<String> notRun() {
        return notRun;
    }

    private record EventReader(Resolver resolver, Dictionary actions, List<String> notRun) {
        String source(String key) {
            return resolver.text(resolver.dictionary(actions.get(key)).get("JS"));
        }

        <T> @Nullable T read(String key, String event, Function<String, @Nullable T> parser) {
            Dictionary action = resolver.dictionary(actions.get(key));
            String source = source(key);
            if (Call.isBlank(source)) {
                return null;
            }
            T understood = parser.apply(source);
            if (understood == null || action.has("Next")) {
                notRun.add(event);
            }
            return understood;
        }
    }
}
