package org.inkfield.conformance;

import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.inkfield.file.Edit;
import org.inkfield.file.filter.Flate;
import org.inkfield.object.Array;
import org.inkfield.object.Bool;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Resolver;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;

/**
 * Brings new pictures within what PDF/A allows, where that does not change their look. ISO 19005-1, 6.2.3.2, 6.2.4 and
 * 6.4; ISO 19005-2, 6.2.4.2.
 */
public final class PictureRules {
    private static final Set<String> PROFILE_CLASSES = Set.of("prtr", "mntr", "scnr", "spac");
    private static final int VERSION_AT = 8;
    private static final int CLASS_AT = 12;

    private final Changes changes;
    private final Edit edit;
    private final Faults faults;
    private final boolean isPart1;

    PictureRules(Changes changes, Faults faults) {
        this.changes = changes;
        this.edit = changes.edit();
        this.faults = faults;
        this.isPart1 = faults.claims().pdfAPart() == 1;
    }

    void apply() {
        for (Reference object : changes.objects()) {
            if (edit.resolve(object) instanceof Stream image && changes.is(image.dictionary(), "Subtype", "Image")) {
                judgeProfile(edit.array(baseSpace(edit, image)));
                if (isPart1) {
                    edit.put(object, withStencil(inEightBits(image)));
                }
            }
        }
    }

    /** Returns an image's colour space, or that of its palette. */
    static Value baseSpace(Resolver resolver, Stream image) {
        Value space = resolver.resolve(image.dictionary().get("ColorSpace"));
        return space instanceof Array array && resolver.name(array.get(0)).equals("Indexed") ? array.get(1) : space;
    }

    private void judgeProfile(Array space) {
        Stream profile = edit.stream(space.get(1));
        if (profile != null && !isAllowedProfile(changes.bytes(profile), isPart1)) {
            faults.inPdfA(Message.of("conformance.picture-colors"));
        }
    }

    static boolean isAllowedProfile(byte[] icc, boolean isPart1) {
        return icc.length <= CLASS_AT + 4
                || (icc[VERSION_AT] <= (isPart1 ? 2 : 4)
                        && PROFILE_CLASSES.contains(new String(icc, CLASS_AT, 4, StandardCharsets.ISO_8859_1)));
    }

    /** Returns whether an image's colours may stand in PDF/A-2 or 3 beside an sRGB output intent. */
    public static boolean suitsSrgb(Resolver resolver, Stream image) {
        Value space = baseSpace(resolver, image);
        Stream profile = resolver.stream(resolver.array(space).get(1));
        return profile == null
                ? !resolver.name(space).equals("DeviceCMYK")
                : isAllowedProfile(resolver.bytes(profile), false);
    }

    private Stream inEightBits(Stream image) {
        if (edit.integer(image.dictionary().get("BitsPerComponent"), 0) != 16) {
            return image;
        }
        byte[] deep = changes.bytes(image);
        if (deep.length == 0) {
            faults.inPdfA(Message.of("conformance.picture-colors"));
            return image;
        }
        byte[] samples = new byte[deep.length / 2];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = deep[2 * i];
        }
        return Flate.stream(
                image.dictionary().without("Filter").without("DecodeParms").with("BitsPerComponent", new Int(8)),
                samples);
    }

    /** Pixels that are either clear or solid need no transparency. */
    private Stream withStencil(Stream image) {
        Stream mask = edit.stream(image.dictionary().get("SMask"));
        if (mask == null || edit.integer(mask.dictionary().get("BitsPerComponent"), 0) < 8) {
            return image;
        }
        byte[] alpha = changes.bytes(inEightBits(mask));
        int width = edit.integer(mask.dictionary().get("Width"), 1);
        int height = edit.integer(mask.dictionary().get("Height"), 1);
        if (alpha.length != (long) width * height) {
            return image;
        }
        int rowLength = (width + 7) / 8;
        byte[] clear = new byte[rowLength * height];
        for (int i = 0; i < alpha.length; i++) {
            if (alpha[i] == 0) {
                clear[i / width * rowLength + i % width / 8] |= (byte) (0x80 >> (i % width % 8));
            } else if (alpha[i] != -1) {
                return image;
            }
        }
        Dictionary stencil = Dictionary.builder()
                .name("Type", "XObject")
                .name("Subtype", "Image")
                .number("Width", width)
                .number("Height", height)
                .put("ImageMask", Bool.TRUE)
                .build();
        return image.with("SMask", Null.NULL).with("Mask", edit.add(Flate.stream(stencil, clear)));
    }
}
