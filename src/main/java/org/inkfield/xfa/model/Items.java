package org.inkfield.xfa.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.field.Choice;
import org.inkfield.xfa.Element;
import org.inkfield.xfa.Property;

/** The choices of lists. A script adds them one by one, so they become part of the state when it ends. XFA 3.3, "items". */
final class Items {
    private final XfaModel model;
    private final Map<Container, List<Choice>> edited = new LinkedHashMap<>();

    Items(XfaModel model) {
        this.model = model;
    }

    @SuppressWarnings("unchecked")
    List<Choice> of(Container list) {
        List<Choice> choices = edited.get(list);
        choices = choices != null ? choices : (List<Choice>) model.state.get(list.node, Property.ITEMS);
        choices = choices != null ? choices : original(list);
        model.runner.charge(choices.size());
        return choices;
    }

    private List<Choice> original(Container list) {
        Element template = list.node.element();
        List<Element> columns = model.form.saved(list.node).children("items");
        if (columns.isEmpty() && template.child("bindItems") != Element.NONE) {
            return model.host.choices(list.node);
        }
        columns = columns.isEmpty() ? template.children("items") : columns;
        if (columns.isEmpty()) {
            return List.of();
        }
        Element last = columns.get(columns.size() - 1);
        boolean savesFirst = columns.get(0).attribute("save", "").equals("1");
        List<Element> labels = (savesFirst ? last : columns.get(0)).children();
        List<Element> values = (savesFirst ? columns.get(0) : last).children();
        List<Choice> choices = new ArrayList<>();
        for (int i = 0; i < labels.size(); i++) {
            choices.add(new Choice(
                    (i < values.size() ? values : labels).get(i).text(),
                    labels.get(i).text()));
        }
        return choices;
    }

    List<Choice> edit(Container list) {
        List<Choice> choices = edited.get(list);
        if (choices == null) {
            choices = new ArrayList<>(of(list));
            edited.put(list, choices);
        }
        return choices;
    }

    void add(Container list, String label, String value) {
        model.state.spend(label.length() + value.length());
        edit(list).add(new Choice(value, label));
    }

    void discard() {
        edited.clear();
    }

    void flush() {
        for (Container list : List.copyOf(edited.keySet())) {
            List<Choice> choices = List.copyOf(edit(list));
            edited.remove(list);
            if (model.host.permits(list, Property.ITEMS, choices)) {
                if (!choices.equals(of(list))) {
                    model.state.put(list.node, Property.ITEMS, choices);
                }
                model.host.show(list, Property.ITEMS);
            }
        }
    }
}
