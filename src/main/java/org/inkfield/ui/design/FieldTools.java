package org.inkfield.ui.design;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.inkfield.field.FieldDesign;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.document.feature.Tool;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The tools that draw fields, one for each type. */
final class FieldTools {
    private static final Map<FieldDesign.Type, Ikon> ICONS = new EnumMap<>(Map.of(
            FieldDesign.Type.TEXT, Feather.TYPE,
            FieldDesign.Type.MULTILINE, Feather.ALIGN_LEFT,
            FieldDesign.Type.COMB, Feather.COLUMNS,
            FieldDesign.Type.DATE, Feather.CALENDAR,
            FieldDesign.Type.NUMBER, Feather.HASH,
            FieldDesign.Type.CHECK_BOX, Feather.CHECK_SQUARE,
            FieldDesign.Type.RADIO, Feather.DISC,
            FieldDesign.Type.COMBO_BOX, Feather.CHEVRON_DOWN,
            FieldDesign.Type.LIST_BOX, Feather.LIST,
            FieldDesign.Type.SIGNATURE, Feather.EDIT_3));

    static List<Tool> all() {
        Words words = Words.of(FieldTools.class);
        return ICONS.entrySet().stream()
                .map(entry -> new Tool(
                        id(entry.getKey()), words.get(id(entry.getKey())), entry.getValue(), "", Modes.DESIGNING))
                .toList();
    }

    static Optional<FieldDesign.Type> typeOf(Tool tool) {
        return ICONS.keySet().stream()
                .filter(type -> id(type).equals(tool.id()))
                .findFirst();
    }

    /** Returns whether the tool stays chosen, because such fields come in rows. */
    static boolean repeats(FieldDesign.Type type) {
        return type == FieldDesign.Type.CHECK_BOX || type == FieldDesign.Type.RADIO;
    }

    private static String id(FieldDesign.Type type) {
        return "draw-" + type.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
