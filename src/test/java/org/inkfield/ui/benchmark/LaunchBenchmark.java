package org.inkfield.ui.benchmark;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.inkfield.benchmark.TunedJava;

/**
 * Times the launch of Inkfield and of {@link PlainWindow} by turns, from the start of the process until print appears in
 * the middle of an otherwise empty screen. Both have the same options and a class-data archive.
 * Usage: LaunchBenchmark COMMAND FORM.pdf [RUNS]
 */
public final class LaunchBenchmark {
    private static final int SIDE = 240;
    private static final long PATIENCE_NANOS = 60_000_000_000L;

    private final Robot camera = new Robot();
    private final Path home = Files.createTempDirectory("inkfield-launch");

    private LaunchBenchmark() throws AWTException, IOException {}

    public static void main(String[] args) throws Exception {
        var benchmark = new LaunchBenchmark();
        List<String> plain =
                new ArrayList<>(new TunedJava(PlainWindow.class, "javafx|pdfbox|commons-logging", benchmark.home)
                        .tuned(
                                "window",
                                program -> benchmark.seconds(Stream.concat(program.stream(), Stream.of(args[1]))
                                        .toList())));
        plain.add(args[1]);
        int runs = args.length > 2 ? Integer.parseInt(args[2]) : 7;
        Timing[] ours = new Timing[runs];
        Timing[] theirs = new Timing[runs];
        // The first pair is not counted: it fills the disk cache and PDFBox's list of the system's fonts.
        for (int run = -1; run < runs; run++) {
            ours[Math.max(0, run)] = benchmark.seconds(List.of(args[0], args[1]));
            theirs[Math.max(0, run)] = benchmark.seconds(plain);
        }
        report("elapsed", median(ours, Timing::elapsed), median(theirs, Timing::elapsed));
        report("processor", median(ours, Timing::processor), median(theirs, Timing::processor));
    }

    private record Timing(double elapsed, double processor) {}

    private static void report(String what, double ours, double theirs) {
        System.out.printf(
                Locale.ROOT,
                "%s: Inkfield %.2f s, plain window %.2f s, ratio %.2f%n",
                what,
                ours,
                theirs,
                ours / theirs);
    }

    private Timing seconds(List<String> command) throws IOException, InterruptedException {
        var builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().putAll(Map.of("XDG_CONFIG_HOME", home.toString(), "XDG_STATE_HOME", home.toString()));
        long start = System.nanoTime();
        Process process = builder.start();
        try {
            while (!showsPrint()) {
                if (!process.isAlive() || System.nanoTime() - start > PATIENCE_NANOS) {
                    throw new IllegalStateException("No page appeared from " + command.get(0));
                }
                Thread.sleep(20);
            }
            return new Timing(
                    (System.nanoTime() - start) / 1e9,
                    process.info().totalCpuDuration().orElseThrow().toMillis() / 1e3);
        } finally {
            // Killed outright, the training run would lose the end of its list of classes.
            process.destroy();
            process.waitFor();
            Thread.sleep(500);
        }
    }

    private boolean showsPrint() {
        var screen = Toolkit.getDefaultToolkit().getScreenSize();
        int[] pixels = camera.createScreenCapture(
                        new Rectangle(screen.width / 2 - SIDE, screen.height / 2 - SIDE, SIDE, SIDE))
                .getRGB(0, 0, SIDE, SIDE, null, 0, SIDE);
        long dark = Arrays.stream(pixels).filter(pixel -> (pixel & 0xFF) < 0x60).count();
        return dark > pixels.length / 100 && dark < pixels.length / 2;
    }

    private static double median(Timing[] runs, ToDoubleFunction<Timing> measure) {
        return Arrays.stream(runs).mapToDouble(measure).sorted().toArray()[runs.length / 2];
    }
}
