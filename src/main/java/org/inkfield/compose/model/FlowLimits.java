package org.inkfield.compose.model;

import java.util.List;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/** Counts what one flow holds and makes, from Markdown or from code, and refuses it before a heap of 256 MB is full. */
public final class FlowLimits {
    public static final int DEEPEST = 50;
    public static final int MOST_CHARACTERS = 10_000_000;
    public static final int MOST_FIELDS = 10_000;

    private static final int LONGEST_PARAGRAPH = 1_000_000;
    private static final int MOST_PAGES = 10_000;
    private static final int MOST_PARTS = 400_000;

    private long characters;
    private int fields;
    private int parts;

    /** Counts all that can be known before any text is set. The parts are counted again as they are made. */
    public FlowLimits(FlowContent flowContent) {
        for (String text : List.of(flowContent.title, flowContent.subtitle, flowContent.author, flowContent.dateText)) {
            checkParagraph(text.length());
        }
        add(flowContent.blocks, 0);
        parts = 0;
    }

    /** Counts a footnote, once however often it is marked. */
    public void addNote(List<Block> blocks) {
        int made = parts;
        add(blocks, 0);
        parts = made;
    }

    private void add(List<Block> blocks, int depth) {
        checkDepth(depth);
        for (Block block : blocks) {
            addParts(1);
            if (block instanceof Block.Quote quote) {
                add(quote.blocks(), depth + 1);
            } else if (block instanceof Block.Panel panel) {
                add(panel.blocks(), depth + 1);
            } else if (block instanceof Block.ItemList list) {
                for (List<Block> item : list.items()) {
                    addParts(2);
                    add(item, depth + 1);
                }
            } else if (block instanceof Block.Table table) {
                for (List<Passage> row : table.rows()) {
                    addParts(1 + row.size());
                    row.forEach(this::add);
                }
            } else if (block instanceof Block.Listing listing) {
                addText(listing.passage().text());
            } else if (block instanceof Block.Heading heading) {
                add(heading.passage());
            } else if (block instanceof Block.Paragraph paragraph) {
                add(paragraph.passage());
            }
        }
    }

    private void add(Passage passage) {
        long before = characters;
        try {
            for (Inline inline : passage.inlines()) {
                if (inline instanceof Inline.Words words) {
                    addText(words.text());
                } else if (inline instanceof Inline.Figure figure) {
                    addText(figure.description());
                } else if (inline instanceof Inline.Field field) {
                    addText(field.design().label());
                    addText(field.design().defaultValue());
                    checkFields(++fields);
                }
            }
            checkParagraph(characters - before);
        } catch (PdfException e) {
            throw e.at(passage.place());
        }
    }

    /** Counts a text, such as one that is repeated on each page or for each line of a link. */
    public void addText(String text) {
        characters += text.length();
        checkCharacters(characters);
    }

    /** Counts things that stay in memory until the document is saved: tags, annotations and bookmarks. */
    public void addParts(int count) {
        parts += count;
        if (parts > MOST_PARTS) {
            throw Refusals.overLimit(Message.of("compose.too-many-parts").with("limit", MOST_PARTS));
        }
    }

    public static void checkCharacters(long count) {
        if (count > MOST_CHARACTERS) {
            throw Refusals.overLimit(Message.of("compose.too-many-characters").with("limit", MOST_CHARACTERS));
        }
    }

    public static void checkPages(int count) {
        if (count > MOST_PAGES) {
            throw Refusals.overLimit(Message.of("compose.too-many-pages").with("limit", MOST_PAGES));
        }
    }

    public static void checkParagraph(long length) {
        if (length > LONGEST_PARAGRAPH) {
            throw Refusals.overLimit(Message.of("markdown.paragraph-too-long").with("limit", LONGEST_PARAGRAPH));
        }
    }

    public static void checkFields(int count) {
        if (count > MOST_FIELDS) {
            throw Refusals.overLimit(Message.of("markdown.too-many-fields").with("limit", MOST_FIELDS));
        }
    }

    public static void checkDepth(int depth) {
        if (depth > DEEPEST) {
            throw Refusals.overLimit(Message.of("markdown.blocks-too-deep").with("limit", DEEPEST));
        }
    }
}
