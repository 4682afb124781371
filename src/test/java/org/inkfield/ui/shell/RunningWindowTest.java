package org.inkfield.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunningWindowTest {
    @TempDir
    Path state;

    private final BlockingQueue<List<Path>> received = new LinkedBlockingQueue<>();

    @Test
    void aSecondStartHandsOverItsFilesWithTheirFullPaths() throws InterruptedException {
        try (var first = new RunningWindow(state, ":0");
                var second = new RunningWindow(state, ":0")) {
            assertThat(first.handOver(List.of(), received::add)).isFalse();

            assertThat(second.handOver(List.of(Path.of("a b.pdf"), state.resolve("c.pdf")), files -> {}))
                    .isTrue();

            assertThat(received.poll(1, TimeUnit.MINUTES))
                    .containsExactly(Path.of("a b.pdf").toAbsolutePath(), state.resolve("c.pdf"));
        }
    }

    @Test
    void anotherDisplayGetsAWindowOfItsOwn() {
        try (var first = new RunningWindow(state, ":0");
                var second = new RunningWindow(state, ":1")) {
            first.handOver(List.of(), received::add);

            assertThat(second.handOver(List.of(), received::add)).isFalse();
        }
    }

    @Test
    void aSocketThatACrashLeftIsReplaced() throws IOException {
        Files.createFile(state.resolve("window-" + Integer.toHexString(":0".hashCode())));
        try (var first = new RunningWindow(state, ":0");
                var second = new RunningWindow(state, ":0")) {
            assertThat(first.handOver(List.of(), received::add)).isFalse();
            assertThat(second.handOver(List.of(), files -> {})).isTrue();
        }
    }

    @Test
    void aFolderTooDeepForASocketMeansSeparateWindows() {
        Path deep = state.resolve("x".repeat(120));
        try (var first = new RunningWindow(deep, ":0");
                var second = new RunningWindow(deep, ":0")) {
            assertThat(first.handOver(List.of(), received::add)).isFalse();
            assertThat(second.handOver(List.of(), received::add)).isFalse();
        }
    }
}
