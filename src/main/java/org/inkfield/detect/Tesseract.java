package org.inkfield.detect;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.inkfield.geometry.Box;
import org.inkfield.io.Cancellation;
import org.jspecify.annotations.Nullable;

/** Reads a scan's words with the program Tesseract, where it is installed. The picture goes to it through a pipe. */
final class Tesseract {
    /** The system property that names the program. An empty one turns reading off. */
    static final String PROGRAM = "inkfield.tesseract";

    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(60);
    private static final double LEAST_CONFIDENCE = 35;
    private static final double SURE = 80;
    private static final int MOST_LANGUAGES = 3;

    private final Cancellation cancellation;
    private @Nullable String languages;

    Tesseract(Cancellation cancellation) {
        this.cancellation = cancellation;
    }

    /** Returns the lines of words, or none if the program is missing, fails or takes too long. */
    List<List<Phrase>> read(Grey picture, List<Blank> blanks) {
        if (languages == null) {
            List<String> all = run(new byte[0], "--list-langs")
                    .lines()
                    .filter(line -> line.matches("(?!osd)\\w+"))
                    .toList();
            // Each language slows the reading, so of many it takes the user's and English.
            String own = Locale.getDefault().getISO3Language();
            languages = String.join(
                    "+",
                    all.stream()
                            .filter(name -> all.size() <= MOST_LANGUAGES || name.equals("eng") || name.equals(own))
                            .toList());
        }
        if (languages.isEmpty()) {
            return List.of();
        }
        // The frames of boxes would be read as letters.
        byte[] image = picture.toPgm(blanks.stream()
                .map(blank -> blank.isOnLine() ? blank.frame() : blank.box())
                .map(box -> box.inset(-1.3))
                .toList());
        return lines(
                run(image, "stdin", "stdout", "-l", languages, "--psm", "11", "--dpi", "216", "tsv"), picture.height);
    }

    /** Reads Tesseract's table, in which a row of level 4 is a line, and the rows of level 5 after it are its words. */
    static List<List<Phrase>> lines(String table, int height) {
        List<List<Phrase>> lines = new ArrayList<>();
        Box line = new Box(0, 0, 0, 0);
        int sure = 0;
        for (String row : table.lines()
                .filter(each -> each.matches("[45](\t-?[0-9]+(\\.[0-9]+)?){10}\t.*"))
                .toList()) {
            String[] cells = row.split("\t", -1);
            double[] at = Stream.of(cells)
                    .skip(6)
                    .limit(4)
                    .mapToDouble(cell -> Double.parseDouble(cell) / Ink.SCALE)
                    .toArray();
            if (cells[0].equals("4")) {
                line = new Box(at[0], (double) height / Ink.SCALE - at[1] - at[3], at[2], at[3]).inset(-0.8);
                lines.add(new ArrayList<>());
            } else if (!lines.isEmpty() && Double.parseDouble(cells[10]) >= LEAST_CONFIDENCE) {
                lines.get(lines.size() - 1).add(new Phrase(cells[11], new Box(at[0], line.y(), at[2], line.height())));
                sure += Double.parseDouble(cells[10]) >= SURE ? 1 : 0;
            }
        }
        lines.removeIf(List::isEmpty);
        // A script that is not installed is read as nonsense, of which hardly a word is sure.
        return 4 * sure < lines.stream().mapToInt(List::size).sum() ? List.of() : lines;
    }

    private String run(byte[] input, String... arguments) {
        List<String> command = new ArrayList<>(List.of(System.getProperty(PROGRAM, "tesseract")));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        // Its threads cost more than they gain on one page.
        builder.environment().putIfAbsent("OMP_THREAD_LIMIT", "1");
        try {
            return answer(builder.start(), input);
        } catch (IOException | ExecutionException e) {
            return "";
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Cancellation.refusal();
        }
    }

    private String answer(Process process, byte[] input) throws InterruptedException, ExecutionException {
        var talk = new FutureTask<>(() -> {
            try (OutputStream out = process.getOutputStream()) {
                out.write(input);
            }
            return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        });
        var thread = new Thread(talk, "tesseract");
        thread.setDaemon(true);
        thread.start();
        try {
            for (long start = System.nanoTime(); !talk.isDone() && System.nanoTime() - start < PATIENCE; ) {
                cancellation.check();
                thread.join(100);
            }
            return talk.isDone() ? talk.get() : "";
        } finally {
            process.destroyForcibly();
        }
    }
}
