package org.inkfield.ui.viewer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.inkfield.fieldtree.FormDictionary;
import org.inkfield.file.Change;
import org.inkfield.file.Document;
import org.inkfield.file.Permissions;
import org.inkfield.info.Portfolio;
import org.inkfield.object.Dictionary;
import org.inkfield.signature.Protection;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.Notice;
import org.inkfield.ui.controls.Problems;
import org.inkfield.ui.controls.Remarks;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.document.OpenFile;
import org.inkfield.ui.document.feature.DocumentTab;
import org.inkfield.ui.document.feature.Feature;
import org.inkfield.ui.document.session.State;
import org.inkfield.xfa.XfaForm;
import org.kordamp.ikonli.feather.Feather;

/** Looks at each document as it opens, and says what is unusual about it. */
public final class FileBanners implements Feature {
    private static final Words WORDS = Words.of(FileBanners.class);

    @Override
    public void attach(DocumentTab tab) {
        OpenFile file = tab.file();
        Document document = tab.session().state().document();
        file.notices().addAll(about(document));
        // Designing removes the XFA, and undo brings it back.
        tab.session()
                .stateProperty()
                .map(State::document)
                .map(FileBanners::xfa)
                .addListener(
                        (notice, before, now) -> now.ifPresentOrElse(file::showNotice, () -> file.hideNotice("xfa")));
        file.whenRepaired(() -> repaired(document, tab.workbench().dialogs()).ifPresent(file::showNotice));
    }

    static List<Notice> about(Document document) {
        return Stream.of(portfolio(document), xfa(document), signed(document), restricted(document.permissions()))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Notice> portfolio(Document document) {
        return Optional.ofNullable(Portfolio.warning(document))
                .map(warning -> Notice.warning("portfolio", Feather.FOLDER, Problems.describe(warning.details())));
    }

    private static Optional<Notice> xfa(Document document) {
        Dictionary form = FormDictionary.of(document, document.catalog());
        if (XfaForm.isDynamic(document, document.catalog(), FormDictionary.listsFields(document, document.catalog()))) {
            return Optional.of(Notice.warning("xfa", Feather.ALERT_TRIANGLE, WORDS.get("xfa.dynamic")));
        }
        return form.has("XFA")
                ? Optional.of(Notice.reassurance("xfa", Feather.INFO, WORDS.get("xfa.hybrid")))
                : Optional.empty();
    }

    static Optional<Notice> repaired(Document document, Dialogs dialogs) {
        if (document.repairs().isEmpty()) {
            return Optional.empty();
        }
        Runnable list = () ->
                dialogs.tell(WORDS.get("repaired.heading"), new Remarks(field -> field).describe(document.repairs()));
        String text = WORDS.get(document.mustBeRewritten() ? "repaired.rewritten" : "repaired");
        return Optional.of(
                Notice.information("repaired", Feather.TOOL, text, Command.of("repairs", WORDS.get("details"), list)));
    }

    /** Whether a signature holds is for the feature that verifies it to say. */
    private static Optional<Notice> signed(Document document) {
        return document.mustBeRewritten()
                        && !Protection.read(document, document.catalog()).allows(Change.REWRITE)
                ? Optional.of(Notice.warning("signed-damaged", Feather.ALERT_TRIANGLE, WORDS.get("signed.damaged")))
                : Optional.empty();
    }

    /** Most protected forms forbid only what this window is not for, and that is not worth a banner. */
    private static Optional<Notice> restricted(Permissions permissions) {
        List<String> forbidden = Stream.of(
                        Map.entry("fill", permissions.allowsFilling()),
                        Map.entry("annotate", permissions.allowsAnnotating()),
                        Map.entry("copy", permissions.allowsExtracting()),
                        Map.entry("print", permissions.allowsPrinting()))
                .filter(right -> !right.getValue())
                .map(right -> WORDS.get("right." + right.getKey()))
                .toList();
        if (forbidden.isEmpty()) {
            return Optional.empty();
        }
        String last = forbidden.get(forbidden.size() - 1);
        String all = forbidden.size() == 1
                ? last
                : WORDS.get("or", String.join(", ", forbidden.subList(0, forbidden.size() - 1)), last);
        String key = permissions.allowsFilling() ? "restricted.fillable" : "restricted";
        return Optional.of(Notice.information("restricted", Feather.LOCK, WORDS.get(key, all)));
    }
}
