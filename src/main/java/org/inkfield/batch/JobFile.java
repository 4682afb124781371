package org.inkfield.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.inkfield.data.json.Json;
import org.inkfield.data.json.JsonText;
import org.inkfield.data.text.TextFile;
import org.inkfield.io.AtomicFile;
import org.inkfield.problem.Message;
import org.inkfield.style.PdfStandard;
import org.jspecify.annotations.Nullable;

/** A job as JSON. */
final class JobFile {
    private static final int VERSION = 1;

    static Job read(Path file) {
        Json json = Json.read(file);
        if (json.kind() != Json.Kind.OBJECT
                || !json.has("template")
                || json.get("version").number(0) != VERSION) {
            throw json.refusal(Message.of("batch.not-a-job").with("version", VERSION));
        }
        json.allowOnly(
                "version",
                "template",
                "layout",
                "rows",
                "sheet",
                "encoding",
                "separator",
                "groupBy",
                "columns",
                "folder",
                "merge",
                "name",
                "press",
                "fonts",
                "language",
                "conform",
                "attach",
                "sign",
                "flags");
        if (json.has("folder") && json.has("merge")) {
            throw json.refusal(Message.of("batch.job-two-outputs"));
        }
        Job job = Job.of(path(file, json.get("template")))
                .withLayout(json.has("layout") ? path(file, json.get("layout")) : null)
                .withSheet(json.get("sheet").text(""))
                .withEncoding(
                        json.has("encoding")
                                ? TextFile.charset(json.get("encoding").text())
                                : null)
                .withSeparator(json.get("separator").text(""))
                .withGroupBy(json.get("groupBy").text(""))
                .withNamePattern(json.get("name").text(""))
                .withButtons(json.get("press").items().stream().map(Json::text).toList())
                .withFonts(json.get("fonts").items().stream()
                        .map(font -> path(file, font))
                        .toList())
                .withStandards(json.get("conform").items().stream()
                        .map(name -> PdfStandard.parse(name.text()))
                        .toList())
                .withAttachments(json.get("attach").items().stream()
                        .map(name -> path(file, name))
                        .toList())
                .withLanguage(json.get("language").text(""));
        job = json.has("rows") ? job.withRows(path(file, json.get("rows"))) : job;
        job = json.has("folder") ? job.withFolder(path(file, json.get("folder"))) : job;
        job = json.has("merge") ? job.withMergedFile(path(file, json.get("merge"))) : job;
        for (Map.Entry<String, Json> column : json.get("columns").members().entrySet()) {
            job = job.withColumn(column.getKey(), column.getValue().text(""));
        }
        job = json.has("sign") ? job.with(JobSigning.read(json.get("sign"), entry -> path(file, entry))) : job;
        for (Json flag : json.get("flags").items()) {
            job = job.withFlag(flag(flag), true);
        }
        return job;
    }

    private static Path path(Path file, Json entry) {
        try {
            return file.resolveSibling(entry.text());
        } catch (InvalidPathException e) {
            throw entry.refusal(Message.of("batch.job-invalid-path").with("path", entry.text()));
        }
    }

    private static Job.Flag flag(Json entry) {
        List<String> known =
                Arrays.stream(Job.Flag.values()).map(JobFile::spelling).toList();
        return Arrays.stream(Job.Flag.values())
                .filter(flag -> spelling(flag).equals(entry.text()))
                .findFirst()
                .orElseThrow(() -> entry.refusal(Message.of("batch.job-unknown-flag")
                        .with("flag", entry.text())
                        .with("known", known)));
    }

    private static String spelling(Job.Flag flag) {
        return flag.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static void write(Job job, Path file) {
        Path folder = file.toAbsolutePath().normalize().resolveSibling("");

        var json = new LinkedHashMap<String, Object>();
        json.put("version", VERSION);
        json.put("template", spelling(job.template(), folder));
        json.put("layout", spelling(job.layout().orElse(null), folder));
        json.put("rows", spelling(job.rows().orElse(null), folder));
        json.put("sheet", job.sheet());
        json.put("encoding", job.encoding().map(Charset::name).orElse(""));
        json.put("separator", job.separator());
        json.put("groupBy", job.groupBy());
        json.put("columns", job.columns());
        json.put(job.isMerged() ? "merge" : "folder", spelling(job.output().orElse(null), folder));
        json.put("name", job.namePattern());
        json.put("press", job.buttons());
        json.put(
                "fonts",
                job.fonts().stream().map(font -> spelling(font, folder)).toList());
        json.put("language", job.language());
        json.put("conform", job.standards().stream().map(PdfStandard::toString).toList());
        json.put(
                "attach",
                job.attachments().stream().map(name -> spelling(name, folder)).toList());
        json.put(
                "flags",
                Arrays.stream(Job.Flag.values())
                        .filter(job::has)
                        .map(JobFile::spelling)
                        .toList());
        json.put("sign", job.signingSettings().toJson(path -> spelling(path, folder)));
        json.values().removeAll(List.of("", List.of(), Map.of()));
        AtomicFile.write(file, out -> out.write(JsonText.pretty(json).getBytes(UTF_8)));
    }

    /** A path in the job's folder moves with it, to another system too. */
    private static String spelling(@Nullable Path path, Path folder) {
        if (path == null) {
            return "";
        }
        Path absolute = path.toAbsolutePath().normalize();
        if (!absolute.startsWith(folder)) {
            return absolute.toString();
        }
        String separator = folder.getFileSystem().getSeparator();
        return absolute.equals(folder)
                ? "."
                : folder.relativize(absolute).toString().replace(separator, "/");
    }
}
