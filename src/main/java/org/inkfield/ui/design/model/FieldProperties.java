package org.inkfield.ui.design.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.inkfield.field.FieldDesign;
import org.inkfield.form.design.FieldDesigner;
import org.inkfield.form.model.Widget;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Unit;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.markup.model.Lengths;

/** The properties that the selected fields have in common. Setting one sets it in them all. */
public final class FieldProperties {
    private static final Words WORDS = Words.of(FieldProperties.class);

    private final Designing designing;
    private final NewFields newFields;
    private final Supplier<Unit> unit;
    private List<Widget> read = List.of();
    private List<FieldDesign> designs = List.of();

    public FieldProperties(Designing designing, NewFields newFields, Supplier<Unit> unit) {
        this.designing = designing;
        this.newFields = newFields;
        this.unit = unit;
    }

    public List<Property> shown() {
        List<Widget> selected = designing.selected();
        boolean oneField = selected.stream().map(Widget::field).distinct().count() == 1;
        return Stream.of(Property.values())
                .filter(property -> !selected.isEmpty() && designs().stream().allMatch(property::appliesTo))
                .filter(property -> switch (property) {
                    case NAME -> oneField;
                    case EXPORT_VALUE, STARTS_ON -> selected.size() == 1;
                    default -> true;
                })
                .toList();
    }

    /** Returns the value, or nothing where the fields differ. */
    public Optional<String> get(Property property) {
        Stream<String> values = property.kind() == Property.Kind.LENGTH
                ? designing.selected().stream().map(widget -> Lengths.exact(length(property, widget.box()), unit.get()))
                : designs().stream().map(design -> PropertyText.get(property, design));
        List<String> distinct = values.distinct().toList();
        return distinct.size() == 1 ? Optional.of(distinct.get(0)) : Optional.empty();
    }

    /** Sets the value as one undo step, or throws the reason why not. */
    public void set(Property property, String text) {
        List<Widget> selected = designing.selected();
        if (selected.isEmpty() || get(property).equals(Optional.of(text))) {
            return;
        }
        String label = WORDS.get("undo.property", property.title());
        if (property.kind() == Property.Kind.LENGTH) {
            double length = Lengths.parse(text, unit.get());
            new FieldEdits(designing).put(label, null, box -> withLength(property, box, length));
            return;
        }
        designing.change(label, null, designer -> {
            for (Widget widget : selected) {
                FieldDesign before = designer.design(Designing.id(widget));
                FieldDesign after = PropertyText.set(property, before, text);
                boolean retyped = before.type() != after.type();
                designer.change(Designing.id(widget), retyped ? retyped(before, after, widget, designer) : after);
            }
            return Designing.ids(selected);
        });
    }

    /** A default rarely suits another type, and a button that leaves its group cannot keep the group's name. */
    private FieldDesign retyped(FieldDesign before, FieldDesign after, Widget widget, FieldDesigner designer) {
        boolean takesAnyText = after.type() == FieldDesign.Type.TEXT || after.type() == FieldDesign.Type.MULTILINE;
        FieldDesign design = newFields.dressed(
                after.withDefaultValue(takesAnyText && Property.DEFAULT.appliesTo(before) ? before.defaultValue() : "")
                        .withMaxLength(
                                before.type() == FieldDesign.Type.COMB && !takesAnyText ? 0 : before.maxLength()),
                widget.box());
        boolean leavesGroup =
                Property.STARTS_ON.appliesTo(before) && widget.field().widgets().size() > 1;
        return leavesGroup ? design.withName(NewFields.freeName(design.name(), designer)) : design;
    }

    private List<FieldDesign> designs() {
        if (!read.equals(designing.selected())) {
            read = designing.selected();
            designs = read.stream().map(designing::design).toList();
        }
        return designs;
    }

    private static double length(Property property, Box box) {
        return switch (property) {
            case X -> box.x();
            case Y -> box.y();
            case WIDTH -> box.width();
            default -> box.height();
        };
    }

    private static Box withLength(Property property, Box box, double length) {
        return new Box(
                property == Property.X ? length : box.x(),
                property == Property.Y ? length : box.y(),
                property == Property.WIDTH ? length : box.width(),
                property == Property.HEIGHT ? length : box.height());
    }
}
