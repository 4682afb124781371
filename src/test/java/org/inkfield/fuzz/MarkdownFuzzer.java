package org.inkfield.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.Pdf;
import org.inkfield.compose.Markdown;
import org.inkfield.problem.PdfException;

/** Markdown with front matter, fields, panels, barcodes and tags, through to its pages. */
public final class MarkdownFuzzer {
    private MarkdownFuzzer() {}

    public static void fuzzerTestOneInput(byte[] data) {
        try (Pdf pdf = Pdf.create()) {
            Markdown markdown = Markdown.parse(new String(data, StandardCharsets.UTF_8));
            Map<String, String> values = new HashMap<>();
            markdown.placeholders().forEach(name -> values.put(name, name));
            pdf.append(markdown.flow(values));
        } catch (PdfException refused) {
            return;
        }
    }

    public static List<byte[]> seeds() {
        return List.of(
                        "---\ntitle: {{t}}\nlang: [ar, en]\nsize: 90 x 60 mm\nmargins: 9 1cm\nfont-size: 9\ndate: 2026-01-02\n"
                                + "header: a | {page} | {title}\njustify: yes\nauthor:\n - b\n---\n# c {align=end}\n",
                        "1. *a* **b** `c` ~~d~~ [e](#f) [g]{lang=fr}{br}\n   - <i>\n\n> سلام\n\n\\pagebreak\n\n```\n\tx\n```\n***",
                        "| a | b |\n|:-:|--:|\n| [[c: comb cells=3]] | [[d: list options=\"e,f\" lines=2 width=50%]] |\n\n"
                                + "- [[g: radio value=h checked]] i [[j: date default=\"{{k}}\"]] [[l]]",
                        "---\nnumbering: clauses\nfooter: a{br}b | c\n---\n::: width=50% border=1 keep\n1. a[^n]\n:::\n\n"
                                + "\\vspace{9}\n\n| a {width=30} | b |\n|-|-|\n| c {span=2 row=total} | |\n\n[^n]: d",
                        "---\nlabels: 2 x 2\n---\n{{#a}}\n{{a}} {{= round(1 / 3, 2): currency EUR}}\n{{/a}}\n\n"
                                + "\\nextlabel\n\n![b](qr:{{a}}{br}c){width=20mm}")
                .stream()
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .toList();
    }
}
