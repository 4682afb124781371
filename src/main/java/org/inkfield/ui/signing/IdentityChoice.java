package org.inkfield.ui.signing;

import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.signing.Identity;
import org.inkfield.signing.Keys;
import org.inkfield.signing.key.Fitness;
import org.inkfield.signing.key.SelfSigned;
import org.inkfield.signing.key.SubjectNames;
import org.inkfield.signing.key.SystemKeys;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.FileKind;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.controls.Problems;
import org.inkfield.ui.controls.Words;
import org.jspecify.annotations.Nullable;

/** Who signs: where the key is, and which one of those that a password opened. The password itself is not kept. */
final class IdentityChoice {
    /** Where keys are. */
    enum Kind {
        FILE,
        TOKEN,
        SYSTEM
    }

    private static final Words WORDS = Words.of(IdentityChoice.class);

    final ObjectProperty<Kind> kind = new SimpleObjectProperty<>(Kind.FILE);
    /** The key's file, or the token's library. */
    final ObjectProperty<@Nullable Path> file = new SimpleObjectProperty<>();
    /** From 1, or 0 for the only token. */
    final IntegerProperty slot = new SimpleIntegerProperty();

    final ObservableList<Identity> identities = FXCollections.observableArrayList();
    final ObjectProperty<@Nullable Identity> chosen = new SimpleObjectProperty<>();
    /** Why the keys did not open, or why the chosen one cannot sign. */
    final StringProperty problem = new SimpleStringProperty("");

    final BooleanProperty busy = new SimpleBooleanProperty();

    /** The label or the owner of the key that a job names. */
    String wanted = "";

    private final Dialogs dialogs;
    private final Jobs jobs;
    private @Nullable Keys keys;
    private int turn;

    IdentityChoice(Dialogs dialogs, Jobs jobs) {
        this.dialogs = dialogs;
        this.jobs = jobs;
        kind.addListener((value, before, now) -> {
            file.set(null);
            lock();
        });
        file.addListener((value, before, now) -> lock());
        slot.addListener((value, before, now) -> lock());
        chosen.addListener((value, before, now) -> {
            Message fault = now == null ? null : fault(now);
            problem.set(fault == null ? "" : Problems.describe(fault));
        });
    }

    static List<Kind> kinds() {
        return SystemKeys.exist() ? List.of(Kind.values()) : List.of(Kind.FILE, Kind.TOKEN);
    }

    private static @Nullable Message fault(Identity identity) {
        return Fitness.fault(identity.chain().get(0), Instant.now());
    }

    BooleanBinding isReady() {
        return chosen.isNotNull().and(problem.isEmpty());
    }

    void chooseFile() {
        boolean isToken = kind.get() == Kind.TOKEN;
        FileKind wanted = isToken ? FileKind.of(WORDS.get("libraries"), "*.so", "*.dylib", "*.dll") : keyFiles();
        dialogs.openFile(WORDS.get(isToken ? "choose.library" : "choose.key"), List.of(wanted))
                .ifPresent(file::set);
    }

    private static FileKind keyFiles() {
        return FileKind.of(WORDS.get("keyFiles"), "*.p12", "*.pfx", "*.P12", "*.PFX");
    }

    /** Tries a password or a PIN, once, and wipes it. */
    void unlock(char[] secret) {
        Kind where = kind.get();
        Path path = file.get();
        int number = slot.get();
        if (where == Kind.SYSTEM) {
            open(Keys::inSystemStore, secret);
        } else if (path != null) {
            open(() -> where == Kind.FILE ? Keys.inFile(path, secret) : Keys.onToken(path, number, secret), secret);
        }
    }

    /** Asks where a new self-signed identity goes, and returns false if the user names no file. */
    boolean create(String name, String organisation, char[] password) {
        Path suggestion = Path.of(System.getProperty("user.home"), WORDS.get("create.file") + ".p12");
        Optional<Path> target = dialogs.saveFile(WORDS.get("create.where"), suggestion, List.of(keyFiles()));
        target.ifPresent(path -> {
            kind.set(Kind.FILE);
            file.set(path);
            open(
                    () -> {
                        SelfSigned.create(path, name, organisation, password);
                        return Keys.inFile(path, password);
                    },
                    password);
        });
        return target.isPresent();
    }

    private void open(Supplier<Keys> opener, char[] secret) {
        if (busy.get()) {
            return;
        }
        lock();
        int started = turn;
        busy.set(true);
        jobs.run(
                WORDS.get("unlocking"),
                job -> {
                    try {
                        return opener.get();
                    } finally {
                        Arrays.fill(secret, '\0');
                    }
                },
                opened -> {
                    busy.set(false);
                    if (started == turn) {
                        offer(opened);
                    } else {
                        release(opened);
                    }
                },
                failure -> {
                    busy.set(false);
                    if (failure instanceof PdfException refusal) {
                        problem.set(Problems.describe(refusal));
                    } else {
                        dialogs.fail(WORDS.get("unlock.failed"), failure);
                    }
                });
    }

    private void offer(Keys opened) {
        keys = opened;
        identities.setAll(opened.all());
        chosen.set(Collections.min(
                identities,
                Comparator.comparing((Identity one) -> !isWanted(one)).thenComparing(one -> fault(one) != null)));
    }

    private boolean isWanted(Identity one) {
        return wanted.isEmpty() || wanted.equalsIgnoreCase(one.label()) || wanted.equalsIgnoreCase(one.name());
    }

    /** Forgets the keys, and logs out of a token. */
    void lock() {
        turn++;
        chosen.set(null);
        identities.clear();
        problem.set("");
        if (keys != null) {
            release(keys);
            keys = null;
        }
    }

    private void release(Keys open) {
        jobs.afterRunningJobs(() -> jobs.run(
                WORDS.get("locking"),
                job -> {
                    open.close();
                    return open;
                },
                closed -> {},
                failure -> {}));
    }

    /** Says who vouches for an identity, and until when. */
    static String describe(Identity identity) {
        X509Certificate own = identity.chain().get(0);
        boolean isSelfSigned = own.getIssuerX500Principal().equals(own.getSubjectX500Principal());
        String end = DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
                .format(own.getNotAfter().toInstant().atZone(ZoneId.systemDefault()));
        return WORDS.get(
                isSelfSigned ? "identity.selfSigned" : "identity.issued",
                SubjectNames.of(own.getIssuerX500Principal()),
                end);
    }
}
