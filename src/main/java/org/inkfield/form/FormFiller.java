package org.inkfield.form;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.inkfield.field.FillOption;
import org.inkfield.file.Document;
import org.inkfield.font.FontLibrary;
import org.inkfield.form.appearance.Appearances;
import org.inkfield.form.appearance.FieldLayouts;
import org.inkfield.form.appearance.WidgetPainter;
import org.inkfield.form.flatten.Flattener;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.form.model.StoredLook;
import org.inkfield.form.model.Widget;
import org.inkfield.form.script.FormScripts;
import org.inkfield.form.script.ScriptEvents;
import org.inkfield.form.script.ScriptHost;
import org.inkfield.form.stored.Agreement;
import org.inkfield.form.stored.StoredAppearance;
import org.inkfield.io.Cancellation;
import org.inkfield.object.Reference;
import org.inkfield.page.Draft;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/**
 * What filling one form needs, whatever the values. It is prepared once, and any number of threads may use it, each
 * with its own draft.
 */
public final class FormFiller {
    private final AcroForm form;
    private final Appearances appearances;

    final FormMender mender;
    final ScriptNotice scripts;
    final Flattener flattener;
    final StaleValues staleValues;

    private volatile @Nullable ScriptEngines engines;

    /** The warnings are those about the form itself, such as a damaged font; each arises once, on any thread. */
    public FormFiller(AcroForm form, FontLibrary fonts, Consumer<Warning> warnings) {
        this.form = form;
        this.appearances = new Appearances(form, fonts, warnings);

        this.mender = new FormMender(form);
        this.scripts = new ScriptNotice(form);
        this.staleValues = new StaleValues(appearances);
        this.flattener = new Flattener(form);
    }

    /**
     * Gives widgets new appearances from their present entries, and changes nothing else. Pictures stay.
     *
     * @param reframed those among them whose border and background are to be new as well
     */
    public static void redraw(Draft draft, Collection<Reference> widgets, Set<Reference> reframed) {
        AcroForm form = AcroForm.read(draft.edit().commit());
        var appearances = new Appearances(form, draft.fonts(), draft::warn);
        var writer = new WidgetWriter(new FieldLayouts(appearances), form.values(), draft);
        Set<Reference> wanted = new HashSet<>(widgets);
        for (Widget widget : form.widgets()) {
            FormField field = widget.field();
            if (!wanted.contains(widget.reference()) || field.isSigned()) {
                continue;
            }
            StoredAppearance stored = field.showsText() ? appearances.stored(widget) : null;
            if (stored == null || !(stored.isBarcode() || stored.isPicture())) {
                WidgetPainter painter = appearances.painter(widget);
                writer.drawWith(reframed.contains(widget.reference()) ? painter.withNewFrame() : painter);
                if (StoredLook.isStyled(form.document(), field)) {
                    writer.warn(widget, Message.of("form.styles-not-drawn"));
                }
            }
        }
    }

    /**
     * Returns a form's document with appearances that show its values, for a picture or a print. The warnings name the
     * fields that it shows otherwise than stored, or may show wrongly. ISO 32000-2, 12.7.3.
     */
    public static Document withValuesShown(AcroForm form, FontLibrary fonts, Consumer<Warning> warnings) {
        if (form.widgets().isEmpty()) {
            return form.document();
        }
        var draft = new Draft(form.document(), fonts, warning -> {
            if (warning.kind() == Warning.Kind.FORM || warning.code().equals("form.not-redrawn")) {
                warnings.accept(warning);
            }
        });
        var appearances = new Appearances(form, fonts, toldByWhatDraws -> {});
        var redrawing =
                new Redrawing(appearances, new WidgetWriter(new FieldLayouts(appearances), form.values(), draft));
        for (FormField field : form.fields()) {
            redrawing.correct(field);
            if (form.needsAppearances() && !field.isSigned()) {
                redrawing.renew(field);
            }
        }
        return draft.snapshot();
    }

    /** Returns whether a widget whose field is not set shows, once the form is saved, what it came with. */
    public boolean keepsAppearance(Widget widget) {
        return !form.needsAppearances() || Redrawing.isBetterKept(appearances, widget);
    }

    /** Returns the fields that readers show with another value than they hold, or with none. */
    public List<FormField> stale() {
        return form.widgets().stream()
                .filter(widget -> !form.needsAppearances() && !widget.isHidden() && isStale(widget))
                .map(Widget::field)
                .distinct()
                .toList();
    }

    /** Readers draw a text that has no appearance at all. */
    private boolean isStale(Widget widget) {
        Agreement agreement = appearances.agreement(widget);
        return agreement == Agreement.STALE
                || (agreement == Agreement.LACKING
                        && widget.field().showsText()
                        && widget.appearance() != null
                        && !form.xfa().value(widget.field()).isEmpty());
    }

    public AcroForm form() {
        return form;
    }

    public Appearances appearances() {
        return appearances;
    }

    /**
     * Gives what changed since the earlier values to the fields that an XFA form binds to the same data, such as a name
     * that heads every page. Writing does this too, but only for fields that were never set. It also sets the
     * fields that were given their own value and show another.
     */
    public FormValues share(FormValues values, FormValues earlier) {
        return staleValues.setIn(XfaMirror.spread(values, earlier));
    }

    /** Returns whether setting these values runs scripts: the form has some, and they are not turned off. */
    public boolean runsScripts(FormValues values) {
        FormScripts chosen =
                values.has(FillOption.NO_SCRIPTS) ? null : engines().chosen();
        return chosen != null && chosen.isNeeded();
    }

    /** Returns the way into one document's values, which keeps that document's scripts and their variables. */
    public FormEntry entry(Consumer<Warning> warnings, Cancellation cancellation) {
        return new FormEntry(this, warnings, cancellation);
    }

    /** Begins the events of a document that a person fills, where {@link #runsScripts} holds. */
    public ScriptEvents events(FormValues start, ScriptHost host) {
        return new ScriptEvents(Objects.requireNonNull(engines().chosen()), start.scripted(), host, XfaMirror::spread);
    }

    ScriptEngines engines() {
        ScriptEngines known = engines;
        return known != null ? known : findEngines();
    }

    private synchronized ScriptEngines findEngines() {
        ScriptEngines known = engines;
        if (known == null) {
            known = new ScriptEngines(form);
            engines = known;
        }
        return known;
    }

    /** Returns the writer of values into a draft, which must be of the document that the form was read from. */
    public FormWriter into(Draft draft) {
        return new FormWriter(this, draft);
    }
}
