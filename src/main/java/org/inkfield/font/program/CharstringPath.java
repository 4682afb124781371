package org.inkfield.font.program;

/** The operators of a Type 2 charstring that draw. Adobe Technical Note 5177, 4.1. */
final class CharstringPath {
    private final OperandStack stack;
    private final RelativePen pen;
    private int used;

    CharstringPath(OperandStack stack, RelativePen pen) {
        this.stack = stack;
        this.pen = pen;
    }

    void draw(int operator) {
        used = 0;
        switch (operator) {
            case 4 -> pen.move(0, stack.pop());
            case 22 -> pen.move(stack.pop(), 0);
            case 21 -> pen.move(stack.at(stack.size() - 2), stack.pop());
            case 5 -> lines(0);
            case 6, 7 -> alternatingLines(operator == 6);
            case 8 -> curves(0);
            case 24 -> {
                curves(2);
                lines(0);
            }
            case 25 -> {
                lines(6);
                curves(0);
            }
            case 26, 27 -> parallelCurves(operator == 27);
            case 30, 31 -> alternatingCurves(operator == 31);
            default -> stack.clear();
        }
        stack.clear();
    }

    void flex(int operator) {
        used = 0;
        double startX = pen.x();
        double startY = pen.y();
        switch (operator) {
            case 34 -> {
                pen.curve(next(), 0, next(), next(), next(), 0);
                pen.curve(next(), 0, next(), startY - pen.y(), next(), 0);
            }
            case 35 -> curves(0);
            case 36 -> {
                pen.curve(next(), next(), next(), next(), next(), 0);
                pen.curve(next(), 0, next(), next(), next(), startY - pen.y() - stack.at(7));
            }
            default -> {
                pen.curve(next(), next(), next(), next(), next(), next());
                double dx = pen.x() + stack.at(6) + stack.at(8) - startX;
                double dy = pen.y() + stack.at(7) + stack.at(9) - startY;
                boolean wide = Math.abs(dx) > Math.abs(dy);
                pen.curve(next(), next(), next(), next(), wide ? next() : -dx, wide ? -dy : next());
            }
        }
        stack.clear();
    }

    private void lines(int reserved) {
        while (left() - reserved >= 2) {
            pen.line(next(), next());
        }
    }

    private void curves(int reserved) {
        while (left() - reserved >= 6) {
            pen.curve(next(), next(), next(), next(), next(), next());
        }
    }

    private void alternatingLines(boolean horizontalFirst) {
        for (boolean horizontal = horizontalFirst; left() > 0; horizontal = !horizontal) {
            pen.line(horizontal ? next() : 0, horizontal ? 0 : next());
        }
    }

    private void parallelCurves(boolean horizontal) {
        for (double across = left() % 2 == 1 ? next() : 0; left() >= 4; across = 0) {
            if (horizontal) {
                pen.curve(next(), across, next(), next(), next(), 0);
            } else {
                pen.curve(across, next(), next(), next(), 0, next());
            }
        }
    }

    private void alternatingCurves(boolean horizontalFirst) {
        for (boolean horizontal = horizontalFirst; left() >= 4; horizontal = !horizontal) {
            double across = left() == 5 ? stack.at(used + 4) : 0;
            if (horizontal) {
                pen.curve(next(), 0, next(), next(), across, next());
            } else {
                pen.curve(0, next(), next(), next(), next(), across);
            }
        }
    }

    private int left() {
        return stack.size() - used;
    }

    private double next() {
        return stack.at(used++);
    }
}
