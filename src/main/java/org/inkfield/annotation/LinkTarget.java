package org.inkfield.annotation;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.inkfield.file.Edit;
import org.inkfield.geometry.Box;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Reference;
import org.inkfield.page.PageNode;
import org.jspecify.annotations.Nullable;

/** Where a new link leads: to a destination in the document, or to an address. ISO 32000-2, 12.5.6.5. */
public final class LinkTarget {
    private static final Pattern SAFE = Pattern.compile("(?i)(https?|ftp|mailto|tel|sms|geo):.*");

    private final Dictionary entry;

    private LinkTarget(Dictionary entry) {
        this.entry = entry;
    }

    /** Takes an explicit destination. ISO 32000-2, 12.3.2.2. */
    public static LinkTarget ofDestination(Array destination) {
        return new LinkTarget(Dictionary.of("Dest", destination));
    }

    /** Returns null for an address that could open a file or run a script. */
    public static @Nullable LinkTarget ofAddress(String address) {
        String full = address.startsWith("www.") ? "https://" + address : address;
        Dictionary action =
                Dictionary.builder().name("S", "URI").text("URI", ascii(full)).build();
        return SAFE.matcher(full).matches() ? new LinkTarget(Dictionary.of("A", action)) : null;
    }

    /** Adds a link without a border over a box of the page as displayed. A screen reader speaks the description. */
    public Reference addLink(Edit edit, PageNode page, Box box, String description) {
        Box user = page.geometry().toUser().apply(box);
        Reference link = edit.add(entry.toBuilder()
                .name("Type", "Annot")
                .name("Subtype", "Link")
                .put("Rect", Array.ofNumbers(round(user.x()), round(user.y()), round(user.right()), round(user.top())))
                .put("Border", Array.ofNumbers(0, 0, 0))
                .number("F", Annotation.PRINT)
                .text("Contents", description)
                .build());
        Annotations.add(edit, page.reference(), link);
        return link;
    }

    private static double round(double coordinate) {
        return Math.round(coordinate * 100) / 100.0;
    }

    /** An address in a PDF is in 7-bit ASCII. ISO 32000-1, 12.6.4.7. */
    private static String ascii(String address) {
        var encoded = new StringBuilder();
        for (byte b : address.getBytes(StandardCharsets.UTF_8)) {
            if (b > ' ' && b < 0x7F) {
                encoded.append((char) b);
            } else {
                encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            }
        }
        return encoded.toString();
    }
}
