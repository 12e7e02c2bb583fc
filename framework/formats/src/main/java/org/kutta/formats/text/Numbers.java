package org.kutta.formats.text;

/** Reads numbers as Fortran, C and spreadsheets write them. */
public final class Numbers {
    /** Up to here, digits and powers of ten are exact doubles, so that one division rounds correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private Numbers() {}

    /** Returns the finite number that is the whole of the text, or NaN. */
    public static double parse(String text) {
        return parse(text.toCharArray(), 0, text.length(), '.');
    }

    /**
     * Returns the finite number that fills a range, or NaN. Exponents may be marked E, D or Q, or by their sign alone
     * as in Fortran's {@code 0.1-105}.
     *
     * @param decimalMark accepted as well as the point
     */
    public static double parse(char[] text, int from, int to, char decimalMark) {
        int i = from;
        boolean negative = i < to && (text[i] == '-' || text[i] == '\u2013');
        if (negative || (i < to && text[i] == '+')) {
            i++;
        }
        int first = i;
        int mark = -1;
        long digits = 0;
        for (; i < to; i++) {
            char c = text[i];
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
            } else if (mark < 0 && (c == '.' || c == decimalMark)) {
                mark = i;
            } else {
                break;
            }
        }
        int count = i - first - (mark < 0 ? 0 : 1);
        int exponent = i == to ? 0 : exponent(text, i, to, mark >= 0);
        if (count == 0 || exponent == Integer.MIN_VALUE) {
            return Double.NaN;
        }
        int power = exponent - (mark < 0 ? 0 : i - mark - 1);
        double value;
        if (count <= EXACT_DIGITS && Math.abs(power) < POWERS.length) {
            value = power < 0 ? (double) digits / POWERS[-power] : (double) digits * POWERS[power];
        } else {
            value = Double.parseDouble(new String(text, first, i - first).replace(decimalMark, '.') + "e" + exponent);
        }
        return value > Double.MAX_VALUE ? Double.NaN : negative ? 0 - value : value;
    }

    /** Returns the exponent that fills a range, or the least integer if it is none. */
    private static int exponent(char[] text, int from, int to, boolean afterFraction) {
        boolean lettered = "eEdDqQ".indexOf(text[from]) >= 0;
        int i = lettered ? from + 1 : from;
        boolean signed = i < to && (text[i] == '-' || text[i] == '+');
        int sign = signed && text[i] == '-' ? -1 : 1;
        i += signed ? 1 : 0;
        if (i == to || to - i > 4 || !(lettered || (signed && afterFraction && to - i >= 2))) {
            return Integer.MIN_VALUE;
        }
        int value = 0;
        for (; i < to; i++) {
            if (text[i] < '0' || text[i] > '9') {
                return Integer.MIN_VALUE;
            }
            value = 10 * value + (text[i] - '0');
        }
        return sign * value;
    }

    /** Tells whether a value is a whole number within bounds. */
    public static boolean isWhole(double value, int least, int most) {
        return value >= least && value <= most && value == Math.rint(value);
    }
}
