package org.inkfield.signing;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.signing.key.Fitness;
import org.inkfield.signing.key.KeyFile;
import org.inkfield.signing.key.KeyToken;
import org.inkfield.signing.key.OpenStore;
import org.inkfield.signing.key.SystemKeys;

/**
 * The identities in a file, on a token or in the system's store. No password or PIN is kept, so the caller may wipe it
 * as soon as the keys are open.
 *
 * <pre>{@code
 * try (Keys keys = Keys.inFile(Path.of("me.p12"), password); Pdf pdf = Pdf.open(Path.of("form.pdf"))) {
 *     pdf.sign(keys.only(), Signing.invisibly(), Path.of("signed.pdf"));
 * }
 * }</pre>
 */
public final class Keys implements AutoCloseable {
    private final OpenStore store;
    private final List<Identity> identities = new ArrayList<>();

    private Keys(OpenStore store) {
        this.store = store;
        for (OpenStore.Entry entry : store.entries()) {
            identities.add(new Identity(entry.label(), entry.chain(), store.provider(), entry.key()));
        }
        if (identities.isEmpty()) {
            close();
            throw Refusals.badData(Message.of("key.none")).at(store.place());
        }
    }

    /** Reads a PKCS#12 file, whose name usually ends in {@code .p12} or {@code .pfx}. The password may be empty. */
    public static Keys inFile(Path file, char[] password) {
        return new Keys(KeyFile.open(file, password));
    }

    /**
     * Logs in to a token or smart card. The PIN is tried once.
     *
     * @param library the PKCS#11 library of the token's maker, which is loaded and run
     * @param slot the token's place among the library's slots, from 1, or 0 for the only token
     * @param pin empty where the reader has a keypad of its own
     */
    public static Keys onToken(Path library, int slot, char[] pin) {
        return new Keys(KeyToken.open(library, slot, pin));
    }

    /** Opens the user's personal certificates on Windows, or the keychain on macOS. Other systems are refused. */
    public static Keys inSystemStore() {
        return new Keys(SystemKeys.open());
    }

    /** Returns every identity, fit for signing or not, in the order of their labels. */
    public List<Identity> all() {
        return List.copyOf(identities);
    }

    /** Returns the one identity, or the one among several that can sign today. A choice is refused with the names. */
    public Identity only() {
        return oneOf(identities);
    }

    /** Returns the identity with this label or, failing that, with this signer's name. */
    public Identity named(String name) {
        List<Identity> found = identities.stream()
                .filter(one -> one.label().equalsIgnoreCase(name))
                .toList();
        if (found.isEmpty()) {
            found = identities.stream()
                    .filter(one -> one.name().equalsIgnoreCase(name))
                    .toList();
        }
        if (found.isEmpty()) {
            throw Refusals.invalidValue(
                            Message.of("key.unknown-name").with("name", name).with("keys", describe(identities)))
                    .at(store.place());
        }
        return oneOf(found);
    }

    private Identity oneOf(List<Identity> found) {
        List<Identity> fit = found.stream()
                .filter(one -> Fitness.fault(one.chain().get(0), Instant.now()) == null)
                .toList();
        List<Identity> candidates = fit.isEmpty() ? found : fit;
        if (candidates.size() > 1) {
            throw Refusals.invalidValue(Message.of("key.several").with("keys", describe(candidates)))
                    .at(store.place());
        }
        return candidates.get(0);
    }

    private static List<Message> describe(List<Identity> listed) {
        return listed.stream()
                .map(one -> Message.of("key.listed").with("label", one.label()).with("name", one.name()))
                .toList();
    }

    /** Logs out of a token, whose identities then sign no more. */
    @Override
    public void close() {
        store.release().run();
    }
}
