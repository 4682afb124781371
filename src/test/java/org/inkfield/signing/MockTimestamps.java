package org.inkfield.signing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.cert.jcajce.JcaCertStore;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoGeneratorBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaDigestCalculatorProviderBuilder;
import org.bouncycastle.tsp.TSPAlgorithms;
import org.bouncycastle.tsp.TSPException;
import org.bouncycastle.tsp.TimeStampRequest;
import org.bouncycastle.tsp.TimeStampRequestGenerator;
import org.bouncycastle.tsp.TimeStampResponseGenerator;
import org.bouncycastle.tsp.TimeStampTokenGenerator;

/** A time stamp server on the loopback address. The path of a request says how it misbehaves. */
public final class MockTimestamps implements AutoCloseable {
    private static final X509Certificate CERTIFICATE = Signers.certificate(
            "Test clock",
            Signers.EC,
            -1,
            1,
            Signers.extension(Extension.extendedKeyUsage, new ExtendedKeyUsage(KeyPurposeId.id_kp_timeStamping)));

    private final HttpServer server;
    private final List<String> asked = Collections.synchronizedList(new ArrayList<>());

    public MockTimestamps() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    public URI address(String path) {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/" + path);
    }

    public List<String> asked() {
        return asked;
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath().substring(1);
            asked.add(path);
            var request = new TimeStampRequest(exchange.getRequestBody().readAllBytes());
            exchange.getResponseHeaders().add("Location", address("good").toString());
            exchange.sendResponseHeaders(path.equals("moved") ? 307 : 200, 0);
            OutputStream out = exchange.getResponseBody();
            while (path.equals("drips") || path.equals("endless")) {
                out.write(new byte[path.equals("drips") ? 1 : 4096]);
                out.flush();
                LockSupport.parkNanos(1_000_000);
            }
            out.write(
                    path.equals("junk")
                            ? new byte[] {'<', 'p', '>'}
                            : Signers.unchecked(() -> response(path, request)));
        }
    }

    private static byte[] response(String path, TimeStampRequest request)
            throws IOException, GeneralSecurityException, OperatorCreationException, TSPException {
        PrivateKey key = (path.equals("forged") ? Signers.curve("secp256r1") : Signers.EC).getPrivate();
        var tokens = new TimeStampTokenGenerator(
                new JcaSimpleSignerInfoGeneratorBuilder().build("SHA256withECDSA", key, CERTIFICATE),
                new JcaDigestCalculatorProviderBuilder().build().get(new AlgorithmIdentifier(TSPAlgorithms.SHA256)),
                new ASN1ObjectIdentifier("1.2.3"));
        tokens.addCertificates(new JcaCertStore(List.of(CERTIFICATE)));
        var again = new TimeStampRequestGenerator();
        again.setCertReq(true);
        TimeStampRequest answered = again.generate(
                TSPAlgorithms.SHA256,
                path.equals("imprint") ? new byte[32] : request.getMessageImprintDigest(),
                path.equals("nonce") ? BigInteger.ONE : request.getNonce());
        return new TimeStampResponseGenerator(tokens, path.equals("rejects") ? Set.of() : TSPAlgorithms.ALLOWED)
                .generate(answered, BigInteger.TEN, Date.from(Instant.now()))
                .getEncoded();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
