package org.inkfield.ui.document;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.inkfield.font.FontLibrary;
import org.inkfield.page.Draft;
import org.inkfield.problem.Warning;
import org.inkfield.save.Save;
import org.inkfield.ui.controls.BackgroundJob;
import org.inkfield.ui.document.recovery.FileVersion;
import org.inkfield.ui.document.session.State;
import org.inkfield.verify.Forecast;

/** One state on its way to one file. The file is replaced whole or not at all. */
record SaveTask(State state, Kind kind, Path target, boolean breakSignatures) {
    /** What is written. */
    enum Kind {
        /** The original bytes with the changes appended. */
        UPDATE,
        /** A copy with the fields and items made a part of the pages. */
        FLATTENED,
        /** A copy without earlier revisions. */
        CLEAN
    }

    /** The file as it was written, and what the user should know about it. */
    record Outcome(FileVersion written, List<Warning> warnings) {}

    SaveTask to(Path other) {
        return new SaveTask(state, kind, other, breakSignatures);
    }

    SaveTask breakingSignatures() {
        return new SaveTask(state, kind, target, true);
    }

    Outcome run(FontLibrary fonts, BackgroundJob job, long expectedSize) {
        Set<Warning> warnings = new LinkedHashSet<>();
        var draft = new Draft(state.document(), fonts, warnings::add);
        if (breakSignatures) {
            draft.allowBreakingSignatures();
        }

        if (kind == Kind.FLATTENED) {
            state.flattenInto(draft);
        } else {
            state.writeInto(draft);
        }
        Forecast.finish(draft, kind == Kind.UPDATE ? Save.Mode.APPEND : Save.Mode.REWRITE)
                .withProgress(done -> job.advance(done, expectedSize))
                .write(target, warnings::add);
        return new Outcome(FileVersion.of(target), List.copyOf(warnings));
    }
}
