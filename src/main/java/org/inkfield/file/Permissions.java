package org.inkfield.file;

import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/** What an encrypted document lets its user do. ISO 32000-2, 7.6.4.2, table 22. */
public final class Permissions {
    /** Those of an unencrypted document, and of one opened with its owner password. */
    public static final Permissions ALL = new Permissions(-1);

    private static final int PRINT = 1 << 2;
    private static final int MODIFY = 1 << 3;
    private static final int EXTRACT = 1 << 4;
    private static final int ANNOTATE = 1 << 5;
    private static final int FILL = 1 << 8;
    private static final int ASSEMBLE = 1 << 10;

    private final int bits;

    private Permissions(int bits) {
        this.bits = bits;
    }

    /** Revision 2 has no bits of its own for filling and assembling. */
    public static Permissions of(int bits, int revision) {
        return new Permissions(revision == 2 ? bits & ~(FILL | ASSEMBLE) : bits);
    }

    public boolean allows(Change change) {
        return switch (change) {
            case FILL -> allowsFilling();
            case ANNOTATE -> allowsAnnotating();
            case FIELDS -> allowsModifying() && allowsAnnotating();
            case FLATTEN -> allowsModifying() && allowsFilling();
            case CONTENT, FONTS -> allowsModifying();
            case PAGES, MERGE -> allowsAssembling();
            case REWRITE -> true;
        };
    }

    public boolean allowsFilling() {
        return (bits & (FILL | ANNOTATE)) != 0;
    }

    public boolean allowsAnnotating() {
        return (bits & ANNOTATE) != 0;
    }

    public boolean allowsModifying() {
        return (bits & MODIFY) != 0;
    }

    public boolean allowsAssembling() {
        return (bits & (ASSEMBLE | MODIFY)) != 0;
    }

    public boolean allowsExtracting() {
        return (bits & EXTRACT) != 0;
    }

    public boolean allowsPrinting() {
        return (bits & PRINT) != 0;
    }

    /** Refuses a change that the permissions forbid. */
    public void require(Change change) {
        if (!allows(change)) {
            throw refusal(
                    switch (change) {
                        case FILL -> Message.of("permission.fill");
                        case ANNOTATE -> Message.of("permission.annotate");
                        case FIELDS -> Message.of("permission.fields");
                        case FLATTEN -> Message.of("permission.flatten");
                        case CONTENT, REWRITE -> Message.of("permission.content");
                        case FONTS -> Message.of("permission.fonts");
                        case PAGES -> Message.of("permission.pages");
                        case MERGE -> Message.of("permission.merge");
                    });
        }
    }

    public void requireExtracting() {
        if (!allowsExtracting()) {
            throw refusal(Message.of("permission.copy-text"));
        }
    }

    private static PdfException refusal(Message task) {
        return new PdfException(
                PdfException.Kind.FORBIDDEN, Message.of("permission.denied").with("task", task));
    }
}
