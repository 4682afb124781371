package org.inkfield.form.design;

import org.inkfield.field.FieldDesign;
import org.inkfield.font.FontChain;
import org.inkfield.font.FontLibrary;
import org.inkfield.font.pdf.PdfFont;
import org.inkfield.form.model.Spellings;
import org.inkfield.format.FieldScripts;
import org.inkfield.io.Refusals;
import org.inkfield.object.ByteString;
import org.inkfield.object.Null;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;
import org.inkfield.typeset.Typesetter;

/** Checks a design's default value and gives it the form that a field stores. */
final class Defaults {
    /** Returns the /DV of a text or choice field. */
    static Value stored(Resolver resolver, FieldDesign design) {
        String text = design.defaultValue();
        if (text.isEmpty()) {
            return Null.NULL;
        }
        return switch (design.type()) {
            case TEXT, MULTILINE, COMB, DATE, NUMBER -> ByteString.ofText(typed(resolver, design));
            case COMBO_BOX, LIST_BOX -> ByteString.ofText(chosen(design));
            case CHECK_BOX, RADIO, SIGNATURE, PUSH_BUTTON -> Null.NULL;
        };
    }

    /** Returns whether a check box or radio button starts on. A radio button may be given its group's default. */
    static boolean startsOn(FieldDesign design) {
        String text = design.defaultValue();
        boolean on = text.equals(design.exportValue()) || text.equalsIgnoreCase("true");
        if (!on && !text.isEmpty() && !text.equalsIgnoreCase("false") && design.type() == FieldDesign.Type.CHECK_BOX) {
            throw Refusals.invalidValue(Message.of("design.default-not-a-state").with("value", text));
        }
        return on;
    }

    /** Refuses a default or an option that no font can draw, now rather than when the document is saved. */
    static void requireGlyphs(FieldDesign design, FontLibrary fonts) {
        FontChain chain = fonts.chain(PdfFont.standard("Helvetica"));
        Typesetter.shape(design.defaultValue(), chain).requireGlyphs();
        design.options()
                .forEach(option -> Typesetter.shape(option.label(), chain).requireGlyphs());
    }

    private static String typed(Resolver resolver, FieldDesign design) {
        Value actions = FieldEntries.of(design).get("AA");
        String raw = FieldScripts.read(resolver, resolver.dictionary(actions)).accept(design.defaultValue());
        int limit = FieldEntries.maxLength(design);
        if (limit > 0 && raw.codePointCount(0, raw.length()) > limit) {
            throw Refusals.invalidValue(Message.of("design.default-too-long")
                    .with("value", design.defaultValue())
                    .with("limit", limit));
        }
        return raw;
    }

    private static String chosen(FieldDesign design) {
        String text = design.defaultValue();
        int option = Spellings.exact(design.options(), text);
        if (option >= 0) {
            return design.options().get(option).value();
        }
        if (design.isEditable() && design.type() == FieldDesign.Type.COMBO_BOX) {
            return text;
        }
        throw Refusals.invalidValue(Message.of("design.default-not-an-option").with("value", text));
    }
}
