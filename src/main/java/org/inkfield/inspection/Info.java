package org.inkfield.inspection;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.inkfield.geometry.Box;

/** A document's properties. Only Inkfield implements this interface and those inside it, and later releases may add methods. */
public interface Info {
    /** Returns the PDF version, such as {@code 1.7}. */
    String version();

    /** Returns the size of each page as it is displayed, as a box at the origin, in points. */
    List<Box> pages();

    /**
     * Returns Title, Author, Subject, Keywords, Creator, Producer and any custom entries that are set, with the XMP
     * metadata filling the gaps. CreationDate and ModDate appear here only if they are not valid dates.
     */
    Map<String, String> metadata();

    /** Returns when the document was created, if it says so in a valid date. */
    Optional<OffsetDateTime> created();

    /** Returns when the document was last changed, if it says so in a valid date. */
    Optional<OffsetDateTime> modified();

    /** Returns the fonts of the pages, their annotations and the form, in the order of their names. */
    List<Font> fonts();

    /** Returns how many times the file was written or appended to; 0 for a document that was never saved. */
    int revisions();

    /** Returns how the file is encrypted, if it is. */
    Optional<Encryption> encryption();

    /**
     * Returns the signature fields that are signed, and any certification that is in no field. This is only what they say
     * about themselves: {@code Inspector.verify} tells whether they hold.
     */
    List<Signature> signatures();

    /** Returns whether the file carries Adobe Reader usage rights. */
    boolean hasUsageRights();

    /** Returns the kind of form. */
    FormKind formKind();

    /** Returns the number of fields. */
    int fieldCount();

    /** Returns the names of the files in a PDF portfolio, whose own pages are a cover sheet. Other documents have none. */
    List<String> portfolioFiles();

    /** A font that the document names. */
    interface Font {
        /** Returns its name without a subset's prefix, or an empty string. */
        String name();

        /** Returns its type as the PDF says it, such as {@code TrueType} or {@code CIDFontType0}. */
        String type();

        /** Returns whether the document holds its glyphs. */
        boolean isEmbedded();

        /** Returns whether it is marked as holding only some of the glyphs. */
        boolean isSubset();
    }

    /** A file's encryption. */
    interface Encryption {
        /** Returns the cipher and its key's length in bits, such as {@code AES-256} or {@code RC4-40}. */
        String cipher();

        /** Returns the revision of the standard security handler, from 2 to 6. */
        int revision();

        /** Returns whether the file was opened with its owner password, which lifts the restrictions. */
        boolean isOwner();

        /** Returns which of print, modify, extract, annotate, fill and assemble are forbidden without that password. */
        List<String> restrictions();
    }

    /** What a digital signature says about itself. */
    interface Signature {
        /** Returns the full name of its field, or an empty string for a certification that is in none. */
        String field();

        /** Returns the signer's name as the signature's dictionary gives it, or an empty string. */
        String signer();

        /** Returns the stated time of signing, if there is a valid one. */
        Optional<OffsetDateTime> time();

        /** Returns the stated reason, or an empty string. */
        String reason();

        /** Returns whether it certifies the document, which limits later changes. */
        boolean certifies();

        /** Returns whether the bytes that it claims to sign reach the end of the file. */
        boolean coversWholeFile();
    }
}
