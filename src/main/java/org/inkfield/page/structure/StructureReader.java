package org.inkfield.page.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.object.Name;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;

/** Answers questions about a document's structure tree, which may be absent or damaged. ISO 32000-2, 14.7. */
public final class StructureReader {
    /** The catalog's entry for the root, and the root's type. */
    public static final String ROOT = "StructTreeRoot";

    private static final int MOST_MAPPINGS = 8;

    private final Resolver resolver;
    private final Value root;

    public StructureReader(Resolver resolver, Dictionary catalog) {
        this.resolver = resolver;
        this.root = catalog.get(ROOT);
    }

    /** Returns whether a dictionary is a node of a structure tree, or has a key in its parent tree. */
    public static boolean isInTree(Dictionary dictionary) {
        return (dictionary.get("Type") instanceof Name type
                        && (type.raw().equals(ROOT) || type.raw().equals("StructElem")))
                || dictionary.has("StructParent")
                || dictionary.has("StructParents");
    }

    /** Returns an element's /K, which may be absent, one kid or an array. */
    static Array kidsOf(Resolver resolver, Dictionary element) {
        Value kids = element.get("K");
        return resolver.resolve(kids) instanceof Array array ? array : kids == Null.NULL ? Array.EMPTY : Array.of(kids);
    }

    public boolean isTagged() {
        return root instanceof Reference && !resolver.dictionary(root).isEmpty();
    }

    /**
     * Returns a page's replacement texts by marked-content identifier. Editors leave empty texts behind, and put
     * summaries on whole tables and sections, so only a real text counts, and only on an element with a single piece of
     * content. ISO 32000-2, 14.7.5.4 and 14.9.4.
     */
    public Map<Integer, String> actualTexts(Dictionary page) {
        Map<Integer, String> texts = new HashMap<>();
        int key = resolver.integer(page.get("StructParents"), -1);
        Value parents = resolver.dictionary(root).get("ParentTree");
        Array elements = key < 0 ? Array.EMPTY : resolver.array(NumberTree.find(resolver, parents, key));
        for (int id = 0; id < elements.size(); id++) {
            Dictionary element = resolver.dictionary(elements.get(id));
            String text = resolver.text(element.get("ActualText"));
            if (!text.isBlank() && kidsOf(resolver, element).size() <= 1) {
                texts.put(id, text);
            }
        }
        return texts;
    }

    /** Tells in reading order what the tree says of the pages' content, which leaves out the tags of annotations. */
    public void describeContent(Consumer<String> listener) {
        walk(node -> {
            List<Value> kids = kidsOf(resolver, node).items();
            List<Value> content =
                    kids.stream().filter(kid -> kid instanceof Int).toList();
            String said = resolver.text(node.get("ActualText")) + '\n' + resolver.text(node.get("Alt"));
            boolean speaks = !said.isBlank()
                    && !kids.stream().allMatch(kid -> resolver.dictionary(kid).has("Obj"));
            if (speaks || !content.isEmpty() || node.has("MCID")) {
                listener.accept(resolver.name(node.get("S")) + content + resolver.integer(node.get("MCID"), -1) + said);
            }
        });
    }

    /** Returns the place of each tagged annotation in reading order, from 0. */
    public Map<Reference, Integer> annotationOrder() {
        Map<Reference, Integer> order = new HashMap<>();
        walk(node -> {
            if (node.get("Obj") instanceof Reference annotation) {
                order.putIfAbsent(annotation, order.size());
            }
        });
        return order;
    }

    /** Returns whether the numbered headings start at the first level and skip none on the way down. */
    public boolean hasHeadingsInOrder() {
        List<Integer> levels = new ArrayList<>(List.of(0));
        walk(node -> {
            String role = role(node);
            if (role.length() == 2 && role.charAt(0) == 'H' && Character.isDigit(role.charAt(1))) {
                levels.add(role.charAt(1) - '0');
            }
        });
        for (int i = 1; i < levels.size(); i++) {
            if (levels.get(i) > levels.get(i - 1) + 1) {
                return false;
            }
        }
        return true;
    }

    /** Returns the language of the first element that names one, or else the tag of an undetermined language. */
    public String firstLanguage() {
        List<String> languages = new ArrayList<>();
        walk(node -> languages.add(resolver.text(node.get("Lang"))));
        return languages.stream().filter(tag -> !tag.isEmpty()).findFirst().orElse("und");
    }

    /** Returns an element's type, or the one that the role map gives for it. */
    public String role(Dictionary element) {
        Dictionary roles = resolver.dictionary(resolver.dictionary(root).get("RoleMap"));
        String role = resolver.name(element.get("S"));
        for (int step = 0; step < MOST_MAPPINGS && roles.has(role); step++) {
            role = resolver.name(roles.get(role));
        }
        return role;
    }

    /** Returns the element with a page's first content, or else the document's first element. */
    public Value firstElementOn(Dictionary page) {
        int key = resolver.integer(page.get("StructParents"), -1);
        Value parents = resolver.dictionary(root).get("ParentTree");
        for (Value element : key < 0 ? Array.EMPTY : resolver.array(NumberTree.find(resolver, parents, key))) {
            if (!resolver.dictionary(element).isEmpty()) {
                return element;
            }
        }
        return kidsOf(resolver, resolver.dictionary(root)).get(0);
    }

    /** Returns the number of indirect objects that the elements take. */
    int objectCount() {
        return walk(node -> {}).size();
    }

    /** Visits the nodes in reading order, and returns the references that it followed. */
    private Set<Reference> walk(Consumer<Dictionary> visitor) {
        Set<Reference> seen = new HashSet<>();
        Deque<Value> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Value next = pending.pop();
            Value node =
                    next instanceof Reference reference && !seen.add(reference) ? Null.NULL : resolver.resolve(next);
            if (node instanceof Array kids) {
                for (int i = kids.size() - 1; i >= 0; i--) {
                    pending.push(kids.get(i));
                }
            } else if (node instanceof Dictionary element) {
                visitor.accept(element);
                pending.push(element.get("K"));
            }
        }
        return seen;
    }
}
