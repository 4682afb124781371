package org.inkfield.form.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.inkfield.field.Choice;
import org.inkfield.field.FieldValue;
import org.inkfield.fieldtree.CodePage;
import org.inkfield.fieldtree.FieldFlag;
import org.inkfield.fieldtree.FieldNode;
import org.inkfield.fieldtree.FieldStrings;
import org.inkfield.io.Refusals;
import org.inkfield.object.Array;
import org.inkfield.object.ByteString;
import org.inkfield.object.Null;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;
import org.jspecify.annotations.Nullable;

/** The value of a combo box or list box: export values, in the order of the options. ISO 32000-2, 12.7.5.4. */
public final class ChoiceRules implements ValueRules {
    /** A message lists no more options than this in full. */
    private static final int MOST_LISTED = 9;

    private final List<Choice> options;
    private final CodePage codePage;
    private final boolean takesSeveral;
    private final boolean isCombo;
    private final @Nullable TextRules typed;
    private final double[] storedIndexes;

    /** The text rules are a combo box's. They apply if it is editable, or has no options until a script adds some. */
    ChoiceRules(Resolver resolver, FieldNode node, boolean takesSeveral, @Nullable TextRules typed) {
        this.options = readOptions(resolver, node);
        this.codePage = node.codePage();
        this.takesSeveral = takesSeveral;
        this.isCombo = typed != null;
        boolean isOpen = FieldFlag.EDITABLE.isIn(node.flags(resolver));
        this.typed = isOpen || hasOnlyBlanks(options) ? typed : null;
        this.storedIndexes = resolver.numbers(node.inherited("I"));
    }

    /** Reads /Opt, where an option is a text or a pair of export value and label. */
    public static List<Choice> readOptions(Resolver resolver, FieldNode node) {
        List<Choice> read = new ArrayList<>();
        for (Value option : resolver.array(node.inherited("Opt"))) {
            Array pair = resolver.resolve(option) instanceof Array array ? array : Array.of(option);
            String value = FieldStrings.text(resolver, pair.get(0));
            read.add(new Choice(value, pair.size() > 1 ? FieldStrings.text(resolver, pair.get(1)) : value));
        }
        return List.copyOf(read);
    }

    private static boolean hasOnlyBlanks(List<Choice> options) {
        for (Choice option : options) {
            if (!option.value().isBlank() || !option.label().isBlank()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public FieldValue read(Resolver resolver, Value stored) {
        List<String> texts = new ArrayList<>();
        for (Value item : resolver.resolve(stored) instanceof Array array ? array : Array.of(stored)) {
            String text = FieldStrings.text(resolver, item);
            if (!text.isEmpty()) {
                texts.add(spellingOfStored(text, texts));
            }
        }
        if (takesSeveral) {
            return FieldValue.of(texts);
        }
        return texts.isEmpty() ? FieldValue.EMPTY : FieldValue.of(texts.get(0));
    }

    /** Where options share an export value, only /I tells which is chosen. */
    private String spellingOfStored(String text, List<String> taken) {
        for (double stored : storedIndexes) {
            int index = (int) stored;
            if (index >= 0
                    && index < options.size()
                    && options.get(index).value().equals(text)) {
                String spelling = Spellings.unique(options, index);
                if (!taken.contains(spelling)) {
                    return spelling;
                }
            }
        }
        int index = Spellings.exact(options, text);
        return index < 0 ? text : Spellings.unique(options, index);
    }

    @Override
    public FieldValue accept(FieldValue given) {
        List<String> texts = given.kind() == FieldValue.Kind.BOOLEAN ? List.of(given.text()) : given.texts();
        if (takesSeveral) {
            return acceptSeveral(texts);
        }
        if (texts.size() > 1) {
            throw Refusals.invalidValue(Message.of("field.takes-one-option").with("count", texts.size()));
        }
        if (texts.isEmpty() || texts.get(0).isEmpty()) {
            return FieldValue.EMPTY;
        }
        if (typed != null && Spellings.exact(options, texts.get(0)) < 0) {
            return typed.accept(given);
        }
        return FieldValue.of(Spellings.unique(options, require(texts.get(0))));
    }

    private FieldValue acceptSeveral(List<String> texts) {
        var chosen = new TreeSet<Integer>();
        boolean isJoined = texts.size() == 1 && Spellings.find(options, texts.get(0)) < 0;
        for (String text : isJoined ? split(texts.get(0)) : texts) {
            if (!text.isEmpty()) {
                chosen.add(require(text));
            }
        }
        return FieldValue.of(
                chosen.stream().map(i -> Spellings.unique(options, i)).toList());
    }

    /** A spreadsheet's cell or a command's argument holds several options in one text. */
    private static List<String> split(String joined) {
        String separator = joined.contains("\n") ? "\n" : joined.contains(";") ? ";" : ",";
        return List.of(joined.split(separator, -1)).stream().map(String::strip).toList();
    }

    private int require(String text) {
        int index = Spellings.find(options, text);
        if (index < 0
                && !text.isBlank()
                && options.stream().filter(o -> !o.label().isBlank()).count() == 2) {
            index = YesNo.of(text, codePage.language()).among(options, codePage.language());
        }
        if (index < 0) {
            throw Refusals.invalidValue(unknownOption(text));
        }
        if (!options.get(index).value().equals(text)) {
            requireOneMeaning(text);
        }
        return index;
    }

    /** Two options may show the same and store different values. */
    private void requireOneMeaning(String label) {
        Set<String> meant = new LinkedHashSet<>();
        for (Choice option : options) {
            if (option.label().equals(label)) {
                meant.add(option.value());
            }
        }
        if (meant.size() > 1) {
            throw Refusals.invalidValue(Message.of("field.ambiguous-value")
                    .with("value", Spellings.abridged(label))
                    .with("options", meant));
        }
    }

    private Message unknownOption(String text) {
        String typed = Spellings.abridged(text);
        List<String> labels =
                options.stream().map(Choice::label).filter(l -> !l.isBlank()).toList();
        if (labels.isEmpty()) {
            return Message.of("field.unknown-option/none").with("value", typed);
        }
        return labels.size() <= MOST_LISTED
                ? Message.of("field.unknown-option").with("value", typed).with("options", labels)
                : Message.of("field.unknown-option/of-many")
                        .with("value", typed)
                        .with("options", labels)
                        .with("nearest", Spellings.abridged(Nearest.of(text, labels)));
    }

    /** Returns the indexes of the chosen options, without a text that is none of them. */
    List<Integer> selected(FieldValue value) {
        List<Integer> indexes = new ArrayList<>(1);
        for (String text : value.texts()) {
            int index = Spellings.exact(options, text);
            if (index >= 0) {
                indexes.add(index);
            }
        }
        indexes.sort(null);
        return indexes;
    }

    /** Returns the value for a script's export values or labels. A combo box keeps a text that is neither. */
    FieldValue assigning(List<String> texts) {
        List<String> chosen = new ArrayList<>(1);
        for (String text : texts) {
            int index = text.isEmpty() ? -1 : Spellings.exact(options, text);
            if (index >= 0) {
                chosen.add(Spellings.unique(options, index));
            } else if (isCombo && !text.isEmpty()) {
                chosen.add(text);
            }
        }
        return takesSeveral ? FieldValue.of(chosen) : FieldValue.of(chosen.isEmpty() ? "" : chosen.get(0));
    }

    /** Returns the value that chooses one option. */
    FieldValue selecting(int index) {
        String spelling = Spellings.unique(options, index);
        return takesSeveral
                ? FieldValue.of(spelling.isEmpty() ? List.of() : List.of(spelling))
                : FieldValue.of(spelling);
    }

    @Override
    public Value stored(FieldValue value) {
        List<Value> strings = new ArrayList<>(1);
        for (String export : exportValues(value)) {
            strings.add(ByteString.ofText(export));
        }
        if (strings.size() > 1) {
            return Array.of(strings);
        }
        return strings.isEmpty() ? Null.NULL : strings.get(0);
    }

    @Override
    public List<String> exportValues(FieldValue value) {
        List<String> exports = new ArrayList<>(1);
        for (String text : value.texts()) {
            int index = Spellings.exact(options, text);
            exports.add(index < 0 ? text : options.get(index).value());
        }
        return exports;
    }

    @Override
    public List<Choice> options() {
        return options;
    }
}
