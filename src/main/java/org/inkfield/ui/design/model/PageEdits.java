package org.inkfield.ui.design.model;

import java.util.function.Consumer;
import org.inkfield.form.design.Authoring;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.PageSize;
import org.inkfield.page.assembly.PageEditor;
import org.inkfield.ui.controls.Words;

/** Adds, removes, moves and turns pages, each as one undo step. Fields, values and placed items go with their page. */
public record PageEdits(Designing designing) {
    private static final Words WORDS = Words.of(PageEdits.class);

    /** Inserts a blank page that gets this number, as large as another page is displayed. */
    public void insert(int number, int like) {
        Box size = designing.pageSize(like);
        change("undo.add-page", pages -> pages.insert(number, new PageSize(size.width(), size.height())));
    }

    public void remove(int number) {
        change("undo.delete-page", pages -> pages.remove(number));
    }

    public void move(int from, int to) {
        if (from != to) {
            change("undo.move-page", pages -> pages.move(from, to));
        }
    }

    public void rotate(int number, int degrees) {
        change("undo.rotate-page", pages -> pages.rotate(number, degrees));
    }

    private void change(String label, Consumer<PageEditor> work) {
        designing.changeDocument(WORDS.get(label), null, draft -> work.accept(Authoring.editPages(draft)));
    }
}
