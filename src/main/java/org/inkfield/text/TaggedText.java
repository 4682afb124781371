package org.inkfield.text;

import java.util.Map;
import org.inkfield.file.Document;
import org.inkfield.page.PageNode;
import org.inkfield.page.structure.StructureReader;

/** The replacement texts that a structure tree gives a page's marked content. ISO 32000-2, 14.7.5.4 and 14.9.4. */
final class TaggedText {
    private TaggedText() {}

    /** Returns texts by marked-content identifier. */
    static Map<Integer, String> on(PageNode page, Document document) {
        return new StructureReader(document, document.catalog()).actualTexts(page.dictionary());
    }
}
