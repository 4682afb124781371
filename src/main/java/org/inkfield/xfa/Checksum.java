package org.inkfield.xfa;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;

/**
 * The checksum without which Acrobat ignores a form packet: SHA-1 of the template and then the datasets, with every tag
 * in one normal spelling. No specification describes it; these rules give the values in files that Acrobat saved.
 */
final class Checksum {
    private final MessageDigest afterTemplate;

    Checksum(String template) {
        try {
            afterTemplate = MessageDigest.getInstance("SHA-1");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-1", e);
        }
        afterTemplate.update(normalised(template));
    }

    String with(String datasets) {
        try {
            var digest = (MessageDigest) afterTemplate.clone();
            return Base64.getEncoder().encodeToString(digest.digest(normalised(datasets)));
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException("The JDK's SHA-1 can be copied", e);
        }
    }

    private static byte[] normalised(String packet) {
        var xml = new XmlScanner(packet);
        var normal = new StringBuilder(packet.length());
        boolean afterOpening = false;
        int depth = 0;
        do {
            int from = xml.end();
            boolean opens = xml.nextChild();
            String text = depth == 0 ? "" : packet.substring(from, xml.start());
            normal.append(text.isBlank() && (opens || !afterOpening) ? "" : text);
            if (opens) {
                normal.append('<').append(xml.name());
                xml.attributes().forEach((name, value) -> normal.append(' ' + name + "=\"" + value + '"'));
                normal.append('>');
                depth++;
            }
            afterOpening = opens && !xml.isEmpty();
            if (!afterOpening) {
                normal.append("</").append(xml.name()).append('>');
                depth--;
            }
        } while (depth > 0);
        return normal.toString().getBytes(ISO_8859_1);
    }
}
