package org.inkfield.ui.markup.model;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.inkfield.annotation.item.Content;
import org.inkfield.annotation.item.Item;
import org.inkfield.annotation.item.ItemText;
import org.inkfield.detect.PrintedBox;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.ui.controls.editor.TextEditor;
import org.inkfield.ui.document.feature.PrintedBoxes;
import org.inkfield.ui.fill.profile.Dates;

/** Puts new items where the user points: inside the printed box that is there, or else at the point itself. */
public final class Placing {
    private static final double MARK = 11;
    private static final double PADDING = 3;
    private static final double CELL_WIDTH = 14;
    private static final int USUAL_CELLS = 8;
    /** A form prints these between its rows of boxes. */
    private static final String SEPARATORS = " -/.,:";

    private final Items items;
    private final ItemStyle style;
    private final PrintedBoxes printed;
    private Content.Shape lastShape = Content.Shape.CROSS;

    public Placing(Items items, ItemStyle style, PrintedBoxes printed) {
        this.items = items;
        this.style = style;
        this.printed = printed;
        items.onRowFull(this::carryOver);
    }

    public void text(int page, Point point) {
        Optional<PrintedBox> box = printed.at(page, point);
        if (box.isPresent()) {
            enter(page, box.get());
            return;
        }
        // The middle of the pointer's I-beam is the middle of the line.
        double height = ItemText.LEADING * style.size();
        begin(page, new Box(point.x(), point.y() - height / 2, 1, height), blank(style.size()));
    }

    /** Goes to what stands in a printed box, or starts typing in it. */
    public void enter(int page, PrintedBox target) {
        Optional<Item> present = itemIn(page, target.box());
        if (present.isPresent()) {
            items.edit(present.get());
            return;
        }
        Box box = target.box();
        double size = Math.max(ItemStyle.SMALLEST_TEXT, Math.min(style.size(), Math.floor(box.height() * 0.85)));
        if (target.cells() > 0) {
            begin(page, box, blank(size).spread(target.cells(), target.isAmount()));
            return;
        }
        double line = ItemText.LEADING * size;
        boolean tall = box.height() > 2 * line + PADDING;
        double bottom = tall ? box.top() - PADDING - line : box.center().y() - line / 2;
        begin(
                page,
                new Box(box.x() + PADDING, bottom, Math.max(size, box.width() - 2 * PADDING), line),
                tall ? blank(size).wrapped() : blank(size));
    }

    /** Starts text that is spread over the printed boxes at a point, or over a row of the usual size. */
    public void spread(int page, Point point) {
        if (printed.at(page, point).filter(box -> box.cells() > 0).isPresent()) {
            text(page, point);
        } else {
            spread(page, new Box(point.x(), point.y() - CELL_WIDTH / 2, USUAL_CELLS * CELL_WIDTH, CELL_WIDTH));
        }
    }

    /** Starts text that is spread over an area, in as many square cells as fit it. */
    public void spread(int page, Box area) {
        double height = Math.max(area.height(), 2 * ItemStyle.SMALLEST_TEXT);
        double pitch = printed.at(page, area.center())
                .filter(box -> box.cells() > 0)
                .map(box -> box.box().width() / box.cells())
                .orElse(height);
        int cells = (int) Math.max(1, Math.min(Math.round(area.width() / pitch), ItemStyle.MOST_CELLS));
        double size = Math.min(style.size(), Math.floor(height * 0.85));
        begin(
                page,
                new Box(area.x(), area.y(), Math.max(area.width(), size), height),
                blank(size).spread(cells, false));
    }

    public void mark(int page, Point point, Content.Shape shape) {
        lastShape = shape;
        Optional<Box> cell =
                printed.at(page, point).filter(box -> box.cells() > 0).map(box -> box.cellAt(point.x()));
        double side = cell.map(box -> 0.9 * Math.min(box.width(), box.height())).orElse(MARK);
        Point center = cell.map(Box::center).orElse(point);
        Box box = new Box(center.x() - side / 2, center.y() - side / 2, side, side);
        items.add(Item.create(page, box, new Content.Mark(shape, style.color())));
    }

    /** Marks the empty square that has the caret, as Space does in a check box. Returns whether there was one. */
    public boolean markSquare() {
        Optional<Item> square = items.selected()
                .filter(item -> item.content() instanceof Content.Text text
                        && text.cells() == 1
                        && text.text().isEmpty());
        square.ifPresent(item -> mark(item.page(), item.box().center(), lastShape));
        return square.isPresent();
    }

    /** Writes a date as the locale does; printed cells get only its digits. */
    public void date(int page, Point point, LocalDate date, Locale locale) {
        text(page, point);
        String written = Dates.numeric(date, locale);
        int cells = printed.at(page, point).map(PrintedBox::cells).orElse(0);
        if (cells == 0 || cells >= written.length()) {
            items.editor().ifPresent(editor -> {
                editor.selectAll();
                editor.paste(written);
            });
            return;
        }
        String digits = (cells == 6
                        ? written.replace("" + date.getYear(), ("" + date.getYear()).substring(2))
                        : written)
                .replaceAll("\\D", "");
        items.editor().ifPresent(TextEditor::selectAll);
        digits.chars().forEach(digit -> items.editor().ifPresent(editor -> editor.type(Character.toString(digit))));
    }

    /** Places a picture or a signature at its natural size, made smaller where the printed box or the page is. */
    public void picture(int page, Point point, SizedPicture picture) {
        Box size = items.pageSize(page);
        Box room = printed.at(page, point)
                .filter(box -> box.cells() == 0)
                .map(box -> box.box().inset(1))
                .orElse(new Box(
                        point.x() - size.width() / 4,
                        point.y() - size.height() / 4,
                        size.width() / 2,
                        size.height() / 2));
        picture(page, room, picture);
    }

    public void picture(int page, Box room, SizedPicture picture) {
        double width = picture.width();
        double height = picture.height();
        double scale = Math.min(1, Math.min(room.width() / width, room.height() / height));
        Point center = room.center();
        Box box =
                new Box(center.x() - width * scale / 2, center.y() - height * scale / 2, width * scale, height * scale);
        items.add(Item.create(page, box, picture.content()));
    }

    private Optional<Item> itemIn(int page, Box box) {
        return items.all().stream()
                .filter(item -> item.page() == page && standsIn(item, box))
                .findFirst();
    }

    /** Running text may outgrow its box, so its start counts and not its middle. */
    static boolean standsIn(Item item, Box box) {
        Box own = item.box();
        return box.contains(
                item.content() instanceof Content.Text text
                        ? new Point(
                                own.x() + Math.min(own.width() / 2, PADDING),
                                text.cells() > 0 ? own.center().y() : own.top() - text.size() / 2)
                        : own.center());
    }

    private Content.Text blank(double size) {
        return Content.Text.of("", size, style.color());
    }

    private void begin(int page, Box box, Content.Text text) {
        items.edit(items.fitted(Item.create(page, box, text)));
    }

    /** A printed row cannot grow: the key goes on in the row that continues it, or is refused. */
    private boolean carryOver(String typed) {
        Item item = items.selected().orElseThrow();
        List<PrintedBox> boxes = printed.on(item.page());
        PrintedBox row = boxes.stream()
                .filter(box -> box.cells() > 0 && standsIn(item, box.box()))
                .findFirst()
                .orElse(null);
        if (row == null) {
            return false;
        }
        boolean isSeparator = SEPARATORS.contains(typed);
        boolean goesOn = items.editor().filter(TextEditor::isAtEnd).isPresent() && (isSeparator || !row.isAmount());
        Optional<PrintedBox> next =
                boxes.stream().filter(other -> goesOn && row.leadsTo(other)).findFirst();
        next.ifPresentOrElse(box -> enter(item.page(), box), items::refuseKey);
        next.flatMap(box -> items.editor()).ifPresent(editor -> {
            editor.selectAll();
            if (!isSeparator) {
                editor.type(typed);
            }
        });
        return true;
    }
}
