package org.inkfield.typeset;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.inkfield.file.Document;
import org.inkfield.font.embed.Embedder;
import org.inkfield.page.write.ContentWriter;
import org.inkfield.page.write.TextPainter;

/** Prints the processor time that shaping, painting and embedding take for a document of 126 fields. */
public final class TypesetBenchmark {
    private static final int FIELDS = 126;
    private static final int DOCUMENTS = 1500;
    private static final List<String> LATIN = List.of("Zoë Ng", "Müller", "Smith", "Ab 12", "O'Neil");
    private static final List<String> WORLD = List.of("Иван", "李明", "سارة", "प्रिया", "Nguyễn");

    private TypesetBenchmark() {}

    public static void main(String[] arguments) {
        for (int round = 1; round <= 3; round++) {
            measure("round " + round + ", five scripts", WORLD);
            measure("round " + round + ", five scripts, names that do not recur", varied());
            measure("round " + round + ", own font", LATIN);
        }
    }

    /** Swaps each name's letters for their neighbours in the alphabet. */
    private static List<String> varied() {
        var random = new Random(1);
        List<String> names = new ArrayList<>();
        for (int i = 0; i < 50_000; i++) {
            var name = new StringBuilder();
            for (char c : WORLD.get(i % WORLD.size()).toCharArray()) {
                name.append(Character.isLetter(c) ? (char) (c + random.nextInt(c > 0x4E00 ? 200 : 5)) : c);
            }
            names.add(name.toString());
        }
        return names;
    }

    private static void measure(String title, List<String> names) {
        Document empty = Document.empty();
        long typesetting = 0;
        long embedding = 0;
        for (int row = 0; row < DOCUMENTS; row++) {
            long start = now();
            var embedder = new Embedder(empty.edit());
            for (int field = 0; field < FIELDS; field++) {
                String value = names.get((row * FIELDS + field) % names.size()) + " " + (row * 131 + field);
                new TextPainter(new ContentWriter(), embedder)
                        .draw(Typesetter.shape(value, Texts.HELVETICA).line(9), 2, 2)
                        .end();
            }
            long painted = now();
            embedder.flush();
            typesetting += painted - start;
            embedding += now() - painted;
        }
        System.out.printf(
                "%s: %.1f microseconds a field, and %.0f a document for the subsets%n",
                title, typesetting / 1e3 / DOCUMENTS / FIELDS, embedding / 1e3 / DOCUMENTS);
    }

    private static long now() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}
