package org.kutta.api.input;

/** The operators and functions of expressions. Angles are in radians. */
enum Operation {
    ADD(0),
    SUBTRACT(0),
    MULTIPLY(0),
    DIVIDE(0),
    NEGATE(0),
    ABS(1),
    SQRT(1),
    EXP(1),
    LN(1),
    LOG(1),
    LOG10(1),
    SIN(1),
    COS(1),
    TAN(1),
    ASIN(1),
    ACOS(1),
    ATAN(1),
    SINH(1),
    COSH(1),
    TANH(1),
    RADIANS(1),
    DEGREES(1),
    FLOOR(1),
    CEIL(1),
    ROUND(1),
    POW(2),
    ATAN2(2),
    HYPOT(2),
    MIN(2),
    MAX(2);

    /** How many arguments the function takes; zero for an operator, which has no name. */
    final int arguments;

    Operation(int arguments) {
        this.arguments = arguments;
    }

    /** Applies the chain rule. An argument that does not change adds nothing, even where the slope is infinite. */
    Term.Dual apply(Term.Dual a, Term.Dual b) {
        double x = a.value();
        double y = b.value();
        double value = value(x, y);
        return new Term.Dual(
                value,
                (a.rate() == 0 ? 0 : a.rate() * slopeInFirst(x, y, value))
                        + (b.rate() == 0 ? 0 : b.rate() * slopeInSecond(x, y, value)));
    }

    private double value(double x, double y) {
        return switch (this) {
            case ADD -> x + y;
            case SUBTRACT -> x - y;
            case MULTIPLY -> x * y;
            case DIVIDE -> x / y;
            case NEGATE -> -x;
            case ABS -> Math.abs(x);
            case SQRT -> Math.sqrt(x);
            case EXP -> StrictMath.exp(x);
            case LN, LOG -> StrictMath.log(x);
            case LOG10 -> StrictMath.log10(x);
            case SIN -> StrictMath.sin(x);
            case COS -> StrictMath.cos(x);
            case TAN -> StrictMath.tan(x);
            case ASIN -> StrictMath.asin(x);
            case ACOS -> StrictMath.acos(x);
            case ATAN -> StrictMath.atan(x);
            case SINH -> StrictMath.sinh(x);
            case COSH -> StrictMath.cosh(x);
            case TANH -> StrictMath.tanh(x);
            case RADIANS -> Math.toRadians(x);
            case DEGREES -> Math.toDegrees(x);
            case FLOOR -> Math.floor(x);
            case CEIL -> Math.ceil(x);
            case ROUND -> Math.floor(x + 0.5);
            case POW -> StrictMath.pow(x, y);
            case ATAN2 -> StrictMath.atan2(x, y);
            case HYPOT -> StrictMath.hypot(x, y);
            case MIN -> Math.min(x, y);
            case MAX -> Math.max(x, y);
        };
    }

    private double slopeInFirst(double x, double y, double value) {
        return switch (this) {
            case ADD, SUBTRACT -> 1;
            case MULTIPLY -> y;
            case DIVIDE -> 1 / y;
            case NEGATE -> -1;
            case ABS -> Math.signum(x);
            case SQRT -> 0.5 / value;
            case EXP -> value;
            case LN, LOG -> 1 / x;
            case LOG10 -> 1 / (x * StrictMath.log(10));
            case SIN -> StrictMath.cos(x);
            case COS -> -StrictMath.sin(x);
            case TAN -> 1 + value * value;
            case ASIN -> 1 / Math.sqrt(1 - x * x);
            case ACOS -> -1 / Math.sqrt(1 - x * x);
            case ATAN -> 1 / (1 + x * x);
            case SINH -> StrictMath.cosh(x);
            case COSH -> StrictMath.sinh(x);
            case TANH -> 1 - value * value;
            case RADIANS -> Math.toRadians(1);
            case DEGREES -> Math.toDegrees(1);
            case FLOOR, CEIL, ROUND -> 0;
            case POW -> y == 0 ? 0 : y * StrictMath.pow(x, y - 1);
            case ATAN2 -> y / (x * x + y * y);
            case HYPOT -> x / value;
            case MIN -> x <= y ? 1 : 0;
            case MAX -> x >= y ? 1 : 0;
        };
    }

    private double slopeInSecond(double x, double y, double value) {
        return switch (this) {
            case ADD -> 1;
            case SUBTRACT -> -1;
            case MULTIPLY -> x;
            case DIVIDE -> -value / y;
            case POW -> value == 0 ? 0 : value * StrictMath.log(x);
            case ATAN2 -> -x / (x * x + y * y);
            case HYPOT -> y / value;
            case MIN, MAX -> 1 - slopeInFirst(x, y, value);
            default -> 0;
        };
    }
}
