package org.inkfield.xfa.model;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.field.Choice;
import org.inkfield.script.Arguments;
import org.inkfield.script.HostFunction;
import org.inkfield.script.Values;
import org.inkfield.xfa.Element;
import org.inkfield.xfa.FormNode;
import org.jspecify.annotations.Nullable;

/** The properties and methods of a field or an exclusive group that have to do with its value and its choices. */
final class FieldMembers {
    private FieldMembers() {}

    static @Nullable Object get(Container field, String key) {
        FieldValues values = field.model.values;
        return switch (key) {
            case "rawValue" -> values.raw(field);
            case "formattedValue" -> formatted(field);
            case "editValue" -> field.pictures().edited(values.watch(field));
            case "isNull" -> values.watch(field).isEmpty();
            case "selectedMember" -> (HostFunction) given -> selectedMember(field, given);
            default -> ofList(field, key);
        };
    }

    private static @Nullable Object ofList(Container list, String key) {
        Items items = list.model.items;
        return switch (key) {
            case "length" -> (double) items.of(list).size();
            case "selectedIndex" -> (double) selectedIndex(list);
            case "clearItems" -> Node.action(given -> items.edit(list).clear());
            case "addItem" ->
                Node.action(
                        given -> items.add(list, Node.text(given.get(0)), Node.text(given.get(given.has(1) ? 1 : 0))));
            case "setItems" -> Node.action(given -> setItems(list, given));
            case "deleteItem" ->
                (HostFunction) given ->
                        item(list, given) != null && items.edit(list).remove(Node.integer(given.get(0))) != null;
            case "getDisplayItem", "getSaveItem" ->
                (HostFunction) given -> {
                    Choice item = item(list, given);
                    return item == null ? null : key.equals("getSaveItem") ? item.value() : item.label();
                };
            case "boundItem" -> (HostFunction) given -> bound(list, Node.text(given.get(0)));
            case "getItemState" ->
                (HostFunction) given -> {
                    Choice item = item(list, given);
                    return item != null && selected(list).contains(item.value());
                };
            case "setItemState" -> Node.action(given -> setItemState(list, given));
            default -> Values.ABSENT;
        };
    }

    static boolean set(Container field, String key, @Nullable Object value) {
        switch (key) {
            case "rawValue" -> field.setValue(value);
            case "formattedValue", "editValue" ->
                field.setValue(bound(field, field.pictures().canonical(Node.text(value))));
            case "selectedIndex" -> {
                List<Choice> all = field.choices();
                int index = Node.integer(value);
                field.setValue(index >= 0 && index < all.size() ? all.get(index).value() : null);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private static String formatted(Container field) {
        String value = field.model.values.watch(field);
        int index = field.node.widget().equals("choiceList") ? selectedIndex(field) : -1;
        return index >= 0
                ? field.choices().get(index).label()
                : field.pictures().formatted(value);
    }

    private static @Nullable Object selectedMember(Container group, Arguments given) {
        for (FormNode button : group.members()) {
            if (given.has(0) && button.element().name().equals(Node.text(given.get(0)))) {
                group.setValue(button.onValue());
            }
        }
        String value = group.model.values.watch(group);
        return Node.first(group.members().stream()
                .filter(button -> button.onValue().equals(value))
                .map(group.model::container)
                .toList());
    }

    private static List<String> selected(Container list) {
        return list.model.values.watch(list).lines().toList();
    }

    private static int selectedIndex(Container list) {
        List<String> selected = selected(list);
        List<Choice> all = list.choices();
        for (int i = 0; i < all.size(); i++) {
            if (selected.contains(all.get(i).value())) {
                return i;
            }
        }
        return -1;
    }

    private static @Nullable Choice item(Container list, Arguments given) {
        List<Choice> all = list.choices();
        int index = Node.integer(given.get(0));
        return index >= 0 && index < all.size() ? all.get(index) : null;
    }

    private static String bound(Container list, String label) {
        for (Choice item : list.choices()) {
            if (item.label().equals(label)) {
                return item.value();
            }
        }
        return label;
    }

    private static void setItems(Container list, Arguments given) {
        String all = Node.text(given.get(0));
        String[] texts = all.isEmpty() ? new String[0] : all.split(",", -1);
        int columns = Node.integer(given.get(1)) == 2 ? 2 : 1;
        list.model.items.edit(list).clear();
        for (int i = 0; i + columns <= texts.length; i += columns) {
            list.model.items.add(list, texts[i], texts[i + columns - 1]);
        }
    }

    private static void setItemState(Container list, Arguments given) {
        Choice item = item(list, given);
        if (item == null) {
            return;
        }
        Element widget = list.node.element().child("ui").child("choiceList");
        boolean isOn = Node.integer(given.get(1)) != 0;
        List<String> chosen = new ArrayList<>(selected(list));
        chosen.removeIf(value -> value.equals(item.value())
                || (isOn && !widget.attribute("open", "").equals("multiSelect")));
        chosen.addAll(isOn ? List.of(item.value()) : List.of());
        list.setValue(String.join("\n", chosen));
    }
}
