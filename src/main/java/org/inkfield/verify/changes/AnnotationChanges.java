package org.inkfield.verify.changes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.inkfield.annotation.Annotation;
import org.inkfield.annotation.Annotations;
import org.inkfield.geometry.Box;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Reference;
import org.inkfield.problem.Message;
import org.jspecify.annotations.Nullable;

/** Comments may come, change and go on one page, as long as they hide and uncover nothing. ISO 32000-2, 12.5.6.2. */
record AnnotationChanges(Comparison comparison, int page) {
    /** A redaction is none: it exists to hide. */
    private static final Set<String> COMMENTS = Set.of(
            "Text",
            "FreeText",
            "Line",
            "Square",
            "Circle",
            "Polygon",
            "PolyLine",
            "Highlight",
            "Underline",
            "Squiggly",
            "StrikeOut",
            "Stamp",
            "Caret",
            "Ink",
            "Popup",
            "FileAttachment",
            "Sound");

    /** With these a comment would act, or show only at times. */
    private static final List<String> ACTIVE = List.of("A", "AA", "PA", "JS", "OC");

    /** What a reply or a review changes, which leaves the look alone. */
    private static final Set<String> UNSEEN = Set.of("M", "Popup", "Open", "NM", "T", "Subj");

    void find() {
        List<Annotation> old =
                Annotations.on(comparison.signed, comparison.oldForm.pages().reference(page));
        List<Annotation> now =
                Annotations.on(comparison.current, comparison.newForm.pages().reference(page));
        Map<Integer, List<Integer>> places = new HashMap<>();
        for (int i = 0; i < old.size(); i++) {
            places.computeIfAbsent(number(old.get(i)), number -> new ArrayList<>())
                    .add(i);
        }
        List<Integer> order = new ArrayList<>();
        for (Annotation annotation : now) {
            Integer place = take(places.get(number(annotation)), old, annotation);
            if (place == null) {
                judge(null, annotation);
            } else {
                order.add(place);
                judge(old.get(place), annotation);
            }
        }
        places.values().forEach(gone -> gone.forEach(place -> judge(old.get(place), null)));
        if (isRestacked(order, old)) {
            comparison.found.other(Message.of("verify.restacked").with("page", page));
        }
    }

    private static int number(Annotation annotation) {
        Reference reference = annotation.reference();
        return reference == null ? 0 : reference.number();
    }

    /** One that is written straight into the list is known only by its entries. */
    private @Nullable Integer take(@Nullable List<Integer> candidates, List<Annotation> old, Annotation now) {
        for (int i = 0; candidates != null && i < candidates.size(); i++) {
            if (now.reference() != null
                    || comparison.sameness.isSame("", old.get(candidates.get(i)).stored(), now.stored())) {
                return candidates.remove(i);
            }
        }
        return null;
    }

    private void judge(@Nullable Annotation old, @Nullable Annotation now) {
        if (old != null && now != null && !comparison.sameness.isReachedAlike(old.stored(), now.stored())) {
            comparison.found.other(Message.of("verify.damaged-update"));
        }
        if (isWidgetOrNothing(old) && isWidgetOrNothing(now)) {
            return;
        }
        Dictionary before = old == null ? Dictionary.EMPTY : old.dictionary();
        Set<String> changed = comparison.sameness.changedKeys(
                before, now == null ? Dictionary.EMPTY : now.dictionary(), "StructParent");
        // Some producers list a field itself beside its widgets, where it shows nothing.
        boolean isBareField = before.has("FT") && !before.has("Subtype") && !before.has("Rect");
        if (changed.isEmpty() || (isBareField && Set.of("V", "I", "Ff").containsAll(changed))) {
            return;
        }
        boolean acts = now != null && ACTIVE.stream().anyMatch(changed::contains);
        for (Annotation each : new Annotation[] {old, now}) {
            if (each != null && (acts || !COMMENTS.contains(each.subtype()))) {
                comparison.found.other(
                        Message.of("verify.not-a-comment").with("page", page).with("type", each.subtype()));
                return;
            }
        }
        judgeComment(old, now, UNSEEN.containsAll(changed));
    }

    private void judgeComment(@Nullable Annotation old, @Nullable Annotation now, boolean looksAlike) {
        if (!looksAlike
                && now != null
                && (comparison.overdrawing.overdrawnBy(comparison.newForm, page, now) > 0
                        || comparison.overdrawing.hidesField(comparison.newForm, page, now))) {
            comparison.found.other(Message.of("verify.annotation-covers").with("page", page));
        } else if (!looksAlike && old != null && comparison.overdrawing.hiddenBy(comparison.oldForm, page, old) > 0) {
            comparison.found.other(Message.of("verify.annotation-uncovers").with("page", page));
        } else {
            (old == null ? comparison.found.annotated : comparison.found.reannotated).add(page);
        }
    }

    /** Widgets are judged with their fields. */
    private static boolean isWidgetOrNothing(@Nullable Annotation annotation) {
        return annotation == null
                || annotation.isWidget()
                || annotation.dictionary().isEmpty();
    }

    /** Returns whether two that overlap have changed places, so that the other is on top. */
    private static boolean isRestacked(List<Integer> order, List<Annotation> old) {
        int highest = -1;
        for (int i = 0; i < order.size(); i++) {
            for (int j = 0; order.get(i) < highest && j < i; j++) {
                if (order.get(j) > order.get(i)
                        && overlap(
                                old.get(order.get(i)).rectangle(),
                                old.get(order.get(j)).rectangle())) {
                    return true;
                }
            }
            highest = Math.max(highest, order.get(i));
        }
        return false;
    }

    private static boolean overlap(@Nullable Box one, @Nullable Box other) {
        return one != null && other != null && Ink.meet(one.inset(1), other.inset(1));
    }
}
