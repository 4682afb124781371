package org.inkfield.page.canvas;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.inkfield.file.syntax.Operations;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.object.Value;
import org.inkfield.page.InlineImages;
import org.jspecify.annotations.Nullable;

/** Follows what a content stream opens and closes, to tell what it leaves behind. ISO 32000-2, 8.2 and 14.6. */
final class Nesting {
    /** An operator put after the content. If it is not read as one, the content would swallow what follows it. */
    private static final String PROBE = "Probe";

    private static final int MOST_IDS = 1 << 20;

    private final byte[] content;
    private final int length;
    /** The operators that would close what is open, the innermost last. */
    private final List<String> open = new ArrayList<>();

    private int saves;
    private int marks;
    private int soundLength;
    private int firstFreeId;
    private boolean endsSoundly;
    private boolean hasSurplusRestore;
    private boolean leavesState;
    private boolean isInText;
    private boolean isInPath;

    Nesting(byte[] bytes) {
        length = bytes.length;
        content = Arrays.copyOf(bytes, length + PROBE.length());
        System.arraycopy(PROBE.getBytes(StandardCharsets.US_ASCII), 0, content, length, PROBE.length());
        var operations = new Operations(content);
        for (String operator = operations.next(); operator != null; operator = operations.next()) {
            if (operator.equals("BI")) {
                InlineImages.skip(operations, content);
            }
            if (operations.position() > length) {
                endsSoundly = operator.equals(PROBE) && operations.operands().isEmpty();
                break;
            }
            soundLength = operations.position();
            follow(operator, operations.operands());
        }
    }

    private void follow(String operator, List<Value> operands) {
        switch (operator) {
            case "q" -> {
                saves++;
                open.add("Q");
            }
            case "Q" -> restore();
            case "BT" -> {
                if (!isInText) {
                    open.add("ET");
                }
                isInText = true;
            }
            case "ET" -> {
                if (isInText) {
                    close("ET");
                }
                isInText = false;
            }
            case "BMC", "BDC" -> mark(operands);
            case "EMC" -> {
                if (marks > 0) {
                    marks--;
                    close("EMC");
                }
            }
            case "m", "re" -> isInPath = true;
            case "S", "s", "f", "F", "f*", "B", "B*", "b", "b*", "n" -> isInPath = false;
            case "Do" -> {}
            default -> leavesState |= saves == 0;
        }
    }

    /** Most readers pass over a restore without a save. It would undo ours, and Poppler stops at it, so it goes. */
    private void restore() {
        if (saves == 0) {
            content[soundLength - 1] = ' ';
            hasSurplusRestore = true;
        } else {
            saves--;
            close("Q");
        }
    }

    private void mark(List<Value> operands) {
        marks++;
        open.add("EMC");
        if (operands.size() == 2
                && operands.get(1) instanceof Dictionary properties
                && properties.get("MCID") instanceof Int id
                && id.longValue() < MOST_IDS) {
            firstFreeId = Math.max(firstFreeId, (int) id.longValue() + 1);
        }
    }

    private void close(String operator) {
        open.remove(open.lastIndexOf(operator));
    }

    /** Returns the content without its surplus restores and its unfinished last operation, or null if it has none. */
    byte @Nullable [] mended() {
        return endsSoundly && !hasSurplusRestore ? null : Arrays.copyOf(content, soundLength);
    }

    /** Returns whether the content changes the graphics state outside every save. */
    boolean leavesState() {
        return leavesState;
    }

    String closing() {
        var closing = new StringBuilder(isInPath ? "n\n" : "");
        for (int i = open.size() - 1; i >= 0; i--) {
            closing.append(open.get(i)).append('\n');
        }
        return closing.toString();
    }

    int firstFreeId() {
        return firstFreeId;
    }
}
