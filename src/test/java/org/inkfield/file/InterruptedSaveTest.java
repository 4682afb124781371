package org.inkfield.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Scanner;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.inkfield.io.Source;
import org.inkfield.object.ByteString;
import org.inkfield.save.Save;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Saves over the original in another process, which is killed or runs out of room.  */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InterruptedSaveTest {
    private static final Set<PosixFilePermission> PERMISSIONS = PosixFilePermissions.fromString("rw-r-----");
    private static final byte[] ORIGINAL =
            TestPdf.onePage("", "", " ".repeat(3 << 20)).bytes();

    @TempDir
    private Path folder;

    /** Saves one change over the file, and waits to be killed once the given number of bytes is written, or at the end. */
    static final class Child {
        public static void main(String[] args) {
            Path file = Path.of(args[0]);
            long stop = Long.parseLong(args[1]);
            Save.workingCopy(changed(Source.of(file)))
                    .withProgress(written -> {
                        if (written >= stop) {
                            await("writing");
                        }
                    })
                    .write(file, warning -> {});
            await("saved");
        }

        private static void await(String stage) {
            System.out.println(stage);
            // The input ends with the tests' process, so that no child outlives it.
            new Scanner(System.in, UTF_8).hasNext();
            Runtime.getRuntime().halt(1);
        }

        static Document changed(Source source) {
            Edit edit = PdfFile.open(source, "", true, warning -> {}).document().edit();
            edit.setCatalog(edit.catalog().with("Lang", ByteString.ofText("de")));
            return edit.commit();
        }
    }

    private Path original() throws IOException {
        return Files.setPosixFilePermissions(Files.write(folder.resolve("form.pdf"), ORIGINAL), PERMISSIONS);
    }

    private void killAt(long written, String stage, Consumer<ProcessHandle> kill)
            throws IOException, InterruptedException {
        Process child =
                ChildJvm.running(Child.class.getName(), original(), written).start();
        try (BufferedReader output = child.inputReader(UTF_8)) {
            assertThat(output.readLine()).isEqualTo(stage);
            // Process.destroy would also close the child's input, which ends it another way.
            kill.accept(child.toHandle());
            child.waitFor();
        } finally {
            child.destroyForcibly();
        }
    }

    private void assertFormIs(byte[] expected) throws IOException {
        Path file = folder.resolve("form.pdf");
        assertThat(Arrays.mismatch(Files.readAllBytes(file), expected)).isEqualTo(-1);
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PERMISSIONS);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 3 << 20})
    void killWhileWritingLeavesTheOldFile(long written) throws IOException, InterruptedException {
        killAt(written, "writing", ProcessHandle::destroyForcibly);
        assertFormIs(ORIGINAL);
        assertThat(folder).isDirectoryContaining("glob:**/.inkfield-*.tmp");
    }

    @Test
    void requestToStopAlsoRemovesTheTemporaryFile() throws IOException, InterruptedException {
        killAt(3 << 20, "writing", ProcessHandle::destroy);
        assertFormIs(ORIGINAL);
        assertThat(folder.toFile().list()).containsExactly("form.pdf");
    }

    @Test
    void killAfterTheSaveLeavesTheNewFile() throws IOException, InterruptedException {
        killAt(Long.MAX_VALUE, "saved", ProcessHandle::destroyForcibly);
        assertFormIs(TestPdf.save(Child.changed(Source.of(ORIGINAL))));
        assertThat(folder.toFile().list()).containsExactly("form.pdf");
    }

    @Test
    void lackOfRoomLeavesTheOldFileAndNothingElse() throws IOException, InterruptedException {
        ProcessBuilder limited = ChildJvm.running(Child.class.getName(), original(), Long.MAX_VALUE);
        limited.command().addAll(0, List.of("sh", "-c", "ulimit -f 1000 && exec \"$@\"", "sh"));
        Process child = limited.start();
        try {
            child.getOutputStream().close();
            assertThat(child.getInputStream()).asString(UTF_8).contains("form.pdf: The output cannot be written");
            child.waitFor();
        } finally {
            child.destroyForcibly();
        }
        assertFormIs(ORIGINAL);
        assertThat(folder.toFile().list()).containsExactly("form.pdf");
    }
}
