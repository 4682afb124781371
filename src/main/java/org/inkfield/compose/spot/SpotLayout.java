package org.inkfield.compose.spot;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.inkfield.data.json.Json;
import org.inkfield.file.Document;
import org.inkfield.font.FontLibrary;
import org.inkfield.page.PageNode;
import org.inkfield.page.PageTree;
import org.inkfield.page.canvas.PageEnding;
import org.inkfield.page.canvas.TextPlacer;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;

/** A layout file: named spots that let a flat PDF be filled like a form. It is immutable. */
public final class SpotLayout {
    private static final int VERSION = 1;

    private enum Origin {
        BOTTOM_LEFT,
        TOP_LEFT
    }

    private final Path file;
    private final boolean isFromTop;
    private final Map<String, List<Spot>> spots = new LinkedHashMap<>();

    private SpotLayout(Path file, Json layout) {
        this.file = file;
        if (!layout.has("version") || layout.get("version").integer() != VERSION) {
            throw layout.refusal(Message.of("layout.unsupported-version").with("supported", VERSION));
        }
        layout.allowOnly("version", "origin", "unit", "language", "style", "spots");
        this.isFromTop = SpotReader.choice(layout.get("origin"), Origin.BOTTOM_LEFT) == Origin.TOP_LEFT;
        var reader = new SpotReader(layout);
        for (Json item : layout.get("spots").items()) {
            Spot spot = reader.read(item);
            spots.computeIfAbsent(spot.name(), name -> new ArrayList<>()).add(spot);
        }
        if (spots.isEmpty()) {
            throw layout.refusal(Message.of("layout.no-spots"));
        }
    }

    public static SpotLayout read(Path file) {
        return new SpotLayout(file, Json.read(file));
    }

    /** Returns the names that take values, each once, in the file's order. */
    public List<String> names() {
        return spots.values().stream()
                .flatMap(List::stream)
                .flatMap(spot -> spot.wording() == null ? Stream.of(spot.name()) : spot.wording().names().stream())
                .distinct()
                .toList();
    }

    /** Returns what people call a name's spots, or an empty string. */
    public String label(String name) {
        return spots.getOrDefault(name, List.of()).stream()
                .map(Spot::label)
                .filter(label -> !label.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Prepares all that is the same for every set of values, and refuses a spot that is on no page. */
    public SpotFiller on(Document document, FontLibrary fonts) {
        PageTree pages = PageTree.read(document, document.catalog());
        Map<Integer, PageEnding> endings = new HashMap<>();
        Map<String, List<SpotFiller.Target>> targets = new LinkedHashMap<>();
        spots.forEach((name, named) -> {
            for (Spot spot : named) {
                try {
                    PageNode page = pages.page(spot.page());
                    PageEnding ending = endings.computeIfAbsent(spot.page(), number -> PageEnding.read(document, page));
                    Spot placed = isFromTop ? spot.flipped(page.geometry().height()) : spot;
                    targets.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(new SpotFiller.Target(placed, page, ending, new TextPlacer(fonts, spot.style())));
                } catch (PdfException e) {
                    throw e.at(SpotFiller.place(name)).at(Place.file(file));
                }
            }
        });
        return new SpotFiller(
                targets, new LinkedHashSet<>(names()), Objects.requireNonNullElse(file.getParent(), Path.of("")));
    }
}
