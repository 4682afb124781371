package org.inkfield;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.inkfield.io.Cancellation;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** How a PDF is opened and which fonts new text gets. Options are immutable: each {@code with} gives a copy. */
public final class Options {
    private static final Options DEFAULTS = new Options("", false, List.of(), "", null, Cancellation.NEVER.isWanted());

    private final String password;
    private final boolean strict;
    private final List<Path> fonts;
    private final String language;
    private final @Nullable Consumer<Warning> listener;
    private final BooleanSupplier cancellation;

    private Options(
            String password,
            boolean strict,
            List<Path> fonts,
            String language,
            @Nullable Consumer<Warning> listener,
            BooleanSupplier cancellation) {
        this.password = password;
        this.strict = strict;
        this.fonts = fonts;
        this.language = language;
        this.listener = listener;
        this.cancellation = cancellation;
    }

    /** Returns the options with no password, damage repaired, and the bundled fonts alone. */
    public static Options defaults() {
        return DEFAULTS;
    }

    /** Returns these options with the user's or the owner's password. */
    public Options withPassword(String password) {
        return new Options(password, strict, fonts, language, listener, cancellation);
    }

    /** Returns these options set to refuse, or to repair, deviations from ISO 32000's file syntax. */
    public Options withStrict(boolean strict) {
        return new Options(password, strict, fonts, language, listener, cancellation);
    }

    /** Returns these options with font files to try, in this order, after a field's own font and before the bundled ones. */
    public Options withFonts(List<Path> files) {
        return new Options(password, strict, List.copyOf(files), language, listener, cancellation);
    }

    /** Returns these options with the language of new text, a BCP 47 tag such as {@code ja} or {@code zh-Hant}. */
    public Options withLanguage(String tag) {
        return new Options(password, strict, fonts, tag, listener, cancellation);
    }

    /** Returns these options with a listener that hears each warning as it arises. */
    public Options withWarningListener(Consumer<Warning> listener) {
        return new Options(password, strict, fonts, language, listener, cancellation);
    }

    /**
     * Returns these options with a question that long work asks between its steps, perhaps on other threads: saving,
     * checking, drawing a page, and going through pages to read, detect or append. Once the answer is true, that work
     * ends with a refusal of the kind {@code CANCELLED}, and leaves the document and a target file as they were. A batch
     * stops as it does when its run is cancelled.
     */
    public Options withCancellation(BooleanSupplier cancellation) {
        return new Options(password, strict, fonts, language, listener, cancellation);
    }

    /** Returns the question whether to stop, whose answer is false unless one was set. */
    public BooleanSupplier cancellation() {
        return cancellation;
    }

    /** Returns the password, or an empty string. */
    public String password() {
        return password;
    }

    /** Returns whether deviations from the file syntax are refused. */
    public boolean isStrict() {
        return strict;
    }

    /** Returns the user's font files in the order that they are tried. */
    public List<Path> fonts() {
        return fonts;
    }

    /** Returns the language tag, or an empty string. */
    public String language() {
        return language;
    }

    /** Returns the listener for warnings, which does nothing unless one was set. */
    public Consumer<Warning> warningListener() {
        return listener == null ? warning -> {} : listener;
    }
}
