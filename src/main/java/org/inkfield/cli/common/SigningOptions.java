package org.inkfield.cli.common;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import org.inkfield.geometry.Box;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.signing.Certification;
import org.inkfield.signing.Signing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a signature goes, and what it says. */
public final class SigningOptions {
    @Option(
            names = "--field",
            paramLabel = "NAME",
            description = "The signature field to sign or, with --box, the new one's name.")
    private @Nullable String field;

    @Option(
            names = "--box",
            paramLabel = "X,Y,W,H",
            description =
                    "Sign in a new box, given from the page's bottom left. Numbers are points; mm, cm or in may follow.")
    private @Nullable String box;

    @Option(names = "--page", paramLabel = "N", description = "The page of --box. Default: 1.")
    private @Nullable Integer page;

    @Option(
            names = "--certify",
            paramLabel = "LEVEL",
            description = "Certify the document, and allow these changes: none, fill or annotate.")
    private @Nullable String certify;

    @Option(names = "--reason", paramLabel = "TEXT", description = "Why you sign.")
    private @Nullable String reason;

    @Option(names = "--location", paramLabel = "TEXT", description = "Where you sign.")
    private @Nullable String location;

    @Option(
            names = "--handwriting",
            paramLabel = "FILE",
            description = "A PNG or JPEG of your signature, to show in the box.")
    private @Nullable Path picture;

    @Option(names = "--timestamp", paramLabel = "URL", description = "Ask this RFC 3161 server for a time stamp.")
    private @Nullable String timestamp;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "How long a time stamp may take. Default: 30.")
    private @Nullable Integer timeout;

    /** Returns whether any of these options is given. */
    public boolean isGiven() {
        return Arrays.asList(field, box, page, certify, reason, location, picture, timestamp, timeout).stream()
                .anyMatch(Objects::nonNull);
    }

    /** Returns a signing with whatever the options override. */
    public Signing applyTo(Signing start) {
        if ((page != null && box == null) || (timeout != null && timestamp == null)) {
            throw new UsageException(
                    page != null && box == null ? "--page needs --box." : "--timeout needs --timestamp.");
        }
        Signing signing = placed(start)
                .withCertification(certify == null ? start.certification() : certification(certify))
                .withReason(Objects.requireNonNullElse(reason, start.reason()))
                .withLocation(Objects.requireNonNullElse(location, start.location()));
        Path shown = picture != null ? picture : start.picture().orElse(null);
        signing = shown == null ? signing : signing.withPicture(shown);
        return timestamp == null ? signing : stamped(signing, timestamp);
    }

    private Signing placed(Signing start) {
        if (box == null) {
            return field == null ? start : Signing.inField(field);
        }
        double[] n = Coordinates.lengths(box, "--box", "X,Y,W,H");
        if (n[2] <= 0 || n[3] <= 0) {
            throw new UsageException("--box needs a width and a height above 0.");
        }
        return Signing.inNewField(
                Objects.requireNonNullElse(field, ""),
                Objects.requireNonNullElse(page, 1),
                new Box(n[0], n[1], n[2], n[3]));
    }

    private static Certification certification(String level) {
        return switch (level) {
            case "none" -> Certification.NO_CHANGES;
            case "fill" -> Certification.FILLING;
            case "annotate" -> Certification.ANNOTATING;
            default -> throw new UsageException("--certify is none, fill or annotate, not \"" + level + "\".");
        };
    }

    private Signing stamped(Signing signing, String address) {
        try {
            Signing stamped = signing.withTimestamp(new URI(address));
            return timeout == null ? stamped : stamped.withTimeout(Duration.ofSeconds(timeout));
        } catch (URISyntaxException e) {
            throw new UsageException("--timestamp takes an address that starts with http:// or https://.");
        } catch (PdfException e) {
            throw new UsageException(
                    Message.of("cli.bad-option").with("option", "--timestamp").with("cause", e.details()));
        }
    }
}
