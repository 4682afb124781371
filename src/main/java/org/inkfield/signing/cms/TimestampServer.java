package org.inkfield.signing.cms;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.security.SecureRandom;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.bouncycastle.asn1.cms.ContentInfo;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoVerifierBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.tsp.TSPAlgorithms;
import org.bouncycastle.tsp.TSPException;
import org.bouncycastle.tsp.TimeStampRequest;
import org.bouncycastle.tsp.TimeStampRequestGenerator;
import org.bouncycastle.tsp.TimeStampResponse;
import org.bouncycastle.tsp.TimeStampToken;
import org.inkfield.io.Cancellation;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.signing.key.OpenStore;

/** Asks the address that the user gave for a time stamp, and checks the answer. It follows no redirection. RFC 3161. */
public record TimestampServer(URI address, Duration timeout, Cancellation cancellation) {
    private static final int LARGEST_ANSWER = 64 << 10;
    private static final int NONCE_BITS = 64;
    private static final int MILLIS_BETWEEN_LOOKS = 100;

    /** Returns the token for a signature's value. */
    ContentInfo stamp(byte[] signature) throws IOException {
        var generator = new TimeStampRequestGenerator();
        generator.setCertReq(true);
        TimeStampRequest request = generator.generate(
                TSPAlgorithms.SHA256,
                DigestMethod.SHA256.start().digest(signature),
                new BigInteger(NONCE_BITS, new SecureRandom()));
        return checked(exchange(request.getEncoded()), request)
                .toCMSSignedData()
                .toASN1Structure();
    }

    /** A connection's own limits cover neither the look-up of its name nor a server that drips. */
    private byte[] exchange(byte[] request) throws IOException {
        var connection = (HttpURLConnection) address.toURL().openConnection();
        long deadline = System.nanoTime() + timeout.toNanos();
        var task = new FutureTask<>(() -> post(connection, request));
        inBackground(task);
        try {
            for (long left = timeout.toNanos(); left > 0; left = deadline - System.nanoTime()) {
                try {
                    return task.get(
                            Math.min(left, TimeUnit.MILLISECONDS.toNanos(MILLIS_BETWEEN_LOOKS)), TimeUnit.NANOSECONDS);
                } catch (TimeoutException stillWaiting) {
                    cancellation.check();
                }
            }
            throw timedOut();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Cancellation.refusal();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof PdfException refusal) {
                throw refusal;
            }
            throw e.getCause() instanceof SocketTimeoutException
                    ? timedOut()
                    : refusal(Message.of("timestamp.unreachable")
                            .with("address", address)
                            .with("detail", OpenStore.detail(e)));
        } finally {
            task.cancel(true);
            // This waits for a read that is under way.
            inBackground(connection::disconnect);
        }
    }

    private static void inBackground(Runnable work) {
        var thread = new Thread(work, "Inkfield time stamp");
        thread.setDaemon(true);
        thread.start();
    }

    private byte[] post(HttpURLConnection connection, byte[] request) throws IOException {
        int millis = (int) Math.max(1, timeout.toMillis());
        connection.setConnectTimeout(millis);
        connection.setReadTimeout(millis);
        connection.setInstanceFollowRedirects(false);
        connection.setDoOutput(true);
        // This also keeps the JDK from sending the request twice.
        connection.setFixedLengthStreamingMode(request.length);
        connection.setRequestProperty("Content-Type", "application/timestamp-query");
        connection.setRequestProperty("Accept", "application/timestamp-reply, */*");
        connection.setRequestProperty("User-Agent", "Inkfield");
        try (OutputStream out = connection.getOutputStream()) {
            out.write(request);
        }
        int status = connection.getResponseCode();
        if (status != HttpURLConnection.HTTP_OK) {
            throw refusal(
                    Message.of("timestamp.http-status").with("address", address).with("status", status));
        }
        var answer = new ByteArrayOutputStream();
        InputStream in = connection.getInputStream();
        for (int next = in.read(); next >= 0 && !Thread.currentThread().isInterrupted(); next = in.read()) {
            if (answer.size() == LARGEST_ANSWER) {
                throw refusal(Message.of("timestamp.too-large"));
            }
            answer.write(next);
        }
        return answer.toByteArray();
    }

    private TimeStampToken checked(byte[] answer, TimeStampRequest request) {
        try {
            var response = new TimeStampResponse(answer);
            response.validate(request);
            TimeStampToken token = response.getTimeStampToken();
            if (token == null) {
                throw refusal(Message.of("timestamp.rejected")
                        .with("address", address)
                        .with(
                                "detail",
                                Objects.toString(response.getStatusString(), "status " + response.getStatus())));
            }
            for (X509CertificateHolder certificate : token.getCertificates().getMatches(null)) {
                if (token.getSID().match(certificate)) {
                    token.validate(new JcaSimpleSignerInfoVerifierBuilder().build(certificate));
                    return token;
                }
            }
            throw new TSPException("its certificate is missing");
        } catch (PdfException e) {
            throw e;
        } catch (IOException
                | TSPException
                | OperatorCreationException
                | CertificateException
                | RuntimeException
                | StackOverflowError e) {
            throw refusal(
                    Message.of("timestamp.invalid").with("address", address).with("detail", OpenStore.detail(e)));
        }
    }

    private PdfException timedOut() {
        return refusal(Message.of("timestamp.timed-out")
                .with("address", address)
                .with("seconds", timeout.toMillis() / 1000.0));
    }

    private static PdfException refusal(Message message) {
        return new PdfException(PdfException.Kind.IO, message);
    }
}
