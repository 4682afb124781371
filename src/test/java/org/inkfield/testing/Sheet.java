package org.inkfield.testing;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.inkfield.file.Edit;
import org.inkfield.font.embed.Embedder;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Reference;
import org.inkfield.object.Stream;
import org.inkfield.page.write.ContentWriter;
import org.inkfield.page.write.TextPainter;
import org.inkfield.typeset.Line;

/** A one-page PDF that typeset lines are painted on, with nothing between the test and the painter. */
public final class Sheet {
    public static final int SIDE = 800;

    private final Edit edit = TestPdf.of("<</Type/Catalog/Pages 2 0 R>>", "<</Type/Pages/Kids[3 0 R]/Count 1>>", "<<>>")
            .document()
            .edit();
    private final Embedder embedder = new Embedder(edit);
    private final ContentWriter content = new ContentWriter();

    public Sheet draw(Line line, double x, double y) {
        new TextPainter(content, embedder).draw(line, x, y).end();
        return this;
    }

    public String operators() {
        return new String(content.toByteArray(), StandardCharsets.ISO_8859_1);
    }

    /** Returns the fonts' dictionaries as they are saved, in the order of their first use. */
    public List<Dictionary> fonts() {
        embedder.flush();
        Dictionary fonts = edit.dictionary(content.resources().toDictionary().get("Font"));
        return fonts.keys().stream().map(key -> edit.dictionary(fonts.get(key))).toList();
    }

    /** Returns the embedded font programs, in the same order. */
    public List<byte[]> programs() {
        List<byte[]> programs = new ArrayList<>();
        for (Dictionary font : fonts()) {
            Dictionary descendant =
                    edit.dictionary(edit.array(font.get("DescendantFonts")).get(0));
            Dictionary descriptor = edit.dictionary(descendant.get("FontDescriptor"));
            Stream program = edit.stream(descriptor.get(descriptor.has("FontFile2") ? "FontFile2" : "FontFile3"));
            if (program != null) {
                programs.add(edit.bytes(program));
            }
        }
        return programs;
    }

    public byte[] save() {
        embedder.flush();
        edit.put(
                new Reference(3, 0),
                Dictionary.builder()
                        .name("Type", "Page")
                        .put("Parent", new Reference(2, 0))
                        .put("MediaBox", Array.ofNumbers(0, 0, SIDE, SIDE))
                        .put("Resources", content.resources().toDictionary())
                        .put("Contents", edit.add(Stream.of(Dictionary.EMPTY, content.toByteArray())))
                        .build());
        return TestPdf.save(edit.commit());
    }
}
