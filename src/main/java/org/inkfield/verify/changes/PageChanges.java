package org.inkfield.verify.changes;

import java.util.Set;
import java.util.TreeSet;
import org.inkfield.annotation.Annotations;
import org.inkfield.fieldtree.FieldNode;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Value;
import org.inkfield.page.PageTree;
import org.inkfield.page.structure.StructureReader;
import org.inkfield.problem.Message;

/** Nothing of a page may change but its annotations. ISO 32000-2, 7.7.3. */
record PageChanges(Comparison comparison) {
    void find() {
        PageTree old = comparison.oldForm.pages();
        PageTree now = comparison.newForm.pages();
        if (old.count() != now.count()) {
            comparison.found.other(Message.of("verify.page-count-changed")
                    .with("signed", old.count())
                    .with("now", now.count()));
        }
        Set<Integer> changed = new TreeSet<>();
        for (int number = 1; number <= Math.min(old.count(), now.count()); number++) {
            if (!isSame(old.withInherited(number), now.withInherited(number))) {
                changed.add(number);
            }
            new AnnotationChanges(comparison, number).find();
        }
        if (!changed.isEmpty()) {
            comparison.found.other(Message.of("verify.content-changed").with("pages", changed));
        }
    }

    private boolean isSame(Dictionary old, Dictionary now) {
        Dictionary used = UnusedFonts.without(comparison.signed, old, old.get("Contents"), comparison.current, now);
        // The tree above the page is compared from the catalog. A tagged page with annotations needs /Tabs.
        Set<String> changed = comparison.sameness.changedKeys(old, used, Annotations.KEY, FieldNode.PARENT, "Tabs");
        changed.removeIf(key -> key.equals("StructParents") && !old.has(key));
        Value parent = old.get(FieldNode.PARENT);
        return changed.isEmpty()
                && comparison.sameness.isReachedAlike(old.get(Annotations.KEY), now.get(Annotations.KEY))
                && (parent.equals(now.get(FieldNode.PARENT))
                        || comparison.sameness.isSame("", parent, now.get(FieldNode.PARENT)))
                && new StructureReader(comparison.signed, comparison.signed.catalog())
                        .actualTexts(old)
                        .equals(new StructureReader(comparison.current, comparison.current.catalog()).actualTexts(now));
    }
}
