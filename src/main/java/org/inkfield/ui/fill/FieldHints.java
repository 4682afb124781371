package org.inkfield.ui.fill;

import java.util.Optional;
import org.inkfield.form.model.Widget;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.controls.editor.Hint;
import org.inkfield.ui.controls.editor.HintView;
import org.inkfield.ui.controls.editor.TextEditor;
import org.inkfield.ui.fill.model.Filling;
import org.inkfield.ui.fill.model.ProfileSuggestions;
import org.jspecify.annotations.Nullable;

/** Keeps a hint at the field with the focus, and one at the field that was just left with a mistake in it. */
final class FieldHints {
    private final FormTab form;
    private final Filling filling;
    private final ProfileSuggestions suggestions;
    private final HintView here;
    private final HintView behind;
    private @Nullable Widget left;
    private boolean typing;

    FieldHints(FormTab form, ProfileSuggestions suggestions) {
        this.form = form;
        this.suggestions = suggestions;
        filling = form.filling;
        here = new HintView(form.tab.viewport());
        behind = new HintView(form.tab.viewport());
        filling.focusProperty().addListener((focus, before, now) -> {
            left = before != null && typing ? before.widget() : null;
            typing = false;
            show();
        });
        filling.entriesProperty().addListener((entries, before, now) -> {
            if (!filling.isAmending()) {
                typing = true;
                left = null;
            }
            show();
        });
        filling.refusalProperty().addListener((refusal, before, now) -> show());
        form.dropdown.openProperty().addListener((open, before, now) -> show());
        form.labels.addListener((labels, before, now) -> show());
    }

    /** Puts the offered detail into the field, and returns whether there was one. */
    boolean acceptOffer() {
        Filling.Focus focus = filling.focus().orElse(null);
        TextEditor editor = focus == null ? null : focus.editor();
        if (focus == null || editor == null) {
            return false;
        }
        Optional<String> offer = suggestions.offer(focus.field(), form.label(focus.field()));
        offer.ifPresent(editor::paste);
        return offer.isPresent();
    }

    private void show() {
        Filling.Focus focus =
                filling.focus().filter(focused -> !form.dropdown.isOpen()).orElse(null);
        Optional<Hint> hint = focus == null ? Optional.empty() : hint(focus);
        if (focus != null && hint.isPresent()) {
            here.show(hint.get(), focus.widget().page(), focus.widget().box());
        } else {
            here.hide();
        }
        Widget widget = left;
        Optional<Hint> mistake =
                widget == null || !filling.entries().form().widgets().contains(widget)
                        ? Optional.empty()
                        : form.advice.problem(widget.field()).filter(problem -> problem.tone() == Hint.Tone.ERROR);
        if (widget != null && mistake.isPresent()) {
            behind.show(mistake.get(), widget.page(), widget.box(), true);
        } else {
            behind.hide();
        }
    }

    private Optional<Hint> hint(Filling.Focus focus) {
        Words words = Words.of(FieldHints.class);
        return suggestions
                .offer(focus.field(), form.label(focus.field()))
                .filter(text -> filling.refusalProperty().get() == null)
                .map(text -> new Hint(Hint.Tone.OFFER, text, words.get("offer.keys"), this::acceptOffer))
                .or(() -> form.advice.hint(focus, typing));
    }
}
