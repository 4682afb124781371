package org.inkfield.ui.design.review;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.inkfield.data.json.Json;
import org.inkfield.data.json.JsonText;
import org.inkfield.field.FieldDesign;
import org.inkfield.field.Placement;
import org.inkfield.file.Document;
import org.inkfield.geometry.Box;
import org.inkfield.io.Refusals;
import org.inkfield.page.Draft;
import org.inkfield.problem.Message;
import org.inkfield.style.Align;
import org.inkfield.ui.document.session.StatePart;

/** A review as a part of the session's state, so that it is undone and recovered. It is never written into a PDF. */
public enum CandidatesPart implements StatePart<List<Candidate>> {
    CANDIDATES;

    private static final int VERSION = 2;

    @Override
    public String id() {
        return "proposals";
    }

    @Override
    public List<Candidate> read(Document document) {
        return List.of();
    }

    @Override
    public void write(List<Candidate> initial, List<Candidate> value, Draft draft) {}

    @Override
    public void flatten(List<Candidate> initial, List<Candidate> value, Draft draft) {}

    @Override
    public byte[] store(List<Candidate> value) {
        Map<String, Object> whole = Map.of(
                "version",
                VERSION,
                "proposals",
                value.stream().map(CandidatesPart::encode).toList());
        return JsonText.pretty(whole).getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public List<Candidate> restore(List<Candidate> initial, byte[] stored) {
        Json whole = Json.parse(new String(stored, StandardCharsets.UTF_8));
        if (whole.get("version").integer() > VERSION) {

            throw Refusals.unsupported(Message.of("window.later-recovery-file"));
        }
        return whole.get("proposals").items().stream()
                .map(CandidatesPart::decode)
                .toList();
    }

    private static Map<String, Object> encode(Candidate candidate) {
        Box box = candidate.placement().box();
        Candidate.Traits traits = candidate.traits();
        Candidate.Details details = traits.details();
        return Map.of(
                "page",
                candidate.placement().page(),
                "box",
                List.of(box.x(), box.y(), box.width(), box.height()),
                "type",
                traits.type().name(),
                "label",
                traits.label(),
                "cells",
                traits.cells(),
                "size",
                traits.fontSize(),
                "align",
                traits.align().name(),
                "name",
                candidate.name(),
                "kept",
                candidate.kept(),
                "details",
                Map.of(
                        "value",
                        details.value(),
                        "date",
                        details.datePattern(),
                        "decimals",
                        details.decimals(),
                        "comma",
                        details.decimalComma(),
                        "doubtful",
                        details.doubtful()));
    }

    private static Candidate.Details details(Json stored) {
        return new Candidate.Details(
                stored.get("value").text(),
                stored.get("date").text(),
                stored.get("decimals").integer(),
                stored.get("comma").isTrue(),
                stored.get("doubtful").isTrue());
    }

    private static Candidate decode(Json stored) {
        double[] box =
                stored.get("box").items().stream().mapToDouble(Json::number).toArray();
        return new Candidate(
                new Placement(stored.get("page").integer(), new Box(box[0], box[1], box[2], box[3])),
                new Candidate.Traits(
                        FieldDesign.Type.valueOf(stored.get("type").text()),
                        stored.get("label").text(),
                        stored.get("cells").integer(),
                        stored.get("size").number(),
                        Align.valueOf(stored.get("align").text()),
                        stored.has("details") ? details(stored.get("details")) : Candidate.Details.NONE),
                stored.get("name").text(),
                stored.get("kept").isTrue());
    }
}
