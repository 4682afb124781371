package org.inkfield.ui.signing;

import java.awt.image.BufferedImage;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.inkfield.annotation.item.Content;
import org.inkfield.field.Placement;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.geometry.Box;
import org.inkfield.io.Refusals;
import org.inkfield.page.image.Picture;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.inkfield.signing.Certification;
import org.inkfield.signing.Identity;
import org.inkfield.signing.Signing;
import org.inkfield.signing.field.Handwriting;
import org.inkfield.signing.field.SeedValues;
import org.inkfield.signing.field.SignatureLook;
import org.inkfield.signing.field.Signer;
import org.inkfield.ui.controls.BackgroundJob;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.FileKind;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.controls.Problems;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.fill.model.EntriesPart;
import org.inkfield.ui.markup.model.SizedPicture;
import org.jspecify.annotations.Nullable;

/** What the signing dialog holds and does. After a refusal it stays as it was, to be corrected. */
final class SigningForm {
    /** A signed file, with what the user should know about it. */
    record Result(Path file, List<Warning> warnings) {}

    private static final Words WORDS = Words.of(SigningForm.class);
    private static final int PREVIEW_PIXELS = 720;

    final IdentityChoice identity;
    final StringProperty reason = new SimpleStringProperty("");
    final StringProperty location = new SimpleStringProperty("");
    final StringProperty timestamp = new SimpleStringProperty("");
    final ObjectProperty<Certification> certification = new SimpleObjectProperty<>(Certification.NOT_CERTIFIED);
    final ObjectProperty<@Nullable SizedPicture> handwriting = new SimpleObjectProperty<>();
    final ObjectProperty<@Nullable BufferedImage> preview = new SimpleObjectProperty<>();
    final StringProperty problem = new SimpleStringProperty("");
    final BooleanProperty busy = new SimpleBooleanProperty();

    private final Dialogs dialogs;
    private final Jobs jobs;
    private final SigningTask task;
    private final AcroForm form;
    private final @Nullable FormField field;
    private final SeedValues seed;
    private final @Nullable Box box;
    private @Nullable BackgroundJob running;
    private boolean isDrawing;
    private boolean isPreviewStale;

    /** Refuses a place that nobody may sign in. */
    SigningForm(SigningTask task, IdentityChoice identity, Dialogs dialogs, Jobs jobs) {
        this.task = task;
        this.identity = identity;
        this.dialogs = dialogs;
        this.jobs = jobs;
        this.form = task.state().get(EntriesPart.ENTRIES).form();
        this.field = Signer.requirePlace(form, task.place());
        this.seed = SeedValues.of(form.document(), field);
        List<Placement> places =
                field == null ? task.place().placement().stream().toList() : field.placements();
        this.box = places.stream()
                .map(Placement::box)
                .filter(one -> one.width() > 0 && one.height() > 0)
                .findFirst()
                .orElse(null);
        seed.certification().ifPresent(certification::set);
        for (ObservableValue<?> shown : List.<ObservableValue<?>>of(reason, location, handwriting, identity.chosen)) {
            shown.addListener((value, before, now) -> drawPreview());
        }
        drawPreview();
    }

    boolean isVisible() {
        return box != null;
    }

    boolean mayCertify() {
        return !form.protection().isSigned();
    }

    /** Returns the reasons that the form offers. */
    List<String> reasons() {
        return seed.reasons();
    }

    /** Says what the signature covers, and what it puts an end to. */
    String consequence() {
        List<FormField> missing = task.state().get(EntriesPart.ENTRIES).values().missing();
        boolean locks = field != null
                && (!form.document().dictionary(field.inherited("Lock")).isEmpty() || seed.locksDocument());
        return WORDS.get(locks ? "covers.locks" : "covers")
                + (missing.isEmpty() ? "" : " " + WORDS.get("covers.missing", missing.size()));
    }

    BooleanBinding canSign() {
        return identity.isReady().and(busy.not());
    }

    /** Asks where to save, signs in the background, and then hands the file on. */
    void sign(Path suggestion, Consumer<Result> signed) {
        Identity who = identity.chosen.get();
        Signer signer;
        try {
            Signing signing = stamped(signing(), timestamp.get());
            seed.require(Objects.requireNonNull(who), signing);
            signer = new Signer(who, signing, hand());
        } catch (PdfException e) {
            problem.set(Problems.describe(e));
            return;
        }
        dialogs.saveFile(WORDS.get("save"), suggestion, List.of(FileKind.pdf()))
                .map(Path::toAbsolutePath)
                .ifPresent(target -> {
                    problem.set("");
                    busy.set(true);
                    running = jobs.run(
                            WORDS.get("signing", target.getFileName()),
                            job -> task.run(signer, target, job),
                            warnings -> {
                                busy.set(false);
                                signed.accept(new Result(target, warnings));
                            },
                            failure -> {
                                busy.set(false);
                                tell(failure);
                            });
                });
    }

    /** Stops a signing that is under way, and forgets the keys. */
    void close() {
        if (running != null) {
            running.cancel();
        }
        identity.lock();
    }

    private void tell(Throwable failure) {
        if (failure instanceof PdfException refusal) {
            problem.set(refusal.kind() == PdfException.Kind.CANCELLED ? "" : Problems.describe(refusal));
        } else {
            dialogs.fail(WORDS.get("failed"), failure);
        }
    }

    private Signing signing() {
        return task.place()
                .withCertification(certification.get())
                .withReason(reason.get().strip())
                .withLocation(location.get().strip());
    }

    /** A blank address stands for no time stamp. */
    static Signing stamped(Signing signing, String typed) {
        String address = typed.strip();
        try {
            return address.isEmpty() ? signing : signing.withTimestamp(new URI(address));
        } catch (URISyntaxException e) {
            throw Refusals.invalidValue(Message.of("timestamp.bad-address").with("address", address));
        }
    }

    private @Nullable Handwriting hand() {
        SizedPicture chosen = handwriting.get();
        if (chosen != null && chosen.content() instanceof Content.Ink ink) {
            return Handwriting.of(ink, chosen.width(), chosen.height());
        }
        if (chosen != null && chosen.content() instanceof Content.Picture picture) {
            return Handwriting.of(Picture.of(picture.file().bytes()));
        }
        return field == null || box == null
                ? null
                : Handwriting.placedIn(form.document(), field.widgets().get(0));
    }

    /** One picture is drawn at a time, and typing meanwhile asks for one more. */
    private void drawPreview() {
        isPreviewStale = isDrawing;
        if (box == null || isDrawing) {
            return;
        }
        isDrawing = true;
        Box room = box;
        Identity who = identity.chosen.get();
        var look = new SignatureLook(
                who == null ? WORDS.get("yourName") : who.name(),
                OffsetDateTime.now(ZoneId.systemDefault()),
                signing(),
                hand());
        jobs.run(
                "",
                job -> task.picture(look, room, PREVIEW_PIXELS),
                picture -> {
                    problem.set("");
                    previewDrawn(picture.orElse(null));
                },
                failure -> {
                    tell(failure);
                    previewDrawn(null);
                });
    }

    private void previewDrawn(@Nullable BufferedImage picture) {
        preview.set(picture);
        isDrawing = false;
        if (isPreviewStale) {
            drawPreview();
        }
    }
}
