package org.inkfield.form.script;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Spellings;
import org.inkfield.form.model.ValueConversion;
import org.inkfield.form.model.WorkingValues;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.xfa.ValuePictures;
import org.inkfield.xfa.XfaData;
import org.jspecify.annotations.Nullable;

/** One value of a fill, and what has become of it. */
final class GivenValue {
    final FormField field;
    final FieldValue value;

    /** The number behind a text as a cell displays it, in plain digits, or else empty. */
    final String digits;

    /** What the field held before the fill. */
    final FieldValue earlier;

    /** What the field held once the value was entered, or null until then. */
    @Nullable
    FieldValue stored;

    /** Why the last attempt failed. */
    @Nullable
    PdfException refusal;

    /** The later value at whose entry a script first changed this one. */
    @Nullable
    GivenValue disturber;

    /** Whether that script also opened or showed the field, or gave it other options. */
    boolean wasPrepared;

    /** Whether the field was open before the first value was entered. */
    boolean wasOpen;

    /** The moment before the value was last entered. */
    int from;

    /** What its scripts used then, or null if none ran. */
    @Nullable
    Footprint footprint;

    /** What the fields that they read held afterwards. */
    Map<FormField, FieldValue> grounds = Map.of();

    /** What they said. */
    List<Warning> alerts = List.of();

    /** Whether a person would have had to type or click, as the field held something else. */
    boolean wasTyped;

    GivenValue(FormField field, FieldValue given, WorkingValues values) {
        this.field = field;
        this.value = ValueConversion.forField(values.form(), field, given);
        this.digits = given.number().map(BigDecimal::toPlainString).orElse("");
        this.earlier = values.get(field);
    }

    /** Returns the fields that its scripts have read, and that hold something else by now. */
    List<FormField> changedGrounds(WorkingValues values) {
        return grounds.isEmpty()
                ? List.of()
                : grounds.keySet().stream()
                        .filter(other -> !values.get(other).equals(grounds.get(other)))
                        .toList();
    }

    void noteGrounds(WorkingValues values) {
        if (footprint != null && !footprint.read.isEmpty()) {
            grounds = new LinkedHashMap<>();
            footprint.read.forEach(other -> grounds.put(other, values.get(other)));
        }
    }

    boolean isButton() {
        return isButton(field);
    }

    static boolean isButton(FormField field) {
        return field.kind() == FieldKind.CHECK_BOX || field.kind() == FieldKind.RADIO_GROUP;
    }

    /** Returns the value in the field's own spelling, or null where its built-in rules refuse it as it stands. */
    @Nullable
    FieldValue spelled(WorkingValues values) {
        try {
            return values.accept(field, value);
        } catch (PdfException refused) {
            return null;
        }
    }

    boolean isHeldIn(WorkingValues values) {
        FieldValue held = values.get(field);
        boolean isState = value.naming() != FieldValue.Naming.ANY && isButton();
        return (!isState && (held.equals(value) || values.asInput(field).equals(value)))
                || held.equals(spelled(values));
    }

    /** Returns whether a script has changed the field since the value was entered. */
    boolean isDisturbedIn(WorkingValues values) {
        return stored != null && !stored.equals(values.get(field));
    }

    /** Returns whether a format script shows nothing for the field's text, as some do for what they cannot read. */
    boolean showsNothing(WorkingValues values) {
        return field.kind() == FieldKind.TEXT && values.shown(field).text().isBlank();
    }

    String quoted(FieldValue any) {
        return field.isPassword() ? "…" : Spellings.abridged(any.text());
    }

    /** Returns what the user should know of the field's present value, or null if it is the given one. */
    @Nullable
    Warning fate(WorkingValues values) {
        FieldValue held = values.get(field);
        FieldValue spelled = spelled(values);
        FieldValue meant = spelled != null ? spelled : value;
        // An empty cell says nothing, but a box that was given as off is an answer.
        boolean isTickedAgainstIt = isButton() && !value.text().isBlank() && held.isOn();
        if ((meant.text().isBlank() || meant.isEmpty()) && !isTickedAgainstIt) {
            return null;
        }
        if (held.isEmpty()) {
            return warning(Message.of("value.cleared-by-script").with("value", quoted(value)));
        }
        if (!isHeldIn(values) && !(field.showsText() && saysTheSame(meant, held, values))) {
            return warning(Message.of("value.changed-by-script")
                    .with("value", quoted(value))
                    .with("result", quoted(held)));
        }
        if (showsNothing(values) && wasTyped) {
            return warning(Message.of("value.hidden/format").with("value", quoted(value)));
        }
        FormField now = values.current(field);
        boolean isUnseen = now.isHidden() && now.widgets().stream().noneMatch(widget -> widget.onlyPrints());
        boolean showsElsewhere = isUnseen
                && values.form().xfa().sharers(field).stream()
                        .anyMatch(other -> !values.current(other).isHidden());
        return isUnseen && wasTyped && !showsElsewhere ? warning(Message.of("value.hidden")) : null;
    }

    private boolean saysTheSame(FieldValue meant, FieldValue held, WorkingValues values) {
        // A picture or a format may store a date or an amount in one way, and show it as it was given.
        return Alteration.isHarmless(meant.text(), held.text())
                || value.text().equals(values.shown(field).text())
                || isSameByPicture(meant, held, values);
    }

    private boolean isSameByPicture(FieldValue meant, FieldValue held, WorkingValues values) {
        XfaData data = values.form().xfa().data();
        ValuePictures pictures = data == null ? null : data.pictures(field.index());
        return pictures != null
                && Alteration.isHarmless(pictures.canonical(meant.text()), pictures.canonical(held.text()));
    }

    boolean isAbout(Warning warning) {
        return warning.location().find(Place.Kind.FIELD).equals(Optional.of(field.name()));
    }

    Warning warning(Message message) {
        return new Warning(Warning.Kind.DATA, message).at(field.place());
    }
}
