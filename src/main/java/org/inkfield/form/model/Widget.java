package org.inkfield.form.model;

import org.inkfield.annotation.Annotation;
import org.inkfield.field.FieldKind;
import org.inkfield.fieldtree.FieldFlag;
import org.inkfield.fieldtree.FieldNode;
import org.inkfield.file.Slot;
import org.inkfield.geometry.Box;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Matrix;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Resolver;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.jspecify.annotations.Nullable;

/**
 * One place where a field shows. Its layout space has the origin at the bottom left of its upright text and measures
 * {@link #width} by {@link #height}. ISO 32000-2, 12.5.6.19.
 */
public final class Widget {
    private static final Box NOWHERE = new Box(0, 0, 0, 0);

    private final Resolver resolver;
    private final FormField field;
    private final FieldNode node;
    private final Annotation annotation;
    private final int index;
    private final int position;
    private final Matrix pageToDisplay;
    private final boolean hidden;
    private final Box rectangle;
    private final int rotation;
    private final Value formAppearance;
    private final @Nullable Widget original;
    private final boolean hasNewFrame;

    /** Found out on first need; threads that race find the same. */
    private @Nullable Boolean hasMark;

    Widget(FieldReader reader, FormField field, FieldNode node, int position) {
        this.resolver = reader.resolver;
        this.field = field;
        this.node = node;
        this.annotation = new Annotation(resolver, node.dictionary());
        this.index = reader.nextWidgetIndex();
        this.position = position;
        this.pageToDisplay = reader.toDisplay(node.page());
        Box box = annotation.rectangle();
        this.rectangle = box != null ? box : NOWHERE;
        this.hidden = isNowhere() || !annotation.showsOnScreen();
        this.formAppearance = reader.formAppearance;
        this.original = null;
        this.hasNewFrame = false;
        Value stated = characteristics().get("R");
        int turn = stated != Null.NULL ? resolver.integer(stated, 0) : drawnTurn();
        this.rotation = turn % 90 == 0 ? Math.floorMod(turn, 360) : 0;
    }

    /** Makes a widget as scripts have changed it. */
    Widget(Widget original, FormField field, Dictionary entries, boolean hasNewFrame) {
        this.hasNewFrame = hasNewFrame;
        this.resolver = original.resolver;
        this.field = field;
        this.node = original.node.with(entries);
        this.annotation = new Annotation(resolver, entries);
        this.index = original.index;
        this.position = original.position;
        this.pageToDisplay = original.pageToDisplay;
        this.rectangle = original.rectangle;
        this.hidden = isNowhere() || !annotation.showsOnScreen();
        this.rotation = original.rotation;
        this.formAppearance = original.formAppearance;
        this.original = original;
    }

    /** Returns the widget as the document has it, which is this one unless it is from {@link FormValues#current}. */
    public Widget original() {
        return original != null ? original : this;
    }

    /** Returns whether a script has changed the widget or its field. */
    public boolean isChanged() {
        return original != null;
    }

    /** Returns whether a script has changed the border or the background. */
    public boolean hasNewFrame() {
        return hasNewFrame;
    }

    /** Returns whether the widget has no place on a page, whatever its flags say. */
    public boolean isNowhere() {
        return page() == 0 || rectangle.width() == 0 || rectangle.height() == 0;
    }

    Resolver resolver() {
        return resolver;
    }

    /** Returns the interactive form's /DA. */
    Value formAppearance() {
        return formAppearance;
    }

    /** Some producers keep text upright on a turned page by the appearance's matrix alone. */
    private int drawnTurn() {
        Stream drawn = pageToDisplay.a() > 0 || !field.showsText() ? null : appearance();
        if (drawn == null) {
            return 0;
        }
        Matrix matrix = resolver.matrix(drawn.dictionary().get("Matrix"));
        Matrix shown = matrix.then(pageToDisplay);
        boolean isUpright = shown.a() > 0 && shown.d() > 0;
        return isUpright ? 90 * (int) Math.round(Math.atan2(matrix.b(), matrix.a()) / (Math.PI / 2)) : 0;
    }

    public FormField field() {
        return field;
    }

    /** Returns the widget's place among all the form's widgets. */
    public int index() {
        return index;
    }

    /** Returns the widget's place among its field's. */
    public int position() {
        return position;
    }

    public FieldNode node() {
        return node;
    }

    public Slot slot() {
        return node.slot();
    }

    /** Returns the reference, or null where the widget is written inside another object. */
    public @Nullable Reference reference() {
        return node.slot().reference();
    }

    /** Returns the widget's own entries as they were read. */
    public Dictionary dictionary() {
        return node.dictionary();
    }

    /** Returns the widget's entry, or else its field's, or else one from further up. */
    public Value inherited(String key) {
        return node.inherited(key);
    }

    /** Returns the appearance characteristics, /MK. */
    public Dictionary characteristics() {
        return resolver.dictionary(node.dictionary().get("MK"));
    }

    /** Returns the page's number, or 0 where no page has the widget. */
    public int page() {
        return node.page();
    }

    /** Returns the place in the page's /Annots. */
    public int order() {
        return node.order();
    }

    /** Returns the rectangle in the page's user space. */
    public Box rectangle() {
        return rectangle;
    }

    /** Returns the rectangle on the page as displayed. */
    public Box box() {
        return page() == 0 ? rectangle : pageToDisplay.apply(rectangle);
    }

    /** Returns the counter-clockwise turn against the page's user space: 0, 90, 180 or 270. */
    public int rotation() {
        return rotation;
    }

    public double width() {
        return rotation % 180 == 0 ? rectangle.width() : rectangle.height();
    }

    public double height() {
        return rotation % 180 == 0 ? rectangle.height() : rectangle.width();
    }

    /** Returns the whole of layout space. */
    public Box layoutBox() {
        return new Box(0, 0, width(), height());
    }

    /** Returns the appearance stream's /Matrix: the turn, and the shift that keeps the box at the origin. */
    public Matrix turn() {
        Matrix turn = Matrix.rotation(rotation);
        Box turned = turn.apply(layoutBox());
        return turn.then(Matrix.translation(-turned.x(), -turned.y()));
    }

    /** Returns the way from layout space to the page as displayed. */
    public Matrix toDisplay() {
        return turn().then(Matrix.translation(rectangle.x(), rectangle.y())).then(pageToDisplay);
    }

    /** Returns whether text wraps here. Fields that only share a name each have their own flags. */
    public boolean isMultiline() {
        return has(FieldFlag.MULTILINE);
    }

    /** Returns the number of a comb's cells, and otherwise 0. */
    public int cells() {
        return has(FieldFlag.COMB) && !isMultiline() ? node.maxLength(resolver) : 0;
    }

    private boolean has(FieldFlag flag) {
        return field.kind() == FieldKind.TEXT && flag.isIn(node.flags(resolver));
    }

    /** Returns whether a check box or radio button came with an appearance that shows it on. */
    public boolean hasMark() {
        Boolean known = hasMark;
        if (known == null) {
            known = StoredLook.showsMark(resolver, this);
            hasMark = known;
        }
        return known;
    }

    /** Returns whether a viewer shows nothing of the widget on screen. */
    public boolean isHidden() {
        return hidden;
    }

    /** Returns whether a click asks for a picture, which is how Acrobat's image fields work. */
    public boolean importsIcon() {
        Value script = resolver.dictionary(dictionary().get("A")).get("JS");
        return field.kind() == FieldKind.PUSH_BUTTON && resolver.text(script).contains("buttonImportIcon");
    }

    /** Returns whether the widget shows on paper and not on screen. */
    public boolean onlyPrints() {
        return annotation.prints() && !annotation.showsOnScreen();
    }

    /** Returns the raw name of the state in which a check box or radio button is on, and otherwise an empty string. */
    public String onState() {
        return field.rules() instanceof ButtonRules buttons ? buttons.onState(position) : "";
    }

    /** Returns the stored appearance: a state's, or with an empty string the only one. */
    public @Nullable Stream appearance(String state) {
        return resolver.stream(annotation.appearance(state));
    }

    /** Returns the stored appearance that a viewer shows. */
    public @Nullable Stream appearance() {
        return resolver.stream(annotation.shownAppearance());
    }
}
