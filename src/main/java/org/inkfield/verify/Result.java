package org.inkfield.verify;

import java.security.cert.X509Certificate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.inkfield.inspection.SignatureCheck;
import org.inkfield.problem.Message;

/** The findings about one signature. */
record Result(
        String field,
        Kind kind,
        String signer,
        List<X509Certificate> chain,
        Optional<OffsetDateTime> time,
        Clock clock,
        String reason,
        boolean isIntact,
        boolean isTrusted,
        Changes changes,
        boolean areChangesAllowed,
        Revocation revocation,
        List<String> weakAlgorithms,
        long signedLength,
        Message verdict,
        List<Message> details)
        implements SignatureCheck {}
