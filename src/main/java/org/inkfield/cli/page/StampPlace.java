package org.inkfield.cli.page;

import java.util.Objects;
import org.inkfield.Page;
import org.inkfield.cli.common.Coordinates;
import org.inkfield.cli.common.UsageException;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a stamp goes, as the command line gives it. */
final class StampPlace {
    @Option(
            names = "--at",
            paramLabel = "X,Y",
            description = "The start of the baseline, or a tile's origin. Numbers are points; mm, cm or in may follow.")
    private @Nullable String at;

    @Option(
            names = "--box",
            paramLabel = "X,Y,W,H",
            description = "A box: its corner nearest the origin, its width and its height.")
    private @Nullable String box;

    @Option(names = "--origin", paramLabel = "CORNER", description = "bottom-left (the default) or top-left.")
    private String origin = "bottom-left";

    boolean hasPoint() {
        return at != null;
    }

    boolean hasBox() {
        return box != null;
    }

    Point point(Page page) {
        return point(Objects.requireNonNullElse(at, "0,0"), "--at", page);
    }

    Point point(String text, String option, Page page) {
        double[] n = Coordinates.lengths(text, option, "X,Y");
        return new Point(n[0], Coordinates.isFromTop(origin) ? page.height() - n[1] : n[1]);
    }

    Box box(Page page) {
        double[] n = Coordinates.lengths(Objects.requireNonNull(box), "--box", "X,Y,W,H");
        if (n[2] <= 0 || n[3] <= 0) {
            throw new UsageException("--box needs a width and a height above 0.");
        }
        return new Box(n[0], Coordinates.isFromTop(origin) ? page.height() - n[1] - n[3] : n[1], n[2], n[3]);
    }
}
