package org.inkfield.signing.field;

import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import org.inkfield.fieldtree.FieldTree;
import org.inkfield.fieldtree.FormDictionary;
import org.inkfield.file.Edit;
import org.inkfield.font.FontLibrary;
import org.inkfield.form.FormFiller;
import org.inkfield.form.appearance.Appearances;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.io.Refusals;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.page.Draft;
import org.inkfield.page.image.Picture;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.save.Save;
import org.inkfield.signing.Identity;
import org.inkfield.signing.Signing;
import org.inkfield.signing.cms.CadesSeal;
import org.inkfield.signing.cms.DigestMethod;
import org.inkfield.signing.cms.TimestampServer;
import org.inkfield.signing.key.Fitness;
import org.inkfield.signing.key.SubjectNames;
import org.jspecify.annotations.Nullable;

/** Signs drafts as one identity and in one way. Threads may share it. ISO 32000-2, 12.8; ETSI EN 319 142-1. */
public final class Signer {
    private final Identity identity;
    private final Signing signing;
    private final @Nullable Handwriting handwriting;

    public Signer(Identity identity, Signing signing) {
        this(
                identity,
                signing,
                signing.picture()
                        .map(file -> Handwriting.of(Picture.read(file)))
                        .orElse(null));
    }

    /** The handwriting takes the place of the signing's picture. */
    public Signer(Identity identity, Signing signing, @Nullable Handwriting handwriting) {
        this.identity = identity;
        this.signing = signing;
        this.handwriting = handwriting;
        requireFit();
    }

    /** Refuses a place that the document would not let anyone sign in, and returns its field if it is there already. */
    public static @Nullable FormField requirePlace(AcroForm form, Signing signing) {
        form.requireStatic();
        FormField field = Clearance.field(form, signing);
        Clearance.require(
                new Draft(form.document(), FontLibrary.bundled(), toldWhenSigning -> {}), form, signing, field);
        return field;
    }

    private void requireFit() {
        Message fault = Fitness.fault(identity.chain().get(0), Instant.now());
        if (fault != null) {
            throw Refusals.invalidValue(fault);
        }
    }

    /** Finishes a save that signs as it is written. The draft itself stays unsigned. */
    public Save finish(Draft unsigned, Save.Mode mode) {
        requireFit();
        Draft draft = unsigned.fork();
        AcroForm form = AcroForm.read(draft.snapshot());
        form.requireStatic();
        FormField existing = Clearance.field(form, signing);
        Clearance.require(draft, form, signing, existing);
        SeedValues seed = SeedValues.of(form.document(), existing);
        Place place = existing == null ? Place.NONE : existing.place();
        Refusals.runAt(place, () -> seed.require(identity, signing));
        String format = Refusals.callAt(place, seed::format);
        DigestMethod method = Refusals.callAt(
                place,
                () -> seed.digestMethod(
                        DigestMethod.suiting(identity.chain().get(0).getPublicKey())));

        settleAppearances(draft, form);
        String name = existing != null ? existing.name() : new NewField(draft, form).add(signing);
        AcroForm ready = AcroForm.read(draft.snapshot());
        FormField field = ready.field(name);
        var look = new SignatureLook(identity.name(), OffsetDateTime.now(ZoneId.systemDefault()), signing, handwriting);
        Refusals.runAt(field.place(), () -> draw(draft, ready, field, look));
        warnOfChain(draft);

        var entries = new SignatureEntries(ready, field, look, format, seed.locksDocument());
        TimestampServer timestamps = signing.timestampServer()
                .map(address -> new TimestampServer(address, signing.timeout(), draft.cancellation()))
                .orElse(null);
        return Save.finish(draft, mode).signed(entries::addTo, new CadesSeal(identity, method, timestamps));
    }

    /** A reader that drew the fields itself would change the file, and might show what the signer never saw. */
    private static void settleAppearances(Draft draft, AcroForm form) {
        var filler = new FormFiller(form, draft.fonts(), draft::warn);
        if (!form.protection().isSigned()) {
            if (form.needsAppearances() && form.fields().isEmpty()) {
                FormDictionary.set(draft.edit(), "NeedAppearances", Null.NULL);
            } else if (form.needsAppearances()) {
                filler.into(draft).write(form.values().redrawing(form.fields()));
            } else {
                FieldTree.addRoots(draft.edit(), form.tree().missingFromFields());
            }
        }
        List<String> stale = filler.stale().stream().map(FormField::name).toList();
        if (!stale.isEmpty()) {
            draft.warn(new Warning(
                    Warning.Kind.FORM, Message.of("signing.stale-values").with("fields", stale)));
        }
    }

    private void draw(Draft draft, AcroForm form, FormField field, SignatureLook look) {
        Edit edit = draft.edit();
        var appearances = new Appearances(form, draft.fonts(), draft::warn);
        boolean isShown = false;
        for (Widget widget : field.widgets()) {
            if (widget.page() > 0 && widget.width() > 0 && widget.height() > 0) {
                // A field that says nothing of its turn is read as its page is.
                int turn = widget.characteristics().has("R")
                        ? 0
                        : form.pages().page(widget.page()).geometry().rotation();
                SignatureLook own = handwriting != null
                        ? look
                        : new SignatureLook(look.name(), look.time(), signing, Handwriting.placedIn(edit, widget));
                Reference content = edit.add(own.draw(draft, widget.width(), widget.height(), turn));
                Reference framed = edit.add(appearances.painter(widget).icon(content, widget.width(), widget.height()));
                widget.slot().put(edit, widget.slot().dictionary(edit).with("AP", Dictionary.of("N", framed)));
                isShown |= !widget.isHidden() || widget.onlyPrints();
            }
        }
        if (!isShown && handwriting != null) {
            draft.warn(new Warning(Warning.Kind.SIGNATURE, Message.of("signing.picture-not-shown")));
        }
    }

    private void warnOfChain(Draft draft) {
        for (X509Certificate authority : identity.chain()) {
            Instant end = authority.getNotAfter().toInstant();
            if (end.isBefore(Instant.now())) {
                String name = SubjectNames.of(authority.getSubjectX500Principal());
                draft.warn(new Warning(
                        Warning.Kind.SIGNATURE,
                        Message.of("key.authority-expired").with("name", name).with("date", end)));
            }
        }
    }
}
