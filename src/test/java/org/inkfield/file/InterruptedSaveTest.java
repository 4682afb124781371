package org.inkfield.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.inkfield.io.Source;
import org.inkfield.object.ByteString;
import org.inkfield.save.Save;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Saves over the original in another process, which is killed or runs out of room. -Dinkfield.kills sets how often. */
@DisabledOnOs(OS.WINDOWS)
class InterruptedSaveTest {
    private static final Set<PosixFilePermission> PERMISSIONS = PosixFilePermissions.fromString("rw-r-----");
    private static final byte[] ORIGINAL =
            TestPdf.onePage("", "", " ".repeat(3 << 20)).bytes();

    @TempDir
    private Path folder;

    /** Saves one change over the file again and again. */
    static final class Child {
        public static void main(String[] args) {
            Path file = Path.of(args[0]);
            Document changed = changed(Source.of(file));
            Save.workingCopy(changed).write(OutputStream.nullOutputStream(), warning -> {});
            System.out.println("saving");
            while (true) {
                Save.workingCopy(changed).write(file, warning -> {});
            }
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

    @Test
    void killLeavesTheOldFileOrTheNew() throws IOException, InterruptedException {
        byte[] saved = TestPdf.save(Child.changed(Source.of(ORIGINAL)));
        var random = new Random(7);
        Map<String, Integer> outcomes = new TreeMap<>();
        for (int kills = Integer.getInteger("inkfield.kills", 2); kills > 0; kills--) {
            Path file = original();
            Process child = ChildJvm.running(Child.class.getName(), file).start();
            try (BufferedReader output = child.inputReader(UTF_8)) {
                assertThat(output.readLine()).isEqualTo("saving");
                Thread.sleep(random.nextInt(120));
            } finally {
                child.destroyForcibly().waitFor();
            }
            byte[] left = Files.readAllBytes(file);
            assertThat(Arrays.equals(left, ORIGINAL) || Arrays.equals(left, saved))
                    .isTrue();
            assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PERMISSIONS);
            outcomes.merge(left.length == saved.length ? "new file" : "old file", 1, Integer::sum);
            try (DirectoryStream<Path> unfinished = Files.newDirectoryStream(folder, ".inkfield-*")) {
                for (Path temporary : unfinished) {
                    Files.delete(temporary);
                    outcomes.merge("killed while writing", 1, Integer::sum);
                }
            }
        }
        System.out.println("Kills: " + outcomes);
    }

    @Test
    void lackOfRoomLeavesTheOldFileAndNothingElse() throws IOException, InterruptedException {
        Path file = original();
        ProcessBuilder limited = ChildJvm.running(Child.class.getName(), file);
        limited.command().addAll(0, List.of("sh", "-c", "ulimit -f 1000 && exec \"$@\"", "sh"));
        Process child = limited.start();
        try {
            assertThat(child.waitFor(2, TimeUnit.MINUTES)).isTrue();
            assertThat(child.getInputStream()).asString(UTF_8).contains("form.pdf: The output cannot be written");
        } finally {
            child.destroyForcibly();
        }
        assertThat(Arrays.equals(Files.readAllBytes(file), ORIGINAL)).isTrue();
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PERMISSIONS);
        assertThat(folder.toFile().list()).containsExactly("form.pdf");
    }
}
