package org.inkfield.verify.changes;

import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.Set;
import org.inkfield.annotation.Annotation;
import org.inkfield.field.FieldKind;
import org.inkfield.file.Change;
import org.inkfield.file.Document;
import org.inkfield.font.FontLibrary;
import org.inkfield.form.FormFiller;
import org.inkfield.form.appearance.Appearances;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.form.stored.Agreement;
import org.inkfield.object.Reference;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;

/** A widget's appearance may change only to show its value, and may not come to hide the page. ISO 32000-2, 12.7.4.3. */
final class WidgetLooks {
    /** A background, a picture or a signature may hide a prompt such as "Sign here", but not a clause. */
    private static final int LONGEST_PROMPT = 24;

    /** A background, a border and the two halves of a bevel. */
    private static final int FRAME_SHAPES = 4;

    private final Comparison comparison;
    private final Appearances before;
    private final Appearances after;
    private final ScriptFormats formats;
    private final Set<String> misleading = new LinkedHashSet<>();
    private final Set<String> covering = new LinkedHashSet<>();

    WidgetLooks(Comparison comparison) {
        this.comparison = comparison;
        before = new Appearances(comparison.oldForm, FontLibrary.bundled(), warning -> {});
        var filler = new FormFiller(comparison.newForm, FontLibrary.bundled(), warning -> {});
        after = filler.appearances();
        formats = new ScriptFormats(filler, comparison.cancellation);
    }

    void report() {
        if (!misleading.isEmpty()) {
            comparison.found.other(Message.of("verify.look-changed").with("fields", misleading));
        }
        if (!covering.isEmpty()) {
            comparison.found.other(Message.of("verify.fields-cover").with("fields", covering));
        }
    }

    /** /NeedAppearances decides whether viewers show the value or the stored appearance, so the two must agree. */
    void compareUntouched(FormField old, FormField now) {
        if (comparison.oldForm.needsAppearances() != comparison.newForm.needsAppearances()
                && old.showsText()
                && now.widgets().stream()
                        .anyMatch(each ->
                                each.page() > 0 && !each.isHidden() && after.agreement(each) == Agreement.STALE)) {
            misleading.add(old.name());
        }
    }

    /**
     * Judges the widgets of a field that is not signed, and returns whether it got a picture, which has no value.
     *
     * @param scripted the other entries that changed, as the form's scripts may change them
     */
    boolean compare(FormField old, FormField now, boolean isFilled, Set<String> scripted) {
        boolean hasPicture = false;
        for (int i = 0; i < old.widgets().size(); i++) {
            Widget from = old.widgets().get(i);
            Widget to = now.widgets().get(i);
            if (from.page() == 0 || to.page() == 0) {
                continue;
            }
            boolean isRedrawn =
                    !comparison.sameness.isSame("AP", shown(comparison.signed, from), shown(comparison.current, to));
            if (isRedrawn) {
                judgeByLock(from, to);
            }
            if (isRedrawn && !now.kind().holdsValue()) {
                hasPicture |= compareFace(from, to, scripted);
            } else if (isRedrawn && !isHonest(from, to, isFilled, !scripted.isEmpty())) {
                misleading.add(old.name());
            } else if (!isRedrawn && isFilled && showsStale(to)) {
                comparison.found.notRedrawn.add(old.name());
            }
            // Programs paint the background that a widget names, also where its first appearance lacked it.
            boolean hadBackground = !from.isHidden() && from.characteristics().has("BG") && !scripted.contains("MK");
            if ((isRedrawn || !scripted.isEmpty()) && covers(from, to, hadBackground || hasPicture, hasPicture)) {
                covering.add(old.name());
            }
        }
        if (!isFilled) {
            compareUntouched(old, now);
        }
        return hasPicture;
    }

    private boolean showsStale(Widget widget) {
        return widget.appearance() != null
                && !comparison.newForm.needsAppearances()
                && after.agreement(widget) == Agreement.STALE;
    }

    /** A locked field keeps the very appearance that was signed, as the same letters can be made to read otherwise. */
    private void judgeByLock(Widget from, Widget to) {
        if (Differences.isLocked(from.field(), comparison.oldForm.protection()) && !isFirstDrawing(from, to)) {
            comparison.found.touch(from.field(), comparison.oldForm.protection());
        }
    }

    private boolean isFirstDrawing(Widget from, Widget to) {
        boolean wasSeen = from.appearance() != null && !comparison.oldForm.needsAppearances();
        Ink now = ink(comparison.newForm, to);
        return (!wasSeen || (from.field().storedValue().isEmpty() && now.text.isEmpty()))
                && new AppearanceFonts(comparison).areKnown(from, to);
    }

    void compareSigned(FormField old, FormField now) {
        for (int i = 0; i < old.widgets().size(); i++) {
            Widget from = old.widgets().get(i);
            Widget to = now.widgets().get(i);
            if (from.page() > 0 && to.page() > 0 && covers(from, to, !from.isHidden(), true)) {
                covering.add(old.name());
            }
        }
    }

    /** A new signature may take only free space, and until it is signed its field shows at most a frame. */
    void judgeNew(FormField field) {
        for (Widget widget : field.widgets()) {
            if (widget.page() > 0) {
                if (comparison.overdrawing.overdrawnBy(
                                comparison.newForm, widget.page(), annotation(comparison.current, widget))
                        > 0) {
                    covering.add(field.name());
                }
                Ink ink = ink(comparison.newForm, widget);
                // It can put any words on the page, as a comment can.
                boolean shows = !ink.text.isEmpty() || !ink.images.isEmpty() || ink.shapes > FRAME_SHAPES;
                if (shows && !comparison.oldForm.protection().allows(Change.ANNOTATE)) {
                    comparison.found.forbid(
                            Message.of("verify.new-box-forbidden").with("field", field.name()));
                }
                if (!field.isSigned() && shows) {
                    misleading.add(field.name());
                }
            }
        }
    }

    boolean isBlank(FormField field) {
        return field.widgets().stream()
                .filter(widget -> widget.page() > 0)
                .map(widget -> ink(comparison.newForm, widget))
                .allMatch(ink -> ink.text.isEmpty() && ink.images.isEmpty() && ink.shapes == 0);
    }

    /** A picture may be translucent or not, and so it counts wherever it lies on much text. */
    private boolean covers(Widget from, Widget to, boolean mayHidePrompt, boolean mayBePicture) {
        Overdrawing ink = comparison.overdrawing;
        Annotation old = annotation(comparison.signed, from);
        Annotation now = annotation(comparison.current, to);
        int hidden = ink.hiddenBy(comparison.newForm, to.page(), now);
        int known = hidden > 0 || mayBePicture ? ink.hiddenBy(comparison.oldForm, from.page(), old) : 0;
        return hidden - known > (mayHidePrompt ? LONGEST_PROMPT : hidden > 0 && isMark(to) ? 1 : 0)
                || (mayBePicture && ink.overdrawnBy(comparison.newForm, to.page(), now) - known > 2 * LONGEST_PROMPT);
    }

    /** The box that it ticks is often a glyph of the page. */
    private boolean isMark(Widget widget) {
        FieldKind kind = widget.field().kind();
        return (kind == FieldKind.CHECK_BOX || kind == FieldKind.RADIO_GROUP)
                && !ink(comparison.newForm, widget).hasWhite;
    }

    /** A button or an empty signature field may get a picture, but no other words. */
    private boolean compareFace(Widget from, Widget to, Set<String> scripted) {
        Ink old = ink(comparison.oldForm, from);
        Ink now = ink(comparison.newForm, to);
        String caption = comparison.current.text(to.characteristics().get("CA"));
        boolean showsCaption = (from.appearance() == null || scripted.contains("MK"))
                && leftOver(now.text, caption).isEmpty();
        boolean isPicture = now.text.isEmpty() && (!now.images.isEmpty() || !old.images.isEmpty());
        if (!isPicture
                && !showsCaption
                && !(old.text.toString().contentEquals(now.text) && now.shapes <= old.shapes + FRAME_SHAPES)) {
            misleading.add(to.field().name());
        }
        return isPicture;
    }

    private boolean isHonest(Widget from, Widget to, boolean isFilled, boolean isRestyled) {
        Agreement agreement = after.agreement(to);
        Ink old = ink(comparison.oldForm, from);
        Ink now = ink(comparison.newForm, to);
        FieldKind kind = to.field().kind();
        if (kind == FieldKind.CHECK_BOX || kind == FieldKind.RADIO_GROUP) {
            return isHonestButton(from, to, isFilled || isRestyled, now);
        }
        if (to.appearance() == null) {
            return isFilled || comparison.newForm.needsAppearances();
        }
        String value = comparison.newForm.values().shown(to.field()).text();
        boolean hasNewLabel = after.stored(to).hasLabel()
                && !leftOver(now.text, value + old.text).isEmpty();
        boolean isBarcode = agreement == Agreement.BARCODE && before.agreement(from) == Agreement.BARCODE;
        boolean hasNewImage = now.images.size() > old.images.size()
                && !(isFilled && now.text.isEmpty() && agreement == Agreement.SHOWS_VALUE);
        if (isBarcode || hasNewLabel || hasNewImage) {
            return isBarcode;
        }
        if (isFilled) {
            return showsNewValue(from, to, now, value);
        }
        // A script may also format a value because another field was filled.
        return readsAsSigned(from, to, old, now, isRestyled)
                || ((old.text.isEmpty() || isRestyled) && formats.gives(to.field(), now.text));
    }

    private boolean showsNewValue(Widget from, Widget to, Ink now, String value) {
        return switch (after.agreement(to)) {
            // Under a format script, glyphs without a meaning pass for any value.
            case SHOWS_VALUE ->
                !now.hasUnmapped
                        || !to.field().scripts().notRun().contains("format")
                        || new AppearanceFonts(comparison).areKnown(from, to)
                        || formats.gives(to.field(), now.text);
            case DOUBTFUL, LACKING, STALE -> formats.gives(to.field(), now.text);
            // Glyphs without a meaning are believed in a font that was signed, and no more than the value has.
            case UNREADABLE ->
                now.letters.size() <= value.length() && new AppearanceFonts(comparison).areKnown(from, to);
            default -> false;
        };
    }

    /** Where the signer saw a stored appearance, a new one for the same value must read the same. */
    private boolean readsAsSigned(Widget from, Widget to, Ink old, Ink now, boolean isRestyled) {
        Agreement was = before.agreement(from);
        Agreement is = after.agreement(to);
        if (from.appearance() == null || comparison.oldForm.needsAppearances()) {
            return is == Agreement.SHOWS_VALUE;
        }
        boolean isAlike = old.text.toString().contentEquals(now.text)
                && (isRestyled || old.textColors.equals(now.textColors))
                && now.shapes <= old.shapes + FRAME_SHAPES + to.cells();
        boolean isScrolled = to.field().kind() == FieldKind.LIST_BOX && is == Agreement.SHOWS_VALUE;
        return (isAlike || isScrolled)
                && (is == was || (is == Agreement.SHOWS_VALUE && was != Agreement.STALE))
                && (now.text.isEmpty() || new AppearanceFonts(comparison).areKnown(from, to));
    }

    private boolean isHonestButton(Widget from, Widget to, boolean hasCause, Ink now) {
        boolean isOn = to.field().isOn(to, comparison.newForm.xfa().value(to.field()));
        String state = comparison.current.name(to.dictionary().get("AS"));
        if (isOn != state.equals(to.onState()) || (!hasCause && before.agreement(from) != Agreement.LACKING)) {
            return false;
        }
        Value drawn = annotation(comparison.signed, from).appearance(state);
        return comparison.sameness.isSame("AP", drawn, shown(comparison.current, to))
                || (now.images.isEmpty() && now.text.length() <= (isOn ? 1 : 0));
    }

    /** Returns the characters of a text that another does not account for. */
    private static String leftOver(CharSequence drawn, String known) {
        var rest = new StringBuilder(Normalizer.normalize(drawn, Normalizer.Form.NFKD));
        for (char c : Normalizer.normalize(known, Normalizer.Form.NFKD).toCharArray()) {
            int at = rest.indexOf(String.valueOf(c));
            if (at >= 0) {
                rest.deleteCharAt(at);
            }
        }
        return rest.toString();
    }

    private static Ink ink(AcroForm form, Widget widget) {
        return Ink.of(form.document(), form.pages().page(widget.page()), annotation(form.document(), widget));
    }

    private static Value shown(Document document, Widget widget) {
        return annotation(document, widget).shownAppearance();
    }

    private static Annotation annotation(Document document, Widget widget) {
        Reference reference = widget.reference();
        return new Annotation(document, reference != null ? reference : widget.dictionary());
    }
}
