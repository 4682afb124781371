package org.inkfield.ui.design.model;

import java.text.DecimalFormatSymbols;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.inkfield.detect.PrintedBox;
import org.inkfield.field.Choice;
import org.inkfield.field.FieldDesign;
import org.inkfield.field.FieldKind;
import org.inkfield.field.Placement;
import org.inkfield.field.Proposal;
import org.inkfield.form.design.FieldDesigner;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.object.Reference;
import org.inkfield.style.Align;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.controls.drag.Boxes;

/**
 * Adds fields: drawn ones, duplicates and pasted ones, each under a name of its own.
 *
 * @param locale decides how new date and number fields are written
 */
public record NewFields(Designing designing, Locale locale) {
    private static final Words WORDS = Words.of(NewFields.class);
    private static final double LINE = 20;
    private static final double TICK = 12;
    private static final double GAP = 8;
    private static final double MARGIN = 72;

    /** Returns the box of a field that is placed with a click: it starts at the point, or a tick is centred on it. */
    public static Box usualBox(FieldDesign.Type type, Point at) {
        Box size = switch (type) {
            case TEXT, COMB, COMBO_BOX -> new Box(0, 0, 160, LINE);
            case DATE, NUMBER, PUSH_BUTTON -> new Box(0, 0, 90, LINE);
            case MULTILINE -> new Box(0, 0, 240, 3 * LINE);
            case LIST_BOX -> new Box(0, 0, 160, 3 * LINE);
            case SIGNATURE -> new Box(0, 0, 180, 2 * LINE);
            case CHECK_BOX, RADIO -> new Box(-TICK / 2, 0, TICK, TICK);
        };
        return Boxes.moved(size, at.x(), at.y() + Math.min(LINE, size.height()) / 2 - size.height());
    }

    /** Adds a field with a border. A radio button joins the group of the selected one. */
    public void add(FieldDesign.Type type, int page, Box box) {
        add(usualDesign(type, box), page, box);
    }

    /** Adds a field that fills a printed box, which is border enough. */
    public void fill(FieldDesign.Type type, int page, PrintedBox printed) {
        boolean comb = printed.cells() > 1 && (type == FieldDesign.Type.TEXT || type == FieldDesign.Type.COMB);
        FieldDesign design =
                usualDesign(comb ? FieldDesign.Type.COMB : type, printed.box()).withBorder(FieldDesign.Border.NONE);
        add(comb ? design.withMaxLength(printed.cells()) : design, page, printed.box());
    }

    /** Adds a field without the mouse: under the selected ones, or else under the page's last. */
    public void addNext(FieldDesign.Type type, int currentPage) {
        List<Widget> selected = designing.selected();
        int page = selected.isEmpty() ? currentPage : selected.get(0).page();
        List<Widget> above = selected.isEmpty() ? designing.on(page) : selected;
        Box size = usualBox(type, new Point(0, 0));
        double left = above.isEmpty() ? MARGIN : Boxes.around(above).x();
        double top = above.isEmpty()
                ? designing.pageSize(page).top() - MARGIN
                : Boxes.around(above).y() - GAP;
        add(type, page, new Box(left, top - size.height(), size.width(), size.height()));
    }

    /** Returns the selected fields, to be pasted into any document. */
    public List<Proposal> copy() {
        return designing.selected().stream()
                .map(widget -> new Proposal(designing.design(widget), new Placement(widget.page(), widget.box())))
                .toList();
    }

    /** Repeats the selected fields below themselves. */
    public void duplicate() {
        if (!designing.selected().isEmpty()) {
            paste(
                    WORDS.get("undo.duplicate"),
                    copy(),
                    designing.selected().get(0).page());
        }
    }

    /** Puts copied fields in their old place on a page or, where that is taken, below it. */
    public void paste(List<Proposal> copied, int page) {
        if (!copied.isEmpty()) {
            paste(WORDS.get("undo.paste"), copied, page);
        }
    }

    private void paste(String label, List<Proposal> copied, int page) {
        List<Box> boxes = copied.stream().map(copy -> copy.placement().box()).toList();
        Box whole = boxes.stream().reduce(Box::union).orElseThrow();
        Box place = freePlace(whole, boxes.get(0), page);
        designing.change(label, null, designer -> {
            Map<String, List<FieldDesign>> groups = new HashMap<>();
            List<Reference> added = new ArrayList<>();
            for (Proposal copy : copied) {
                Box box = Boxes.moved(copy.placement().box(), place.x() - whole.x(), place.y() - whole.y());
                added.add(designer.add(renamed(copy.design(), copied.size() == 1, designer, groups), page, box));
            }
            return added;
        });
    }

    private Box freePlace(Box whole, Box first, int page) {
        Box size = designing.pageSize(page);
        List<Widget> present = designing.on(page);
        Box place = Boxes.onto(size, whole);
        // Each step needs a field in the way, so there are no more steps than fields.
        for (int step = 0; step < present.size(); step++) {
            Box tried = Boxes.moved(first, place.x() - whole.x(), place.y() - whole.y());
            if (present.stream().noneMatch(widget -> Boxes.same(widget.box(), tried))) {
                break;
            }
            Box below = Boxes.moved(place, 0, -place.height() - GAP);
            place = below.y() >= 0 ? below : Boxes.onto(size, Boxes.moved(place, GAP, GAP));
        }
        return place;
    }

    /** One radio button is one more of its group, while several are a group of their own. */
    private FieldDesign renamed(
            FieldDesign design, boolean alone, FieldDesigner designer, Map<String, List<FieldDesign>> groups) {
        if (design.type() != FieldDesign.Type.RADIO) {
            return design.withName(freeName(design.name(), designer));
        }
        if (alone && groupOf(design.name()).isPresent()) {
            return nextButton(design, groupOf(design.name()).orElseThrow());
        }
        List<FieldDesign> group = groups.computeIfAbsent(design.name(), name -> new ArrayList<>());
        FieldDesign button = design.withName(
                        group.isEmpty()
                                ? freeName(design.name(), designer)
                                : group.get(0).name())
                .withExportValue(numbered(
                        design.exportValue(),
                        tried -> group.stream().map(FieldDesign::exportValue).anyMatch(tried::equals)));
        group.add(button);
        return button;
    }

    private Optional<FormField> groupOf(String name) {
        return designing.form().fields().stream()
                .filter(field -> field.name().equals(name) && field.kind() == FieldKind.RADIO_GROUP)
                .findFirst();
    }

    private static FieldDesign nextButton(FieldDesign design, FormField group) {

        String value = numbered(
                design.exportValue(),
                tried -> group.options().stream()
                        .anyMatch(option -> option.value().equals(tried)));
        return design.withName(group.name()).withExportValue(value).withDefaultValue("");
    }

    private void add(FieldDesign design, int page, Box box) {
        Optional<FormField> group = designing.selected().stream()
                .map(Widget::field)
                .filter(field -> design.type() == FieldDesign.Type.RADIO && field.kind() == FieldKind.RADIO_GROUP)
                .findFirst();
        Box place = Boxes.onto(designing.pageSize(page), box);
        designing.change(WORDS.get("undo.add"), null, designer -> {
            FieldDesign named = group.map(field -> nextButton(design, field))
                    .orElseGet(() -> design.withName(freeName(design.name(), designer)));
            return List.of(designer.add(named, page, place));
        });
    }

    private FieldDesign usualDesign(FieldDesign.Type type, Box box) {
        FieldDesign design = FieldDesign.of(type, WORDS.get("name." + type) + " 1");
        return dressed(
                design.withFontSize(
                        Math.min(design.fontSize(), Math.max(Boxes.SMALLEST, Math.floor(box.height() - 2)))),
                box);
    }

    /** Gives a design what its type needs to be of use at once. */
    FieldDesign dressed(FieldDesign design, Box box) {
        return switch (design.type()) {
            case COMB ->
                design.maxLength() > 0
                        ? design
                        : design.withMaxLength((int) Math.max(
                                2, Math.round(box.width() / Math.max(TICK, 0.8 * box.height()))));
            case DATE -> design.withDatePattern(datePattern());
            case NUMBER ->
                design.withDecimals(2)
                        .withAlign(Align.RIGHT)
                        .withDecimalComma(
                                DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',');
            case RADIO -> design.withExportValue(WORDS.get("option", 1));
            case COMBO_BOX, LIST_BOX ->
                !design.options().isEmpty()
                        ? design
                        : design.withOptions(Stream.of(1, 2, 3)
                                .map(number -> WORDS.get("option", number))
                                .map(text -> new Choice(text, text))
                                .toList());
            default -> design;
        };
    }

    private String datePattern() {
        String usual = DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                FormatStyle.SHORT, null, IsoChronology.INSTANCE, locale);
        if (usual.indexOf('y') < usual.indexOf('d')) {
            return "yyyy-mm-dd";
        }
        return usual.indexOf('M') < usual.indexOf('d')
                ? "mm/dd/yyyy"
                : usual.contains(".") ? "dd.mm.yyyy" : "dd/mm/yyyy";
    }

    static String freeName(String wanted, FieldDesigner designer) {
        return numbered(wanted, designer::has);
    }

    /** Returns the wanted text or, where that is taken, counts on from the number at its end. */
    public static String numbered(String wanted, Predicate<String> taken) {
        Matcher ending = Pattern.compile("(?s)(.*?)([1-9]\\d{0,5})(\\]?)").matcher(wanted);
        boolean counts = ending.matches();
        String tried = wanted;
        for (int number = counts ? Integer.parseInt(ending.group(2)) + 1 : 2; taken.test(tried); number++) {
            tried = counts ? ending.group(1) + number + ending.group(3) : wanted + " " + number;
        }
        return tried;
    }
}
