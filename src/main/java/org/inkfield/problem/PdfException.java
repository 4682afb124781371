package org.inkfield.problem;

import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/**
 * Inkfield refused an input or could not finish a task. The message gives the place, the cause and the remedy.
 * A program reacts to the {@link #kind} or the {@link #code}, never to the wording.
 */
public final class PdfException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What went wrong, for a program that reacts to it. Later releases may add kinds. */
    public enum Kind {
        /** A file could not be read or written. */
        IO,
        /** The input is something other than a PDF. */
        NOT_PDF,
        /** The PDF is damaged beyond repair or, in strict mode, deviates from ISO 32000. */
        DAMAGED,
        /** The input passes one of the documented limits. */
        LIMIT,
        /** The input needs a feature that Inkfield lacks, such as dynamic XFA or certificate encryption. */
        UNSUPPORTED,
        /** The password is missing or wrong. */
        PASSWORD,
        /** The document's permissions, a signature or a lock forbid the change. */
        FORBIDDEN,
        /** No field has that name, or several have. */
        UNKNOWN_FIELD,
        /** A field or an option does not take the value. */
        INVALID_VALUE,
        /** No font has a character. */
        MISSING_GLYPH,
        /** A font file is damaged or may not be embedded. */
        FONT,
        /** A data, layout, picture or Markdown file is malformed or ambiguous. */
        BAD_DATA,
        /** The caller cancelled the work. */
        CANCELLED
    }

    /** What went wrong. */
    private final Kind kind;

    /** Where it went wrong. */
    private final Place location;

    /** The cause and the remedy. */
    private final Message details;

    /**
     * A refusal in the caller's own words, without a place yet; {@link #at} adds one.
     *
     * @param kind what went wrong
     * @param reason the cause as a sentence
     * @param remedy what the user can do, as a sentence
     */
    public PdfException(Kind kind, String reason, String remedy) {
        this(kind, Place.NONE, Message.ofText(reason, remedy), null);
    }

    /**
     * A refusal in the caller's own words, which another exception caused.
     *
     * @param kind what went wrong
     * @param reason the cause as a sentence
     * @param remedy what the user can do, as a sentence
     * @param cause the underlying exception
     */
    public PdfException(Kind kind, String reason, String remedy, Throwable cause) {
        this(kind, Place.NONE, Message.ofText(reason, remedy), cause);
    }

    /**
     * A refusal without a place yet; {@link #at} adds one.
     *
     * @param kind what went wrong
     * @param details the cause and the remedy
     */
    public PdfException(Kind kind, Message details) {
        this(kind, Place.NONE, details, null);
    }

    /**
     * A refusal that another exception caused.
     *
     * @param kind what went wrong
     * @param details the cause and the remedy
     * @param cause the underlying exception
     */
    public PdfException(Kind kind, Message details, Throwable cause) {
        this(kind, Place.NONE, details, cause);
    }

    private PdfException(Kind kind, Place location, Message details, @Nullable Throwable cause) {
        super(null, cause);
        this.kind = kind;
        this.location = location;
        this.details = details;
    }

    /** Returns this refusal inside a wider place: a field's within its file's, for example. */
    public PdfException at(Place wider) {
        return copy(location.within(wider), details);
    }

    /** Returns this refusal inside a wider place, in the caller's own words. */
    public PdfException at(String widerPlace) {
        return copy(location.within(widerPlace), details);
    }

    /** Returns this refusal in the words of a bundle, as {@link Message#withWording} describes. */
    public PdfException withWording(ResourceBundle bundle) {
        return copy(location, details.withWording(bundle));
    }

    private PdfException copy(Place place, Message message) {
        var copy = new PdfException(kind, place, message, getCause());
        copy.setStackTrace(getStackTrace());
        return copy;
    }

    /** Returns what went wrong. */
    public Kind kind() {
        return kind;
    }

    /** Returns exactly what went wrong, as a code such as {@code value.read-only} that later releases keep. */
    public String code() {
        return details.code();
    }

    /** Returns the code with its arguments. */
    public Message details() {
        return details;
    }

    /** Returns where it went wrong, step by step. */
    public Place location() {
        return location;
    }

    /** Returns the {@link #location} in words, or an empty string. */
    public String place() {
        return location.toString();
    }

    /** Returns the cause as a sentence. */
    public String reason() {
        return details.text();
    }

    /** Returns what the user can do, as a sentence. */
    public String remedy() {
        return details.remedy();
    }

    /** Returns the place, the cause and the remedy. */
    @Override
    public String getMessage() {
        return location.before(details.toString());
    }
}
