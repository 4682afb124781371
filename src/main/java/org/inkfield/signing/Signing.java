package org.inkfield.signing;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.inkfield.field.Placement;
import org.inkfield.geometry.Box;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.jspecify.annotations.Nullable;

/** Where a digital signature goes, and what it says. It is immutable: each {@code with} gives a copy. */
public final class Signing {
    private static final Duration USUAL_TIMEOUT = Duration.ofSeconds(30);

    private final String field;
    private final @Nullable Placement box;
    private Certification certification = Certification.NOT_CERTIFIED;
    private String reason = "";
    private String location = "";
    private @Nullable Path picture;
    private @Nullable URI timestampServer;
    private Duration timeout = USUAL_TIMEOUT;

    private Signing(String field, @Nullable Placement box) {
        this.field = field;
        this.box = box;
    }

    /** Signs in a new field that no page shows. */
    public static Signing invisibly() {
        return new Signing("", null);
    }

    /** Signs a signature field that the form has, named by its full name, its short name or its label. */
    public static Signing inField(String name) {
        if (name.isEmpty()) {
            throw Refusals.invalidValue(Message.of("signing.empty-field-name"));
        }
        return new Signing(name, null);
    }

    /**
     * Signs in a new field.
     *
     * @param name the new field's name, or an empty string for one such as {@code Signature1}
     * @param page counted from 1
     * @param box points on the page as displayed
     */
    public static Signing inNewField(String name, int page, Box box) {
        return new Signing(name, new Placement(page, box));
    }

    private Signing changed(Consumer<Signing> change) {
        var copy = new Signing(field, box);
        copy.certification = certification;
        copy.reason = reason;
        copy.location = location;
        copy.picture = picture;
        copy.timestampServer = timestampServer;
        copy.timeout = timeout;
        change.accept(copy);
        return copy;
    }

    /** Returns this signing as a certification, which only a document's first signature can be. */
    public Signing withCertification(Certification level) {
        return changed(copy -> copy.certification = level);
    }

    /** Returns this signing with a reason, which is stored and shown. */
    public Signing withReason(String text) {
        return changed(copy -> copy.reason = text);
    }

    /** Returns this signing with the signer's whereabouts, which are stored and shown. */
    public Signing withLocation(String text) {
        return changed(copy -> copy.location = text);
    }

    /** Returns this signing with a PNG or JPEG file, such as a handwritten signature, to show beside the text. */
    public Signing withPicture(Path file) {
        return changed(copy -> copy.picture = file);
    }

    /** Returns this signing with an RFC 3161 time stamp from an http or https address, which is sent only a digest. */
    public Signing withTimestamp(URI server) {
        String scheme = String.valueOf(server.getScheme()).toLowerCase(Locale.ROOT);
        if (server.getRawAuthority() != null && server.getRawAuthority().contains("@")) {
            throw Refusals.invalidValue(Message.of("timestamp.password-in-address"));
        }
        if (!List.of("http", "https").contains(scheme) || server.getHost() == null || server.getPort() > 0xFFFF) {
            throw Refusals.invalidValue(Message.of("timestamp.bad-address").with("address", server));
        }
        return changed(copy -> copy.timestampServer = server);
    }

    /** Returns this signing with another limit than 30 seconds for the whole exchange with the time-stamp server. */
    public Signing withTimeout(Duration limit) {
        if (limit.isNegative() || limit.isZero() || limit.compareTo(Duration.ofDays(1)) > 0) {
            throw Refusals.invalidValue(Message.of("timestamp.bad-timeout"));
        }
        return changed(copy -> copy.timeout = limit);
    }

    /** Returns the field's name, or an empty string. */
    public String field() {
        return field;
    }

    /** Returns the place of a new field that a page shows. */
    public Optional<Placement> placement() {
        return Optional.ofNullable(box);
    }

    /** Returns the level of certification. */
    public Certification certification() {
        return certification;
    }

    /** Returns the reason, or an empty string. */
    public String reason() {
        return reason;
    }

    /** Returns the location, or an empty string. */
    public String location() {
        return location;
    }

    /** Returns the picture's file. */
    public Optional<Path> picture() {
        return Optional.ofNullable(picture);
    }

    /** Returns the address that is asked for a time stamp. */
    public Optional<URI> timestampServer() {
        return Optional.ofNullable(timestampServer);
    }

    /** Returns how long a time stamp may take. */
    public Duration timeout() {
        return timeout;
    }
}
