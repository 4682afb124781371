package org.inkfield.batch;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.inkfield.data.json.Json;
import org.inkfield.geometry.Box;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.signing.Certification;
import org.inkfield.signing.Identity;
import org.inkfield.signing.Signing;
import org.inkfield.signing.field.Signer;
import org.jspecify.annotations.Nullable;

/**
 * What a job knows of signing, and its JSON. That names no address and no token's library, so a job from someone else can
 * neither reach the network nor run code.
 *
 * @param how null for a job that does not sign
 * @param wantsTimestamp whether it had a time stamp's address when it was saved
 */
record JobSigning(@Nullable Signing how, @Nullable Path keyFile, String keyName, boolean wantsTimestamp) {
    static final JobSigning NONE = new JobSigning(null, null, "", false);
    /** In the order of {@link Certification}. */
    private static final List<String> LEVELS = List.of("", "none", "fill", "annotate");

    JobSigning with(Signing signing) {
        return new JobSigning(signing, keyFile, keyName, wantsTimestamp);
    }

    /** Returns null where nothing is to be signed, and refuses to sign less than the job wants. */
    @Nullable
    Signer signer(@Nullable Identity identity) {
        if (identity == null) {
            if (how != null) {
                throw Refusals.invalidValue(Message.of("signing.job-needs-key"));
            }
            return null;
        }
        Signing signing = how == null ? Signing.invisibly() : how;
        if (wantsTimestamp && signing.timestampServer().isEmpty()) {
            throw Refusals.invalidValue(Message.of("signing.job-needs-timestamp"));
        }
        return new Signer(identity, signing);
    }

    /** Refuses to sign a field of the template, for a merged file that is flattened and so has none. */
    void requireNoField() {
        if (how != null && !how.field().isEmpty() && how.placement().isEmpty()) {
            throw Refusals.invalidValue(Message.of("signing.field-flattened").with("name", how.field()));
        }
    }

    static JobSigning read(Json json, Function<Json, Path> paths) {
        json.allowOnly(
                "key",
                "keyName",
                "field",
                "page",
                "x",
                "y",
                "width",
                "height",
                "certify",
                "reason",
                "location",
                "picture",
                "timestamp");
        String field = json.get("field").text("");
        Signing how = field.isEmpty() ? Signing.invisibly() : Signing.inField(field);
        if (json.has("page")) {
            var box = new Box(
                    json.get("x").number(0),
                    json.get("y").number(0),
                    json.get("width").number(0),
                    json.get("height").number(0));
            how = Signing.inNewField(field, json.get("page").integer(), box);
        }
        int level = LEVELS.indexOf(json.get("certify").text(""));
        if (level < 0) {
            throw json.get("certify")
                    .refusal(Message.of("signing.job-unknown-level").with("known", LEVELS.subList(1, LEVELS.size())));
        }
        how = how.withCertification(List.of(Certification.values()).get(level))
                .withReason(json.get("reason").text(""))
                .withLocation(json.get("location").text(""));
        return new JobSigning(
                json.has("picture") ? how.withPicture(paths.apply(json.get("picture"))) : how,
                json.has("key") ? paths.apply(json.get("key")) : null,
                json.get("keyName").text(""),
                json.has("timestamp") && json.get("timestamp").isTrue());
    }

    /** Returns no members for a job that does not sign. */
    Map<String, Object> toJson(Function<Path, String> spelling) {
        Map<String, Object> json = new LinkedHashMap<>();
        if (how != null) {
            json.put("key", keyFile == null ? "" : spelling.apply(keyFile));
            json.put("keyName", keyName);
            json.put("field", how.field());
            how.placement().ifPresent(place -> {
                json.put("page", place.page());
                json.put("x", place.box().x());
                json.put("y", place.box().y());
                json.put("width", place.box().width());
                json.put("height", place.box().height());
            });
            json.put("certify", LEVELS.get(List.of(Certification.values()).indexOf(how.certification())));
            json.put("reason", how.reason());
            json.put("location", how.location());
            json.put("picture", how.picture().map(spelling).orElse(""));
            json.put("timestamp", wantsTimestamp || how.timestampServer().isPresent());
            json.values().removeIf(""::equals);
        }
        return json;
    }
}
