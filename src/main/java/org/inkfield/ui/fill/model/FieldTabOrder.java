package org.inkfield.ui.fill.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.inkfield.field.FieldKind;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.form.model.Widget;
import org.inkfield.geometry.Box;

/** The widgets that Tab visits, in the form's own order. A radio group is one stop. */
final class FieldTabOrder {
    private final AcroForm form;
    private final List<Widget> order;

    private final Supplier<FormValues> present;

    /** The present values say which widgets scripts have opened or closed. */
    FieldTabOrder(AcroForm form, Supplier<FormValues> present) {
        this.form = form;
        this.present = present;
        order = FillRules.isFillable(form) ? form.tabOrder() : List.of();
    }

    boolean takesFocus(Widget widget) {
        return FillRules.takesFocus(present.get().current(widget));
    }

    /** Returns the fields that a person can fill, as they now are. */
    List<FormField> fields() {
        return order.stream()
                .filter(this::takesFocus)
                .map(widget -> present.get().current(widget.field()))
                .filter(FillRules::isEditable)
                .distinct()
                .toList();
    }

    /** Returns the first stop on a page or after it, or else the form's first. */
    Optional<Widget> first(int page, FormValues values) {
        return order.stream()
                .filter(widget -> widget.page() >= page && isStop(widget))
                .findFirst()
                .or(() -> order.stream().filter(this::isStop).findFirst())
                .map(widget -> entry(widget, values));
    }

    /** Returns the next or the previous stop, going round at the ends. */
    Optional<Widget> beside(Widget from, boolean forwards, FormValues values) {
        boolean inGroup = from.field().kind() == FieldKind.RADIO_GROUP
                && !widgets(from.field()).isEmpty();
        int start = order.indexOf(inGroup ? widgets(from.field()).get(0) : from);
        for (int i = 1; i <= order.size(); i++) {
            Widget widget = order.get(Math.floorMod(start + (forwards ? i : -i), order.size()));
            if (isStop(widget)
                    && (widget.field().kind() != FieldKind.RADIO_GROUP
                            || widgets(widget.field()).get(0).equals(widget))) {
                return Optional.of(entry(widget, values));
            }
        }
        return Optional.empty();
    }

    List<Widget> widgets(FormField field) {
        return order.stream()
                .filter(widget -> widget.field().equals(field) && takesFocus(widget))
                .toList();
    }

    /** Returns the widget by which a field is entered: in a radio group, the one that is on. */
    Widget entry(Widget widget, FormValues values) {
        FormField field = widget.field();
        return field.kind() != FieldKind.RADIO_GROUP
                ? widget
                : widgets(field).stream()
                        .filter(button -> field.isOn(button, values.get(field)))
                        .findFirst()
                        .orElse(widget);
    }

    /** Returns the empty field that goes on from a full one, as the month does from the day. */
    Optional<Widget> continuation(Widget full, FormValues values) {
        Box box = full.box();
        boolean isPart = full.field().isComb() || full.field().maxLength() <= 4;
        return beside(full, true, values).filter(next -> {
            double gap = next.box().x() - box.right();
            return isPart
                    && next.page() == full.page()
                    && next.field().maxLength() > 0
                    && values.get(next.field()).isEmpty()
                    && Math.abs(next.box().center().y() - box.center().y()) < box.height() / 3
                    && gap > -2
                    && gap < 1.6 * box.height();
        });
    }

    /** Plain Print, Clear and Submit buttons would only be in the way, but one with a script may be needed to go on. */
    private boolean isStop(Widget widget) {
        if (!takesFocus(widget) || widget.field().kind() != FieldKind.PUSH_BUTTON) {
            return takesFocus(widget);
        }
        return ButtonAction.of(widget, form).asksForPicture()
                || (present.get().isScripted() && ButtonAction.isScripted(widget, form));
    }
}
