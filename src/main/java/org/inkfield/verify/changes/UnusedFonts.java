package org.inkfield.verify.changes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.inkfield.file.Document;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Name;
import org.inkfield.object.Value;
import org.inkfield.page.Contents;

/**
 * LibreOffice's forms share one dictionary of fonts with their pages, so a font that filling adds to the form turns up in
 * the pages' resources. That is harmless unless the content names it. ISO 32000-2, 7.8.3.
 */
final class UnusedFonts {
    private UnusedFonts() {}

    /** Returns the later entries of a page or a form XObject, less the added fonts if its content uses none of them. */
    static Dictionary without(Document signed, Dictionary old, Value content, Document current, Dictionary now) {
        if (!old.has("Resources")) {
            return now;
        }
        Dictionary resources = current.dictionary(now.get("Resources"));
        Dictionary known =
                signed.dictionary(signed.dictionary(old.get("Resources")).get("Font"));
        Dictionary fonts = current.dictionary(resources.get("Font"));
        List<String> added =
                fonts.keys().stream().filter(name -> !known.has(name)).toList();
        if (added.isEmpty() || known.isEmpty() || names(signed, old, content, added)) {
            return now;
        }
        for (String name : added) {
            fonts = fonts.without(name);
        }
        return now.with("Resources", resources.with("Font", fonts));
    }

    /** Readers look a name that a form XObject or a pattern lacks up in the resources around it. */
    private static boolean names(Document document, Dictionary holder, Value content, List<String> fonts) {
        Set<String> used = new HashSet<>();
        Set<Value> seen = new HashSet<>();
        Deque<Value> pending = new ArrayDeque<>(List.of(content));
        addPainted(document, holder, pending);
        while (!pending.isEmpty()) {
            Value next = pending.pop();
            if (seen.add(next)) {
                boolean isRead = Contents.scan(document, next, (operator, operands) -> {
                    if (operator.equals("Tf") && !operands.isEmpty() && operands.get(0) instanceof Name name) {
                        used.add(name.raw());
                    }
                });
                if (!isRead) {
                    return true;
                }
                addPainted(document, document.dictionary(next), pending);
            }
        }
        return fonts.stream().anyMatch(used::contains);
    }

    private static void addPainted(Document document, Dictionary holder, Deque<Value> pending) {
        for (String category : List.of("XObject", "Pattern")) {
            Dictionary named = document.dictionary(
                    document.dictionary(holder.get("Resources")).get(category));
            for (String name : named.keys()) {
                if (document.dictionary(named.get(name)).has("BBox")) {
                    pending.push(named.get(name));
                }
            }
        }
    }
}
