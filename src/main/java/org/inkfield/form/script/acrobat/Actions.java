package org.inkfield.form.script.acrobat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.inkfield.fieldtree.FieldNode;
import org.inkfield.file.Document;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.format.BuiltIns;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Reference;
import org.inkfield.object.Value;
import org.inkfield.script.Script;
import org.jspecify.annotations.Nullable;

/** A form's actions, each read on first need and then shared by all threads. Equal scripts are compiled once. ISO 32000-2, 12.6. */
final class Actions {
    private static final int LONGEST_CHAIN = 1000;
    private static final int EXCLUDE = 1;
    private static final Set<String> OUTSIDE = Set.of("SubmitForm", "ImportData", "Launch", "URI", "GoToR", "GoToE");

    private final AcroForm form;
    private final Document document;
    private final Map<String, Action.Run> scripts = new ConcurrentHashMap<>();
    private final Map<Integer, List<Action>> ofWidgets = new ConcurrentHashMap<>();
    private final Map<Integer, List<Action>> ofPages = new ConcurrentHashMap<>();
    private volatile @Nullable List<Action> opening;
    private volatile @Nullable FieldNames names;
    private volatile @Nullable CalculationOrder order;

    Actions(AcroForm form) {
        this.form = form;
        this.document = form.document();
    }

    FieldNames names() {
        FieldNames known = names;
        if (known == null) {
            known = new FieldNames(form.fields());
            names = known;
        }
        return known;
    }

    CalculationOrder order() {
        CalculationOrder known = order;
        if (known == null) {
            known = new CalculationOrder(form, this);
            order = known;
        }
        return known;
    }

    /** The document's scripts, and then its open action. */
    List<Action> opening() {
        List<Action> known = opening;
        if (known == null) {
            known = new ArrayList<>();
            for (Value script : AcrobatScripts.documentScripts(document)) {
                known.addAll(chain(script));
            }
            known.addAll(chain(document.catalog().get("OpenAction")));
            opening = known;
        }
        return known;
    }

    List<Action> ofDocument(Trigger trigger) {
        return chain(document.dictionary(document.catalog().get("AA")).get(trigger.key));
    }

    /** A page's own actions come before those of its widgets on opening, and after them on closing. */
    List<Action> ofPage(int page, Trigger trigger) {
        boolean opens = trigger == Trigger.PAGE_OPEN;
        return ofPages.computeIfAbsent(opens ? page : -page, key -> {
            List<Action> all = new ArrayList<>();
            for (Widget widget : form.widgets()) {
                if (widget.page() == page) {
                    Dictionary triggers = widget.node().actions(document);
                    all.addAll(chain(triggers.get(opens ? "PO" : "PC")));
                    all.addAll(chain(triggers.get(opens ? "PV" : "PI")));
                }
            }
            Dictionary triggers = document.dictionary(
                    document.dictionary(form.pages().reference(page)).get("AA"));
            all.addAll(opens ? 0 : all.size(), chain(triggers.get(trigger.key)));
            return all;
        });
    }

    List<Action> of(FormField field, Trigger trigger) {
        int key = -1 - field.index() * Byte.MAX_VALUE - trigger.key.charAt(0);
        List<Action> known = ofWidgets.get(key);
        if (known == null) {
            known = chain(field.terminal().first().actions(document).get(trigger.key));
            ofWidgets.put(key, known);
        }
        return known;
    }

    List<Action> of(Widget widget, Trigger trigger) {
        int key = widget.index() * Byte.MAX_VALUE + trigger.key.charAt(0);
        List<Action> known = ofWidgets.get(key);
        if (known == null) {
            // An annotation's /A takes the place of its /U.
            boolean isActivation = trigger == Trigger.UP
                    && !document.dictionary(widget.inherited("A")).isEmpty();
            known = chain(
                    isActivation
                            ? widget.inherited("A")
                            : widget.node().actions(document).get(trigger.key));
            ofWidgets.put(key, known);
        }
        return known;
    }

    /** An action and those that follow it, depth first. One that comes round again ends its branch. */
    List<Action> chain(Value first) {
        List<Action> chain = new ArrayList<>(1);
        Set<Value> seen = new HashSet<>();
        Deque<Value> waiting = new ArrayDeque<>(List.of(first));
        for (int count = 0; !waiting.isEmpty() && count < LONGEST_CHAIN; count++) {
            Value next = waiting.pop();
            Dictionary entries = document.dictionary(next);
            if (entries.isEmpty() || (next instanceof Reference && !seen.add(next))) {
                continue;
            }
            Action action = read(entries);
            if (action != null) {
                chain.add(action);
            }
            List<Value> following = items(entries.get("Next"));
            for (int i = Math.min(following.size(), LONGEST_CHAIN) - 1; i >= 0; i--) {
                waiting.push(following.get(i));
            }
        }
        return chain;
    }

    /** Returns null for an action that only moves the view or plays something. */
    private @Nullable Action read(Dictionary action) {
        String type = action.has("S") ? document.name(action.get("S")) : "JavaScript";
        return switch (type) {
            case "JavaScript" -> script(document.text(action.get("JS")));
            case "ResetForm" -> new Action.Reset(resetFields(action));
            case "Hide" ->
                new Action.Hide(widgets(action.get("T")), !action.has("H") || document.isTrue(action.get("H")));
            case "Named" -> named(document.name(action.get("N")));
            case "SetOCGState" -> new Action.Lacking(type);
            default -> OUTSIDE.contains(type) ? new Action.Outside(type) : null;
        };
    }

    /** A named action, or a menu item that a script executes. */
    static @Nullable Action named(String name) {
        if (name.equals("Print")) {
            return new Action.Print();
        }
        boolean leaves = name.startsWith("Save")
                || name.contains("Mail")
                || List.of("Close", "Quit", "Open").contains(name);
        return leaves ? new Action.Outside(name) : null;
    }

    private @Nullable Action script(String source) {
        return BuiltIns.isBlank(source)
                ? null
                : scripts.computeIfAbsent(
                        source, key -> new Action.Run(Script.of(source), BuiltIns.soleFunction(source)));
    }

    List<FormField> resetFields(Dictionary action) {
        List<Value> listed = document.array(action.get("Fields")).items();
        var named = new BitSet();
        for (Value entry : listed) {
            names().below(name(entry)).forEach(field -> named.set(field.index()));
        }
        boolean excludes = listed.isEmpty() || (document.integer(action.get("Flags"), 0) & EXCLUDE) != 0;
        return form.fields().stream()
                .filter(field -> excludes != named.get(field.index()))
                .toList();
    }

    /** A reference to one of a field's widgets means that widget alone. */
    private List<Widget> widgets(Value targets) {
        List<Widget> widgets = new ArrayList<>();
        for (Value target : items(targets)) {
            List<Widget> all = names().below(name(target)).stream()
                    .flatMap(field -> field.widgets().stream())
                    .toList();
            List<Widget> meant = all.stream()
                    .filter(widget -> target.equals(widget.reference()))
                    .toList();
            widgets.addAll(meant.isEmpty() ? all : meant);
        }
        return widgets;
    }

    private String name(Value target) {
        return target instanceof Reference field && !document.dictionary(field).isEmpty()
                ? FieldNode.of(document, field).literalName()
                : document.text(target);
    }

    private List<Value> items(Value oneOrSeveral) {
        return document.resolve(oneOrSeveral) instanceof Array array ? array.items() : List.of(oneOrSeveral);
    }
}
