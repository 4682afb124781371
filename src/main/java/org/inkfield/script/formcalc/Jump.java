package org.inkfield.script.formcalc;

/** Carries break, continue, return or exit out of the expressions that it stands in. */
final class Jump extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String keyword;

    Jump(String keyword) {
        super(keyword, null, false, false);
        this.keyword = keyword;
    }

    boolean is(String wanted) {
        return keyword.equals(wanted);
    }
}
