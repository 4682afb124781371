package org.inkfield.compose.spot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.inkfield.compose.model.Languages;
import org.inkfield.data.json.Json;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Unit;
import org.inkfield.page.barcode.Symbology;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.style.BarcodeType;
import org.inkfield.style.Color;
import org.inkfield.style.Fit;
import org.inkfield.style.TextStyle;
import org.inkfield.style.VerticalAlign;

/** Reads the spots of a layout file. A member that it does not know is refused, being most likely a misspelling. */
final class SpotReader {
    private static final List<String> STYLE = List.of(
            "size", "typeface", "bold", "italic", "color", "opacity", "angle", "align", "valign", "fit", "lineSpacing");
    private static final List<String> PLACE =
            List.of("name", "label", "kind", "page", "at", "box", "cells", "when", "text");
    private static final double FARTHEST = 1e6;

    /** A box on a form is nearly always one line high, and a value that runs out of it is worse than a small one. */
    private static final TextStyle USUAL = TextStyle.DEFAULT
            .withSize(10)
            .withVerticalAlign(VerticalAlign.MIDDLE)
            .withFit(Fit.SHRINK);

    private final Unit unit;
    private final TextStyle common;
    private final String language;

    SpotReader(Json layout) {
        this.unit = choice(layout.get("unit"), Unit.PT);
        Json tag = layout.get("language");
        String written = tag.text("");
        this.language = written.isEmpty() ? "" : placed(tag, () -> Languages.tag(written));
        layout.get("style").allowOnly(STYLE.toArray(String[]::new));
        this.common = style(layout.get("style"), USUAL);
    }

    Spot read(Json spot) {
        List<String> known = new ArrayList<>(PLACE);
        known.addAll(STYLE);
        spot.allowOnly(known.toArray(String[]::new));
        BarcodeType barcode = Symbology.named(spot.get("kind").text(""));
        Spot.Kind kind = barcode == null ? kind(spot.get("kind")) : Spot.Kind.BARCODE;
        String text = spot.get("text").text("");
        int page = spot.has("page") ? spot.get("page").integer() : 1;
        int cells = spot.has("cells") ? spot.get("cells").integer() : 0;
        if (page < 1 || (spot.has("cells") && cells < 1)) {
            throw spot.refusal(Message.of("layout.page-or-cells-below-one"));
        }
        if (spot.has("at") == spot.has("box")) {
            throw spot.refusal(Message.of("layout.not-one-place"));
        }
        if (spot.has("at") && (kind != Spot.Kind.TEXT || cells > 0)) {
            throw spot.refusal(Message.of("layout.needs-box"));
        }
        var read = new Spot(
                text.isEmpty() ? spot.get("name").text() : spot.get("name").text(text),
                spot.get("label").text(""),
                kind,
                page,
                place(spot),
                cells,
                spot.get("when").text(""),
                style(spot, common),
                text.isEmpty() ? null : placed(spot.get("text"), () -> new Wording(text, language)),
                barcode);
        if (spot.has("when") && !read.isMark()) {
            throw spot.refusal(Message.of("layout.when-without-mark"));
        }
        return read;
    }

    private static Spot.Kind kind(Json json) {
        List<String> words = new ArrayList<>(List.of("text", "tick", "cross", "picture"));
        String word = json.text("text").toLowerCase(Locale.ROOT);
        if (words.contains(word)) {
            return Spot.Kind.valueOf(word.toUpperCase(Locale.ROOT));
        }
        words.addAll(Symbology.words());
        throw json.refusal(Message.of("layout.not-among-choices")
                .with("value", json.text())
                .with("choices", words));
    }

    private Box place(Json spot) {
        boolean isPoint = spot.has("at");
        Json place = spot.get(isPoint ? "at" : "box");
        double[] n = place.items().stream().mapToDouble(this::length).toArray();
        boolean isSound = isPoint ? n.length == 2 : n.length == 4 && n[2] > 0 && n[3] > 0;
        if (!isSound || Arrays.stream(n).anyMatch(number -> Math.abs(number) > FARTHEST)) {
            throw place.refusal(isPoint ? Message.of("layout.not-a-point") : Message.of("layout.not-a-box"));
        }
        return isPoint ? new Box(n[0], n[1], 0, 0) : new Box(n[0], n[1], n[2], n[3]);
    }

    private double length(Json length) {
        if (length.kind() == Json.Kind.NUMBER) {
            return unit.toPoints(length.number());
        }
        String text = length.text();
        return placed(length, () -> Unit.parsePoints(text));
    }

    private static TextStyle style(Json json, TextStyle base) {
        double size = json.get("size").number(base.size());
        double opacity = json.get("opacity").number(base.opacity());
        double angle = json.get("angle").number(base.angle());
        double spacing = json.get("lineSpacing").number(base.lineSpacing());
        String color = json.get("color").text("");
        TextStyle style = base.withTypeface(choice(json.get("typeface"), base.typeface()))
                .withBold(json.has("bold") ? json.get("bold").isTrue() : base.isBold())
                .withItalic(json.has("italic") ? json.get("italic").isTrue() : base.isItalic())
                .withAlign(choice(json.get("align"), base.align()))
                .withVerticalAlign(choice(json.get("valign"), base.verticalAlign()))
                .withFit(choice(json.get("fit"), base.fit()));
        return placed(
                json,
                () -> style.withSize(size)
                        .withOpacity(opacity)
                        .withAngle(angle)
                        .withLineSpacing(spacing)
                        .withColor(color.isEmpty() ? base.color() : Color.parse(color)));
    }

    private static <T> T placed(Json json, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (PdfException e) {
            throw json.refusal(e.details());
        }
    }

    /** Reads a constant's name, in small letters and with hyphens. */
    static <E extends Enum<E>> E choice(Json json, E usual) {
        if (json.isNull()) {
            return usual;
        }
        List<String> words = new ArrayList<>();
        for (E constant : usual.getDeclaringClass().getEnumConstants()) {
            words.add(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
            if (words.get(words.size() - 1).equalsIgnoreCase(json.text())) {
                return constant;
            }
        }
        throw json.refusal(Message.of("layout.not-among-choices")
                .with("value", json.text())
                .with("choices", words));
    }
}
