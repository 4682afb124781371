package org.inkfield.verify;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.inkfield.inspection.SignatureCheck;
import org.inkfield.problem.Message;

/** How the command and the window introduce a signature. A name that nothing vouches for is not given as a fact. */
public final class Summary {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss xxx", Locale.ROOT);

    private Summary() {}

    public static Message heading(SignatureCheck check) {
        String signer = check.signer();
        if (signer.isEmpty()) {
            return Message.of("verify.heading-unknown");
        }
        if (!check.isIntact() || !check.isTrusted()) {
            return check.kind() == SignatureCheck.Kind.TIME_STAMP
                    ? Message.of("verify.heading-unconfirmed/time-stamp").with("signer", signer)
                    : Message.of("verify.heading-unconfirmed").with("signer", signer);
        }
        if (!check.areChangesAllowed()) {
            return check.kind() == SignatureCheck.Kind.TIME_STAMP
                    ? Message.of("verify.heading-earlier/time-stamp").with("signer", signer)
                    : Message.of("verify.heading-earlier").with("signer", signer);
        }
        return switch (check.kind()) {
            case APPROVAL -> Message.of("verify.heading-signed").with("signer", signer);
            case CERTIFICATION -> Message.of("verify.heading-certified").with("signer", signer);
            case TIME_STAMP -> Message.of("verify.heading-time-stamp").with("signer", signer);
        };
    }

    /** Returns its field, time and reason, as far as it has them. */
    public static List<Message> particulars(SignatureCheck check) {
        List<Message> lines = new ArrayList<>();
        if (!check.field().isEmpty()) {
            lines.add(Message.of("verify.in-field").with("field", check.field()));
        }
        check.time().ifPresent(time -> lines.add(Message.of("verify.at-time").with("time", TIME.format(time))));
        if (!check.reason().isEmpty()) {
            lines.add(Message.of("verify.for-reason").with("reason", check.reason()));
        }
        return lines;
    }
}
