package org.inkfield.compose;

import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.inkfield.Pdf;

/** Times an invoice of 2,000 items and one of 20,000, from the template and its values to saved bytes. */
public final class LongInvoice {
    private static final int ROUNDS = 3;

    private static final String TEMPLATE = """
            ---
            title: Rechnung
            language: de
            footer: "Seite {page} von {pages}"
            ---
            | Nr. | Leistung | Menge | Preis | Betrag |
            |--:|---|--:|--:|--:|
            {{#items}}
            | {{number}} | {{name}} | {{count}} | {{price: currency EUR}} | {{= count * price: currency EUR}} |
            {{/items}}
            | Gesamt {span=4 row=total} | | | | {{= sum(items, count * price): currency EUR}} |
            """;

    private LongInvoice() {}

    public static void main(String[] args) {
        run(20_000);
        for (int count : new int[] {2_000, 20_000}) {
            long processor = Long.MAX_VALUE;
            int pages = 0;
            for (int round = 0; round < ROUNDS; round++) {
                long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                pages = run(count);
                processor =
                        Math.min(processor, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before);
            }
            System.out.printf("%d items on %d pages: %d ms in this thread%n", count, pages, processor / 1_000_000);
        }
    }

    private static int run(int count) {
        List<Map<String, Object>> items = IntStream.rangeClosed(1, count)
                .mapToObj(i -> Map.<String, Object>of(
                        "number", i, "name", "Schraube, Größe " + i, "count", 1 + i % 9, "price", i % 1000 + ".25"))
                .toList();
        try (Pdf pdf = Pdf.create()) {
            pdf.append(Markdown.parse(TEMPLATE).fill(Map.of("items", items))).save(OutputStream.nullOutputStream());
            return pdf.pages().count();
        }
    }
}
