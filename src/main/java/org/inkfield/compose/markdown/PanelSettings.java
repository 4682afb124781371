package org.inkfield.compose.markdown;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.inkfield.compose.markdown.PanelParser.PanelNode;
import org.inkfield.compose.model.Alignment;
import org.inkfield.compose.model.Block;
import org.inkfield.compose.model.Numbering;
import org.inkfield.compose.model.PanelFormat;
import org.inkfield.compose.model.Rules;
import org.inkfield.compose.model.TextFormat;
import org.inkfield.compose.model.Width;
import org.inkfield.geometry.Unit;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.style.Color;
import org.inkfield.style.VerticalAlign;
import org.jspecify.annotations.Nullable;

/** Reads the settings after a panel's colons. */
final class PanelSettings {
    private final Attributes attributes;
    private final PlaceholderValues values;
    private boolean isPending;

    private PanelSettings(String written, PlaceholderValues values) {
        this.attributes = new Attributes(written);
        this.values = values;
    }

    static Block panel(PanelNode node, BlockReader reader) {
        int line = BlockReader.line(node);
        PanelFormat format = Refusals.callAt(Place.line(line), () -> {
            if (!node.isClosed) {
                throw Refusals.badData(Message.of("markdown.panel-not-closed"));
            }
            return new PanelSettings(node.settings, reader.values()).format();
        });
        return new Block.Panel(format, reader.children(node), line);
    }

    private PanelFormat format() {
        var text = new TextFormat(
                take("align", PanelSettings::alignment).orElse(null),
                take("font-size", Unit::parsePoints).orElse(null),
                take("line-spacing", TextFormat::parseSpacing).orElse(null),
                take("color", Color::parse).orElse(null),
                take("rules", word -> Attributes.oneOf(word, Rules.class)).orElse(null),
                take("numbering", Numbering::parse).orElse(null),
                attributes.takeFlag("lines"));
        var frame = new PanelFormat.Frame(
                distance("border").orElse(0.0),
                take("background", Color::parse).orElse(null),
                distance("padding").orElse(null));
        PanelFormat.Position position = position();
        var format = new PanelFormat(
                text,
                take("width", Width::parse).orElse(Width.NATURAL),
                position != null
                        ? Alignment.START
                        : take("side", PanelSettings::alignment).orElse(Alignment.START),
                position,
                frame,
                distance("spacing").orElse(null),
                attributes.takeFlag("keep"));
        attributes.finish(word -> Message.of("markdown.unknown-attribute/panel").with("attribute", word));
        return format;
    }

    private PanelFormat.@Nullable Position position() {
        isPending = false;
        Optional<Double> left = distance("left");
        Optional<Double> right = distance("right");
        Optional<Double> top = distance("top");
        Optional<Double> bottom = distance("bottom");
        Optional<Double> height = distance("height");
        Optional<VerticalAlign> align = take("valign", word -> Attributes.oneOf(word, VerticalAlign.class));
        if (isPending
                || List.of(left, right, top, bottom, height, align).stream().allMatch(Optional::isEmpty)) {
            return null;
        }
        if (top.isPresent() == bottom.isPresent() || left.isPresent() == right.isPresent()) {
            throw Refusals.badData(Message.of("markdown.incomplete-position"));
        }
        return new PanelFormat.Position(
                left.or(() -> right).orElseThrow(),
                right.isPresent(),
                top.or(() -> bottom).orElseThrow(),
                bottom.isPresent(),
                height.orElse(0.0),
                align.orElse(VerticalAlign.TOP));
    }

    private Optional<Double> distance(String name) {
        return take(name, PageSettings::distance);
    }

    private <T> Optional<T> take(String name, Function<String, T> parser) {
        Optional<String> written = attributes.take(name);
        boolean waits = written.isPresent() && values.isPending(written.get());
        isPending |= waits;
        return waits ? Optional.empty() : written.map(text -> parser.apply(values.expand(text)));
    }

    private static Alignment alignment(String word) {
        return Attributes.oneOf(
                word, Alignment.class, Message.of("markdown.unknown-alignment").with("value", word));
    }
}
