package org.inkfield.font.program;

/** A charstring's stack, with the operators that only calculate. Adobe Technical Note 5177, 4.4 to 4.6. */
final class OperandStack {
    private static final int DEEPEST = 513;
    private static final int STORED = 32;

    private final double[] values = new double[DEEPEST];
    private final double[] store = new double[STORED];
    private int size;

    int size() {
        return size;
    }

    /** Returns an operand counted from the bottom, or 0 for one that is missing. */
    double at(int index) {
        return index >= 0 && index < size ? values[index] : 0;
    }

    void push(double value) {
        if (size == DEEPEST) {
            throw FontDamage.glyph();
        }
        values[size++] = Math.abs(value) <= Integer.MAX_VALUE ? value : 0;
    }

    double pop() {
        return size == 0 ? 0 : values[--size];
    }

    double removeFirst() {
        double first = values[0];
        System.arraycopy(values, 1, values, 0, --size);
        return first;
    }

    void drop(long count) {
        size = (int) Math.max(0, size - Math.max(0, count));
    }

    void clear() {
        size = 0;
    }

    /** Runs the operator that follows an escape byte. One that is unknown, or only a hint, clears the stack. */
    void calculate(int operator) {
        double b = pop();
        switch (operator) {
            case 3 -> push(pop() != 0 && b != 0 ? 1 : 0);
            case 4 -> push(pop() != 0 || b != 0 ? 1 : 0);
            case 5 -> push(b == 0 ? 1 : 0);
            case 9 -> push(Math.abs(b));
            case 10 -> push(pop() + b);
            case 11 -> push(pop() - b);
            case 12 -> push(pop() / b);
            case 14 -> push(-b);
            case 15 -> push(pop() == b ? 1 : 0);
            case 18 -> drop(0);
            case 20 -> store[(int) b & (STORED - 1)] = pop();
            case 21 -> push(store[(int) b & (STORED - 1)]);
            case 22 -> choose(pop() <= b);
            case 24 -> push(pop() * b);
            case 26 -> push(Math.sqrt(b));
            case 27 -> pushTwo(b, b);
            case 28 -> pushTwo(b, pop());
            case 29 -> push(at(size - 1 - Math.max(0, (int) b)));
            case 30 -> roll((int) pop(), (int) b);
            default -> clear();
        }
    }

    private void pushTwo(double first, double second) {
        push(first);
        push(second);
    }

    private void choose(boolean first) {
        double second = pop();
        if (!first) {
            pop();
            push(second);
        }
    }

    private void roll(int count, int by) {
        if (count > 0 && count <= size) {
            double[] rolled = new double[count];
            for (int i = 0; i < count; i++) {
                rolled[(i + Math.floorMod(by, count)) % count] = values[size - count + i];
            }
            System.arraycopy(rolled, 0, values, size - count, count);
        }
    }
}
