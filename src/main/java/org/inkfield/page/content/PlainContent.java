package org.inkfield.page.content;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.inkfield.file.syntax.Operations;
import org.inkfield.file.syntax.SyntaxBuffer;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Name;
import org.inkfield.object.Resolver;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.page.InlineImages;

/**
 * Rewrites content so that it looks the same in another document: without its tags, and without what its hidden layers
 * paint. Of marked content only the replacement text stays. ISO 32000-2, 8.11.3 and 14.6.
 */
public final class PlainContent {
    private static final Set<String> PAINTS_PATH = Set.of("S", "s", "f", "F", "f*", "B", "B*", "b", "b*");
    private static final Set<String> PAINTS_OTHER = Set.of("Tj", "TJ", "Do", "sh", "BI");

    private record Mark(boolean isKept, boolean hides) {}

    private final Resolver resolver;
    private final OptionalContent layers;

    public PlainContent(Resolver resolver, Dictionary catalog) {
        this.resolver = resolver;
        this.layers = new OptionalContent(resolver, catalog);
    }

    /** Returns a stream or an array of them as one, decoded, with all that it opens closed again. */
    public byte[] of(Value contents, Dictionary resources) {
        var joined = new SyntaxBuffer();
        for (Value part : resolver.resolve(contents) instanceof Array array ? array : Array.of(contents)) {
            if (resolver.resolve(part) instanceof Stream stream) {
                joined.put(resolver.bytes(stream)).put('\n');
            }
        }
        byte[] content = joined.toByteArray();
        var out = new SyntaxBuffer();
        var operations = new Operations(content);
        Deque<Mark> marks = new ArrayDeque<>();
        int saves = 0;
        int start = 0;
        for (String operator = operations.next(); operator != null; operator = operations.next()) {
            boolean isHidden = !marks.isEmpty() && marks.element().hides;
            boolean isKept = true;
            switch (operator) {
                case "BMC", "BDC" -> {
                    marks.push(mark(operations.operands(), resources, isHidden, out));
                    isKept = false;
                }
                case "EMC" -> isKept = !marks.isEmpty() && marks.pop().isKept;
                case "MP", "DP" -> isKept = false;
                case "q" -> saves++;
                case "Q" -> {
                    isKept = saves > 0;
                    saves = Math.max(0, saves - 1);
                }
                case "Do" -> isKept = shows(operations.operands(), resources);
                case "BI" -> InlineImages.skip(operations, content);
                default -> {}
            }
            if (isHidden && PAINTS_PATH.contains(operator)) {
                out.ascii(" n");
            } else if (isHidden && (operator.equals("'") || operator.equals("\""))) {
                out.ascii(" T*");
            } else if (isKept && !(isHidden && PAINTS_OTHER.contains(operator))) {
                out.put(Arrays.copyOfRange(content, start, operations.position()));
            } else {
                out.put('\n');
            }
            start = operations.position();
        }
        marks.forEach(mark -> out.ascii(mark.isKept ? "\nEMC" : ""));
        return out.ascii("\nQ".repeat(saves)).put('\n').toByteArray();
    }

    private Mark mark(List<Value> operands, Dictionary resources, boolean isHidden, SyntaxBuffer out) {
        if (isHidden || operands.size() != 2) {
            return new Mark(false, isHidden);
        }
        Value properties = named(operands.get(1), "Properties", resources);
        if (resolver.name(operands.get(0)).equals("OC")) {
            return new Mark(false, !layers.shows(properties));
        }
        Dictionary entries = resolver.dictionary(properties);
        if (entries.has("ActualText")) {
            out.ascii("\n/Span")
                    .value(Dictionary.of("ActualText", resolver.resolve(entries.get("ActualText"))))
                    .ascii("BDC");
        }
        return new Mark(entries.has("ActualText"), false);
    }

    private boolean shows(List<Value> operands, Dictionary resources) {
        return operands.isEmpty()
                || layers.shows(resolver.dictionary(named(operands.get(0), "XObject", resources))
                        .get("OC"));
    }

    private Value named(Value operand, String category, Dictionary resources) {
        return operand instanceof Name name
                ? resolver.dictionary(resources.get(category)).get(name.raw())
                : operand;
    }
}
