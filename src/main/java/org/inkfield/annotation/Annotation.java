package org.inkfield.annotation;

import org.inkfield.geometry.Box;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Matrix;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Resolver;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.page.PageGeometry;
import org.jspecify.annotations.Nullable;

/**
 * What annotations of every kind have in common. Entries are looked up when asked for. ISO 32000-2, 12.5.2.
 *
 * @param stored the reference to the annotation or its dictionary, whichever the page lists
 */
public record Annotation(Resolver resolver, Value stored) {
    /** The flag that new annotations get, so that they show on paper too. ISO 32000-2, 12.5.3. */
    public static final int PRINT = 1 << 2;

    public static final int HIDDEN = 1 << 1;
    public static final int NO_VIEW = 1 << 5;

    /** The flags ReadOnly, Locked and LockedContents. */
    public static final int UNCHANGEABLE = 1 << 6 | 1 << 7 | 1 << 9;

    private static final int NO_ROTATE = 1 << 4;

    /** Begins the dictionary of an appearance stream, which is a form XObject. ISO 32000-2, 8.10.2. */
    public static Dictionary.Builder appearanceEntries(Box box) {
        return Dictionary.builder()
                .name("Type", "XObject")
                .name("Subtype", "Form")
                .put("BBox", Array.of(box));
    }

    /** Returns the reference, or null for an annotation that is written straight into its page's list. */
    public @Nullable Reference reference() {
        return stored instanceof Reference reference ? reference : null;
    }

    public Dictionary dictionary() {
        return resolver.dictionary(stored);
    }

    public String subtype() {
        return resolver.name(dictionary().get("Subtype"));
    }

    public boolean isWidget() {
        return subtype().equals("Widget");
    }

    /** Returns the rectangle in the page's user space, or null if there is none. */
    public @Nullable Box rectangle() {
        return resolver.box(dictionary().get("Rect"));
    }

    /** Returns the rectangle on a page as displayed, or null if there is none. */
    public @Nullable Box box(PageGeometry page) {
        Box rectangle = rectangle();
        return rectangle == null ? null : page.toDisplay().apply(rectangle);
    }

    /** Returns whether the flags keep it off both screen and paper. */
    public boolean isHidden() {
        return hasAny(HIDDEN);
    }

    public boolean showsOnScreen() {
        return !hasAny(HIDDEN | NO_VIEW);
    }

    public boolean prints() {
        return hasAny(PRINT) && !isHidden();
    }

    /** Returns whether it stays upright on a turned page, pivoting on its top left corner. */
    public boolean staysUpright() {
        return hasAny(NO_ROTATE);
    }

    /**
     * Returns the way from an appearance, after its own matrix, to the page's user space, or null where it has no area.
     * ISO 32000-2, 12.5.5.
     *
     * @param fallback the box of an appearance that states none
     */
    public @Nullable Matrix placement(Stream appearance, Box fallback, PageGeometry page) {
        Box box = resolver.box(appearance.dictionary().get("BBox"));
        Box drawn = resolver.matrix(appearance.dictionary().get("Matrix")).apply(box != null ? box : fallback);
        Box to = rectangle();
        if (to == null || !(drawn.width() > 0 && drawn.height() > 0)) {
            return null;
        }
        Matrix fitted = Matrix.fitting(drawn, to);
        return staysUpright() ? fitted.then(uprighting(to, page)) : fitted;
    }

    /** Returns where it is painted on a page as displayed, which the turn of one that stays upright changes. */
    public @Nullable Box paintedBox(PageGeometry page) {
        Box to = rectangle();
        return to != null && staysUpright()
                ? uprighting(to, page).then(page.toDisplay()).apply(to)
                : box(page);
    }

    private static Matrix uprighting(Box to, PageGeometry page) {
        return Matrix.translation(-to.x(), -to.top())
                .then(Matrix.rotation(page.rotation()))
                .then(Matrix.translation(to.x(), to.top()));
    }

    private boolean hasAny(int flags) {
        return (resolver.integer(dictionary().get("F"), 0) & flags) != 0;
    }

    /** Returns the entry for the normal appearance that a viewer shows, or the null object. ISO 32000-2, 12.5.5. */
    public Value shownAppearance() {
        Value only = appearance("");
        return only != Null.NULL ? only : appearance(resolver.name(dictionary().get("AS")));
    }

    /** Returns the entry for a normal appearance: a state's, or with an empty string the only one. */
    public Value appearance(String state) {
        Value normal = resolver.dictionary(dictionary().get("AP")).get("N");
        if (resolver.resolve(normal) instanceof Dictionary states) {
            return states.get(state);
        }
        return state.isEmpty() && resolver.stream(normal) != null ? normal : Null.NULL;
    }
}
