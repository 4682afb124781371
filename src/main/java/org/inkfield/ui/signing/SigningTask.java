package org.inkfield.ui.signing;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.inkfield.font.FontLibrary;
import org.inkfield.geometry.Box;
import org.inkfield.io.Cancellation;
import org.inkfield.object.Stream;
import org.inkfield.page.Draft;
import org.inkfield.problem.Warning;
import org.inkfield.raster.Rasterizer;
import org.inkfield.save.Save;
import org.inkfield.signing.Signing;
import org.inkfield.signing.field.SignatureLook;
import org.inkfield.signing.field.Signer;
import org.inkfield.ui.controls.BackgroundJob;
import org.inkfield.ui.document.session.State;
import org.inkfield.verify.Forecast;

/** One state on its way to a signed file. */
record SigningTask(State state, FontLibrary fonts, Signing place) {
    /** Returns what the user should know about the file. */
    List<Warning> run(Signer signer, Path target, BackgroundJob job) {
        Set<Warning> warnings = new LinkedHashSet<>();
        var draft = new Draft(state.document(), fonts, warnings::add);
        draft.setCancellation(new Cancellation(job::isCancelled));
        state.writeInto(draft);
        Forecast.checked(signer.finish(draft, Save.Mode.APPEND), draft)
                .withProgress(done -> job.stopIfCancelled())
                .write(target, warnings::add);
        return List.copyOf(warnings);
    }

    /** Returns the look on a clear ground, at about this many pixels' width. */
    Optional<BufferedImage> picture(SignatureLook look, Box box, int width) {
        var draft = new Draft(state.document(), fonts, toldWhenSigning -> {});
        Stream drawn = look.draw(draft, box.width(), box.height(), 0);
        var rasterizer = new Rasterizer(draft.snapshot(), state.pages(), fonts, toldWhenSigning -> {});
        double scale = width / Math.max(box.width(), box.height());
        return Optional.ofNullable(rasterizer.appearance(drawn, new Box(0, 0, box.width(), box.height()), scale));
    }
}
