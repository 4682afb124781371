package org.inkfield.signing.field;

import org.inkfield.annotation.item.Content;
import org.inkfield.annotation.item.PenStrokes;
import org.inkfield.file.Edit;
import org.inkfield.form.FormReset;
import org.inkfield.form.model.Widget;
import org.inkfield.geometry.Box;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Matrix;
import org.inkfield.object.Resolver;
import org.inkfield.object.Stream;
import org.inkfield.page.image.Picture;
import org.inkfield.page.write.ContentWriter;
import org.jspecify.annotations.Nullable;

/** A picture or pen strokes that a signature shows. */
public interface Handwriting {
    /** Paints it as large as it fits, in the middle of the room. */
    void paint(Edit edit, ContentWriter out, Box room);

    static Handwriting of(Picture picture) {
        return (edit, out, room) -> picture.paint(out, picture.addTo(edit), picture.fit(room));
    }

    /** Takes strokes with the size at which they keep their shape. */
    static Handwriting of(Content.Ink ink, double width, double height) {
        Box box = new Box(0, 0, width, height);
        PenStrokes strokes = PenStrokes.of(ink, box);
        return (edit, out, room) -> {
            out.save().transform(fitting(box.inset(-strokes.width()), room));
            out.strokeColor(strokes.color()).lineWidth(strokes.width()).roundLines();
            strokes.path().trace(Matrix.IDENTITY, out);
            out.stroke().restore();
        };
    }

    /** Returns the picture that was put in a field before, which signing should not wipe out, or null. */
    static @Nullable Handwriting placedIn(Resolver resolver, Widget widget) {
        Stream shown = widget.appearance();
        Dictionary resources = shown == null
                ? Dictionary.EMPTY
                : resolver.dictionary(shown.dictionary().get("Resources"));
        Dictionary parts = resolver.dictionary(resources.get("XObject"));
        for (String key : parts.keys()) {
            Stream part = resolver.stream(parts.get(key));
            Box box = part != null && part.dictionary().has(FormReset.PICTURE)
                    ? resolver.box(part.dictionary().get("BBox"))
                    : null;
            if (box != null && box.width() > 0 && box.height() > 0) {
                return (edit, out, room) -> out.save()
                        .transform(fitting(box, room))
                        .paint(parts.get(key))
                        .restore();
            }
        }
        return null;
    }

    private static Matrix fitting(Box from, Box room) {
        double scale = Math.min(room.width() / from.width(), room.height() / from.height());
        return Matrix.translation(-from.center().x(), -from.center().y())
                .then(Matrix.scaling(scale, scale))
                .then(Matrix.translation(room.center().x(), room.center().y()));
    }
}
