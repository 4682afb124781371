package org.inkfield.io;

import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/** Turns the system's errors into refusals. The caller adds the place. */
public final class IoRefusals {
    private IoRefusals() {}

    public static PdfException reading(IOException e) {
        if (e instanceof NoSuchFileException) {
            return refusal(Message.of("io.no-such-file"), e);
        }
        if (e instanceof AccessDeniedException) {
            return refusal(Message.of("io.read-denied"), e);
        }
        if (e instanceof ClosedChannelException) {
            return refusal(Message.of("io.closed"), e);
        }
        return refusal(Message.of("io.read-failed").with("reason", reason(e)), e);
    }

    public static PdfException writing(IOException e) {
        if (e instanceof NoSuchFileException) {
            return refusal(Message.of("io.no-such-folder"), e);
        }
        if (e instanceof AccessDeniedException) {
            return refusal(Message.of("io.write-denied"), e);
        }
        if (reason(e) instanceof String text && (text.contains("No space left") || text.contains("not enough space"))) {
            return refusal(Message.of("io.disk-full"), e);
        }
        return refusal(Message.of("io.write-failed").with("reason", reason(e)), e);
    }

    static PdfException scratch(IOException e) {
        return refusal(Message.of("io.temporary-file-failed").with("reason", reason(e)), e);
    }

    /** Returns the system's own text or, where it gives none, a message. */
    private static Object reason(IOException e) {
        String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
        if (reason != null) {
            return reason;
        }
        if (e instanceof NoSuchFileException) {
            return Message.of("io.reason-missing");
        }
        return e instanceof AccessDeniedException ? Message.of("io.reason-denied") : Message.of("io.reason-unknown");
    }

    private static PdfException refusal(Message details, IOException cause) {
        return new PdfException(PdfException.Kind.IO, details, cause);
    }
}
