package org.inkfield.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.reading.PageText;

/** Reads the next few pages on other threads while the caller's thread hands them out in order. */
final class ReadAhead {
    private static final int MOST_HELPERS = 3;
    private static final int PAGES_AHEAD = 8;

    static void run(List<Integer> numbers, IntFunction<PageText> reader, Consumer<PageText> consumer) {
        int helpers = Math.min(MOST_HELPERS, Runtime.getRuntime().availableProcessors() - 1);
        if (helpers < 1 || numbers.size() < 3) {
            for (int number : numbers) {
                consumer.accept(reader.apply(number));
            }
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(helpers, ReadAhead::helper);
        Deque<FutureTask<PageText>> ahead = new ArrayDeque<>();
        try {
            for (int number : numbers) {
                var page = new FutureTask<>(() -> reader.apply(number));
                ahead.add(page);
                pool.execute(page);
                if (ahead.size() == PAGES_AHEAD) {
                    consumer.accept(next(ahead));
                }
            }
            while (!ahead.isEmpty()) {
                consumer.accept(next(ahead));
            }
        } finally {
            for (FutureTask<PageText> unwanted : ahead) {
                unwanted.cancel(false);
            }
            pool.shutdown();
        }
    }

    private static Thread helper(Runnable work) {
        var thread = new Thread(work, "inkfield-text");
        thread.setDaemon(true);
        return thread;
    }

    /** Reads pages that no helper has begun rather than wait; running a task that one has begun does nothing. */
    private static PageText next(Deque<FutureTask<PageText>> ahead) {
        FutureTask<PageText> first = ahead.element();
        for (FutureTask<PageText> page : ahead) {
            if (!first.isDone()) {
                page.run();
            }
        }
        try {
            return ahead.remove().get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new PdfException(PdfException.Kind.IO, Message.of("text.interrupted"), e);
        }
    }
}
