package org.inkfield.problem;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.MessageFormat;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds each {@code Message.of("code").with("name", ...)} in the source against the bundles. */
class BundlesTest {
    private static final Pattern CODE = Pattern.compile("Message\\.of\\(\\s*(?:\"([^\"]*)\"\\))?");
    private static final Pattern ARGUMENT = Pattern.compile("\\s*\\.with\\(\\s*\"(\\w+)\"");
    private static final Pattern LITERAL = Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])++'");
    private static final Pattern PLACEHOLDER = Pattern.compile("(?<!\\{)\\{([a-z]\\w*)(?:\\.remedy)?}");
    private static final Pattern FORMATTED = Pattern.compile("\\{\\w+,\\s*(number|plural|select)");

    private record Use(String file, String code, Set<String> arguments) {}

    private static final Path BUNDLES = Path.of("src/main/resources/org/inkfield/problem");
    private static final Path PROMISED = Path.of("src/test/resources/org/inkfield/compatibility/codes.txt");
    private static final Map<String, String> ENGINE = patterns(files(BUNDLES, ".properties"));
    private static final List<Path> REWORDINGS = files(Path.of("src/main/resources"), "problems.properties");
    private static final List<Use> USES = uses();

    @Test
    void everyMessageHasALiteralCodeAndAWording() {
        assertThat(USES).isNotEmpty();
        assertThat(USES)
                .filteredOn(use -> !use.code.matches("[a-z]+\\.[a-z0-9-]+(/[a-z-]+)?") || !ENGINE.containsKey(use.code))
                .isEmpty();
    }

    /** A line of the listing is a code and the names of its arguments. */
    @Test
    void everyPromisedCodeKeepsItsArguments() {
        Map<String, Set<String>> given = new TreeMap<>();
        for (Use use : USES) {
            given.computeIfAbsent(use.code.split("/")[0], code -> new TreeSet<>(use.arguments))
                    .retainAll(use.arguments);
        }
        Set<String> unlisted = new TreeSet<>(given.keySet());
        for (String line : text(PROMISED).lines().toList()) {
            List<String> words = List.of(line.split(" "));
            assertThat(given.get(words.get(0))).as(line).isNotNull().containsAll(words.subList(1, words.size()));
            unlisted.remove(words.get(0));
        }
        assertThat(unlisted.stream().map(code -> (code + " " + String.join(" ", given.get(code))).strip()))
                .as("new codes, to be added to %s", PROMISED)
                .isEmpty();
    }

    @Test
    void everyWordingIsUsed() {
        Set<String> unused = new TreeSet<>(ENGINE.keySet());
        USES.forEach(use -> unused.removeAll(Set.of(use.code, use.code + ".remedy")));
        ENGINE.values().forEach(pattern -> unused.remove(pattern.replaceFirst("^@", "")));
        unused.removeIf(key -> key.startsWith("place.") || key.startsWith("other."));
        assertThat(unused).isEmpty();
    }

    @Test
    void everyKeyIsInTheBundleOfItsTopic() {
        for (Path bundle : files(BUNDLES, ".properties")) {
            String topic = bundle.getFileName().toString().replace("properties", "");
            assertThat(patterns(List.of(bundle)).keySet()).allMatch(key -> key.startsWith(topic));
        }
    }

    @Test
    void everyPlaceholderIsGivenWhereverItsCodeIsUsed() {
        List<Map<String, String>> wordings = new ArrayList<>(List.of(ENGINE));
        REWORDINGS.forEach(file -> wordings.add(patterns(List.of(file))));
        for (Map<String, String> wording : wordings) {
            for (Use use : USES) {
                assertThat(placeholders(wording, use.code)).as("%s", use).isSubsetOf(use.arguments);
                assertThat(placeholders(wording, use.code + ".remedy"))
                        .as("%s", use)
                        .isSubsetOf(use.arguments);
            }
        }
    }

    @Test
    void theCommandAndTheWindowRewordOnlyWhatTheEngineSays() {
        for (Path file : REWORDINGS) {
            assertThat(patterns(List.of(file)).keySet())
                    .allMatch(key -> ENGINE.containsKey(key) || ENGINE.containsKey(key.replaceFirst("\\.remedy$", "")));
        }
    }

    @Test
    void theEngineNamesNoCommandOrFlag() {
        assertThat(ENGINE.entrySet())
                .filteredOn(entry -> !entry.getKey().startsWith("cli."))
                .noneMatch(entry -> entry.getValue().matches("(?s).*(--[a-z]|inkfield [a-z]|command line).*"));
    }

    private static Set<String> placeholders(Map<String, String> wording, String key) {
        String pattern = wording.getOrDefault(key, "");
        if (pattern.startsWith("@")) {
            String other = pattern.substring(1);
            Map<String, String> holder = wording.containsKey(other) ? wording : ENGINE;
            assertThat(holder).containsKey(other);
            return placeholders(holder, other);
        }
        if (FORMATTED.matcher(pattern).find()) {
            return new MessageFormat(pattern).getArgumentNames();
        }
        return new TreeSet<>(PLACEHOLDER
                .matcher(pattern)
                .results()
                .map(name -> name.group(1))
                .toList());
    }

    private static List<Use> uses() {
        List<Use> uses = new ArrayList<>();
        for (Path file : files(Path.of("src/main/java"), ".java")) {
            String source = text(file);
            for (Matcher code = CODE.matcher(source); code.find(); ) {
                Set<String> arguments = new TreeSet<>();
                Matcher argument = ARGUMENT.matcher(source).region(code.end(), source.length());
                while (argument.lookingAt()) {
                    arguments.add(argument.group(1));
                    argument.region(afterCall(source, argument.end()), source.length());
                }
                uses.add(new Use(file.getFileName().toString(), String.valueOf(code.group(1)), arguments));
            }
        }
        return uses;
    }

    private static int afterCall(String source, int inside) {
        int at = inside;
        for (int depth = 1; depth > 0; ) {
            Matcher literal = LITERAL.matcher(source).region(at, source.length());
            depth += source.charAt(at) == '(' ? 1 : source.charAt(at) == ')' ? -1 : 0;
            at = literal.lookingAt() ? literal.end() : at + 1;
        }
        return at;
    }

    private static Map<String, String> patterns(List<Path> files) {
        Map<String, String> patterns = new TreeMap<>();
        for (Path file : files) {
            var properties = new Properties();
            try (Reader in = Files.newBufferedReader(file)) {
                properties.load(in);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            properties.stringPropertyNames().forEach(key -> patterns.put(key, properties.getProperty(key)));
        }
        return patterns;
    }

    private static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Path> files(Path folder, String ending) {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> file.toString().endsWith(ending)).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
