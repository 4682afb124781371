package org.inkfield.compose.markdown;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.commonmark.ext.gfm.strikethrough.Strikethrough;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.inkfield.compose.markdown.Directives.Directive;
import org.inkfield.compose.model.Alignment;
import org.inkfield.compose.model.CellFormat;
import org.inkfield.compose.model.Inline;
import org.inkfield.compose.model.Inline.Words;
import org.inkfield.compose.model.InlineStyle;
import org.inkfield.compose.model.Isolates;
import org.inkfield.compose.model.Languages;
import org.inkfield.compose.model.Passage;
import org.inkfield.compose.model.Width;
import org.inkfield.geometry.Unit;
import org.inkfield.io.Refusals;
import org.inkfield.page.barcode.Barcode;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.style.BarcodeType;
import org.inkfield.typeset.Direction;

/** Turns the inline nodes of one paragraph, heading or cell into a passage. */
final class PassageReader {
    private final BlockReader blocks;
    private final PlaceholderValues values;
    private final int firstLine;
    private final List<Inline> inlines = new ArrayList<>();
    private final Brackets brackets = new Brackets(inlines);
    private final List<Integer> softBreaks = new ArrayList<>();
    private Alignment alignment;
    private Direction direction = Direction.AUTO;
    private String language = "";
    private CellFormat cell = CellFormat.PLAIN;
    private int line;
    private int lastBreak = -1;

    PassageReader(BlockReader blocks, Alignment alignment, int line) {
        this.blocks = blocks;
        this.values = blocks.values();
        this.alignment = alignment;
        this.firstLine = line;
        this.line = line;
    }

    Passage read(Node block) {
        try {
            children(block, InlineStyle.PLAIN);
        } catch (PdfException e) {
            // The line has moved on to where the reading stopped.
            throw e.at(Place.line(line));
        }
        // A section may leave a paragraph ending with the break of one of its lines.
        if (lastBreak >= 0 && lastBreak == inlines.size() - 1) {
            inlines.remove(lastBreak);
            softBreaks.remove((Integer) lastBreak);
        }
        joinLines();
        inlines.removeIf(inline -> inline instanceof Words words && words.text().isEmpty());
        List<Inline> all = language.isEmpty() ? inlines : Inline.restyled(inlines, style -> style.in(language));
        return new Passage(all, alignment, direction, firstLine, cell);
    }

    private void children(Node parent, InlineStyle style) {
        values.forEachChild(parent, node -> {
            // Sections skip and repeat lines, and then the nodes know theirs.
            boolean isBreak = node instanceof SoftLineBreak || node instanceof HardLineBreak;
            line = isBreak || node.getSourceSpans().isEmpty() ? line : Math.max(firstLine, BlockReader.line(node));
            values.filling().setLine(line);
            if (node instanceof Text text) {
                boolean goesOn = text.getNext() instanceof Directive next && next.kind == Directives.Kind.PLACEHOLDER;
                BareAddresses.in(withTaskBox(text), style, goesOn).forEach(brackets::add);
            } else if (node instanceof HtmlInline html) {
                inlines.addAll(values.words(html.getLiteral(), style));
            } else if (node instanceof Code code) {
                inlines.add(new Words(code.getLiteral(), style.asCode()));
            } else if (isBreak) {
                lineBreak(node instanceof SoftLineBreak, style);
            } else if (node instanceof Image image) {
                picture(image, style);
            } else if (node instanceof PageSyntax.NoteMark mark) {
                inlines.add(new Inline.Note(blocks.children(mark.note)));
            } else if (node instanceof Directive directive) {
                directive(directive, style);
            } else {
                children(node, inside(node, style));
            }
        });
    }

    /** GitHub's task lists begin each item with a box, which is no field. */
    private static String withTaskBox(Text text) {
        String words = text.getLiteral();
        Node paragraph = text.getParent();
        if (text.getPrevious() != null
                || !(paragraph instanceof Paragraph)
                || paragraph.getPrevious() != null
                || !(paragraph.getParent() instanceof ListItem)) {
            return words;
        }
        if (words.startsWith("[ ] ")) {
            return "☐" + words.substring(3);
        }
        return words.regionMatches(true, 0, "[x] ", 0, 4) ? "☒" + words.substring(3) : words;
    }

    private InlineStyle inside(Node node, InlineStyle style) {
        if (node instanceof Link link) {
            // A value is the whole address where it comes first, and otherwise one harmless part of it.
            String address = link.getDestination();
            return style.leadingTo(
                    address.startsWith("{{") ? values.expand(address) : values.expand(address, PassageReader::encoded));
        } else if (node instanceof StrongEmphasis) {
            return style.bolder();
        } else if (node instanceof Emphasis) {
            return style.slanted();
        }
        return node instanceof Strikethrough ? style.struckOut() : style;
    }

    private static String encoded(String value) {
        return URLEncoder.encode(value, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%40", "@");
    }

    private void lineBreak(boolean isSoft, InlineStyle style) {
        line++;
        lastBreak = inlines.size();
        if (isSoft) {
            softBreaks.add(inlines.size());
        }
        inlines.add(new Words("\n", style));
    }

    /** The lines of a form stay lines. Others join with a space, except in scripts that are written without any. */
    private void joinLines() {
        if (softBreaks.isEmpty() || inlines.stream().anyMatch(Inline.Field.class::isInstance)) {
            return;
        }
        for (int at : softBreaks) {
            String before = beside(at, -1);
            String after = beside(at, 1);
            boolean isClosed = !before.isEmpty()
                    && !after.isEmpty()
                    && isUnspaced(before.codePointBefore(before.length()))
                    && isUnspaced(after.codePointAt(0));
            inlines.set(at, new Words(isClosed ? "" : " ", ((Words) inlines.get(at)).style()));
        }
    }

    /** Returns the nearest words on one side of a line's end, past the empty ones that a span's brackets leave. */
    private String beside(int index, int step) {
        int at = index + step;
        while (at >= 0 && at < inlines.size() && inlines.get(at) instanceof Words && text(at).isEmpty()) {
            at += step;
        }
        return at >= 0 && at < inlines.size() ? text(at) : "";
    }

    private static boolean isUnspaced(int c) {
        return Character.isIdeographic(c) || (c >= 0x3000 && c <= 0x30FF) || (c >= 0xFF01 && c <= 0xFF9F);
    }

    private void picture(Image image, InlineStyle style) {
        String description = new PassageReader(blocks, alignment, line).words(image);
        Width width = Width.NATURAL;
        double height = 0;
        if (image.getNext() instanceof Directive next && next.kind == Directives.Kind.ATTRIBUTES) {
            var attributes = new Attributes(next.content);
            width = attributes.take("width").map(Width::parse).orElse(width);
            height = attributes
                    .take("height")
                    .map(given -> Width.of(Unit.parsePoints(given)).points())
                    .orElse(height);
        }
        String address = UnspacedEmphasis.without(image.getDestination());
        BarcodeType type = BarcodeSyntax.type(address);
        if (type != null) {
            Barcode code = BarcodeSyntax.read(type, address, values);
            if (code != null) {
                inlines.add(new Inline.Figure(
                        code.withHeight(height), code.describedAs(Isolates.removed(description)), width, style.link()));
            }
        } else if (PictureFolder.isRemote(address)) {
            Message remote = Message.of("markdown.picture-not-local")
                    .with("address", address.substring(0, Math.min(address.length(), 80)));
            blocks.warnings().accept(new Warning(Warning.Kind.DATA, remote).at(Place.line(line)));
            inlines.add(new Words(description, style));
        } else if (!values.isPending(address) && !values.expand(address).isBlank()) {
            inlines.add(new Inline.Figure(blocks.pictures().read(address, values), description, width, style.link()));
        }
    }

    private String words(Node parent) {
        children(parent, InlineStyle.PLAIN);
        return Inline.text(inlines);
    }

    private void directive(Directive directive, InlineStyle style) {
        switch (directive.kind) {
            case PLACEHOLDER -> {
                String value = values.get(directive.content);
                if (value != null) {
                    inlines.add(new Words(value, style.asValue(true)));
                }
            }
            case FIELD -> inlines.add(FieldSyntax.read(directive.content, values));
            case LITERAL -> inlines.add(new Words(directive.content, style));
            case ATTRIBUTES -> attributes(directive);
        }
    }

    /** Attributes are for the picture or the bracketed words just before them, and otherwise for the whole passage. */
    private void attributes(Directive directive) {
        var attributes = new Attributes(directive.content);
        if (directive.getPrevious() instanceof Image image) {
            attributes.take("width");
            if (BarcodeSyntax.type(image.getDestination()) != null) {
                attributes.take("height");
            }
        }
        String tag = attributes.take("lang").map(Languages::tag).orElse("");
        boolean followsText = directive.getPrevious() instanceof Text;
        if (tag.isEmpty() || !followsText || !brackets.markLast(tag)) {
            language = tag.isEmpty() ? language : tag;
            if (followsText
                    && isLast(directive)
                    && !inlines.isEmpty()
                    && !text(inlines.size() - 1).isEmpty()) {
                replaceText(inlines.size() - 1, text(inlines.size() - 1).stripTrailing());
            }
        }
        alignment = attributes.take("align").map(PassageReader::alignment).orElse(alignment);
        direction = attributes.take("dir").map(PassageReader::direction).orElse(direction);
        cell = CellSettings.take(attributes, directive, cell);
        attributes.finish(word -> Message.of("markdown.unknown-attribute").with("attribute", word));
    }

    private static boolean isLast(Node node) {
        Node next = node.getNext();
        return next == null
                || (next.getNext() == null && (next instanceof SoftLineBreak || next instanceof HardLineBreak));
    }

    private static Alignment alignment(String word) {
        Message unknown = Message.of("markdown.unknown-alignment").with("value", word);
        return Attributes.oneOf(word, Alignment.class, unknown);
    }

    private static Direction direction(String word) {
        return switch (word) {
            case "ltr" -> Direction.LEFT_TO_RIGHT;
            case "rtl" -> Direction.RIGHT_TO_LEFT;
            default ->
                throw Refusals.badData(Message.of("markdown.unknown-direction").with("value", word));
        };
    }

    private String text(int index) {
        return inlines.get(index) instanceof Words words ? words.text() : "";
    }

    private void replaceText(int index, String text) {
        inlines.set(index, new Words(text, ((Words) inlines.get(index)).style()));
    }
}
