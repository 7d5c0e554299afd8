package org.rigel.calc;

/** The functions that a formula may call, by their names in lower case. */
enum MathFunction {
    SQRT,
    ABS,
    MIN,
    MAX,
    CLAMP,
    FLOOR,
    CEIL,
    EXP,
    LN,
    LOG10,
    SIN,
    COS,
    TAN,
    COT,
    ASIN,
    ACOS,
    ATAN;

    boolean takes(int arguments) {
        return switch (this) {
            case MIN, MAX -> arguments >= 2;
            case CLAMP -> arguments == 3;
            default -> arguments == 1;
        };
    }

    double apply(double x) {
        return switch (this) {
            case SQRT -> Math.sqrt(x);
            case ABS -> Math.abs(x);
            case MIN, MAX, CLAMP -> x;
            case FLOOR -> Math.floor(x + Expression.SLACK);
            case CEIL -> Math.ceil(x - Expression.SLACK) + 0.0;
            case EXP -> Math.exp(x);
            case LN -> Math.log(x);
            case LOG10 -> Math.log10(x);
            case SIN -> Math.sin(x);
            case COS -> Math.cos(x);
            case TAN -> Math.tan(x);
            case COT -> 1 / Math.tan(x);
            case ASIN -> Math.asin(x);
            case ACOS -> Math.acos(x);
            case ATAN -> Math.atan(x);
        };
    }
}
