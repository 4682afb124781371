package org.inkfield.compose.markdown;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.inkfield.compose.model.Letterhead;
import org.inkfield.io.Refusals;
import org.inkfield.page.image.Picture;
import org.inkfield.problem.Message;
import org.jspecify.annotations.Nullable;

/** The pictures that a template names. They are local files, and each fixed one is read once. */
final class PictureFolder {
    private static final Pattern REMOTE = Pattern.compile("^([A-Za-z][A-Za-z0-9+.-]+:|[/\\\\]{2})");

    private final @Nullable Path folder;
    private final Map<String, Picture> fixed = new ConcurrentHashMap<>();
    private final Map<Path, Letterhead> letterheads = new ConcurrentHashMap<>();

    PictureFolder(@Nullable Path folder) {
        this.folder = folder;
    }

    static boolean isRemote(String address) {
        return REMOTE.matcher(address).find();
    }

    /** Takes an address that is not remote. */
    Picture read(String address, PlaceholderValues values) {
        return PlaceholderValues.hasPlaceholder(address)
                ? Picture.read(file(address, values))
                : fixed.computeIfAbsent(address, known -> Picture.read(file(known, values)));
    }

    /** A letterhead is found as a picture is, and read once even where a value names it. */
    Letterhead letterhead(String address, PlaceholderValues values) {
        if (isRemote(address)) {
            throw Refusals.badData(Message.of("markdown.letterhead-not-local").with("address", address));
        }
        return letterheads.computeIfAbsent(file(address, values).normalize(), Letterhead::read);
    }

    private Path file(String address, PlaceholderValues values) {
        if (folder == null) {
            throw Refusals.badData(Message.of("markdown.no-picture-folder").with("address", address));
        }
        if (PlaceholderValues.hasPlaceholder(address)) {
            // The author chooses the folder, and a value only a file within it.
            String start = address.substring(0, address.lastIndexOf('/', address.indexOf("{{")) + 1);
            return Picture.fileWithin(locate(folder, start), values.expand(address.substring(start.length())));
        }
        return locate(folder, address);
    }

    private static Path locate(Path folder, String address) {
        try {
            Path file = folder.resolve(address);
            boolean isEncoded = address.contains("%") && !Files.exists(file);
            return isEncoded
                    ? folder.resolve(URLDecoder.decode(address.replace("+", "%2B"), StandardCharsets.UTF_8))
                    : file;
        } catch (IllegalArgumentException e) {
            throw Refusals.badData(
                    Message.of("markdown.malformed-picture-address").with("address", address));
        }
    }
}
