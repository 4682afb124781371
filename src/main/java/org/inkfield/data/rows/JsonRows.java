package org.inkfield.data.rows;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.inkfield.data.json.JsonSyntax;
import org.inkfield.data.json.JsonValues;
import org.inkfield.data.text.DataLimits;
import org.inkfield.data.text.TextCursor;
import org.inkfield.data.text.TextFile;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/** Objects as rows: one to a line, in an array, or one after another over several lines as jq prints them. */
final class JsonRows implements RowFile {
    private static final int LOOK_AHEAD = 1024;

    /** What stands around JSON that was copied from Markdown. */
    private static final String FENCE = "```";

    private final TextFile text;
    private final boolean oneToALine;
    private final boolean keepsLists;
    private final List<String> columns;

    private JsonRows(TextFile text, boolean oneToALine, boolean keepsLists) {
        this.keepsLists = keepsLists;
        this.text = text;
        this.oneToALine = oneToALine;
        this.columns = MapRows.columnsOf(rows());
    }

    /** A table's first cell may begin with a bracket too, but no key or object follows that. */
    static boolean isJson(TextFile text, String name) throws IOException {
        String lowerName = name.toLowerCase(Locale.ROOT);
        String start =
                start(text).replace(" ", "").replace("\t", "").replace("\r", "").replace("\n", "");
        return lowerName.endsWith(".json")
                || lowerName.endsWith(".jsonl")
                || lowerName.endsWith(".ndjson")
                || start.startsWith("{\"")
                || start.startsWith("[{")
                || start.equals("[]");
    }

    private static String start(TextFile text) throws IOException {
        try (BufferedReader reader = text.open()) {
            char[] buffer = new char[LOOK_AHEAD];
            String start = new String(buffer, 0, Math.max(0, reader.read(buffer)));
            return start.startsWith(FENCE) ? start.substring(start.indexOf('\n') + 1) : start;
        }
    }

    static JsonRows open(TextFile text, boolean keepsLists) throws IOException {
        if (!start(text).strip().startsWith("{")) {
            return new JsonRows(text, false, keepsLists);
        }
        var cursor = new TextCursor(text);
        String first = nextLine(cursor);
        boolean isWhole = first != null
                && first.length() <= DataLimits.LONGEST_ROW
                && first.strip().endsWith("}");
        String second = isWhole ? null : nextLine(cursor);
        return new JsonRows(text, second == null || second.startsWith("{"), keepsLists);
    }

    /** Returns the next line that holds something, cut just past the limit. */
    private static @Nullable String nextLine(TextCursor text) {
        String line;
        do {
            line = text.takeLine(DataLimits.LONGEST_ROW + 1);
        } while (line != null
                && (line.isBlank() || line.startsWith("//") || line.startsWith(FENCE) || line.equals("\u001A")));
        return line;
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public Origin origin() {
        return Origin.PROGRAM;
    }

    @Override
    public RowReader rows() {
        return oneToALine ? new Lines(new TextCursor(text)) : new Values(text.open());
    }

    private Map<String, ?> object(JsonParser parser, Map<String, PdfException> faults) throws IOException {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw Refusals.badData(Message.of("rows.not-an-object"));
        }
        return keepsLists ? JsonLists.object(parser) : JsonValues.object(parser, faults::put, null);
    }

    /** A malformed line spoils only itself. */
    private final class Lines extends MapRows {
        private final TextCursor text;

        Lines(TextCursor text) {
            this.text = text;
        }

        @Override
        public @Nullable Row next() {
            String line = nextLine(text);
            if (line == null) {
                return null;
            }
            long number = text.lineTaken();
            return line.length() > DataLimits.LONGEST_ROW
                    ? spoiled(number, DataLimits.rowTooLong())
                    : parse(line.strip(), number);
        }

        private Row parse(String line, long number) {
            int start = line.startsWith("\uFEFF") ? 1 : 0;
            try (JsonParser parser =
                    JsonSyntax.parser(line.substring(start, line.length() - (line.endsWith(",") ? 1 : 0)))) {
                parser.nextToken();
                var faults = new HashMap<String, PdfException>();
                Map<String, ?> values = object(parser, faults);
                return parser.nextToken() == null
                        ? row(number, values, faults)
                        : spoiled(number, Refusals.badData(Message.of("json.more-after-value/line")));
            } catch (IOException e) {
                return spoiled(number, JsonSyntax.refusal(e, number));
            } catch (PdfException e) {
                return spoiled(number, e);
            }
        }
    }

    /** After malformed syntax nothing says where the next row starts, so that row is the last. */
    private final class Values extends MapRows {
        private final BufferedReader reader;
        private @Nullable JsonParser parser;
        private boolean broken;

        Values(BufferedReader reader) {
            this.reader = reader;
        }

        @Override
        public @Nullable Row next() {
            try {
                parser = parser != null ? parser : JsonSyntax.parser(reader);
                return broken ? null : read(parser);
            } catch (IOException e) {
                broken = true;
                PdfException fault = JsonSyntax.refusal(e, 1);
                Message message = Message.of("rows.rest-unread").with("cause", fault.details());
                boolean isPlaced = !fault.location().steps().isEmpty();
                return spoiled(
                        isPlaced || parser == null
                                ? 0
                                : parser.currentLocation().getLineNr(),
                        new PdfException(fault.kind(), message).at(fault.location()));
            }
        }

        private @Nullable Row read(JsonParser json) throws IOException {
            JsonToken token = json.nextToken();
            while (token == JsonToken.END_ARRAY
                    || (token == JsonToken.START_ARRAY
                            && json.getParsingContext().getNestingDepth() == 1)) {
                token = json.nextToken();
            }
            if (token == null) {
                return null;
            }
            int line = json.currentTokenLocation().getLineNr();
            JsonStreamContext context = json.getParsingContext();
            int outside = context.getNestingDepth() - (token.isStructStart() ? 1 : 0);
            try {
                var faults = new HashMap<String, PdfException>();
                return row(line, object(json, faults), faults);
            } catch (PdfException e) {
                JsonSyntax.leave(json, outside);
                return spoiled(line, e);
            }
        }
    }
}
