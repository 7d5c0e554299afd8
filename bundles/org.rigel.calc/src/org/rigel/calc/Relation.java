package org.rigel.calc;

/** A comparison that forgives rounding. Longer signs come first, for the parser. */
enum Relation {
    AT_MOST("<=", "≤"),
    AT_LEAST(">=", "≥"),
    EQUAL("==", "="),
    UNEQUAL("!=", "≠"),
    BELOW("<", "<"),
    ABOVE(">", ">");

    final String written;
    final String printed;

    Relation(String written, String printed) {
        this.written = written;
        this.printed = printed;
    }

    boolean holds(double a, double b) {
        boolean equal = a == b || Math.abs(a - b) <= Expression.SLACK * Math.min(Math.abs(a), Math.abs(b));
        return switch (this) {
            case AT_MOST -> equal || a < b;
            case AT_LEAST -> equal || a > b;
            case EQUAL -> equal;
            case UNEQUAL -> !equal;
            case BELOW -> !equal && a < b;
            case ABOVE -> !equal && a > b;
        };
    }

    Relation opposite() {
        return switch (this) {
            case AT_MOST -> ABOVE;
            case AT_LEAST -> BELOW;
            case EQUAL -> UNEQUAL;
            case UNEQUAL -> EQUAL;
            case BELOW -> AT_LEAST;
            case ABOVE -> AT_MOST;
        };
    }
}
