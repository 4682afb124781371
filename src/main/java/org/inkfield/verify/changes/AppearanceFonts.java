package org.inkfield.verify.changes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.inkfield.file.Document;
import org.inkfield.form.model.Widget;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Null;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.jspecify.annotations.Nullable;

/** Tells whether a signed value that was drawn again is in fonts that can be believed. */
record AppearanceFonts(Comparison comparison) {
    private static final int MOST_FORMS = 64;

    /** Returns whether viewers supply a font's glyphs, and its codes have their usual meaning. */
    static boolean isStandard(Document document, Value font) {
        Dictionary entries = document.dictionary(font);
        Dictionary descriptor = document.dictionary(entries.get("FontDescriptor"));
        return Set.of("Type1", "TrueType").contains(document.name(entries.get("Subtype")))
                && !entries.has("ToUnicode")
                && descriptor.keys().stream().noneMatch(key -> key.startsWith("FontFile"));
    }

    /** A new font could draw any shape for a letter, unless viewers supply it. */
    boolean areKnown(Widget from, Widget to) {
        return areKnown(fonts(comparison.signed, from.appearance()), fonts(comparison.current, to.appearance()));
    }

    /** Tells the same of the fonts in some later resources. */
    boolean areKnownIn(Value resources) {
        List<Value> fonts = new ArrayList<>();
        addFonts(comparison.current, resources, fonts, new HashSet<>());
        return areKnown(new ArrayList<>(), fonts);
    }

    private boolean areKnown(List<Value> known, List<Value> later) {
        addFonts(comparison.signed, comparison.oldForm.dictionary().get("DR"), known, new HashSet<>());
        return later.stream()
                .allMatch(font -> isStandard(comparison.current, font)
                        || known.stream().anyMatch(each -> comparison.sameness.isSame("Resources", each, font)));
    }

    private static List<Value> fonts(Document document, @Nullable Stream appearance) {
        List<Value> fonts = new ArrayList<>();
        if (appearance != null) {
            addFonts(document, appearance.dictionary().get("Resources"), fonts, new HashSet<>());
        }
        return fonts;
    }

    private static void addFonts(Document document, Value resources, List<Value> fonts, Set<Value> seen) {
        Dictionary named = document.dictionary(document.dictionary(resources).get("Font"));
        named.keys().forEach(name -> fonts.add(named.get(name)));
        Dictionary forms = document.dictionary(document.dictionary(resources).get("XObject"));
        for (String name : forms.keys()) {
            if (seen.size() < MOST_FORMS && seen.add(forms.get(name))) {
                addFonts(document, document.dictionary(forms.get(name)).get("Resources"), fonts, seen);
            } else if (seen.size() >= MOST_FORMS) {
                fonts.add(Null.NULL);
            }
        }
    }
}
