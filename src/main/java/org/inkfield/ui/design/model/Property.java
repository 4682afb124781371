package org.inkfield.ui.design.model;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.inkfield.field.FieldDesign;
import org.inkfield.style.Align;
import org.inkfield.ui.controls.Words;

/** A row of the property sheet. Its value is always text, whatever control edits it. */
public enum Property {
    TYPE(Kind.CHOICE),
    NAME(Kind.TEXT),
    LABEL(Kind.TEXT),
    EXPORT_VALUE(Kind.TEXT),
    OPTIONS(Kind.LINES),
    DEFAULT(Kind.TEXT),
    MAX_LENGTH(Kind.TEXT),
    CELLS(Kind.TEXT),
    DATE_PATTERN(Kind.TEXT),
    DECIMALS(Kind.TEXT),
    DECIMAL_COMMA(Kind.SWITCH),
    EDITABLE(Kind.SWITCH),
    MULTI_SELECT(Kind.SWITCH),
    STARTS_ON(Kind.SWITCH),
    REQUIRED(Kind.SWITCH),
    READ_ONLY(Kind.SWITCH),
    FONT_SIZE(Kind.TEXT),
    ALIGN(Kind.CHOICE),
    TEXT_COLOR(Kind.COLOR),
    BACKGROUND(Kind.COLOR),
    BORDER(Kind.CHOICE),
    BORDER_COLOR(Kind.COLOR),
    BORDER_WIDTH(Kind.TEXT),
    X(Kind.LENGTH),
    Y(Kind.LENGTH),
    WIDTH(Kind.LENGTH),
    HEIGHT(Kind.LENGTH);

    /** What the text is: a switch is "true" or "false", a choice a constant's name, and a colour #RRGGBB or empty. */
    public enum Kind {
        TEXT,
        LINES,
        SWITCH,
        CHOICE,
        COLOR,
        LENGTH
    }

    private static final Words WORDS = Words.of(Property.class);

    private final Kind kind;

    Property(Kind kind) {
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    public String title() {
        return WORDS.get("property." + this);
    }

    public String description() {
        return WORDS.get("property." + this + ".about");
    }

    /** Returns what an empty text means, where that needs saying. */
    public String whenEmpty() {
        return this == MAX_LENGTH || this == FONT_SIZE ? WORDS.get("property." + this + ".empty") : "";
    }

    /** Returns the values of a choice. */
    public List<String> choices() {
        Stream<? extends Enum<?>> constants = switch (this) {
            case TYPE -> Stream.of(FieldDesign.Type.values()).filter(type -> type != FieldDesign.Type.PUSH_BUTTON);
            case ALIGN -> Stream.of(Align.LEFT, Align.CENTER, Align.RIGHT);
            case BORDER -> Stream.of(FieldDesign.Border.values());
            default -> Stream.of();
        };
        return constants.<String>map(Enum::name).toList();
    }

    public String titleOf(String choice) {
        return WORDS.get(name().toLowerCase(Locale.ROOT) + "." + choice);
    }

    boolean appliesTo(FieldDesign design) {
        FieldDesign.Type type = design.type();
        boolean toggle = type == FieldDesign.Type.CHECK_BOX || type == FieldDesign.Type.RADIO;
        boolean listed = type == FieldDesign.Type.COMBO_BOX || type == FieldDesign.Type.LIST_BOX;
        boolean valued = type != FieldDesign.Type.SIGNATURE && type != FieldDesign.Type.PUSH_BUTTON;
        return switch (this) {
            case EXPORT_VALUE, STARTS_ON -> toggle;
            case OPTIONS -> listed;
            case DEFAULT, FONT_SIZE, ALIGN -> valued && !toggle;
            case TEXT_COLOR -> valued;
            case MAX_LENGTH -> type == FieldDesign.Type.TEXT || type == FieldDesign.Type.MULTILINE;
            case CELLS -> type == FieldDesign.Type.COMB;
            case DATE_PATTERN -> type == FieldDesign.Type.DATE;
            case DECIMALS, DECIMAL_COMMA -> type == FieldDesign.Type.NUMBER;
            case EDITABLE -> type == FieldDesign.Type.COMBO_BOX;
            case MULTI_SELECT -> type == FieldDesign.Type.LIST_BOX;
            case BORDER_COLOR, BORDER_WIDTH -> design.border() != FieldDesign.Border.NONE;
            default -> true;
        };
    }
}
