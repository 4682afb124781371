package org.inkfield.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.inkfield.annotation.item.Content;
import org.inkfield.annotation.item.Item;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.object.ByteString;
import org.inkfield.style.Color;

/** The files that release 1.0.0 stored. The README beside them says how each was made. */
public final class ReleasedFiles {
    private static final Path FOLDER = Listing.RELEASES.resolve("1.0.0").toAbsolutePath();

    private ReleasedFiles() {}

    public static Path named(String name) {
        return FOLDER.resolve(name);
    }

    /** Returns what was placed, both in items.pdf and in the recovery files. */
    static List<Item> items() throws IOException {
        Color blue = Color.rgb(0x1D4E89);
        var picture = new Content.Picture(ByteString.wrap(Files.readAllBytes(named("quarters.png"))));
        List<List<Point>> strokes = List.of(
                List.of(new Point(0, 0), new Point(0.5, 1), new Point(1, 0.25)),
                List.of(new Point(0.25, 0.5), new Point(0.75, 0.5)));
        return List.of(
                new Item(
                        "text",
                        1,
                        new Box(260, 500, 120, 40),
                        new Content.Text("Zoë\nИван", 11.5, blue, 0, true, false)),
                new Item(
                        "cells",
                        1,
                        new Box(260, 460, 100, 20),
                        new Content.Text("42", 10, Color.BLACK, 5, false, true)),
                new Item("tick", 1, new Box(260, 420, 12, 12), new Content.Mark(Content.Shape.TICK, blue)),
                new Item(
                        "cross",
                        1,
                        new Box(280, 420, 12, 12),
                        new Content.Mark(Content.Shape.CROSS, Color.rgb(0xC00000))),
                new Item("dot", 1, new Box(300, 420, 12, 12), new Content.Mark(Content.Shape.DOT, Color.BLACK)),
                new Item("picture", 1, new Box(260, 360, 64, 32), picture),
                new Item("ink", 1, new Box(260, 300, 100, 40), new Content.Ink(strokes, blue)));
    }

    /** Copies a folder into another, for a reader that locks or changes it, and returns the copy. */
    static Path copy(String name, Path parent) throws IOException {
        try (Stream<Path> files = Files.walk(named(name))) {
            for (Path file : files.toList()) {
                Files.copy(file, parent.resolve(FOLDER.relativize(file)));
            }
        }
        return parent.resolve(name);
    }
}
