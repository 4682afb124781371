package org.inkfield.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Times whole commands beside PDFBox, in turn, and prints the medians. It takes a form and a book, or makes them. */
public final class CommandBenchmark {
    private static final List<String> LATIN = List.of("Zoë Ng", "Müller", "Smith", "Ab 12", "O'Neil");
    private static final List<String> WORLD = List.of("Иван", "李明", "سارة", "प्रिया", "Nguyễn", "Smith", "Müller");
    private static final List<String> OURS = List.of(System.getProperty("inkfield.command", "packaging/inkfield"));

    private final Path work;
    private final Path out;
    private final TunedJava peer;

    private CommandBenchmark(Path work) throws Exception {
        this.work = work;
        this.out = work.resolve("out");
        this.peer = new TunedJava(PdfBoxPeer.class, "pdfbox|commons-logging|jackson-core", work);
    }

    public static void main(String[] args) throws Exception {
        Path work = Files.createTempDirectory("inkfield-benchmark");
        try {
            Path form = args.length > 0 ? Path.of(args[0]) : Inputs.form(work.resolve("form.pdf"));
            Path book = args.length > 1 ? Path.of(args[1]) : Inputs.book(work.resolve("book.pdf"));
            new CommandBenchmark(work).run(form, book);
        } finally {
            delete(work);
        }
    }

    private void run(Path form, Path book) throws Exception {
        System.out.printf("%-44s %10s %10s %8s%n", "", "Inkfield", "PDFBox", "Ratio");
        Path one = Inputs.rows(work.resolve("one.json"), form, LATIN, 1);
        compare("One fill from a cold start", 7, "fill", form, one, "-o", out);
        compare("Text of the book", 5, "text", book);
        Path rows = Inputs.rows(work.resolve("rows.jsonl"), form, LATIN, 3000);
        double latin = compare("3,000 documents", 3, "batch", form, rows, "-o", out);
        Inputs.rows(rows, form, WORLD, 3000);
        report(
                "The same in five scripts (PDFBox in Latin)",
                seconds(OURS, Map.of(), "batch", form, rows, "-o", out),
                latin);
        compare("One fill of a 1 GB file", 3, "fill", Inputs.large(work.resolve("large.pdf"), form), one, "-o", out);

        for (int count : new int[] {3000, 30_000}) {
            Inputs.rows(rows, form, LATIN, count);
            double seconds = seconds(OURS, Map.of("INKFIELD_JAVA_OPTIONS", "-Xmx256m"), "batch", form, rows, "-o", out);
            System.out.printf("%-44s %8.2f s%n", "%,d documents in a 256 MB heap".formatted(count), seconds);
        }
    }

    /** Returns PDFBox's median, with Inkfield's tuning or with none, whichever is faster. */
    private double compare(String task, int runs, Object... arguments) throws Exception {
        String options = arguments[0].equals("batch") ? "batch" : "command";
        List<String> tunedPeer = peer.tuned(options, program -> seconds(program, Map.of(), arguments));
        double[] ours = new double[runs];
        double[] tuned = new double[runs];
        double[] plain = new double[runs];
        for (int i = 0; i < runs; i++) {
            ours[i] = seconds(OURS, Map.of(), arguments);
            tuned[i] = seconds(tunedPeer, Map.of(), arguments);
            plain[i] = seconds(peer.plain(), Map.of(), arguments);
        }
        double best = Math.min(median(tuned), median(plain));
        report(task, median(ours), best);
        return best;
    }

    private static double median(double[] times) {
        return Arrays.stream(times).sorted().toArray()[times.length / 2];
    }

    private static void report(String task, double ours, double peer) {
        System.out.printf("%-44s %8.2f s %8.2f s %7.1fx%n", task, ours, peer, peer / ours);
    }

    private double seconds(List<String> program, Map<String, String> environment, Object... arguments)
            throws Exception {
        delete(out);
        List<String> command = new ArrayList<>(program);
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        File log = work.resolve("log").toFile();
        var builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(log);
        builder.environment().putAll(environment);
        long start = System.nanoTime();
        if (builder.start().waitFor() != 0) {
            throw new IllegalStateException(command + " failed: " + Files.readString(log.toPath()));
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static void delete(Path path) throws IOException {
        if (Files.exists(path)) {
            try (Stream<Path> tree = Files.walk(path)) {
                for (Path each : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(each);
                }
            }
        }
    }
}
