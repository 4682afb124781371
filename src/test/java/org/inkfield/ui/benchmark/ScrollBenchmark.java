package org.inkfield.ui.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.application.Platform;
import org.inkfield.ui.testing.Books;
import org.inkfield.ui.testing.Journey;
import org.inkfield.ui.viewer.PagesView;

/**
 * Scrolls through a long book with the thumbnails open, waits for each page's picture, and prints the heap in use after
 * a collection. Usage: java -Xmx512m ScrollBenchmark [PAGES]
 */
public final class ScrollBenchmark {
    private ScrollBenchmark() {}

    public static void main(String[] args) throws IOException {
        int pages = args.length > 0 ? Integer.parseInt(args[0]) : 5000;
        Path home = Files.createTempDirectory("inkfield-scroll");
        try (Journey journey = Journey.start(home, Books.of(pages, 40).write(home.resolve("book.pdf")))) {
            PagesView view = journey.choose("side-bar").tab().pages();
            for (int page = 1; page <= pages; page++) {
                int next = page;
                journey.run(() -> view.goTo(next));
                journey.waitUntil(() -> view.paintedProperty().get());
                if (page % 500 == 0 || page == pages) {
                    System.gc();
                    long used = ManagementFactory.getMemoryMXBean()
                            .getHeapMemoryUsage()
                            .getUsed();
                    System.out.println("page " + page + ": " + (used >> 20) + " MB of "
                            + (Runtime.getRuntime().maxMemory() >> 20));
                }
            }
        }
        Platform.exit();
    }
}
