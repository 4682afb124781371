package org.inkfield.signing.key;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.AuthProvider;
import java.security.GeneralSecurityException;
import java.security.InvalidParameterException;
import java.security.KeyStore;
import java.security.Provider;
import java.security.ProviderException;
import java.security.Security;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.security.auth.login.LoginException;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;

/** Logs in to a token or smart card. Few wrong PINs lock one, so a PIN goes to one token, once. PKCS#11. */
public final class KeyToken {
    private static final String TYPE = "PKCS11";
    private static final int MOST_SLOTS = 32;

    private KeyToken() {}

    /** Slots count from 1, and 0 stands for the only one that holds a token. */
    public static OpenStore open(Path library, int slot, char[] pin) {
        return Refusals.callAt(Place.file(library), () -> logIn(Place.file(library), find(library, slot), pin));
    }

    private static AuthProvider find(Path library, int wanted) {
        Provider base = Security.getProvider("SunPKCS11");
        String path = library.toAbsolutePath()
                .toString()
                .replace(library.getFileSystem().getSeparator(), "/");
        // These would mean something else in the provider's configuration.
        boolean isPlain = path.chars().noneMatch(c -> c < ' ' || c == '"' || c == '\\' || c == '$');
        if (base == null || !isPlain || !Files.isRegularFile(library)) {
            throw Refusals.badData(Message.of("key.no-token-library"));
        }
        Map<Integer, AuthProvider> tokens = new LinkedHashMap<>();
        for (int slot = wanted == 0 ? 1 : wanted; slot > 0 && slot <= (wanted == 0 ? MOST_SLOTS : wanted); slot++) {
            try {
                Provider provider =
                        base.configure("--name=Inkfield\nlibrary=\"" + path + "\"\nslotListIndex=" + (slot - 1));
                if (provider.getService("KeyStore", TYPE) != null) {
                    tokens.put(slot, (AuthProvider) provider);
                }
            } catch (ProviderException | InvalidParameterException e) {
                // Anything else says that this slot is missing, or that its token is blank.
                if (e.getCause() instanceof IOException) {
                    throw Refusals.badData(Message.of("key.no-token-library"));
                }
            }
        }
        if (tokens.size() > 1) {
            throw Refusals.invalidValue(Message.of("key.several-tokens").with("slots", tokens.keySet()));
        }
        if (tokens.isEmpty()) {
            throw new PdfException(PdfException.Kind.IO, Message.of("key.no-token"));
        }
        return tokens.values().iterator().next();
    }

    private static OpenStore logIn(Place place, AuthProvider token, char[] pin) {
        char[] encoded = asUtf8(pin);
        try {
            KeyStore store = KeyStore.getInstance(TYPE, token);
            store.load(null, pin.length == 0 ? null : encoded);
            List<OpenStore.Entry> entries = OpenStore.entries(store, label -> () -> OpenStore.key(store, label, null));
            return new OpenStore(place, entries, token, () -> logOut(token));
        } catch (IOException | GeneralSecurityException | ProviderException e) {
            throw refusal(OpenStore.detail(e), pin.length == 0);
        } finally {
            Arrays.fill(encoded, '\0');
        }
    }

    /** A token wants UTF-8, and the JDK hands it the low byte of each character. */
    private static char[] asUtf8(char[] pin) {
        ByteBuffer bytes = StandardCharsets.UTF_8.encode(CharBuffer.wrap(pin));
        char[] encoded = new char[bytes.remaining()];
        for (int i = 0; i < encoded.length; i++) {
            encoded[i] = (char) (bytes.get(i) & 0xFF);
            bytes.put(i, (byte) 0);
        }
        return encoded;
    }

    private static PdfException refusal(String detail, boolean lacksPin) {
        if (detail.contains("CKR_PIN_LOCKED") || detail.contains("CKR_PIN_EXPIRED")) {
            return new PdfException(PdfException.Kind.PASSWORD, Message.of("key.pin-locked"));
        }
        if (detail.contains("CKR_PIN_")) {
            return new PdfException(PdfException.Kind.PASSWORD, Message.of("key.wrong-pin"));
        }
        return lacksPin && !detail.contains("CKR_")
                ? new PdfException(PdfException.Kind.PASSWORD, Message.of("key.pin-needed"))
                : new PdfException(
                        PdfException.Kind.IO, Message.of("key.failed").with("detail", detail));
    }

    private static void logOut(AuthProvider token) {
        try {
            token.logout();
        } catch (LoginException | ProviderException ignored) {
            // A token that was pulled out has ended its session.
        }
    }
}
