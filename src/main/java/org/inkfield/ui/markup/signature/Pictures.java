package org.inkfield.ui.markup.signature;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.inkfield.annotation.item.Content;
import org.inkfield.object.ByteString;
import org.inkfield.page.image.Picture;
import org.inkfield.problem.PdfException;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.FileKind;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.markup.model.SizedPicture;

/** Asks the user for a picture or a signature. A signature is remembered until Inkfield quits, and never stored. */
public final class Pictures {
    private final Words words = Words.of(Pictures.class);
    private final Dialogs dialogs;
    private final DrawnSignature signature = new DrawnSignature();

    public Pictures(Dialogs dialogs) {
        this.dialogs = dialogs;
    }

    public Optional<SizedPicture> choose() {
        return file(UnaryOperator.identity()).map(file -> {
            Picture picture = Picture.of(file);
            return new SizedPicture(
                    new Content.Picture(ByteString.wrap(Picture.withoutMetadata(file))),
                    picture.width(),
                    picture.height());
        });
    }

    public Optional<SizedPicture> sign() {
        return dialogs.show(new SignatureDialog(signature, () -> file(InkCutout::of)).dialog);
    }

    /** Asks for the handwriting that a digital signature shows. */
    public Optional<SizedPicture> forDigitalSignature() {
        return dialogs.show(new SignatureDialog(signature, () -> file(InkCutout::of)).forDigitalSignature());
    }

    private Optional<byte[]> file(UnaryOperator<byte[]> preparation) {
        var kind = FileKind.of(words.get("pictures"), "*.png", "*.jpg", "*.jpeg", "*.PNG", "*.JPG", "*.JPEG");
        Optional<Path> chosen = dialogs.openFile(words.get("choose"), List.of(kind));
        if (chosen.isEmpty()) {
            return Optional.empty();
        }
        try {
            // Reading it as a picture first refuses a file that is too large or of another kind, by its name.
            Picture.read(chosen.get());
            return Optional.of(preparation.apply(Files.readAllBytes(chosen.get())));
        } catch (PdfException e) {
            dialogs.fail(words.get("failed"), e);
        } catch (IOException e) {
            dialogs.tell(words.get("failed"), words.get("unreadable", chosen.get()));
        }
        return Optional.empty();
    }
}
