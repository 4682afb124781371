package org.inkfield.batch.template;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.inkfield.compose.Markdown;
import org.inkfield.compose.layout.Composer;
import org.inkfield.compose.markdown.ParsedMarkdown;
import org.inkfield.compose.template.Names;
import org.inkfield.compose.template.TemplateData;
import org.inkfield.data.rows.Row;
import org.inkfield.data.rows.RowFile;
import org.inkfield.field.FieldValue;
import org.inkfield.file.Document;
import org.inkfield.io.Refusals;
import org.inkfield.page.Draft;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;

/** A Markdown document with placeholders, laid out anew for each row. */
public final class MarkdownTemplate implements Template {
    private final Markdown markdown;
    private final Names names;
    private final Map<String, String> targets = new LinkedHashMap<>();
    private final Flattening flattening;
    private final boolean isGrouped;

    public MarkdownTemplate(Markdown markdown, Flattening flattening, boolean isGrouped) {
        this.markdown = markdown;
        this.names = markdown.parsed().names();
        this.flattening = flattening;
        this.isGrouped = isGrouped;
        names.all().forEach(name -> targets.put(name, ""));
        if (isGrouped) {
            targets.remove(TemplateData.GROUP);
        }
    }

    @Override
    public Document base() {
        return Document.empty();
    }

    @Override
    public Map<String, String> targets() {
        return Collections.unmodifiableMap(targets);
    }

    @Override
    public List<String> meanings(String name) {
        return markdown.parsed().mayRead(name)
                ? List.of(name)
                : markdown.parsed().tagsSpeltLike(name);
    }

    @Override
    public boolean interprets() {
        return names.interprets();
    }

    @Override
    public List<String> missing(List<String> filled, RowFile.Origin origin, Consumer<Warning> warnings) {
        ParsedMarkdown parsed = markdown.parsed().soundFor(filled::contains);
        List<String> given = new ArrayList<>(filled);
        if (isGrouped) {
            given.add(TemplateData.GROUP);
        }
        Place file = Place.file(parsed.source());
        parsed.names().sectionsWithout(given).forEach((name, line) -> {
            if (name.equals(TemplateData.GROUP) && origin != RowFile.Origin.PROGRAM) {
                throw Refusals.badData(Message.of("batch.not-grouped"))
                        .at(Place.line(line))
                        .at(file);
            }
            // Objects may leave out what they do not have, and a list's items bring names of their own.
            if (origin != RowFile.Origin.PROGRAM || name.equals(TemplateData.GROUP)) {
                Message message = Message.of("template.section-without-column").with("name", name);
                warnings.accept(new Warning(Warning.Kind.DATA, message)
                        .at(Place.line(line))
                        .at(file));
            }
        });
        return List.copyOf(
                parsed.names().missing(given, origin == RowFile.Origin.PROGRAM).keySet());
    }

    @Override
    public Place placeOf(String target) {
        int line = names.lineOf(target);
        return line > 0 ? Place.line(line).within(Place.file(markdown.parsed().source())) : Place.NONE;
    }

    /** Placeholders cannot be left without values, and the empty document that they start from forbids nothing. */
    @Override
    public void fillBlank(Draft draft) {
        if (!markdown.parsed().hasTags()) {
            fill(Map.of(), draft);
        }
    }

    @Override
    public void fill(Map<String, FieldValue> values, Draft draft) {
        append(TemplateData.of(values, draft.fonts().language()), draft, draft::warn);
    }

    @Override
    public void fill(ColumnAssignment assignment, Row row, Draft draft, Consumer<Warning> warnings) {
        append(assignment.data(row, draft.fonts().language()), draft, warnings);
    }

    private void append(TemplateData data, Draft draft, Consumer<Warning> warnings) {
        data.row().requireSound();
        Composer.append(markdown.flow(data, warnings).flowContent(), draft);
        flattening.applyTo(draft);
    }
}
