package org.inkfield.file;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.file.gate.FileFinding;
import org.inkfield.file.gate.Limits;
import org.inkfield.file.xref.XrefTable;
import org.inkfield.inspection.Finding;
import org.inkfield.io.Cancellation;
import org.inkfield.object.Stream;
import org.inkfield.problem.PdfException;

/** Reads every object and decodes every stream of a file, so that all its deviations pass the gate. */
public final class Verification {
    private static final int MOST_ERRORS = 100;

    private final List<Finding> findings = new ArrayList<>();
    private final DecodingLimit decodingLimit;
    private final StoredObjects stored;
    private int objects;
    private int streams;
    private boolean isComplete;

    private Verification(PdfFile file) {
        stored = file.objects();
        decodingLimit = new DecodingLimit(Limits.DECODED_STREAM, stored.source());
    }

    /** Refuses the file at the first object that cannot be read. */
    static void require(PdfFile file) {
        var verification = new Verification(file);
        XrefTable table = file.objects().structure().table();
        for (int number = table.nextInUse(0); number > 0; number = table.nextInUse(number)) {
            verification.read(number);
        }
        file.hasLoops();
    }

    /** Stops at a limit, to be quick about a hostile file. */
    public static Verification of(PdfFile file, Cancellation cancellation) {
        var verification = new Verification(file);
        verification.isComplete = verification.readAll(cancellation);
        if (verification.isComplete) {
            file.hasLoops();
        }
        verification.findings.addAll(0, file.objects().gate().findings());
        return verification;
    }

    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    /** Returns whether every object could be read. */
    public boolean isComplete() {
        return isComplete;
    }

    public int objects() {
        return objects;
    }

    public int streams() {
        return streams;
    }

    private boolean readAll(Cancellation cancellation) {
        XrefTable table = stored.structure().table();
        for (int number = table.nextInUse(0); number > 0; number = table.nextInUse(number)) {
            cancellation.check();
            try {
                read(number);
            } catch (PdfException e) {
                if (e.kind() == PdfException.Kind.IO) {
                    throw e;
                }
                findings.add(new FileFinding(Finding.Severity.ERROR, number, stored.offsetOf(number), "", e.details()));
                if (e.kind() == PdfException.Kind.LIMIT || findings.size() == MOST_ERRORS) {
                    break;
                }
            }
        }
        return findings.isEmpty();
    }

    private void read(int number) {
        objects++;
        if (stored.object(number) instanceof Stream stream) {
            streams++;
            try {
                decodingLimit.drain(stored, stream);
            } catch (PdfException e) {
                // An attachment that is still locked is no fault of the file.
                if (e.kind() != PdfException.Kind.PASSWORD) {
                    throw e;
                }
            }
        }
    }
}
