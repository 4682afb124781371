package org.inkfield.compose.layout;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.inkfield.field.FieldDesign;
import org.inkfield.file.Edit;
import org.inkfield.form.design.FieldDesigner;
import org.inkfield.geometry.Box;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Reference;
import org.inkfield.page.Draft;
import org.inkfield.page.PageNode;
import org.inkfield.page.structure.Element;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** A flow's links and fields, which wait until every page and heading is known. ISO 32000-2, 12.5.6.5 and 12.7. */
public final class LinksAndFields {
    private static final int PRINT = 1 << 2;
    private static final Pattern SAFE = Pattern.compile("(?i)(https?|ftp|mailto|tel|sms|geo):.*");

    /**
     * Where a link or a field stands.
     *
     * @param element its place in the structure tree, if the document has one
     * @param place how a message points at it
     */
    public record Anchor(PageNode page, Box box, @Nullable Element element, Place place) {}

    private record Link(Anchor anchor, String address, String words) {}

    private record Blank(Anchor anchor, FieldDesign design) {}

    private final List<Link> links = new ArrayList<>();
    private final List<Blank> fields = new ArrayList<>();
    private @Nullable FieldDesigner designer;

    public void link(Anchor anchor, String address, String words) {
        links.add(new Link(anchor, address.strip(), words.strip()));
    }

    public void field(Anchor anchor, FieldDesign design) {
        fields.add(new Blank(anchor, design));
    }

    public void write(Draft draft, HeadingBookmarks headings, Consumer<Warning> warnings) {
        if (!fields.isEmpty()) {
            designer = new FieldDesigner(draft);
            writeFields(designer);
        }
        for (Link link : links) {
            Dictionary target = target(link.address, headings);
            if (target.isEmpty()) {
                warnings.accept(new Warning(
                                Warning.Kind.DATA,
                                Message.of("flow.link-left-out").with("address", link.address))
                        .at(link.anchor.place));
            } else {
                write(draft.edit(), link, target);
            }
        }
    }

    /** Comes after the flow's tags are written, since the designer tags any field that has none. */
    public void drawFields() {
        if (designer != null) {
            designer.finish();
        }
    }

    private void writeFields(FieldDesigner designer) {
        for (Blank field : fields) {
            try {
                adopt(field.anchor, designer.add(field.design, field.anchor.page.number(), field.anchor.box));
            } catch (PdfException e) {
                throw e.at(field.anchor.place);
            }
        }
    }

    private static void write(Edit edit, Link link, Dictionary target) {
        PageNode page = link.anchor.page;
        Box box = page.geometry().toUser().apply(link.anchor.box);
        Reference annotation = edit.add(target.toBuilder()
                .name("Type", "Annot")
                .name("Subtype", "Link")
                .put(
                        "Rect",
                        Array.ofNumbers(rounded(box.x()), rounded(box.y()), rounded(box.right()), rounded(box.top())))
                .put("Border", Array.ofNumbers(0, 0, 0))
                .number("F", PRINT)
                .text("Contents", link.words.isEmpty() ? link.address : link.words)
                .build());
        Dictionary dictionary = edit.dictionary(page.reference());
        edit.put(
                page.reference(),
                dictionary.with("Annots", edit.array(dictionary.get("Annots")).plus(annotation)));
        adopt(link.anchor, annotation);
    }

    private static double rounded(double coordinate) {
        return Math.round(coordinate * 100) / 100.0;
    }

    private static void adopt(Anchor anchor, Reference annotation) {
        if (anchor.element != null) {
            anchor.element.own(annotation, anchor.page.reference());
        }
    }

    /** Returns the entry that leads to an address, or none for one that could open a file or run a script. */
    private static Dictionary target(String address, HeadingBookmarks headings) {
        if (address.startsWith("#")) {
            Array destination = headings.destination(address.substring(1));
            return destination == null ? Dictionary.EMPTY : Dictionary.of("Dest", destination);
        }
        String full = address.startsWith("www.") ? "https://" + address : address;
        if (!SAFE.matcher(full).matches()) {
            return Dictionary.EMPTY;
        }
        return Dictionary.of(
                "A",
                Dictionary.builder().name("S", "URI").text("URI", ascii(full)).build());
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
