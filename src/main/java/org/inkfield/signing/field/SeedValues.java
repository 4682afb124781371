package org.inkfield.signing.field;

import java.util.List;
import java.util.Optional;
import org.inkfield.form.model.FormField;
import org.inkfield.io.Refusals;
import org.inkfield.object.Array;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Name;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.signing.Certification;
import org.inkfield.signing.Identity;
import org.inkfield.signing.Signing;
import org.inkfield.signing.cms.DigestMethod;
import org.jspecify.annotations.Nullable;

/**
 * What a form's author demands of a field's signature. Each demand that is binding is met or refused, and no address in
 * it is contacted. ISO 32000-2, 12.7.5.5, table 237.
 */
public record SeedValues(Resolver resolver, Dictionary entries) {
    static final String HANDLER = "Adobe.PPKLite";
    static final String CADES = "ETSI.CAdES.detached";
    private static final List<String> FORMATS = List.of(CADES, "adbe.pkcs7.detached");
    /** The entries that /Ff can make binding, in the order of its bits. */
    private static final List<String> FLAGGED = List.of(
            "Filter",
            "SubFilter",
            "V",
            "Reasons",
            "LegalAttestation",
            "AddRevInfo",
            "DigestMethod",
            "LockDocument",
            "AppearanceFilter");

    private static final int LATEST_VERSION = 3;

    public static SeedValues of(Resolver resolver, @Nullable FormField field) {
        return new SeedValues(resolver, field == null ? Dictionary.EMPTY : resolver.dictionary(field.inherited("SV")));
    }

    /** Refuses a signing that does not meet the demands. */
    public void require(Identity identity, Signing signing) {
        boolean certifies = signing.certification() != Certification.NOT_CERTIFIED;
        refuseIf("Filter", !resolver.name(entries.get("Filter")).equals(HANDLER));
        refuseIf("V", resolver.number(entries.get("V"), 0) > LATEST_VERSION);
        refuseIf("LegalAttestation", certifies && !texts("LegalAttestation").isEmpty());
        refuseIf("AddRevInfo", resolver.isTrue(entries.get("AddRevInfo")));
        refuseIf("AppearanceFilter", true);
        requireReason(signing.reason());
        Certification level = certification().orElse(signing.certification());
        if (level != signing.certification()) {
            throw forbidden(
                    switch (level) {
                        case NOT_CERTIFIED -> Message.of("signing.seed-certification");
                        case NO_CHANGES -> Message.of("signing.seed-certification/none");
                        case FILLING -> Message.of("signing.seed-certification/fill");
                        case ANNOTATING -> Message.of("signing.seed-certification/annotate");
                    });
        }
        Dictionary stamp = resolver.dictionary(entries.get("TimeStamp"));
        if ((resolver.integer(stamp.get("Ff"), 0) & 1) != 0
                && signing.timestampServer().isEmpty()) {
            throw forbidden(Message.of("signing.seed-timestamp").with("address", resolver.text(stamp.get("URL"))));
        }
        if (entries.has("Cert")) {
            new CertificateSeed(resolver, resolver.dictionary(entries.get("Cert"))).require(identity);
        }
    }

    /** Returns the reasons that the form offers. A lone full stop stands for none. */
    public List<String> reasons() {
        List<String> reasons = texts("Reasons");
        return reasons.equals(List.of(".")) ? List.of() : reasons;
    }

    private void requireReason(String reason) {
        List<String> reasons = reasons();
        if (isFlagged("Reasons") && !(reasons.isEmpty() ? reason.isEmpty() : reasons.contains(reason))) {
            throw forbidden(
                    reasons.isEmpty()
                            ? Message.of("signing.seed-no-reason")
                            : Message.of("signing.seed-reason").with("reasons", reasons));
        }
    }

    /** Returns the kind of signature that the field is for, which binds without a flag. */
    public Optional<Certification> certification() {
        int level = resolver.integer(resolver.dictionary(entries.get("MDP")).get("P"), -1);
        return level >= 0 && level < Certification.values().length
                ? Optional.of(List.of(Certification.values()).get(level))
                : Optional.empty();
    }

    /** A mere wish for another format does not outweigh PAdES. */
    String format() {
        List<String> wanted = isBinding("SubFilter") ? texts("SubFilter") : List.of();
        return wanted.isEmpty()
                ? CADES
                : wanted.stream().filter(FORMATS::contains).findFirst().orElseThrow(() -> unsupported("SubFilter"));
    }

    DigestMethod digestMethod(DigestMethod usual) {
        List<String> wanted = texts("DigestMethod");
        if (wanted.isEmpty() || wanted.contains(usual.name())) {
            return usual;
        }
        for (DigestMethod method : DigestMethod.values()) {
            if (wanted.contains(method.name())) {
                return method;
            }
        }
        refuseIf("DigestMethod", true);
        return usual;
    }

    public boolean locksDocument() {
        Value wanted = entries.get("LockDocument");
        return isBinding("LockDocument") && (resolver.name(wanted).equals("true") || resolver.isTrue(wanted));
    }

    private List<String> texts(String key) {
        Value stated = resolver.resolve(entries.get(key));
        Array items =
                stated instanceof Name || stated instanceof ByteString ? Array.of(stated) : resolver.array(stated);
        return items.items().stream()
                .map(item -> resolver.resolve(item) instanceof Name name ? name.raw() : resolver.text(item))
                .toList();
    }

    private boolean isFlagged(String key) {
        return (resolver.integer(entries.get("Ff"), 0) >> FLAGGED.indexOf(key) & 1) != 0;
    }

    private boolean isBinding(String key) {
        return isFlagged(key) && entries.has(key);
    }

    private void refuseIf(String key, boolean isUnmet) {
        if (isUnmet && isBinding(key)) {
            throw unsupported(key);
        }
    }

    static PdfException unsupported(String entry) {
        return Refusals.unsupported(Message.of("signing.seed-unsupported").with("entry", entry));
    }

    static PdfException forbidden(Message message) {
        return new PdfException(PdfException.Kind.FORBIDDEN, message);
    }
}
