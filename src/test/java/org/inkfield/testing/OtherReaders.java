package org.inkfield.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * qpdf and Poppler as judges of a file. Without the property {@code inkfield.readers} a test that asks is skipped, and
 * with it a missing program fails the test.
 */
public final class OtherReaders {
    private record Output(int status, String out, String err) {}

    private final Path scratch;

    public OtherReaders(Path scratch) {
        assumeTrue(Boolean.getBoolean("inkfield.readers"), "-Dinkfield.readers is not set");
        this.scratch = scratch;
    }

    /** Returns what {@code qpdf --check} objects to, without the file's name and the numbers, which a save changes. */
    public Set<String> qpdfComplaints(Path pdf, String password) {
        Output output = run("qpdf", "--check", "--password=" + password, pdf.toString());
        Set<String> complaints = complaints(
                Stream.concat(output.err.lines(), output.out.lines().filter(line -> line.matches("(WARNING|ERROR).*"))),
                pdf);
        if (output.status != 0) {
            complaints.add(output.status == 3 ? "warnings" : "errors");
        }
        return complaints;
    }

    /** Returns what {@code pdftotext} objects to, in the same form. */
    public Set<String> popplerComplaints(Path pdf, String password) {
        return complaints(pdftotext(pdf, password).err.lines(), pdf);
    }

    /** Returns the text of the pages and fields, without white space or marks of direction, which Poppler guesses. */
    public String popplerText(Path pdf, String password) {
        return pdftotext(pdf, password).out.replaceAll("[\\s\\p{Cf}]", "");
    }

    /** Returns for each signature whether {@code pdfsig} finds its bytes intact. It is kept off the network. */
    public List<Boolean> popplerIntegrity(Path pdf, String password) {
        return run("pdfsig", "-nocert", "-no-ocsp", "-opw", password, "-upw", password, pdf.toString())
                .out
                .lines()
                .filter(line -> line.contains("Signature Validation:"))
                .map(line -> line.contains("Signature is Valid"))
                .toList();
    }

    private Output pdftotext(Path pdf, String password) {
        Output output =
                run("pdftotext", "-raw", "-enc", "UTF-8", "-opw", password, "-upw", password, pdf.toString(), "-");
        assertThat(output.status).as("pdftotext %s: %s", pdf, output.err).isZero();
        return output;
    }

    private static Set<String> complaints(Stream<String> lines, Path pdf) {
        return new TreeSet<>(lines.map(line -> line.replace(pdf.toString(), "").replaceAll("\\d+", "N"))
                .toList());
    }

    private Output run(String... command) {
        Path out = scratch.resolve("reader.out");
        Path err = scratch.resolve("reader.err");
        try {
            Process process = new ProcessBuilder(command)
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            if (!process.waitFor(5, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new AssertionError(command[0] + " hangs");
            }
            return new Output(process.exitValue(), read(out), read(err));
        } catch (IOException | InterruptedException e) {
            throw new AssertionError("Could not run " + command[0], e);
        }
    }

    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
