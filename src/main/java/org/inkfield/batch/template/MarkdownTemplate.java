package org.inkfield.batch.template;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.compose.Markdown;
import org.inkfield.compose.layout.Composer;
import org.inkfield.data.rows.Cell;
import org.inkfield.file.Document;
import org.inkfield.page.Draft;

/** A Markdown document with placeholders, laid out anew for each row. */
public final class MarkdownTemplate implements Template {
    private final Markdown markdown;
    private final Document base = Document.empty();
    private final Map<String, String> targets = new LinkedHashMap<>();
    private final boolean flatten;

    public MarkdownTemplate(Markdown markdown, boolean flatten) {
        this.markdown = markdown;
        this.flatten = flatten;
        markdown.placeholders().forEach(name -> targets.put(name, ""));
    }

    @Override
    public Document base() {
        return base;
    }

    @Override
    public Map<String, String> targets() {
        return Collections.unmodifiableMap(targets);
    }

    @Override
    public Collection<String> required() {
        return targets().keySet();
    }

    @Override
    public void fill(List<String> names, List<Cell> cells, Draft draft) {
        var values = new HashMap<String, String>();
        for (int i = 0; i < names.size(); i++) {
            values.put(names.get(i), cells.get(i).shown().text());
        }
        Composer.append(markdown.flow(values).manuscript(), draft);
        if (flatten) {
            FormTemplate.flattenAll(draft);
        }
    }
}
