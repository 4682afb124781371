package org.inkfield.cli.common;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import org.inkfield.data.json.JsonText;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** A command's surroundings: its three streams, in UTF-8 whatever the locale, and its environment. */
public final class Console {
    private final InputStream in;
    private final OutputStream bytesOut;
    private final PrintWriter out;
    private final PrintWriter err;
    private final @Nullable Map<String, String> environment;
    private boolean isJson;

    /** Makes a console that is no terminal, or the process's own where there is no environment. */
    public Console(InputStream in, OutputStream out, OutputStream err, @Nullable Map<String, String> environment) {
        this.in = in;
        this.bytesOut = out;
        this.out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16));
        this.err = new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true);
        this.environment = environment;
    }

    public static Console system() {
        return new Console(
                System.in, new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err), null);
    }

    public InputStream in() {
        return in;
    }

    /** Returns standard output for text. It is flushed when the command ends. */
    public PrintWriter out() {
        return out;
    }

    /** Returns standard output for a PDF or a picture. */
    public OutputStream bytesOut() {
        out.flush();
        return bytesOut;
    }

    /** Tells whether a path is "-", or another name of standard output such as /dev/stdout. */
    public boolean isStandardOutput(Path path) {
        try {
            return Input.isStandardStream(path)
                    || (environment == null
                            && !Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)
                            && Files.isSameFile(path, Path.of("/dev/stdout")));
        } catch (IOException noSuchFile) {
            return false;
        }
    }

    public PrintWriter err() {
        return err;
    }

    /** Makes standard error a stream of JSON objects, one to a line, in place of sentences. */
    public void useJsonMessages() {
        isJson = true;
    }

    public void warn(Warning warning) {
        Warning worded = warning.withWording(wording());
        tell("warning", worded.kind(), worded.details(), worded.location(), "warning: " + worded);
    }

    public void refuse(PdfException refusal) {
        PdfException worded = refusal.withWording(wording());
        tell("refusal", worded.kind(), worded.details(), worded.location(), "inkfield: " + worded.getMessage());
    }

    /** Reports a failure that is not the input's fault. */
    public void fail(Message failure) {
        tell("failure", null, failure, Place.NONE, "inkfield: " + failure);
    }

    /** Says something beside the result. */
    public void note(Message note) {
        tell("note", null, note, Place.NONE, note.toString());
    }

    private void tell(String level, @Nullable Enum<?> kind, Message message, Place place, String line) {
        if (!isJson) {
            err.println(printable(line));
            return;
        }
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        members.put("level", level);
        members.put("kind", kind == null ? null : MessageJson.name(kind));
        members.putAll(MessageJson.of(message, place));
        members.put("message", message.text());
        members.put("remedy", message.remedy());
        err.println(JsonText.compact(members));
    }

    /** The engine names no option, so the command has remedies of its own. */
    public static ResourceBundle wording() {
        return ResourceBundle.getBundle("org.inkfield.cli.problems", Locale.ROOT);
    }

    /** Returns the text with its control characters spelled out, so that a PDF cannot steer the terminal. */
    public static String printable(String text) {
        var shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '\n' -> shown.append("\\n");
                case '\r' -> shown.append("\\r");
                case '\t' -> shown.append("\\t");
                default -> shown.append(Character.isISOControl(c) ? String.format("\\u%04X", (int) c) : c);
            }
        }
        return shown.toString();
    }

    public String variable(String name) {
        String value = environment == null ? System.getenv(name) : environment.get(name);
        return value == null ? "" : value;
    }

    /** Returns whether a person is watching standard error. */
    public boolean isTerminal() {
        return !isJson && terminal() != null;
    }

    /** Asks on the terminal without echo, and gives nothing where there is no terminal or no answer. */
    @Nullable
    String askSecret(String prompt) {
        java.io.Console terminal = terminal();
        char[] answer = terminal == null ? null : terminal.readPassword("%s", prompt);
        return answer == null ? null : new String(answer);
    }

    @SuppressWarnings("SystemConsoleNull") // Only Java 22 to 24 give a console without a terminal.
    private java.io.@Nullable Console terminal() {
        return environment == null ? System.console() : null;
    }
}
