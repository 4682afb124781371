package org.inkfield.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.inkfield.Pdf;
import org.inkfield.compose.Flow;
import org.inkfield.compose.RichText;
import org.inkfield.field.FieldDesign;
import org.inkfield.signing.Signers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the manual true to the product. */
class ManualTest {
    private static final List<String> EXPORTED = List.of(
            "",
            ".batch",
            ".compose",
            ".field",
            ".geometry",
            ".inspection",
            ".problem",
            ".reading",
            ".render",
            ".signing",
            ".style");

    @TempDir
    Path folder;

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(p -> p.toString().endsWith(".md")))
                    .sorted()
                    .toList();
        }
    }

    private static List<String> found(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<String> foundInManual(String regex) throws IOException {
        List<String> all = new ArrayList<>();
        for (Path page : pages()) {
            all.addAll(found(regex, Files.readString(page)));
        }
        return all;
    }

    @Test
    void theJavaExamplesCompileAndRun() throws Exception {
        List<String> examples = foundInManual("(?s)```java\n(.*?)```");
        assertThat(examples).hasSizeGreaterThan(5);
        var source = new StringBuilder(
                "import java.io.*; import java.nio.file.*; import java.time.*; import java.util.*;\n");
        EXPORTED.forEach(
                name -> source.append("import org.inkfield").append(name).append(".*;\n"));
        source.append("public class Examples { public static void run(Path folder) throws Exception {\n");
        examples.forEach(example -> source.append("{\n" + example.replace("Path.of(", "folder.resolve(") + "}\n"));
        Path file = Files.writeString(folder.resolve("Examples.java"), source.append("}}"));

        var messages = new ByteArrayOutputStream();
        String classes = Path.of(Pdf.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, messages, messages, "-proc:none", "-encoding", "UTF-8", "-cp", classes, file.toString());
        assertThat(status).as(messages::toString).isZero();

        writeInputs();
        try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, Pdf.class.getClassLoader())) {
            loader.loadClass("Examples").getMethod("run", Path.class).invoke(null, folder);
        }
        try (Pdf filled = Pdf.open(folder.resolve("filled.pdf"))) {
            assertThat(filled.form().get("name").text()).isEqualTo("سارة");
        }
    }

    private void writeInputs() throws IOException {
        RichText fields = RichText.of("The governing law ")
                .field(FieldDesign.text("name"))
                .field(FieldDesign.text("surname"))
                .field(FieldDesign.text("city"))
                .field(FieldDesign.checkBox("agree"))
                .field(FieldDesign.date("born", "dd/mm/yyyy"));
        try (Pdf pdf = Pdf.create()) {
            pdf.append(new Flow().paragraph(fields).pageBreak().paragraph("The end"));
            for (String name : List.of("form.pdf", "in.pdf", "contract.pdf")) {
                pdf.save(folder.resolve(name));
            }
        }
        Signers.write(folder.resolve("me.p12"), Signers.PASSWORD, Signers.USUAL);
        Files.writeString(folder.resolve("people.csv"), "name,surname,city\nسارة,李,東京\n");
        Files.writeString(folder.resolve("data.json"), "{\"name\": \"سارة\"}");
    }

    @Test
    void theCommandLinesParse() throws IOException {
        List<String> lines = new ArrayList<>(foundInManual("\\| `inkfield ([a-z]+ form\\.pdf[^`]*)`"));
        for (String block : foundInManual("(?s)```sh\n(.*?)```")) {
            lines.addAll(found("(?m)^(?:packaging/)?inkfield ([a-z].*)", block.replace("\\\n", " ")));
        }
        assertThat(lines).hasSizeGreaterThan(20);
        for (String line : lines) {
            List<String> words = found("((?:[^\\s'\"]|'[^']*'|\"[^\"]*\")+)", line).stream()
                    .takeWhile(word -> !word.matches("[#|<>].*"))
                    .map(word -> word.replaceAll("['\"]", ""))
                    .toList();
            assertThat(Subcommands.all().parseArgs(words.toArray(String[]::new)).hasSubcommand())
                    .as(line)
                    .isTrue();
        }
    }

    @Test
    void everyLinkToASectionFindsItsHeading() throws IOException {
        for (Path page : pages()) {
            for (String link : found("\\]\\(((?:[\\w/-]+\\.md)?#[^)]+)", Files.readString(page))) {
                String[] parts = link.split("#");
                Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
                assertThat(found("(?m)^#+ (.*)", Files.readString(target)))
                        .as("%s in %s", link, page)
                        .map(heading -> heading.toLowerCase(Locale.ROOT)
                                .replace(' ', '-')
                                .replaceAll("[^\\w-]", ""))
                        .contains(parts[1]);
            }
        }
    }

    @Test
    void everyLinkLeadsToAFileAndEveryPageIsInTheReadme() throws IOException {
        for (Path page : pages()) {
            for (String target : found(
                    "(?:\\]\\(|src=\")((?:docs/|images/|examples/|\\.\\./|packaging/)[^)#\"]+|[\\w-]+\\.md)",
                    Files.readString(page))) {
                assertThat(page.resolveSibling(target))
                        .as("linked from %s", page)
                        .exists();
            }
        }
        assertThat(found("\\]\\(docs/([\\w-]+\\.md)", Files.readString(Path.of("README.md"))))
                .containsAll(pages().stream()
                        .skip(1)
                        .map(p -> p.getFileName().toString())
                        .collect(Collectors.toSet()));
    }
}
