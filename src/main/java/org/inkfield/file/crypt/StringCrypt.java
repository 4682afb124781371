package org.inkfield.file.crypt;

import org.inkfield.file.gate.Reporter;
import org.inkfield.object.ByteString;
import org.inkfield.object.DeepCopy;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Reference;
import org.inkfield.object.Value;
import org.jspecify.annotations.Nullable;

/** Encrypts or decrypts every string in one object. ISO 32000-2, 7.6.2. */
final class StringCrypt extends DeepCopy {
    private final Method method;
    private final byte[] fileKey;
    private final Reference object;
    private final @Nullable Reporter decrypting;
    private @Nullable ObjectCipher cipher;

    /** It decrypts if it has a reporter, and otherwise encrypts. */
    StringCrypt(Method method, byte[] fileKey, Reference object, @Nullable Reporter decrypting) {
        this.method = method;
        this.fileKey = fileKey;
        this.object = object;
        this.decrypting = decrypting;
    }

    @Override
    protected Value leaf(Value value) {
        if (!(value instanceof ByteString string)) {
            return value;
        }
        if (cipher == null) {
            cipher = new ObjectCipher(method, fileKey, object);
        }
        return ByteString.wrap(
                decrypting == null ? cipher.encrypt(string.bytes()) : cipher.decrypt(string.bytes(), decrypting));
    }

    /** A signature's own bytes are never encrypted. */
    @Override
    protected boolean keeps(Dictionary dictionary, String key) {
        return key.equals("Contents") && dictionary.has("ByteRange");
    }
}
