package org.inkfield.ui.verify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.cert.CertificateEncodingException;
import java.security.cert.X509Certificate;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.inkfield.io.IoRefusals;
import org.inkfield.problem.PdfException;
import org.inkfield.ui.settings.PrivateFiles;
import org.inkfield.verify.cms.Certificates;

/** The certificates that the user trusts besides the system's, each in a DER file of its own. */
final class TrustedCertificates {
    private final Path folder;
    private final Map<X509Certificate, Path> files = new LinkedHashMap<>();
    private final ObservableList<X509Certificate> all = FXCollections.observableArrayList();

    TrustedCertificates(Path folder) {
        this.folder = folder;
        try (Stream<Path> listed = Files.list(folder)) {
            listed.sorted().forEach(this::read);
        } catch (IOException noneYet) {
            // Nothing more is trusted, which every verdict shows.
        }
        all.setAll(files.keySet());
    }

    private void read(Path file) {
        try {
            Certificates.read(file).forEach(certificate -> files.put(certificate, file));
        } catch (PdfException notACertificate) {
            // It vouches for nobody.
        }
    }

    static String fingerprint(X509Certificate certificate) {
        try {
            return HexFormat.ofDelimiter(" ")
                    .withUpperCase()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(certificate.getEncoded()));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    ObservableList<X509Certificate> all() {
        return all;
    }

    void add(List<X509Certificate> certificates) {
        try {
            for (X509Certificate certificate : certificates) {
                Path file = folder.resolve(fingerprint(certificate).replace(" ", "") + ".cer");
                PrivateFiles.write(file, certificate.getEncoded());
                files.put(certificate, file);
            }
        } catch (IOException e) {
            throw IoRefusals.writing(e);
        } catch (CertificateEncodingException e) {
            throw new IllegalStateException(e);
        } finally {
            all.setAll(files.keySet());
        }
    }

    void remove(X509Certificate certificate) {
        Path file = files.get(certificate);
        try {
            if (file != null) {
                Files.deleteIfExists(file);
                files.values().removeIf(file::equals);
                all.setAll(files.keySet());
            }
        } catch (IOException e) {
            throw IoRefusals.writing(e);
        }
    }
}
