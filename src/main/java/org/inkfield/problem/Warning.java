package org.inkfield.problem;

import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** Something the user should know about work that went ahead. Warnings that say the same are equal. */
public final class Warning {
    /** What a warning is about. Later releases may add kinds. */
    public enum Kind {
        /** Damage was repaired in a way that may change content. */
        REPAIRED,
        /** The file was written anew instead of being appended to. */
        REWRITTEN,
        /** Text does not fit its box. */
        OVERFLOW,
        /** A character is stored but is not drawn as it stands. */
        CHARACTER,
        /** A font is damaged or replaced, or some of its glyphs stand for no known character. */
        FONT,
        /** A script of the form was not run, failed, showed a message or asked for what is not done. */
        SCRIPT,
        /** A signature or the usage rights are affected. */
        SIGNATURE,
        /** The form's structure or its XFA data needs attention. */
        FORM,
        /** A page's content could not be used as asked. */
        PAGE,
        /** Part of the user's data was unused or is doubtful. */
        DATA,
        /** The document no longer meets a standard that it claims, such as PDF/A. */
        CONFORMANCE
    }

    private final Kind kind;
    private final Place location;
    private final Message details;

    /**
     * A warning in the caller's own words.
     *
     * @param kind what it is about
     * @param place where it arose, or an empty string; {@link #at} adds a wider place
     * @param message what happened and, where there is one, the remedy
     */
    public Warning(Kind kind, String place, String message) {
        this(kind, Place.NONE.within(place), Message.ofText(message, ""));
    }

    /**
     * A warning without a place yet; {@link #at} adds one.
     *
     * @param kind what it is about
     * @param details what happened and, where there is one, the remedy
     */
    public Warning(Kind kind, Message details) {
        this(kind, Place.NONE, details);
    }

    private Warning(Kind kind, Place location, Message details) {
        this.kind = kind;
        this.location = location;
        this.details = details;
    }

    /** Returns what the warning is about. */
    public Kind kind() {
        return kind;
    }

    /** Returns exactly what happened, as a code such as {@code form.overflow} that later releases keep. */
    public String code() {
        return details.code();
    }

    /** Returns the code with its arguments. */
    public Message details() {
        return details;
    }

    /** Returns where it arose, step by step. */
    public Place location() {
        return location;
    }

    /** Returns the {@link #location} in words, or an empty string. */
    public String place() {
        return location.toString();
    }

    /** Returns what happened and, where there is one, the remedy. */
    public String message() {
        return details.toString();
    }

    /** Returns this warning inside a wider place. */
    public Warning at(Place wider) {
        return new Warning(kind, location.within(wider), details);
    }

    /** Returns this warning inside a wider place, in the caller's own words. */
    public Warning at(String widerPlace) {
        return new Warning(kind, location.within(widerPlace), details);
    }

    /** Returns this warning in the words of a bundle, as {@link Message#withWording} describes. */
    public Warning withWording(ResourceBundle bundle) {
        return new Warning(kind, location, details.withWording(bundle));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Warning warning
                && kind == warning.kind
                && place().equals(warning.place())
                && message().equals(warning.message());
    }

    @Override
    public int hashCode() {
        return 31 * place().hashCode() + message().hashCode();
    }

    /** Returns the place and the message, ready to be shown. */
    @Override
    public String toString() {
        return location.before(message());
    }
}
