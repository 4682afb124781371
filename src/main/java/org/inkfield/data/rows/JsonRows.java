package org.inkfield.data.rows;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.inkfield.data.json.JsonSyntax;
import org.inkfield.data.json.JsonValues;
import org.inkfield.data.text.TextFile;
import org.inkfield.field.FieldValue;
import org.inkfield.io.IoRefusals;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/** Objects as rows: one to a line, in an array, or one after another over several lines as jq prints them. */
final class JsonRows implements RowFile {
    private static final int LOOK_AHEAD = 1024;

    private final TextFile text;
    private final boolean oneToALine;
    private final List<String> columns;

    private JsonRows(TextFile text, boolean oneToALine) {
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
            return new String(buffer, 0, Math.max(0, reader.read(buffer)));
        }
    }

    static JsonRows open(TextFile text) throws IOException {
        if (!start(text).strip().startsWith("{")) {
            return new JsonRows(text, false);
        }
        try (BufferedReader reader = text.open()) {
            List<String> lines =
                    reader.lines().filter(line -> !line.isBlank()).limit(2).toList();
            return new JsonRows(
                    text,
                    lines.size() == 1
                            || lines.get(1).startsWith("{")
                            || lines.get(0).strip().endsWith("}"));
        }
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public RowReader rows() {
        return oneToALine ? new Lines(text.open()) : new Values(text.open());
    }

    private static Map<String, FieldValue> object(JsonParser parser) throws IOException {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw Refusals.badData(Message.of("rows.not-an-object"));
        }
        return JsonValues.object(parser);
    }

    /** A malformed line spoils only itself. */
    private static final class Lines extends MapRows {
        private final BufferedReader reader;
        private int number;

        Lines(BufferedReader reader) {
            this.reader = reader;
        }

        @Override
        public @Nullable Row next() {
            String line;
            try {
                do {
                    line = reader.readLine();
                    number++;
                } while (line != null && (line.isBlank() || line.startsWith("//") || line.equals("\u001A")));
            } catch (IOException e) {
                throw IoRefusals.reading(e);
            }
            return line == null ? null : parse(line.strip());
        }

        private Row parse(String line) {
            int start = line.startsWith("\uFEFF") ? 1 : 0;
            try (JsonParser parser =
                    JsonSyntax.parser(line.substring(start, line.length() - (line.endsWith(",") ? 1 : 0)))) {
                parser.nextToken();
                Map<String, FieldValue> values = object(parser);
                return parser.nextToken() == null
                        ? row(number, values)
                        : spoiled(number, Refusals.badData(Message.of("json.more-after-value/line")));
            } catch (IOException e) {
                return spoiled(number, JsonSyntax.refusal(e, number));
            } catch (PdfException e) {
                return spoiled(number, e);
            }
        }
    }

    /** After malformed syntax nothing says where the next row starts, so that row is the last. */
    private static final class Values extends MapRows {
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
                return spoiled(0, Refusals.badData(message).at(fault.location()));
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
                return row(line, object(json));
            } catch (PdfException e) {
                while (json.getParsingContext().getNestingDepth() > outside) {
                    json.nextToken();
                }
                return spoiled(line, e);
            }
        }
    }
}
