package org.inkfield.field;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.style.Align;
import org.inkfield.style.Color;
import org.jspecify.annotations.Nullable;

/**
 * What a field is to be and how it is to look, without its place. A design is immutable: each {@code with} gives a
 * copy. A setting that means nothing to the field's type is ignored.
 */
public final class FieldDesign {
    private static final int MOST_CHARACTERS = 1_000_000;
    private static final int MOST_DECIMALS = 10;
    private static final double LARGEST_SIZE = 1000;

    /** What a designed field takes. Later releases may add types. */
    public enum Type {
        /** One line of text. */
        TEXT,
        /** Text that wraps. */
        MULTILINE,
        /** One character in each of equal cells. */
        COMB,
        /** A date in a pattern. */
        DATE,
        /** A number with fixed decimals. */
        NUMBER,
        /** A box that is on or off. */
        CHECK_BOX,
        /** One button of the group that shares its name. */
        RADIO,
        /** A drop-down list. */
        COMBO_BOX,
        /** A list that shows its options. */
        LIST_BOX,
        /** A place for a signature. */
        SIGNATURE,
        /** A button, which can show a picture. */
        PUSH_BUTTON
    }

    /** How a field is outlined. ISO 32000-2, 12.5.4. */
    public enum Border {
        /** Not at all. The border's width still keeps the text twice that far from the sides. */
        NONE,
        /** By a line. */
        SOLID,
        /** By dashes. */
        DASHED,
        /** As if raised. */
        BEVELED,
        /** As if sunk. */
        INSET,
        /** By a line along the bottom. */
        UNDERLINE
    }

    /** Changed only between being copied and being wrapped. */
    private static final class Settings implements Cloneable {
        Type type = Type.TEXT;
        String name = "";
        String label = "";
        String defaultValue = "";
        boolean required;
        boolean readOnly;
        int maxLength;
        String datePattern = "yyyy-mm-dd";
        int decimals;
        boolean decimalComma;
        List<Choice> options = List.of();
        String exportValue = "Yes";
        boolean editable;
        boolean multiSelect;
        double fontSize = 10;
        Align align = Align.LEFT;
        Color textColor = Color.BLACK;

        @Nullable
        Color background;

        Border border = Border.SOLID;
        Color borderColor = Color.rgb(0x8A94A3);
        double borderWidth = 1;

        /** Every value is immutable, so a shallow copy is a whole one. */
        Settings copy() {
            try {
                return (Settings) clone();
            } catch (CloneNotSupportedException e) {
                throw new IllegalStateException("Settings are Cloneable", e);
            }
        }
    }

    private final Settings settings;

    private FieldDesign(Settings settings) {
        this.settings = settings;
    }

    /** Returns a field of any type, with a thin grey border and 10-point text. */
    public static FieldDesign of(Type type, String name) {
        return new FieldDesign(new Settings()).withName(name).withType(type);
    }

    /** Returns a field for one line of text. */
    public static FieldDesign text(String name) {
        return of(Type.TEXT, name);
    }

    /** Returns a field whose text wraps. */
    public static FieldDesign multiline(String name) {
        return of(Type.MULTILINE, name);
    }

    /** Returns a field with one character in each of equal cells. */
    public static FieldDesign comb(String name, int cells) {
        require(
                cells >= 1 && cells <= MOST_CHARACTERS,
                Message.of("field.bad-cell-count").with("value", cells));
        return of(Type.COMB, name).withMaxLength(cells);
    }

    /** Returns a field for a date in a pattern such as {@code dd/mm/yyyy}. */
    public static FieldDesign date(String name, String pattern) {
        return of(Type.DATE, name).withDatePattern(pattern);
    }

    /** Returns a right-aligned field for a number. */
    public static FieldDesign number(String name, int decimals) {
        return of(Type.NUMBER, name).withDecimals(decimals).withAlign(Align.RIGHT);
    }

    /** Returns a check box. */
    public static FieldDesign checkBox(String name) {
        return of(Type.CHECK_BOX, name);
    }

    /** Returns one radio button. Buttons with the same name and different values form a group. */
    public static FieldDesign radio(String group, String value) {
        return of(Type.RADIO, group).withExportValue(value);
    }

    /** Returns a drop-down list whose options are their own labels. */
    public static FieldDesign comboBox(String name, String... options) {
        return of(Type.COMBO_BOX, name).withOptions(choices(options));
    }

    /** Returns a list box whose options are their own labels. */
    public static FieldDesign listBox(String name, String... options) {
        return of(Type.LIST_BOX, name).withOptions(choices(options));
    }

    /** Returns a place for a signature. */
    public static FieldDesign signature(String name) {
        return of(Type.SIGNATURE, name);
    }

    /** Returns this design as another type of field. */
    public FieldDesign withType(Type type) {
        return with(next -> next.type = type);
    }

    /** Returns this design with another full name, whose dots make groups. */
    public FieldDesign withName(String name) {
        boolean hasEmptyPart = name.isBlank() || name.startsWith(".") || name.endsWith(".") || name.contains("..");
        require(!hasEmptyPart, Message.of("field.bad-name").with("name", name));
        return with(next -> next.name = name);
    }

    /** Returns this design with the tooltip, which screen readers also speak. */
    public FieldDesign withLabel(String label) {
        return with(next -> next.label = label);
    }

    /** Returns this design with the value that the field starts with and a reset restores; a check box takes {@code true}. */
    public FieldDesign withDefaultValue(String defaultValue) {
        return with(next -> next.defaultValue = defaultValue);
    }

    /** Returns this design with the form asking for a value, or not. */
    public FieldDesign withRequired(boolean required) {
        return with(next -> next.required = required);
    }

    /** Returns this design with the value protected against changes, or not. */
    public FieldDesign withReadOnly(boolean readOnly) {
        return with(next -> next.readOnly = readOnly);
    }

    /** Returns this design with the most characters, or 0 for no limit; for a comb, its cells. */
    public FieldDesign withMaxLength(int maxLength) {
        require(
                maxLength >= 0 && maxLength <= MOST_CHARACTERS,
                Message.of("field.bad-max-length").with("value", maxLength));
        return with(next -> next.maxLength = maxLength);
    }

    /** Returns this design with a date's pattern in Acrobat's letters, such as {@code dd/mm/yyyy} or {@code mmm d, yyyy}. */
    public FieldDesign withDatePattern(String datePattern) {
        boolean showsDate = datePattern.chars().anyMatch(c -> "dmyHh".indexOf(c) >= 0);
        require(showsDate, Message.of("field.bad-date-pattern").with("pattern", datePattern));
        return with(next -> next.datePattern = datePattern);
    }

    /** Returns this design with the digits that a number shows after its decimal mark. */
    public FieldDesign withDecimals(int decimals) {
        require(
                decimals >= 0 && decimals <= MOST_DECIMALS,
                Message.of("field.bad-decimals").with("value", decimals));
        return with(next -> next.decimals = decimals);
    }

    /** Returns this design with a number shown as 1.234,56 instead of 1,234.56, or not. */
    public FieldDesign withDecimalComma(boolean decimalComma) {
        return with(next -> next.decimalComma = decimalComma);
    }

    /** Returns this design with the options of a combo box or list box. */
    public FieldDesign withOptions(List<Choice> options) {
        return with(next -> next.options = List.copyOf(options));
    }

    /** Returns this design with the value that a check box or radio button stands for when it is on. */
    public FieldDesign withExportValue(String exportValue) {
        boolean meansOff = exportValue.isEmpty() || exportValue.equals("Off");
        require(!meansOff, Message.of("field.export-value-means-off").with("value", exportValue));
        return with(next -> next.exportValue = exportValue);
    }

    /** Returns this design with a combo box that also takes typed text, or not. */
    public FieldDesign withEditable(boolean editable) {
        return with(next -> next.editable = editable);
    }

    /** Returns this design with a list box that takes several options, or not. */
    public FieldDesign withMultiSelect(boolean multiSelect) {
        return with(next -> next.multiSelect = multiSelect);
    }

    /** Returns this design with the text's size in points, or 0 to fit the box. */
    public FieldDesign withFontSize(double fontSize) {
        require(isSize(fontSize), Message.of("style.bad-font-size/field").with("value", fontSize));
        return with(next -> next.fontSize = fontSize);
    }

    /** Returns this design with the text at the left, the centre or the right; other alignments count as the left. */
    public FieldDesign withAlign(Align align) {
        return with(next -> next.align = align == Align.CENTER || align == Align.RIGHT ? align : Align.LEFT);
    }

    /** Returns this design with the colour of the text or mark. */
    public FieldDesign withTextColor(Color textColor) {
        return with(next -> next.textColor = textColor);
    }

    /** Returns this design with a background colour, or with none for null. */
    public FieldDesign withBackground(@Nullable Color background) {
        return with(next -> next.background = background);
    }

    /** Returns this design with another style of border. */
    public FieldDesign withBorder(Border border) {
        return with(next -> next.border = border);
    }

    /** Returns this design with the border's colour. */
    public FieldDesign withBorderColor(Color borderColor) {
        return with(next -> next.borderColor = borderColor);
    }

    /** Returns this design with the border's width in points. */
    public FieldDesign withBorderWidth(double borderWidth) {
        require(isSize(borderWidth), Message.of("field.bad-border-width").with("value", borderWidth));
        return with(next -> next.borderWidth = borderWidth);
    }

    /** Returns what the field takes. */
    public Type type() {
        return settings.type;
    }

    /** Returns the full name. */
    public String name() {
        return settings.name;
    }

    /** Returns the tooltip, or an empty string. */
    public String label() {
        return settings.label;
    }

    /** Returns the value that the field starts with, or an empty string. */
    public String defaultValue() {
        return settings.defaultValue;
    }

    /** Returns whether the form asks for a value. */
    public boolean isRequired() {
        return settings.required;
    }

    /** Returns whether the value is protected against changes. */
    public boolean isReadOnly() {
        return settings.readOnly;
    }

    /** Returns the most characters, a comb's cells, or 0. */
    public int maxLength() {
        return settings.maxLength;
    }

    /** Returns a date field's pattern. */
    public String datePattern() {
        return settings.datePattern;
    }

    /** Returns the digits that a number field shows after its decimal mark. */
    public int decimals() {
        return settings.decimals;
    }

    /** Returns whether a number is shown as 1.234,56. */
    public boolean hasDecimalComma() {
        return settings.decimalComma;
    }

    /** Returns the options of a combo box or list box. */
    public List<Choice> options() {
        return settings.options;
    }

    /** Returns the value that a check box or radio button stands for. */
    public String exportValue() {
        return settings.exportValue;
    }

    /** Returns whether a combo box also takes typed text. */
    public boolean isEditable() {
        return settings.editable;
    }

    /** Returns whether a list box takes several options. */
    public boolean isMultiSelect() {
        return settings.multiSelect;
    }

    /** Returns the text's size in points, or 0 where it fits the box. */
    public double fontSize() {
        return settings.fontSize;
    }

    /** Returns where the text stands. */
    public Align align() {
        return settings.align;
    }

    /** Returns the colour of the text or mark. */
    public Color textColor() {
        return settings.textColor;
    }

    /** Returns the background colour, if there is one. */
    public Optional<Color> background() {
        return Optional.ofNullable(settings.background);
    }

    /** Returns the style of the border. */
    public Border border() {
        return settings.border;
    }

    /** Returns the border's colour. */
    public Color borderColor() {
        return settings.borderColor;
    }

    /** Returns the border's width in points. */
    public double borderWidth() {
        return settings.borderWidth;
    }

    private FieldDesign with(Consumer<Settings> change) {
        Settings next = settings.copy();
        change.accept(next);
        return new FieldDesign(next);
    }

    private static List<Choice> choices(String... options) {
        return Arrays.stream(options).map(option -> new Choice(option, option)).toList();
    }

    private static boolean isSize(double points) {
        return points >= 0 && points <= LARGEST_SIZE;
    }

    private static void require(boolean isValid, Message refusal) {
        if (!isValid) {
            throw new PdfException(PdfException.Kind.INVALID_VALUE, refusal);
        }
    }
}
