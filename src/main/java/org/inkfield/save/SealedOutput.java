package org.inkfield.save;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.UUID;
import org.inkfield.file.syntax.SyntaxBuffer;
import org.inkfield.io.Scratch;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/**
 * Signs a file as it is written, in one pass and little memory. The first bytes go straight through. The rest waits
 * in a scratch store until the stand-ins for /ByteRange and /Contents can be overwritten. ISO 32000-2, 12.8.1.
 */
final class SealedOutput extends OutputStream {
    private static final Int WIDEST = new Int(9_999_999_999_999L);
    private static final int PIECE = 64 << 10;

    private final OutputStream out;
    private final Seal seal;
    private final MessageDigest digest;
    private final Scratch held = new Scratch();
    private final long passing;
    private final Dictionary standIns;
    private long passed;

    /** This many bytes, which must not reach the signature, need not wait. */
    SealedOutput(OutputStream out, Seal seal, long passing) {
        this.out = out;
        this.seal = seal;
        this.digest = seal.newDigest();
        this.passing = passing;
        // No document can hold this text beforehand.
        String unique = UUID.randomUUID().toString();
        this.standIns = Dictionary.builder()
                .put("ByteRange", Array.of(new Int(0), WIDEST, WIDEST, WIDEST))
                .text("Contents", unique + "0".repeat(2 * seal.room() - unique.length()))
                .build();
    }

    /** Returns a signature's dictionary with room for its range and its value. */
    Dictionary withStandIns(Dictionary signature) {
        return signature.with("ByteRange", standIns.get("ByteRange")).with("Contents", standIns.get("Contents"));
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int start, int count) throws IOException {
        int direct = (int) Math.min(count, passing - passed);
        digest.update(bytes, start, direct);
        out.write(bytes, start, direct);
        passed += direct;
        if (direct < count) {
            held.append(bytes, start + direct, count - direct);
        }
    }

    /** Makes the signature, and writes what has waited. */
    void finish() throws IOException {
        String written = new SyntaxBuffer().entries(standIns).toString();
        long start = find(written);
        long end = start + written.length();
        long gap = passed + start + written.indexOf('(');
        String range = "/ByteRange[0 " + gap + " " + (passed + end) + " " + (held.length() - end) + "]";
        byte[] head = ascii(range + " ".repeat(written.indexOf("/Contents") - range.length()) + "/Contents");

        var digesting = new DigestOutputStream(OutputStream.nullOutputStream(), digest);
        held.range(0, start).transferTo(digesting);
        digesting.write(head);
        held.copyTo(end, digesting);
        byte[] value = seal.value(digest.digest());
        if (value.length > seal.room()) {
            throw new PdfException(PdfException.Kind.LIMIT, Message.of("timestamp.too-large"));
        }

        held.range(0, start).transferTo(out);
        out.write(head);
        out.write(ascii("<" + HexFormat.of().formatHex(Arrays.copyOf(value, seal.room())) + ">"));
        held.copyTo(end, out);
        out.flush();
    }

    private long find(String text) {
        for (long start = 0; start < held.length(); start += PIECE) {
            int index = new String(held.read(start, PIECE + text.length()), StandardCharsets.ISO_8859_1).indexOf(text);
            if (index >= 0) {
                return start + index;
            }
        }
        throw new IllegalStateException("The signature's dictionary was not written plainly");
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    /** Leaves the target open. */
    @Override
    public void close() {
        held.close();
    }
}
