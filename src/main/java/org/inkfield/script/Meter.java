package org.inkfield.script;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.Semaphore;
import org.inkfield.io.Cancellation;

/**
 * The budget of one run: steps and allocated bytes, which are alike on every machine, and processor time as a backstop. Each
 * method that finds it spent throws a {@link Stop}.
 */
final class Meter {
    static final int LONGEST_TEXT = 1 << 20;
    static final int LONGEST_ARRAY = 1 << 20;
    static final double LEAST_SHARE = 1.0 / 256;
    static final long BYTES = 96L << 20;

    private static final long STEPS = 200_000_000;
    private static final long NANOS = 5_000_000_000L;
    private static final long LEAST_BYTES = 4L << 20;
    private static final long LEAST_NANOS = 250_000_000;
    private static final long UNTIMED_NANOS = 20_000_000;
    private static final long LIGHT_BYTES = 12L << 20;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    /** Only one run in the process may use much memory at a time, however many threads fill rows. */
    private static final Semaphore HEAVY = new Semaphore(1, true);

    private final Cancellation cancellation;
    private final boolean isNested;
    private long steps;
    private final long stepLimit;
    private long firstByte;
    private final long byteLimit;
    private final long nanoLimit;
    private long nextLook;
    private long firstNano;
    private boolean isHeavy;

    /** A meter that is nested in another sandbox's run never waits for its turn, which that run may hold. */
    Meter(Cancellation cancellation, double share, boolean isNested) {
        this.cancellation = cancellation;
        this.isNested = isNested;
        stepLimit = (long) (STEPS * share);
        byteLimit = Math.max(LEAST_BYTES, (long) (BYTES * share));
        nanoLimit = Math.max(LEAST_NANOS, (long) (NANOS * share));
        firstByte = allocated();
        nextLook = System.nanoTime() + UNTIMED_NANOS;
        firstNano = -1;
    }

    /** False on a virtual thread. */
    static boolean canMeasureThisThread() {
        return allocated() >= 0;
    }

    static long allocated() {
        return THREADS.getCurrentThreadAllocatedBytes();
    }

    void charge(long count) {
        steps += count;
        reserve(0);
    }

    /** Takes back what our own checks cost the script. */
    void refund(int count, int bytes) {
        steps -= count;
        firstByte += bytes;
    }

    /** Checks that so many more bytes may be allocated. */
    void reserve(long more) {
        long bytes = bytes() + more;
        if (bytes > byteLimit) {
            throw Stop.memory();
        } else if (steps > stepLimit) {
            throw Stop.time();
        } else if (bytes > LIGHT_BYTES && !isHeavy && !isNested) {
            HEAVY.acquireUninterruptibly();
            isHeavy = true;
        }
        if (System.nanoTime() - nextLook > 0) {
            lookAtClock();
        }
    }

    static void checkText(long length) {
        if (length > LONGEST_TEXT) {
            throw Stop.memory();
        }
    }

    long bytes() {
        return allocated() - firstByte;
    }

    /** The part of a full budget that has been used. */
    double used() {
        double time = firstNano < 0 ? 0 : (double) (THREADS.getCurrentThreadCpuTime() - firstNano) / NANOS;
        return Math.max(time, Math.max((double) steps / STEPS, (double) bytes() / BYTES));
    }

    /** Leaves out of the account what this thread allocated since then. */
    void exempt(long allocatedBefore) {
        firstByte += allocated() - allocatedBefore;
    }

    void close() {
        if (isHeavy) {
            isHeavy = false;
            HEAVY.release();
        }
    }

    private void lookAtClock() {
        nextLook = System.nanoTime() + UNTIMED_NANOS;
        if (cancellation.isWanted().getAsBoolean()) {
            throw new Stop(Cancellation.refusal());
        }
        long now = THREADS.getCurrentThreadCpuTime();
        if (firstNano < 0) {
            firstNano = now;
        } else if (now - firstNano > nanoLimit) {
            throw Stop.time();
        }
    }
}
