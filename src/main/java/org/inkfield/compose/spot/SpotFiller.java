package org.inkfield.compose.spot;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.inkfield.field.FieldValue;
import org.inkfield.file.Change;
import org.inkfield.form.model.Nearest;
import org.inkfield.form.model.YesNo;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.io.Refusals;
import org.inkfield.object.Reference;
import org.inkfield.page.Draft;
import org.inkfield.page.PageNode;
import org.inkfield.page.barcode.Barcode;
import org.inkfield.page.canvas.Drawing;
import org.inkfield.page.canvas.PageEnding;
import org.inkfield.page.canvas.Shapes;
import org.inkfield.page.canvas.TextBlock;
import org.inkfield.page.canvas.TextPlacer;
import org.inkfield.page.image.Picture;
import org.inkfield.page.write.ContentWriter;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.save.Permit;
import org.inkfield.style.ShapeStyle;

/** A layout prepared for one document. It is immutable, and threads may fill drafts of that document with it. */
public record SpotFiller(Map<String, List<Target>> targets, Set<String> names, Path folder) {
    record Target(Spot spot, PageNode page, PageEnding ending, TextPlacer placer) {}

    static Place place(String name) {
        return Place.of(Place.Kind.SPOT, name);
    }

    /** Tells whether a spot takes a value as a number or a date. */
    public boolean interprets() {
        return targets.values().stream()
                .flatMap(List::stream)
                .map(target -> target.spot.wording())
                .anyMatch(wording -> wording != null && wording.interprets());
    }

    /** Draws the values in the layout's order. A refusal comes before anything is drawn. */
    public void fill(Map<String, FieldValue> values, Draft draft, Drawing drawing) {
        for (String name : values.keySet()) {
            if (!names.contains(name)) {
                throw new PdfException(
                        PdfException.Kind.UNKNOWN_FIELD,
                        Message.of("layout.unknown-spot").with("name", name).with("nearest", Nearest.of(name, names)));
            }
        }
        List<Consumer<Drawing>> marks = new ArrayList<>();
        targets.forEach((name, named) -> Refusals.runAt(place(name), () -> {
            FieldValue given = values.get(name);
            if (given != null) {
                requireChoice(named, given);
            }
            for (Target target : named) {
                Wording wording = target.spot.wording();
                FieldValue value = wording == null ? given : FieldValue.of(wording.fill(values, target.spot, draft));
                if (value != null) {
                    prepare(target, value, draft, marks);
                }
            }
        }));
        Permit.require(draft, Change.CONTENT);
        marks.forEach(mark -> mark.accept(drawing));
    }

    private void prepare(Target target, FieldValue value, Draft draft, List<Consumer<Drawing>> marks) {
        Spot spot = target.spot;
        PageNode page = target.page;
        if (spot.isMark() ? !isMarked(spot, value) : value.text().isEmpty()) {
            return;
        }
        marks.add(drawing -> drawing.know(page.reference(), target.ending));
        Consumer<Warning> warn = warning -> draft.warn(warning.at(place(spot.name())));
        if (spot.isMark()) {
            marks.add(drawing -> drawing.graphic(page, spot.box(), description(spot), out -> mark(out, spot))
                    .forEach(warn));
        } else if (spot.barcode() != null) {
            Barcode code = Barcode.of(spot.barcode(), value.text());
            marks.add(drawing ->
                    code.draw(drawing, page, spot.box(), spot.label(), draft).forEach(warn));
        } else if (spot.kind() == Spot.Kind.PICTURE) {
            Picture picture = Picture.readWithin(folder, value.text());
            Reference image = picture.addTo(draft.edit());
            Box box = picture.fit(spot.box());
            marks.add(drawing -> drawing.graphic(page, box, description(spot), out -> picture.paint(out, image, box))
                    .forEach(warn));
        } else {
            TextBlock text = text(target, value.text());
            marks.add(drawing -> drawing.text(page, text).forEach(warn));
        }
    }

    private static TextBlock text(Target target, String text) {
        Box box = target.spot.box();
        if (target.spot.isPoint()) {
            return target.placer.at(text, new Point(box.x(), box.y()));
        }
        return target.spot.cells() > 0
                ? target.placer.over(text, box, target.spot.cells())
                : target.placer.in(text, box);
    }

    private static String description(Spot spot) {
        String label = spot.label().isEmpty() ? spot.name() : spot.label();
        return spot.when().isEmpty() ? label : label + ": " + spot.when();
    }

    private static void mark(ContentWriter out, Spot spot) {
        Box box = spot.box();
        ShapeStyle style = ShapeStyle.DEFAULT
                .withStroke(spot.style().color())
                .withOpacity(spot.style().opacity())
                .withLineWidth(Shapes.markWidth(box));
        if (spot.kind() == Spot.Kind.TICK) {
            Shapes.tick(out, box, style);
        } else {
            Shapes.cross(out, box, style);
        }
    }

    private static boolean isMarked(Spot spot, FieldValue value) {
        if (!spot.when().isEmpty()) {
            return answers(value).stream().anyMatch(spot.when()::equalsIgnoreCase);
        }
        YesNo answer = YesNo.of(value.text(), "");
        if (answer != YesNo.YES && answer != YesNo.NO) {
            throw Refusals.invalidValue(Message.of("layout.not-true-or-false").with("value", value.text()));
        }
        return answer == YesNo.YES;
    }

    private static List<String> answers(FieldValue value) {
        List<String> texts = value.kind() == FieldValue.Kind.BOOLEAN ? List.of(value.text()) : value.texts();
        return texts.stream().map(String::strip).filter(text -> !text.isEmpty()).toList();
    }

    /** A value that none of a name's marks stands for would vanish from the page. */
    private static void requireChoice(List<Target> named, FieldValue value) {
        List<String> choices = named.stream().map(target -> target.spot.when()).toList();
        if (value.isEmpty() || choices.contains("")) {
            return;
        }
        for (String answer : answers(value)) {
            if (choices.stream().noneMatch(answer::equalsIgnoreCase)) {
                throw Refusals.invalidValue(Message.of("layout.no-mark-for-value")
                        .with("value", answer)
                        .with("choices", choices));
            }
        }
    }
}
