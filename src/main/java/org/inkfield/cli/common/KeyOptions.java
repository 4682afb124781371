package org.inkfield.cli.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToIntFunction;
import org.inkfield.batch.Job;
import org.inkfield.problem.PdfException;
import org.inkfield.signing.Identity;
import org.inkfield.signing.Keys;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which key signs. Its password or PIN comes from the environment or a prompt, since others can read arguments. */
public final class KeyOptions {
    private static final String VARIABLE = "INKFIELD_KEY_PASSWORD";

    @Option(
            names = "--key",
            paramLabel = "FILE.p12",
            description = "Sign with a key from a PKCS#12 file. Its password: INKFIELD_KEY_PASSWORD, or a prompt.")
    private @Nullable Path file;

    @Option(
            names = "--token",
            paramLabel = "LIBRARY",
            description = "Sign with a token or smart card, through its PKCS#11 library. Its PIN: as for --key.")
    private @Nullable Path library;

    @Option(names = "--slot", paramLabel = "N", description = "The token's slot, from 1, where there are several.")
    private int slot;

    @Option(names = "--system-store", description = "Sign with a key from the store of Windows or macOS.")
    private boolean system;

    @Option(
            names = "--key-name",
            paramLabel = "NAME",
            description = "The key's label or its owner's name, where there are several.")
    private String name = "";

    /** Returns whether any of these options is given. */
    public boolean isGiven() {
        return sources() > 0 || slot != 0 || !name.isEmpty();
    }

    /** Takes a saved job's key unless another was given, and returns the job with a note of the one that counts. */
    public Job settle(Job job) {
        if (sources() == 0) {
            file = job.keyFile().orElse(null);
            name = name.isEmpty() ? job.keyName() : name;
        }
        return job.withKey(file, name);
    }

    private int sources() {
        return (file == null ? 0 : 1) + (library == null ? 0 : 1) + (system ? 1 : 0);
    }

    /** Opens the keys for as long as it takes to write the output, which may not replace them. */
    public int use(Console console, Path output, ToIntFunction<Identity> work) {
        if (sources() != 1) {
            throw new UsageException("To sign, give one of --key, --token and --system-store.");
        }
        if (slot < 0 || (slot > 0 && library == null)) {
            throw new UsageException("--slot takes a number from 1, and is for --token.");
        }
        if (isKeyFile(output)) {
            throw new UsageException("The output would replace the key file. Choose another name.");
        }
        try (Keys keys = open(console)) {
            return work.applyAsInt(name.isEmpty() ? keys.only() : keys.named(name));
        }
    }

    private boolean isKeyFile(Path path) {
        try {
            return file != null && Files.isSameFile(file, path);
        } catch (IOException oneIsMissing) {
            return false;
        }
    }

    /** An empty secret costs a token no try, since it is never sent. */
    private Keys open(Console console) {
        try {
            return open(console.variable(VARIABLE));
        } catch (PdfException e) {
            String typed = switch (e.code()) {
                case "key.password-needed" -> console.askSecret("Password for " + file + ": ");
                case "key.pin-needed" -> console.askSecret("PIN: ");
                default -> null;
            };
            if (typed == null) {
                throw e;
            }
            return open(typed);
        }
    }

    private Keys open(String secret) {
        if (file != null) {
            return Keys.inFile(file, secret.toCharArray());
        }
        return library != null ? Keys.onToken(library, slot, secret.toCharArray()) : Keys.inSystemStore();
    }
}
