package org.inkfield.batch;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Locale;
import java.util.function.Consumer;
import org.inkfield.Options;
import org.inkfield.batch.template.Flattening;
import org.inkfield.batch.template.FormTemplate;
import org.inkfield.batch.template.LayoutTemplate;
import org.inkfield.batch.template.MarkdownTemplate;
import org.inkfield.batch.template.Template;
import org.inkfield.compose.Markdown;
import org.inkfield.compose.spot.SpotLayout;
import org.inkfield.conformance.Demands;
import org.inkfield.field.FillOption;
import org.inkfield.file.Document;
import org.inkfield.file.PdfFile;
import org.inkfield.font.FontLibrary;
import org.inkfield.form.FormFiller;
import org.inkfield.form.model.AcroForm;
import org.inkfield.info.Portfolio;
import org.inkfield.io.Refusals;
import org.inkfield.io.Source;
import org.inkfield.page.Draft;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.save.Save;
import org.inkfield.signing.Signing;
import org.inkfield.signing.field.Signer;
import org.inkfield.verify.Forecast;
import org.inkfield.xmp.Claims;
import org.jspecify.annotations.Nullable;

/** A job's template, opened once, from which any number of threads make documents. */
final class OpenTemplate implements AutoCloseable {
    final Template content;
    final Claims standards;

    private final Job job;
    private final String password;
    private final Consumer<Warning> warnings;
    private final FontLibrary fonts;
    private final @Nullable PdfFile file;

    OpenTemplate(Job job, Options options, Consumer<Warning> listener) {
        this.job = job;
        this.standards = Claims.of(job.standards());
        this.password = options.password();
        String name = job.template().toString();
        this.warnings = warning -> listener.accept(warning.at(Place.file(name)));
        var fontFiles = new ArrayList<>(options.fonts());
        fontFiles.addAll(job.fonts());
        this.fonts = FontLibrary.of(fontFiles, options.language().isEmpty() ? job.language() : options.language());
        String lowerName = name.toLowerCase(Locale.ROOT);
        boolean markdown = lowerName.endsWith(".md") || lowerName.endsWith(".markdown");
        Source source = markdown ? null : Source.of(job.template());
        try {
            this.file = source == null ? null : PdfFile.open(source, options.password(), options.isStrict(), warnings);
            if (file != null) {
                Portfolio.announce(file.document(), warnings);
            }
            this.content = template(file == null ? null : file.document());
        } catch (PdfException e) {
            if (source != null) {
                source.close();
            }
            throw e.kind() == PdfException.Kind.BAD_DATA || e.kind() == PdfException.Kind.IO
                    ? e
                    : e.at(Place.file(name));
        }
    }

    private Template template(@Nullable Document document) {
        Path layout = job.layout().orElse(null);
        String signed = job.signing()
                .filter(how -> how.placement().isEmpty())
                .map(Signing::field)
                .orElse("");
        var flattening = new Flattening(job.has(Job.Flag.FLATTEN), signed);
        if (document == null && layout != null) {
            throw Refusals.badData(Message.of("batch.layout-for-markdown"));
        }
        if ((document == null || layout != null) && !job.buttons().isEmpty()) {
            throw Refusals.badData(Message.of("batch.buttons-without-form"));
        }
        if (document == null) {
            return new MarkdownTemplate(
                    Markdown.read(job.template()), flattening, !job.groupBy().isEmpty());
        }
        if (!job.groupBy().isEmpty()) {
            throw Refusals.badData(Message.of("batch.group-without-markdown"));
        }
        if (layout != null) {
            return LayoutTemplate.of(SpotLayout.read(layout), document, fonts, flattening);
        }
        var options = new HashSet<FillOption>();
        if (job.has(Job.Flag.SHRINK)) {
            options.add(FillOption.SHRINK);
        }
        if (job.has(Job.Flag.IGNORE_READ_ONLY)) {
            options.add(FillOption.IGNORE_READ_ONLY);
        }
        if (job.has(Job.Flag.NO_SCRIPTS)) {
            options.add(FillOption.NO_SCRIPTS);
        }
        var filler = new FormFiller(AcroForm.read(document), fonts, warnings);
        return new FormTemplate(filler, options, job.buttons(), flattening);
    }

    Draft newDraft(Consumer<Warning> rowWarnings) {
        var draft = new Draft(content.base(), fonts, rowWarnings);
        if (job.has(Job.Flag.BREAK_SIGNATURES)) {
            draft.allowBreakingSignatures();
        }
        return draft;
    }

    /** Finishes a row that gets a file of its own. */
    Save finish(Draft draft) {
        return Forecast.finish(draft, mode());
    }

    Save finish(Draft draft, Signer signer) {
        return Forecast.checked(signer.finish(draft, mode()), draft);
    }

    private Save.Mode mode() {
        return job.has(Job.Flag.REWRITE) ? Save.Mode.REWRITE : Save.Mode.APPEND;
    }

    /** Refuses once a signature that no row could get. A Markdown file's pages and fields depend on the row. */
    void requireSignable(Signer signer) {
        if (file != null) {
            Refusals.runAt(Place.file(job.template()), () -> {
                Draft draft = newDraft(warning -> {});
                content.fillBlank(draft);
                finish(draft, signer);
            });
        }
    }

    /** Writes a merged file with a signature appended. */
    void sign(Source merged, Signer signer, OutputStream out, Consumer<Warning> listener) {
        try (PdfFile whole = PdfFile.open(merged, password, false, listener)) {
            signer.finish(new Draft(whole.document(), fonts, listener), Save.Mode.APPEND)
                    .write(out, listener);
        }
    }

    /** Refuses once what would be refused for every row. */
    void requireFillable() {
        Refusals.runAt(Place.file(job.template()), () -> {
            Draft draft = newDraft(warning -> {});
            Demands.require(draft, standards);
            content.fillBlank(draft);
            finish(draft);
        });
    }

    void permitMerging() {
        Draft trial = newDraft(warning -> {
            // Flattening gives the same warnings about signatures.
            if (!job.has(Job.Flag.FLATTEN) || warning.kind() != Warning.Kind.SIGNATURE) {
                warnings.accept(warning);
            }
        });
        Refusals.runAt(Place.file(job.template()), () -> Save.finish(trial, Save.Mode.MERGE));
    }

    @Override
    public void close() {
        if (file != null) {
            file.close();
        }
    }
}
