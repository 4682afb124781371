package org.inkfield.cli.file;

import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.Pdf;
import org.inkfield.cli.common.Console;
import org.inkfield.cli.common.Input;
import org.inkfield.cli.common.MessageJson;
import org.inkfield.cli.common.Subcommand;
import org.inkfield.cli.common.UsageException;
import org.inkfield.data.json.JsonText;
import org.inkfield.inspection.SignatureCheck;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.verify.Summary;
import org.inkfield.verify.cms.Certificates;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "verify",
        description = {
            "Tell who signed, whether each signature holds, and what changed afterwards.",
            "The status is 0 only if there is a signature, all are intact and trusted, and every later change is allowed."
        })
public final class VerifyCommand implements Subcommand {
    @Mixin
    private Input input;

    @Option(
            names = "--trust",
            paramLabel = "FILE",
            description = "Trust the certificates in this PEM or DER file, besides the system's. Repeatable.")
    private List<Path> trust = new ArrayList<>();

    @Option(names = "--json", description = "Write a JSON array, in the order of signing.")
    private boolean json;

    @Option(names = "--extract", paramLabel = "OUT", description = "Write the version that was signed to this file.")
    private @Nullable Path extract;

    @Option(
            names = "--field",
            paramLabel = "NAME",
            description = "The signature whose version --extract writes. Default: the first.")
    private @Nullable String field;

    @Override
    public int run(Console console) {
        if (extract == null ? field != null : console.isStandardOutput(extract)) {
            throw new UsageException(Message.of("cli.extract-needs-file"));
        }
        List<X509Certificate> trusted = new ArrayList<>();
        trust.forEach(file -> trusted.addAll(Certificates.read(file)));
        Place file = Place.file(
                Input.isStandardStream(input.file())
                        ? "the input"
                        : input.file().toString());
        List<SignatureCheck> checks;
        try (Pdf pdf = input.open(console)) {
            checks = pdf.inspect().verify(trusted);
            if (json) {
                console.out()
                        .print(JsonText.pretty(
                                checks.stream().map(VerifyCommand::json).toList()));
            } else {
                checks.forEach(check -> print(check, console));
            }
            console.out().flush();
            if (checks.isEmpty()) {
                throw Refusals.badData(Message.of("verify.unsigned")).at(file);
            }
            if (extract != null) {
                pdf.inspect().saveSignedVersion(chosen(checks), extract);
            }
        }
        for (SignatureCheck check : checks) {
            if (!check.holds()) {
                PdfException refusal =
                        Refusals.badData(Message.of("verify.does-not-hold").with("verdict", check.verdict()));
                throw (check.field().isEmpty() ? refusal : refusal.at(Place.field(check.field()))).at(file);
            }
        }
        return DONE;
    }

    private SignatureCheck chosen(List<SignatureCheck> checks) {
        String wanted = field != null ? field : checks.get(0).field();
        return checks.stream()
                .filter(check -> check.field().equals(wanted))
                .findFirst()
                .orElseThrow(() -> new PdfException(
                        PdfException.Kind.UNKNOWN_FIELD,
                        Message.of("verify.no-such-signature")
                                .with("field", wanted)
                                .with(
                                        "fields",
                                        checks.stream()
                                                .map(SignatureCheck::field)
                                                .toList())));
    }

    private static void print(SignatureCheck check, Console console) {
        console.out().println(Console.printable(Summary.heading(check).text()));
        List<Message> lines = new ArrayList<>(List.of(check.verdict()));
        lines.addAll(Summary.particulars(check));
        lines.addAll(check.details());
        lines.forEach(line -> console.out()
                .println("  "
                        + Console.printable(line.withWording(Console.wording()).toString())));
    }

    private static Map<String, @Nullable Object> json(SignatureCheck check) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        members.put("field", check.field());
        members.put("kind", MessageJson.name(check.kind()));
        members.put("signer", check.signer());
        members.put(
                "time",
                check.time().map(DateTimeFormatter.ISO_OFFSET_DATE_TIME::format).orElse(null));
        members.put("clock", MessageJson.name(check.clock()));
        members.put("reason", check.reason());
        members.put("intact", check.isIntact());
        members.put("trusted", check.isTrusted());
        members.put("changes", MessageJson.name(check.changes()));
        members.put("allowed", check.areChangesAllowed());
        members.put("holds", check.holds());
        members.put("revocation", MessageJson.name(check.revocation()));
        members.put("weakAlgorithms", check.weakAlgorithms());
        members.put("signedLength", check.signedLength());
        members.put(
                "chain",
                check.chain().stream()
                        .map(each -> each.getSubjectX500Principal().getName())
                        .toList());
        members.put("verdict", json(check.verdict()));
        members.put("details", check.details().stream().map(VerifyCommand::json).toList());
        return members;
    }

    private static Map<String, Object> json(Message message) {
        Map<String, Object> members = new LinkedHashMap<>(MessageJson.of(message, Place.NONE));
        members.remove("place");
        members.put("message", message.text());
        return members;
    }
}
