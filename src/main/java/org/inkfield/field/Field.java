package org.inkfield.field;

import java.util.List;
import java.util.Optional;

/**
 * The description of a field, which does not change when the field is filled. Two fields are equal where every method
 * here gives equal results, whenever and from whichever document they were read. Only Inkfield implements this
 * interface, and later releases may add methods.
 */
public interface Field {
    /** Returns the full name, with a dot between its parts. No other field of the form has it. */
    String name();

    /**
     * Returns the tooltip that says what the field is for, else its label in the form's XFA template, else an empty
     * string.
     */
    String label();

    /** Returns what the field is. */
    FieldKind kind();

    /** Returns every place where the field appears, which is usually one. */
    List<Placement> placements();

    /** Returns what can be chosen in a check box, radio group, combo box or list box, and otherwise nothing. */
    List<Choice> options();

    /** Returns the value that a reset restores. */
    FieldValue defaultValue();

    /** Returns the most characters that a text field takes, or 0 if it has no limit. */
    int maxLength();

    /**
     * Returns the {@link #valueFormat} as an English phrase for people, such as {@code a date as dd/mm/yyyy} or {@code a
     * number such as $1,234.56, at least 0}, or an empty string if there is none. Later releases may change the wording.
     */
    String format();

    /** Returns the kind of value that the field takes, unless it takes any text or only a script of its own restricts it. */
    Optional<FieldFormat> valueFormat();

    /** Returns whether the form's author protected the field against changes. */
    boolean isReadOnly();

    /** Returns whether the form asks for a value here. */
    boolean isRequired();

    /** Returns whether a digital signature forbids changing the field. */
    boolean isLocked();

    /** Returns whether the field appears on no page, or is hidden wherever it does. */
    boolean isHidden();

    /** Returns whether Inkfield computes the value from other fields. */
    boolean isCalculated();

    /**
     * Returns whether the field has a format, keystroke, validation or calculation script of its own, beyond the built-in
     * formats and totals. It runs when the form is filled, unless {@link FillOption#NO_SCRIPTS} is on.
     */
    boolean hasUnrunScript();

    /** Returns whether a text field wraps its text over several lines. */
    boolean isMultiline();

    /** Returns whether a text field has one cell for each of its {@link #maxLength} characters. */
    boolean isComb();

    /** Returns whether a text field hides what is typed. Its value is never saved. */
    boolean isPassword();

    /** Returns whether a combo box also takes text that is none of its options. */
    boolean isEditable();

    /** Returns whether a list box takes several options at once. */
    boolean isMultiSelect();
}
