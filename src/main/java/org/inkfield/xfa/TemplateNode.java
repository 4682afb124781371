package org.inkfield.xfa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What binding needs to know of a container in the template. XFA 3.3, "Template Reference". */
final class TemplateNode {
    /** The element's name: subform, field, exclGroup, area, subformSet, pageSet or pageArea. */
    final String element;

    final String name;
    final List<TemplateNode> children = new ArrayList<>();

    /** How it finds its data: once, none, global or dataRef. */
    String match = "once";

    String dataRef = "";

    /** Whether a named subform is left out of names and data, as an unnamed one is. */
    boolean scopeless;

    /** Whether a root subform's mergeMode is matchTemplate. */
    boolean matchesTemplate;

    int initialCount = 1;
    boolean repeatable;

    /** A field's widget, such as textEdit, numericEdit or checkButton. */
    String widget = "textEdit";

    boolean multiSelect;

    /** The source of a field's ui and para elements, which most fields of a form have in common. */
    String layout = "";

    /** A check button's values when on and when off. */
    List<String> items = List.of();

    /** The element that holds its value, such as text or decimal. */
    String valueType = "text";

    String defaultValue = "";
    boolean calculated;

    /** The picture clause by which it shows its value, and the locale that it has or inherits. */
    String picture = "";

    String locale = "";

    /** The picture clauses by which a person types its value, and by which the data spells it. */
    String editPicture = "";

    String bindPicture = "";

    /** The texts of its assist and caption, by element. */
    final Map<String, String> labels = new HashMap<>();

    /** All that the template says of it. */
    Element source = Element.NONE;

    /** The activities that it has scripts or other actions for, among them calculate and validate. */
    final List<String> activities = new ArrayList<>(0);

    TemplateNode(String element, String name) {
        this.element = element;
        this.name = name;
    }

    /** Tells whether it is bound to a value, as opposed to a group. */
    boolean isValued() {
        return element.equals("field") || isExclusiveGroup();
    }

    boolean isExclusiveGroup() {
        return element.equals("exclGroup");
    }

    boolean isGlobal() {
        return match.equals("global") && isValued();
    }

    /** Tells whether a person could give it a value. */
    boolean holdsValue() {
        return !widget.equals("button") && !widget.equals("signature") && !widget.equals("barcode");
    }

    /** Tells whether its value has other spellings than the one that is typed. */
    boolean isPictured() {
        return !picture.isEmpty()
                || !editPicture.isEmpty()
                || !bindPicture.isEmpty()
                || widget.equals("numericEdit")
                || widget.equals("dateTimeEdit")
                || (widget.equals("textEdit") && !valueType.equals("text") && !valueType.equals("exData"));
    }

    boolean isCheckButton() {
        return widget.equals("checkButton");
    }

    /** Tells whether it has a data node of its own. */
    boolean takesData() {
        if (match.equals("none") || widget.equals("button") || widget.equals("signature")) {
            return false;
        }
        return (isValued() || element.equals("subform")) && (match.equals("dataRef") || !(name.isEmpty() || scopeless));
    }

    String label() {
        for (String source : List.of("speak", "toolTip", "value")) {
            String label = labels.getOrDefault(source, "");
            if (!label.isEmpty()) {
                return label;
            }
        }
        return "";
    }

    String onValue() {
        return items.isEmpty() ? "1" : items.get(0);
    }

    String offValue() {
        return isCheckButton() && items.size() > 1 ? items.get(1) : "";
    }

    /** Returns the value that Acrobat shows while there is no data. */
    String initialValue() {
        for (TemplateNode member : children) {
            if (member.defaultValue.equals(member.onValue())) {
                return member.defaultValue;
            }
        }
        return defaultValue.isEmpty() ? offValue() : defaultValue;
    }
}
