package org.inkfield.compose.markdown;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkfield.compose.model.FlowContent;
import org.inkfield.compose.template.Tags;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;

/** The settings between two lines of dashes at the top of a file, in the plain part of YAML. */
final class FrontMatter {
    private static final Pattern BLOCK = Pattern.compile(
            "\\A\\s*?^---[ \\t]*\\R(.*?)^(?:---|\\.\\.\\.)[ \\t]*$", Pattern.DOTALL | Pattern.MULTILINE);
    private static final Pattern KEY = Pattern.compile("([A-Za-z][\\w -]*|let [^:\\s]+ *):(.*)");
    private static final String DEFINITION = "let ";

    private record Entry(int line, String key, String value) {}

    private final List<Entry> entries = new ArrayList<>();
    final String body;

    FrontMatter(String text) {
        Matcher block = BLOCK.matcher(text);
        if (block.lookingAt() && read(block.group(1), lineCount(text.substring(0, block.start(1))))) {
            // Empty lines stand in for the block, so that messages count lines as an editor does.
            body = "\n".repeat(lineCount(block.group()) - 1) + text.substring(block.end());
        } else {
            body = text;
        }
    }

    private static int lineCount(String text) {
        return (int) text.lines().count();
    }

    /** Returns false where the dashes turn out to be rules around ordinary text. */
    private boolean read(String block, int linesBefore) {
        int number = linesBefore;
        int length = 0;
        for (String line : block.lines().toList()) {
            number++;
            length += entries.isEmpty() && !KEY.matcher(line).matches() ? 0 : line.length();
            MarkdownLimits.checkFrontMatter(length, number);
            String text = line.strip();
            Matcher key = KEY.matcher(line);
            if (text.isEmpty() || text.startsWith("#")) {
                continue;
            }
            if (key.matches()) {
                entries.add(new Entry(number, key.group(1), key.group(2).strip()));
            } else if (entries.isEmpty()) {
                return false;
            } else if (text.startsWith("- ")) {
                extend(", ", unquoted(text.substring(2).strip()));
            } else if (Character.isWhitespace(line.charAt(0))) {
                extend(" ", text);
            } else {
                throw Refusals.badData(Message.of("markdown.malformed-setting")).at(Place.line(number));
            }
        }
        return !entries.isEmpty() || block.isEmpty();
    }

    private void extend(String separator, String more) {
        Entry last = entries.remove(entries.size() - 1);
        boolean startsHere = last.value.matches("([>|]-?)?");
        entries.add(new Entry(last.line, last.key, startsHere ? more : last.value + separator + more));
    }

    /** Gives the tags the expressions that are named here. */
    void define(Tags tags) {
        entries.stream()
                .filter(entry -> entry.key.startsWith(DEFINITION))
                .forEach(entry ->
                        tags.define(entry.key.substring(DEFINITION.length()).strip(), entry.value, entry.line));
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    void applyTo(FlowContent flowContent, PlaceholderValues values, PictureFolder pictures) {
        var reader = new BlockReader(values, pictures, flowContent.warnings::add);
        var labels = new LabelSettings();
        boolean isGridPending = false;
        for (Entry entry : languageFirst()) {
            values.filling().setLine(entry.line);
            String value = unquoted(entry.value);
            String key = key(entry);
            flowContent.settingLines.put(key, entry.line);
            try {
                isGridPending |= key.contains("label") && values.isPending(value);
                boolean isShown = values.filling().showsTags() && key.matches("(sub)?title|(first)?(header|footer)");
                if ((isShown || !values.isPending(value))
                        && !FrontMatterSettings.apply(flowContent, key, value, values)
                        && !PageSettings.apply(flowContent, key, value, reader, entry.line)
                        && !labels.apply(key, values.expand(value), entry.line)) {
                    Message unknown = Message.of("markdown.unknown-setting").with("setting", entry.key);
                    flowContent.warnings.add(new Warning(Warning.Kind.DATA, unknown).at(Place.line(entry.line)));
                }
            } catch (PdfException e) {
                throw e.at(Place.line(entry.line));
            }
            if (!flowContent.languages.isEmpty()) {
                values.filling().setLanguage(flowContent.languages.get(0));
            }
        }
        flowContent.labels = isGridPending ? null : labels.grid();
    }

    boolean makesLabels() {
        return entries.stream().anyMatch(entry -> key(entry).equals("labels"));
    }

    private static String key(Entry entry) {
        return entry.key.strip().toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }

    /** The formats of the other settings' values follow the language. */
    private List<Entry> languageFirst() {
        return entries.stream()
                .filter(entry -> !entry.key.startsWith(DEFINITION))
                .sorted(Comparator.comparing(entry -> !key(entry).startsWith("lang")))
                .toList();
    }

    /** A hash starts a comment only between spaces, so that "Invoice #12" and "#1D4E89" need no quotes. */
    static String unquoted(String value) {
        char quote = value.isEmpty() ? ' ' : value.charAt(0);
        int end = value.lastIndexOf(quote);
        if ((quote == '"' || quote == '\'')
                && end > 0
                && value.substring(end + 1).matches("(\\s+#.*)?")) {
            String inside = value.substring(1, end);
            return quote == '"' ? inside.replaceAll("\\\\([\"\\\\])", "$1") : inside.replace("''", "'");
        }
        return value.replaceFirst("\\s# .*", "").strip();
    }
}
