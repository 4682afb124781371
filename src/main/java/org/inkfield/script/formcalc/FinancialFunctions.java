package org.inkfield.script.formcalc;

/** XFA 3.3, "Financial Built-in Functions". */
final class FinancialFunctions {
    private static final int MONTHS = 12;
    private static final int HALVINGS = 200;

    private FinancialFunctions() {}

    static double call(String name, Operands given) {
        for (int i = 0; i < given.count(); i++) {
            boolean mayBeZero = i > 2 || (i == 1 && (name.equals("fv") || name.equals("pv")));
            boolean isCashFlow = name.equals("npv") && i > 0;
            if (!isCashFlow && (given.number(i) < 0 || (given.number(i) == 0 && !mayBeZero))) {
                throw FormCalcException.failed("an argument of " + name + " is not positive");
            }
        }
        double a = given.number(0);
        double b = given.number(1);
        double c = given.number(2);
        return switch (name) {
            case "apr" -> MONTHS * monthlyRate(a, b, c, given.run());
            case "cterm" -> Math.log(b / c) / Math.log1p(a);
            case "fv" -> b == 0 ? a * c : a * (Math.pow(1 + b, c) - 1) / b;
            case "pmt" -> a / annuity(b, c);
            case "pv" -> a * annuity(b, c);
            case "rate" -> Math.pow(a / b, 1 / c) - 1;
            case "term" -> Math.log(c / a * b + 1) / Math.log1p(b);
            case "npv" -> presentValue(given);
            default -> paid(name.equals("ipmt"), given);
        };
    }

    /** Returns what payments of one are worth today. */
    private static double annuity(double rate, double periods) {
        return rate == 0 ? periods : -Math.expm1(-periods * Math.log1p(rate)) / rate;
    }

    private static double monthlyRate(double principal, double payment, double periods, Run run) {
        run.spend(HALVINGS);
        if (payment * periods < principal) {
            throw FormCalcException.failed("the payments do not repay the loan");
        }
        double low = 0;
        double high = payment / principal;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            boolean isTooLow = payment * annuity(middle, periods) > principal;
            low = isTooLow ? middle : low;
            high = isTooLow ? high : middle;
        }
        return low;
    }

    private static double presentValue(Operands given) {
        double sum = 0;
        for (int i = 1; i < given.count(); i++) {
            sum += given.number(i) / Math.pow(1 + given.number(0), i);
        }
        return sum;
    }

    /** Returns the interest or the principal that is paid on a loan over some of its months. */
    private static double paid(boolean wantsInterest, Operands given) {
        double balance = given.number(0);
        double rate = given.number(1) / MONTHS;
        double payment = given.number(2);
        long first = given.integer(3);
        double sum = 0;
        for (long month = 1; month < first + given.integer(4) && balance > 0 && payment >= balance * rate; month++) {
            given.run().spend(1);
            double interest = balance * rate;
            double repaid = Math.min(balance, payment - interest);
            sum += month < first ? 0 : wantsInterest ? interest : repaid;
            balance -= repaid;
        }
        return sum;
    }
}
