package org.inkfield.page.image;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Function;
import org.inkfield.file.Edit;
import org.inkfield.geometry.Box;
import org.inkfield.io.Refusals;
import org.inkfield.object.Array;
import org.inkfield.object.Matrix;
import org.inkfield.object.Name;
import org.inkfield.object.Reference;
import org.inkfield.object.Stream;
import org.inkfield.page.write.ContentWriter;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;

/**
 * A JPEG or PNG file made ready for any number of documents. It is immutable. Sizes and boxes are those of the picture
 * turned upright as its EXIF data asks. ISO 32000-2, 8.9.5.
 */
public final class Picture implements Graphic {
    private static final long LARGEST_FILE = 256L << 20;

    private final Samples samples;

    private Picture(Samples samples) {
        this.samples = samples;
    }

    public static Picture read(Path file) {
        return Refusals.callAt(Place.file(file), () -> of(load(file)));
    }

    /** Reads a file that data names, and so must lie in a folder or below it. */
    public static Picture readWithin(Path folder, String name) {
        return read(fileWithin(folder, name));
    }

    /** Returns a file that data names, and refuses one outside a folder. */
    public static Path fileWithin(Path folder, String name) {
        try {
            Path root = folder.toAbsolutePath().normalize();
            if (root.resolve(name).normalize().startsWith(root)) {
                return folder.resolve(name);
            }
        } catch (InvalidPathException e) {
            throw new PdfException(
                    PdfException.Kind.BAD_DATA,
                    Message.of("picture.bad-file-name").with("name", name),
                    e);
        }
        throw Refusals.badData(
                Message.of("picture.outside-folder").with("name", name).with("folder", folder.toAbsolutePath()));
    }

    /** Returns a picture file's bytes. */
    public static byte[] load(Path file) {
        try {
            if (!Files.isRegularFile(file)) {
                throw new NoSuchFileException(file.toString());
            }
            if (Files.size(file) > LARGEST_FILE) {
                throw Refusals.overLimit(Message.of("picture.file-too-large").with("megabytes", LARGEST_FILE >> 20))
                        .at(Place.file(file));
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            Message details = e instanceof NoSuchFileException
                    ? Message.of("picture.no-such-file")
                    : Message.of("picture.read-failed");
            throw new PdfException(PdfException.Kind.IO, details, e).at(Place.file(file));
        }
    }

    /** Reads a picture file's bytes; its content and not its name says which kind it is. */
    public static Picture of(byte[] file) {
        return new Picture(parse(file, Jpeg::read, Png::read));
    }

    /** Returns a file with the same pixels, colours, size and orientation, and nothing else that the original says. */
    public static byte[] withoutMetadata(byte[] file) {
        return parse(file, Jpeg::bare, Png::bare);
    }

    private static <T> T parse(byte[] file, Function<Jpeg, T> ifJpeg, Function<Png, T> ifPng) {
        try {
            if (Jpeg.isOne(file)) {
                return ifJpeg.apply(new Jpeg(file));
            }
            if (Png.isOne(file)) {
                return ifPng.apply(new Png(file));
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw Refusals.badData(Message.of("picture.cut-short"));
        }
        throw Refusals.badData(Message.of("picture.unknown-format"));
    }

    /** Returns the width in points at the file's own resolution, or at 96 pixels an inch where it names none. */
    @Override
    public double width() {
        return samples.orientation().isSideways() ? samples.height() : samples.width();
    }

    /** Returns the height in points. */
    @Override
    public double height() {
        return samples.orientation().isSideways() ? samples.width() : samples.height();
    }

    /** Returns the turn or flip of the unit square that sets the stored pixels upright. */
    public Matrix upright() {
        return samples.orientation().upright();
    }

    /** Returns the largest box of the picture's proportions in the middle of the room. */
    public Box fit(Box room) {
        double scale = Math.min(room.width() / width(), room.height() / height());
        double width = width() * scale;
        double height = height() * scale;
        return new Box(room.center().x() - width / 2, room.center().y() - height / 2, width, height);
    }

    /** Adds the image XObject, which {@link #paint} can then show any number of times. */
    public Reference addTo(Edit edit) {
        Stream image = samples.image();
        if (samples.profile() != null) {
            Array space = Array.of(new Name("ICCBased"), edit.add(samples.profile()));
            boolean isIndexed = image.dictionary().get("ColorSpace") instanceof Array;
            Array indexed = edit.array(image.dictionary().get("ColorSpace"));
            image = image.with("ColorSpace", isIndexed ? indexed.with(1, space) : space);
        }
        if (samples.alpha() != null) {
            image = image.with("SMask", edit.add(samples.alpha()));
        }
        return edit.add(image);
    }

    /** Shows the image that {@link #addTo} gave, upright and stretched over the box. */
    public void paint(ContentWriter out, Reference image, Box box) {
        Matrix onBox = new Matrix(box.width(), 0, 0, box.height(), box.x(), box.y());
        out.save().transform(upright().then(onBox)).paint(image).restore();
    }
}
