package org.inkfield.cli.batch;

import java.time.Duration;
import org.inkfield.cli.common.Console;

/** A line on standard error that is redrawn in place, and makes way for messages. */
final class ProgressBar {
    private static final int WIDTH = 30;
    private static final long NANOS_BETWEEN_DRAWINGS = 100_000_000;

    private final Console console;
    private final long started = System.nanoTime();
    private long drawn;
    private int length;

    ProgressBar(Console console) {
        this.console = console;
    }

    synchronized void show(long done, long total) {
        long now = System.nanoTime();
        if (length == 0 || done == total || now - drawn >= NANOS_BETWEEN_DRAWINGS) {
            drawn = now;
            draw(line(done, total, Duration.ofNanos(now - started)));
        }
    }

    static String line(long done, long total, Duration spent) {
        int filled = (int) (WIDTH * done / Math.max(done, Math.max(1, total)));
        String line = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + "/" + total;
        if (done == 0 || done >= total || spent.toSeconds() == 0) {
            return line;
        }
        long seconds = spent.toMillis() * (total - done) / done / 1000 + 1;
        return line + ", " + (seconds < 120 ? seconds + " s" : seconds / 60 + " min") + " left";
    }

    /** Prints a message on a line of its own. The bar returns with the next row. */
    synchronized void above(Runnable message) {
        clear();
        message.run();
    }

    synchronized void clear() {
        if (length > 0) {
            draw("");
        }
    }

    private void draw(String line) {
        console.err()
                .print("\r" + line + " ".repeat(Math.max(0, length - line.length())) + (line.isEmpty() ? "\r" : ""));
        console.err().flush();
        length = line.length();
    }
}
