package org.inkfield.page.assembly;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.inkfield.file.Document;
import org.inkfield.file.write.PackedWriter;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Name;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Value;
import org.inkfield.page.PageTree;

/** The merged page tree, in two levels so that a viewer finds a page quickly. ISO 32000-2, 7.7.3. */
public final class MergedPages {
    private static final int PAGES_PER_GROUP = 200;

    private final PackedWriter writer;
    private final Reference root;
    private final List<Reference> groups = new ArrayList<>();
    private final List<Reference> openGroup = new ArrayList<>();
    private int count;

    public MergedPages(PackedWriter writer) {
        this.writer = writer;
        this.root = writer.reserve();
    }

    /** Adds the pages of a copier's source and returns the first. */
    public Value add(Copier copier) throws IOException {
        Document source = copier.source();
        PageTree tree = PageTree.read(source, source.catalog());
        copier.alias(source.catalog().get("Pages"), root);
        Value first = Null.NULL;
        for (int number = 1; number <= tree.count(); number++) {
            if (openGroup.isEmpty()) {
                groups.add(writer.reserve());
            }
            // Article beads go, as their threads would run through one source only.
            Dictionary page = tree.withInherited(number).without("B").with("Type", new Name("Page"));
            Dictionary parent = Dictionary.of("Parent", groups.get(groups.size() - 1));
            Reference label = copier.replace(tree.reference(number), page, parent);
            first = number == 1 ? label : first;
            openGroup.add(label);
            count++;
            if (openGroup.size() == PAGES_PER_GROUP) {
                closeGroup();
            }
        }
        return first;
    }

    private void closeGroup() throws IOException {
        writer.write(
                groups.get(groups.size() - 1),
                PageTree.branch(Dictionary.EMPTY, openGroup, openGroup.size()).with("Parent", root));
        openGroup.clear();
    }

    /** Writes the rest of the tree and returns its root. */
    public Reference finish() throws IOException {
        if (!openGroup.isEmpty()) {
            closeGroup();
        }
        writer.write(root, PageTree.branch(Dictionary.EMPTY, groups, count));
        return root;
    }
}
