package org.inkfield.form.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.inkfield.field.Choice;
import org.inkfield.field.Field;
import org.inkfield.field.FieldFormat;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.field.Placement;
import org.inkfield.fieldtree.FieldFlag;
import org.inkfield.fieldtree.FieldNode;
import org.inkfield.fieldtree.TerminalField;
import org.inkfield.file.Slot;
import org.inkfield.format.FieldScripts;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Null;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;
import org.inkfield.problem.Place;
import org.inkfield.xfa.XfaForm;
import org.jspecify.annotations.Nullable;

/** A terminal field with its widgets, as it was read. It is immutable. ISO 32000-2, 12.7.4. */
public final class FormField implements Field {
    /** Marks a field that stays, hidden, after its value became page content. */
    public static final String FLATTENED = "Inkfield_Flattened";

    private final Resolver resolver;
    private final @Nullable FormField original;
    private final int index;
    private final TerminalField terminal;
    private final String name;
    private final XfaForm xfa;
    private final FieldNode first;
    private final FieldKind kind;
    private final int flags;
    private final int maxLength;
    private final boolean locked;
    private final int calculationRank;
    private final FieldScripts scripts;
    private final List<Slot> holders;
    private final List<Widget> widgets;
    private final ValueRules rules;
    private final FieldValue storedValue;
    private final FieldValue defaultValue;
    private final boolean signed;

    /** Fetched at once, so that the description outlasts the file, and decoded when asked for. */
    private final ByteString tooltip;

    FormField(FieldReader reader, int index, TerminalField terminal) {
        this.resolver = reader.resolver;
        this.original = null;
        this.index = index;
        this.terminal = terminal;
        this.name = terminal.name();
        this.xfa = reader.xfa;
        this.first = terminal.first();
        this.kind = first.kind(resolver);
        this.flags = first.flags(resolver);
        this.maxLength = kind == FieldKind.TEXT ? first.maxLength(resolver) : 0;
        this.locked = reader.protection.isLocked(first.literalName());
        this.signed = kind == FieldKind.SIGNATURE && resolver.resolve(first.inherited("V")) instanceof Dictionary;
        this.scripts = FieldScripts.read(resolver, first.actions(resolver));
        this.calculationRank = scripts.calculation() == null ? -1 : reader.tree.calculationRank(terminal);
        this.holders = terminal.valueSlots(resolver);
        this.rules = rules(resolver);
        this.storedValue = kind.holdsValue() ? rules.current(resolver, terminal) : FieldValue.EMPTY;
        this.defaultValue = kind.holdsValue() ? rules.read(resolver, first.inherited("DV")) : FieldValue.EMPTY;
        Value label = resolver.resolve(first.tooltip());
        this.tooltip = label instanceof ByteString string ? string : ByteString.ofText(resolver.text(label));
        List<Widget> made = new ArrayList<>(1);
        for (FieldNode leaf : terminal.widgets()) {
            made.add(new Widget(reader, this, leaf, made.size()));
        }
        this.widgets = List.copyOf(made);
    }

    /** Makes a field as scripts have changed it. */
    FormField(FormField original, FieldState state) {
        this.resolver = original.resolver;
        this.original = original;
        this.index = original.index;
        this.terminal = original.terminal;
        this.name = original.name;
        this.xfa = original.xfa;
        this.first = original.first.with(state.ofField(resolver, original.first.dictionary(), true));
        this.kind = original.kind;
        this.flags = first.flags(resolver);
        this.maxLength = kind == FieldKind.TEXT ? first.maxLength(resolver) : 0;
        this.locked = original.locked;
        this.signed = original.signed;
        this.scripts = original.scripts;
        this.calculationRank = original.calculationRank;
        this.holders = original.holders;
        boolean hasOtherRules = state.changes(FieldProperty.OPTIONS) || maxLength != original.maxLength;
        this.rules = hasOtherRules ? rules(resolver) : original.rules;
        this.storedValue = original.storedValue;
        this.defaultValue = state.changes(FieldProperty.DEFAULT_TEXT)
                ? FieldValue.of(state.get(FieldProperty.DEFAULT_TEXT))
                : original.defaultValue;
        this.tooltip = state.changes(FieldProperty.TOOLTIP)
                ? ByteString.ofText(state.get(FieldProperty.TOOLTIP))
                : original.tooltip;
        List<Widget> made = new ArrayList<>(1);
        for (Widget widget : original.widgets) {
            made.add(new Widget(
                    widget,
                    this,
                    state.ofWidget(widget, state.ofField(resolver, widget.dictionary(), true)),
                    state.changesFrame(widget)));
        }
        this.widgets = List.copyOf(made);
    }

    private ValueRules rules(Resolver resolver) {
        var text = new TextRules(scripts, maxLength);
        return switch (kind) {
            case CHECK_BOX, RADIO_GROUP -> new ButtonRules(resolver, terminal);
            case COMBO_BOX, LIST_BOX ->
                new ChoiceRules(resolver, first, isMultiSelect(), kind == FieldKind.COMBO_BOX ? text : null);
            case TEXT, PUSH_BUTTON, SIGNATURE -> text;
        };
    }

    /** Returns the field's nodes in the tree. */
    public TerminalField terminal() {
        return terminal;
    }

    /** Returns the name by which other programs, and the file's own locks, actions and scripts, know the field. */
    public String literalName() {
        return name.equals(first.fullName()) ? first.literalName() : name;
    }

    /** Returns the field's place in {@link AcroForm#fields}. */
    public int index() {
        return index;
    }

    /** Returns how a refusal or a warning names the field. */
    public Place place() {
        return Place.field(name);
    }

    public List<Widget> widgets() {
        return widgets;
    }

    /** Returns the dictionaries that hold the value: one, unless the file repeats the field. */
    public List<Slot> holders() {
        return holders;
    }

    public FieldScripts scripts() {
        return scripts;
    }

    public boolean has(FieldFlag flag) {
        return flag.isIn(flags);
    }

    /** Returns an entry of the field's or of one above it. */
    public Value inherited(String key) {
        return first.inherited(key);
    }

    /** Returns whether the field only stays for the totals that read it. */
    public boolean isFlattened() {
        return isReadOnly() && isHidden() && inherited(FLATTENED) != Null.NULL;
    }

    /** Returns the value that the document holds. */
    public FieldValue storedValue() {
        return storedValue;
    }

    /** Returns this field's own spelling of no value. */
    public FieldValue emptyValue() {
        return rules.accept(FieldValue.EMPTY);
    }

    /** Returns this field's own spelling of a value, or refuses it. */
    public FieldValue accept(FieldValue given) {
        return rules.accept(given);
    }

    /** Returns the state that one of a check box's or radio group's own values stands for, as text. */
    public String stateText(FieldValue value) {
        return ((ButtonRules) rules).stateText(value);
    }

    /** Returns what /V holds for one of this field's own values. */
    public Value toStored(FieldValue value) {
        return rules.stored(value);
    }

    /** Returns one of this field's own values as export values; a button that is off has none. */
    public List<String> exportValues(FieldValue value) {
        return rules.exportValues(value);
    }

    /** Returns the indexes of the options that a combo box's or list box's value chooses. */
    public List<Integer> selected(FieldValue value) {
        return rules instanceof ChoiceRules choices ? choices.selected(value) : List.of();
    }

    /** Returns the value that chooses one of the {@link #options} alone. */
    public FieldValue selecting(int option) {
        return rules instanceof ChoiceRules choices ? choices.selecting(option) : ((ButtonRules) rules).value(option);
    }

    /** Returns the value that turns one of a check box's or radio group's widgets on. */
    public FieldValue selecting(Widget widget) {
        return ((ButtonRules) rules).selecting(widget.position());
    }

    /** Returns whether one of this field's own values turns a widget on. */
    public boolean isOn(Widget widget, FieldValue value) {
        return rules instanceof ButtonRules && selecting(widget).equals(value);
    }

    /** Returns whether this is a signature field that has been signed. */
    public boolean isSigned() {
        return signed;
    }

    /** Returns whether the field shows its value as a typed text, as a text field and a combo box do. */
    public boolean showsText() {
        return kind == FieldKind.TEXT || kind == FieldKind.COMBO_BOX;
    }

    /** Returns whether some widget's /AS says on, whatever /V says. */
    boolean showsOn() {
        return rules instanceof ButtonRules buttons && buttons.shown().isOn();
    }

    /** Returns whether a visible check box or radio button is on where the stored value has it off, or the reverse. */
    public boolean showsOtherState() {
        for (Widget widget : widgets) {
            if (rules instanceof ButtonRules buttons
                    && !widget.isHidden()
                    && widget.dictionary().has("AS")
                    && buttons.isShown(widget.position()) != isOn(widget, storedValue)) {
                return true;
            }
        }
        return false;
    }

    ValueRules rules() {
        return rules;
    }

    String tooltip() {
        return first.codePage().text(tooltip);
    }

    int calculationRank() {
        return calculationRank;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String label() {
        String text = tooltip().strip();
        return text.isEmpty() ? xfa.label(name) : text;
    }

    @Override
    public FieldKind kind() {
        return kind;
    }

    @Override
    public List<Placement> placements() {
        return widgets.stream()
                .filter(widget -> widget.page() > 0)
                .map(widget -> new Placement(widget.page(), widget.box()))
                .toList();
    }

    @Override
    public List<Choice> options() {
        return rules.options();
    }

    @Override
    public FieldValue defaultValue() {
        return defaultValue;
    }

    @Override
    public int maxLength() {
        return maxLength;
    }

    @Override
    public String format() {
        return scripts.description();
    }

    @Override
    public Optional<FieldFormat> valueFormat() {
        return scripts.format();
    }

    @Override
    public boolean isReadOnly() {
        return has(FieldFlag.READ_ONLY);
    }

    @Override
    public boolean isRequired() {
        return has(FieldFlag.REQUIRED);
    }

    @Override
    public boolean isLocked() {
        return locked;
    }

    @Override
    public boolean isHidden() {
        return widgets.stream().allMatch(Widget::isHidden);
    }

    @Override
    public boolean isCalculated() {
        return calculationRank >= 0 && showsText();
    }

    @Override
    public boolean hasUnrunScript() {
        return !scripts.notRun().isEmpty();
    }

    @Override
    public boolean isMultiline() {
        return kind == FieldKind.TEXT && has(FieldFlag.MULTILINE);
    }

    @Override
    public boolean isComb() {
        return maxLength > 0 && has(FieldFlag.COMB) && !isMultiline();
    }

    @Override
    public boolean isPassword() {
        return kind == FieldKind.TEXT && has(FieldFlag.PASSWORD);
    }

    @Override
    public boolean isEditable() {
        return kind == FieldKind.COMBO_BOX && has(FieldFlag.EDITABLE);
    }

    @Override
    public boolean isMultiSelect() {
        return kind == FieldKind.LIST_BOX && has(FieldFlag.MULTI_SELECT);
    }

    /** No two fields of one form share a name, so only fields from different readings are compared in full. What scripts have changed does not count. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof FormField field
                        && name.equals(field.name)
                        && (original() == field.original()
                                || original()
                                        .description()
                                        .equals(field.original().description())));
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    private FormField original() {
        return original != null ? original : this;
    }

    private List<Object> description() {
        return List.of(
                List.of(label(), kind, placements(), options(), defaultValue(), maxLength, format(), valueFormat()),
                List.of(isReadOnly(), isRequired(), locked, isHidden(), isCalculated(), hasUnrunScript()),
                List.of(isMultiline(), isComb(), isPassword(), isEditable(), isMultiSelect()));
    }

    @Override
    public String toString() {
        return name;
    }
}
