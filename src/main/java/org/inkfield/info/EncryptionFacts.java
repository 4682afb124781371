package org.inkfield.info;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.inkfield.file.Document;
import org.inkfield.file.Permissions;
import org.inkfield.file.crypt.Security;
import org.inkfield.inspection.Info;

/** How a file is encrypted. ISO 32000-2, 7.6.4.2. */
public record EncryptionFacts(String cipher, int revision, boolean isOwner, List<String> restrictions)
        implements Info.Encryption {
    public static Optional<Info.Encryption> of(Document document) {
        Security security = document.security();
        if (security == null) {
            return Optional.empty();
        }
        Permissions user = Permissions.of(security.permissions(), security.revision());
        Map<String, Boolean> allowed = new LinkedHashMap<>();
        allowed.put("print", user.allowsPrinting());
        allowed.put("modify", user.allowsModifying());
        allowed.put("extract", user.allowsExtracting());
        allowed.put("annotate", user.allowsAnnotating());
        allowed.put("fill", user.allowsFilling());
        allowed.put("assemble", user.allowsAssembling());
        allowed.values().removeIf(Boolean::booleanValue);
        return Optional.of(new EncryptionFacts(
                security.cipher(), security.revision(), security.isOwner(), List.copyOf(allowed.keySet())));
    }
}
