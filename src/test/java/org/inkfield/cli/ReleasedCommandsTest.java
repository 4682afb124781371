package org.inkfield.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.inkfield.compatibility.Listing;
import org.inkfield.compatibility.ReleasedFiles;
import org.inkfield.testing.EncryptedPdfs;
import org.inkfield.testing.TestForm;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A script that was written for a release finds the same commands, options and JSON keys. */
class ReleasedCommandsTest {
    @Test
    void commandsAndOptionsAreKept() throws IOException {
        var listing = new Listing();
        addCommand(Subcommands.all().getCommandSpec(), listing);
        listing.assertKeepsEveryRelease("commands.txt");
    }

    @Test
    void jsonKeysAreKeptWithTheirTypes() throws IOException {
        byte[] filled = Files.readAllBytes(ReleasedFiles.named("filled.pdf"));
        byte[] signed = new TestForm()
                .field("/FT/Sig/T(s)/V<</Type/Sig/Name(Kim)/Reason(Agreed)/M(D:20250102030405Z)"
                        + "/ByteRange[0 1 2 3]/Contents<00>>>")
                .bytes();
        String dated = TestPdf.onePage(
                        "",
                        "/Resources<</Font<</F 6 0 R>>>>",
                        "BT /F 12 Tf 72 700 Td (Hello\\001) Tj ET",
                        "<</Title(Greeting)/CreationDate(D:20250102030405Z)/ModDate(D:20250203040506Z)>>",
                        "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding<</Differences[1/unknown]>>>>")
                .trailer("/Info 5 0 R")
                .text();
        byte[] unmapped = dated.getBytes(StandardCharsets.ISO_8859_1);
        byte[] damaged = dated.replace("/Length 3", "/Length 1").getBytes(StandardCharsets.ISO_8859_1);

        var listing = new Listing();
        addKeys("fields --json", listing, filled);
        addKeys("export", listing, filled);
        addKeys("info --json", listing, filled, signed, unmapped, EncryptedPdfs.named("r6-restricted"));
        addKeys("check --json", listing, damaged);
        addKeys("text --json", listing, unmapped);
        addKeys("text --glyphs", listing, unmapped);
        addKeys("text --find Hello --json", listing, unmapped);
        listing.assertKeepsEveryRelease("json-keys.txt");
    }

    private static void addCommand(CommandSpec command, Listing listing) {
        String name = command.qualifiedName();
        List<String> required = command.args().stream()
                .filter(ArgSpec::required)
                .map(argument -> argument instanceof OptionSpec option
                        ? option.longestName()
                        : names(argument).get(0))
                .sorted()
                .toList();
        listing.add(name, "requires " + required);
        for (ArgSpec argument : command.args()) {
            names(argument).forEach(spelling -> listing.add(name + " " + spelling, promises(argument)));
        }
        command.subcommands().values().forEach(subcommand -> addCommand(subcommand.getCommandSpec(), listing));
    }

    private static List<String> names(ArgSpec argument) {
        return argument instanceof OptionSpec option
                ? List.of(option.names())
                : List.of(
                        "parameter " + (((PositionalParamSpec) argument).index().min() + 1));
    }

    private static List<String> promises(ArgSpec argument) {
        List<String> promises = new ArrayList<>();
        if (argument.arity().min() == 0) {
            promises.add(argument.isOption() ? "needs no value" : "optional");
        }
        if (argument.arity().max() > 0) {
            promises.add("takes a value");
        }
        if (argument.isMultiValue()) {
            promises.add("repeatable");
        }
        if (argument.completionCandidates() != null) {
            argument.completionCandidates().forEach(word -> promises.add("takes " + word.toLowerCase(Locale.ROOT)));
        }
        return promises;
    }

    private static void addKeys(String command, Listing listing, byte[]... inputs) throws IOException {
        for (byte[] input : inputs) {
            Run run = Run.piped(input, (Object[]) (command + " -").split(" "));
            assertThat(run.status()).as("%s: %s", command, run.err()).isZero();
            try (JsonParser json = new JsonFactory().createParser(run.out())) {
                json.nextToken();
                addValue(json, command + " $", listing);
            }
        }
    }

    private static void addValue(JsonParser json, String path, Listing listing) throws IOException {
        JsonToken token = json.currentToken();
        if (token == JsonToken.START_OBJECT) {
            listing.add(path, "object");
            while (json.nextToken() != JsonToken.END_OBJECT) {
                String key = json.currentName();
                json.nextToken();
                addValue(json, path + "." + key, listing);
            }
        } else if (token == JsonToken.START_ARRAY) {
            listing.add(path, "array");
            while (json.nextToken() != JsonToken.END_ARRAY) {
                addValue(json, path + "[]", listing);
            }
        } else if (token == JsonToken.VALUE_NULL) {
            listing.add(path);
        } else {
            listing.add(path, token.isNumeric() ? "number" : token.isBoolean() ? "boolean" : "string");
        }
    }
}
