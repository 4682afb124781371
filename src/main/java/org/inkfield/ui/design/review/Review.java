package org.inkfield.ui.design.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import org.inkfield.field.FieldDesign;
import org.inkfield.field.Proposal;
import org.inkfield.form.model.FormField;
import org.inkfield.geometry.Point;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.design.model.Designing;
import org.inkfield.ui.document.session.Session;

/** The proposals of one tab, which the user keeps, rejects and corrects before they become fields. It needs no window. */
public final class Review {
    private static final Words WORDS = Words.of(Review.class);

    private final Session session;
    private final Designing designing;
    private final ReadOnlyObjectWrapper<List<Candidate>> candidates;
    private final IntegerProperty chosen = new SimpleIntegerProperty(-1);

    public Review(Session session, Designing designing) {
        this.session = session;
        this.designing = designing;
        candidates = new ReadOnlyObjectWrapper<>(session.state().get(CandidatesPart.CANDIDATES));
        session.stateProperty().addListener((state, before, now) -> {
            List<Candidate> next = now.get(CandidatesPart.CANDIDATES);
            if (next.size() != all().size()) {
                chosen.set(-1);
            }
            candidates.set(next);
        });
    }

    public List<Candidate> all() {
        return candidates.get();
    }

    public ReadOnlyObjectProperty<List<Candidate>> candidatesProperty() {
        return candidates.getReadOnlyProperty();
    }

    public boolean isOpen() {
        return !all().isEmpty();
    }

    public List<Candidate> kept() {
        return all().stream().filter(Candidate::kept).toList();
    }

    /** Returns the index of the proposal that is being looked at, or -1. */
    public IntegerProperty chosenProperty() {
        return chosen;
    }

    public Optional<Candidate> chosen() {
        return chosen.get() < 0 ? Optional.empty() : Optional.of(all().get(chosen.get()));
    }

    /** Returns the index of the proposal at a point, or -1. */
    public int at(int page, Point point) {
        return IntStream.range(0, all().size())
                .filter(index -> all().get(index).placement().page() == page
                        && all().get(index).placement().box().contains(point))
                .findFirst()
                .orElse(-1);
    }

    public void step(int steps) {
        if (isOpen()) {
            chosen.set(Math.floorMod(chosen.get() < 0 ? Math.min(0, steps) : chosen.get() + steps, all().size()));
        }
    }

    void begin(List<Proposal> proposals) {
        put("undo.detect", proposals.stream().map(Candidate::of).toList());
        step(1);
    }

    public void keep(int index, boolean keep) {
        replace(keep ? "undo.keep" : "undo.reject", index, all().get(index).keeping(keep));
    }

    /** Rejects the chosen proposal, or keeps it after all. */
    public void toggleChosen() {
        chosen().ifPresent(candidate -> keep(chosen.get(), !candidate.kept()));
    }

    public void keepAll(boolean keep) {
        put(
                keep ? "undo.keep" : "undo.reject",
                all().stream().map(each -> each.keeping(keep)).toList());
    }

    /**
     * Renames a proposal, or throws if the name is no name or would clash with a field's or another proposal's. A radio
     * button takes its group along, and joins a proposed group that has the name already.
     */
    public void rename(int index, String typed) {
        String name = FieldDesign.text(typed.strip()).name();
        Candidate renamed = all().get(index);
        if (name.equals(renamed.name())) {
            return;
        }
        Stream<String> proposed = all().stream()
                .filter(other -> !other.name().equals(renamed.name()))
                .filter(other ->
                        !(renamed.isRadio() && other.isRadio() && other.name().equals(name)))
                .map(Candidate::name);
        Optional<String> clash = Stream.concat(proposed, fieldNames())
                .filter(other -> (other + ".").startsWith(name + ".") || name.startsWith(other + "."))
                .findFirst();
        if (clash.isPresent()) {
            throw Refusals.invalidValue(Message.of("design.name-taken/window").with("name", clash.get()));
        }
        List<Candidate> next = new ArrayList<>(all());
        for (int i = 0; i < next.size(); i++) {
            Candidate each = next.get(i);
            if (each.name().equals(renamed.name())) {
                List<String> values = next.stream()
                        .filter(other -> other.name().equals(name))
                        .map(Review::value)
                        .toList();
                next.set(
                        i,
                        (values.contains(value(each))
                                        ? each.as(FieldDesign.Type.RADIO, free(value(each), values))
                                        : each)
                                .named(name));
            }
        }
        put("undo.rename", List.copyOf(next));
    }

    /** Returns the types that a proposal can take. Only printed cells make a comb. */
    public static List<FieldDesign.Type> typesFor(Candidate candidate) {
        return Stream.of(
                        FieldDesign.Type.TEXT,
                        FieldDesign.Type.MULTILINE,
                        FieldDesign.Type.COMB,
                        FieldDesign.Type.DATE,
                        FieldDesign.Type.NUMBER,
                        FieldDesign.Type.CHECK_BOX,
                        FieldDesign.Type.RADIO,
                        FieldDesign.Type.SIGNATURE)
                .filter(type ->
                        type != FieldDesign.Type.COMB || candidate.traits().cells() > 0)
                .toList();
    }

    /** Changes a proposal's type. A radio button leaves its group, and a new one stands for its present name. */
    public void retype(int index, FieldDesign.Type type) {
        Candidate old = all().get(index);
        if (type == old.traits().type()) {
            return;
        }
        Candidate changed = old.as(type, old.name().equals("Off") ? "off" : old.name());
        List<String> names =
                Stream.concat(all().stream().map(Candidate::name), fieldNames()).toList();
        if (Collections.frequency(names, old.name()) > 1) {
            changed = changed.named(free(old.name() + " " + value(old).replace('.', ' '), names));
        }
        replace("undo.retype", index, changed);
    }

    private Stream<String> fieldNames() {
        return designing.form().fields().stream().map(FormField::name);
    }

    private static String value(Candidate candidate) {
        return candidate.traits().details().value();
    }

    private static String free(String wanted, List<String> taken) {
        String free = wanted;
        for (int count = 2; taken.contains(free); count++) {
            free = wanted + " " + count;
        }
        return free;
    }

    /** Makes fields of the kept proposals, which ends the review. */
    public void accept() {
        List<Candidate> kept = kept();
        if (kept.isEmpty()) {
            discard();
            return;
        }
        designing.change(WORDS.get("undo.accept"), null, designer -> {
            kept.forEach(each -> designer.add(
                    each.design(), each.placement().page(), each.placement().box()));
            return List.of();
        });
    }

    public void discard() {
        put("undo.discard", List.of());
    }

    private void replace(String label, int index, Candidate changed) {
        List<Candidate> next = new ArrayList<>(all());
        next.set(index, changed);
        put(label, List.copyOf(next));
    }

    private void put(String label, List<Candidate> next) {
        session.change(WORDS.get(label), null, state -> state.with(CandidatesPart.CANDIDATES, next));
    }
}
