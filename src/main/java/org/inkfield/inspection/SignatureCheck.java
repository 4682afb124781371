package org.inkfield.inspection;

import java.security.cert.X509Certificate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.inkfield.problem.Message;

/**
 * What verifying found out about one digital signature. {@link #holds} sums it up. Only Inkfield implements this
 * interface, and later releases may add methods.
 */
public interface SignatureCheck {
    /** What a signature is for. */
    enum Kind {
        /** Somebody signed the document. */
        APPROVAL,
        /** Its author certified it, which limits later changes. */
        CERTIFICATION,
        /** A service confirmed that it existed at a time. Nobody agreed to anything by that. */
        TIME_STAMP
    }

    /** What changed after signing. Where several apply, it is the last of them. */
    enum Changes {
        /** Nothing, or only the date of the last save. */
        NONE,
        /** Fields were filled in. */
        FILLING,
        /** Comments and the like were added, changed or removed, and hide nothing that was signed. */
        ANNOTATIONS,
        /** Signatures or time stamps were added, or nothing but data for checking them. */
        SIGNATURES,
        /** Anything else, and whatever is in doubt. */
        OTHER
    }

    /** Whose clock gave the time of signing. */
    enum Clock {
        /** The signer's, who could have set it to any time. */
        SIGNER,
        /** That of a time-stamp service which is not trusted. */
        UNTRUSTED_TIME_STAMP,
        /** That of a trusted time-stamp service. */
        TIME_STAMP
    }

    /** What the data in the file says about the revocation of the signer's certificates. Nothing is fetched. */
    enum Revocation {
        /** Some certificate lacks data that is authentic and recent enough. */
        UNCHECKED,
        /** None was revoked. */
        GOOD,
        /** One was revoked, and so the signature is not trusted. */
        REVOKED
    }

    /** Returns whether the signature is intact and trusted, and every later change is allowed. */
    default boolean holds() {
        return isIntact() && isTrusted() && areChangesAllowed();
    }

    /** Returns the full name of its field, or an empty string for a signature that is in none. */
    String field();

    /** Returns what it is for. */
    Kind kind();

    /** Returns the name in the signer's certificate, or an empty string without one. Only trust vouches for it. */
    String signer();

    /** Returns the signer's certificate and then its issuers, as far as they were found. */
    List<X509Certificate> chain();

    /** Returns when it was made, according to {@link #clock}. */
    Optional<OffsetDateTime> time();

    /** Returns whose word the {@link #time} is. */
    Clock clock();

    /** Returns the reason that the signer gave, or an empty string. */
    String reason();

    /**
     * Returns whether it signs a whole revision of the file, whose bytes are unchanged. One that cannot be checked is not
     * intact.
     */
    boolean isIntact();

    /** Returns whether the signer's certificate leads to a trusted one, is fit for signing, valid and not revoked. */
    boolean isTrusted();

    /** Returns what changed afterwards, which is {@link Changes#OTHER} for a signature that is not intact. */
    Changes changes();

    /** Returns whether this signature and those before it allow all the later changes. */
    boolean areChangesAllowed();

    /** Returns what is known about revocation. */
    Revocation revocation();

    /** Returns the algorithms that it relies on and that are no longer safe, such as {@code SHA-1} or {@code RSA-1024}. */
    List<String> weakAlgorithms();

    /** Returns how many of the file's first bytes are the version that was signed, or 0 where it is not intact. */
    long signedLength();

    /** Returns the outcome in one sentence, which tells the gravest fault if there is any. */
    Message verdict();

    /** Returns all the findings in words: integrity, trust, time, revocation, algorithms and each kind of change. */
    List<Message> details();
}
