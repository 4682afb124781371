package org.inkfield.cli.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.geometry.Box;
import org.inkfield.reading.Glyph;
import org.inkfield.reading.PageText;
import org.inkfield.reading.Paragraph;
import org.inkfield.reading.TextLine;
import org.inkfield.reading.TextPart;
import org.inkfield.reading.TextSpan;
import org.inkfield.reading.UnmappedGlyphs;
import org.inkfield.reading.Word;

/** One page's text and matches as the members of JSON objects. */
record TextJson(PageText page, boolean isFromTop, boolean withGlyphs) {

    Map<String, Object> wholePage() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("page", page.number());
        json.put("width", round(page.width()));
        json.put("height", round(page.height()));
        json.put("text", page.text());
        json.put("paragraphs", page.paragraphs().stream().map(this::paragraph).toList());
        json.put("unmapped", unmapped(page.unmapped()));
        return json;
    }

    Map<String, Object> match(TextSpan match) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("page", match.page());
        json.put("text", match.text());
        json.put("boxes", match.boxes().stream().map(this::box).toList());
        return json;
    }

    static List<Map<String, Object>> unmapped(List<UnmappedGlyphs> fonts) {
        return fonts.stream().map(TextJson::font).toList();
    }

    private static Map<String, Object> font(UnmappedGlyphs font) {
        Map<String, Integer> codes = new LinkedHashMap<>();
        font.codes().forEach((code, count) -> codes.put(Integer.toUnsignedString(code), count));
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("font", font.font());
        json.put("count", font.count());
        json.put("codes", codes);
        return json;
    }

    private Map<String, Object> paragraph(Paragraph paragraph) {
        Map<String, Object> json = part(paragraph);
        json.put("lines", paragraph.lines().stream().map(this::line).toList());
        return json;
    }

    private Map<String, Object> line(TextLine line) {
        Map<String, Object> json = part(line);
        json.put("angle", round(line.angle()));
        json.put("rightToLeft", line.isRightToLeft());
        json.put("words", line.words().stream().map(this::word).toList());
        return json;
    }

    private Map<String, Object> word(Word word) {
        Map<String, Object> json = part(word);
        if (withGlyphs) {
            json.put("glyphs", word.glyphs().stream().map(this::glyph).toList());
        }
        return json;
    }

    private Map<String, Object> glyph(Glyph glyph) {
        Map<String, Object> json = part(glyph);
        double y = glyph.origin().y();
        json.put("origin", List.of(round(glyph.origin().x()), round(isFromTop ? page.height() - y : y)));
        json.put("code", Integer.toUnsignedLong(glyph.code()));
        json.put("mapped", glyph.isMapped());
        return json;
    }

    private Map<String, Object> part(TextPart part) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("text", part.text());
        json.put("box", box(part.box()));
        json.put("font", part.font());
        json.put("size", round(part.size()));
        return json;
    }

    /** Returns the corner nearest the origin, the width and the height. */
    List<Double> box(Box box) {
        double y = isFromTop ? page.height() - box.top() : box.y();
        return List.of(round(box.x()), round(y), round(box.width()), round(box.height()));
    }

    private static double round(double points) {
        return Math.rint(points * 100) / 100;
    }
}
