package powjudge;

import java.math.BigDecimal;

/** A program that is built with checks does its arithmetic through these. Each is given the line that it stands on. */
public final class Checked {
    private static final long LOW_BITS = 0xffff;
    private static final double TWO_TO_53 = 0x1p53;

    private Checked() {}

    /** The result nearest to the exact one that ends in the same bits, so that a remainder by 2 or 1024 stays the same. */
    private static long altered(long wrapped, boolean isNegative, long largest) {
        return ((isNegative ? ~largest : largest) & ~LOW_BITS) | (wrapped & LOW_BITS);
    }

    private static int intResult(int line, long left, String operator, long right, int got, long exact) {
        if (got == exact) return got;
        if (Probe.wants(line)) Probe.note("overflow", line, "int", operator, got, left, right);
        return line == Probe.alteredLine ? (int) altered(got, exact < 0, Integer.MAX_VALUE) : got;
    }

    private static long overflowed(int line, long left, String operator, long right, long got, boolean isNegative) {
        if (Probe.wants(line)) Probe.note("overflow", line, "long", operator, got, left, right);
        return line == Probe.alteredLine ? altered(got, isNegative, Long.MAX_VALUE) : got;
    }

    public static int addInt(int line, int left, int right) {
        return intResult(line, left, "+", right, left + right, (long) left + right);
    }

    public static int subtractInt(int line, int left, int right) {
        return intResult(line, left, "-", right, left - right, (long) left - right);
    }

    public static int multiplyInt(int line, int left, int right) {
        return intResult(line, left, "*", right, left * right, (long) left * right);
    }

    /** Java takes the distance modulo the width, so a long one loses every bit that it was meant to move. */
    public static int shiftInt(int line, int left, long right) {
        if (right < 0 || left == 0) return left << right;
        return intResult(line, left, "<<", right, left << right, (long) left << Math.min(right, Integer.SIZE));
    }

    public static int negateInt(int line, int value) {
        return subtractInt(line, 0, value);
    }

    public static int absInt(int line, int value) {
        return value < 0 ? negateInt(line, value) : value;
    }

    public static long absLong(int line, long value) {
        return value < 0 ? negateLong(line, value) : value;
    }

    public static long addLong(int line, long left, long right) {
        long got = left + right;
        return ((left ^ got) & (right ^ got)) < 0 ? overflowed(line, left, "+", right, got, left < 0) : got;
    }

    public static long subtractLong(int line, long left, long right) {
        long got = left - right;
        return ((left ^ right) & (left ^ got)) < 0 ? overflowed(line, left, "-", right, got, left < 0) : got;
    }

    public static long multiplyLong(int line, long left, long right) {
        long got = left * right, high = Math.multiplyHigh(left, right);
        return high == got >> (Long.SIZE - 1) ? got : overflowed(line, left, "*", right, got, high < 0);
    }

    public static long shiftLong(int line, long left, long right) {
        long got = left << right;
        boolean fits = right < 0 || left == 0 || (right < Long.SIZE && got >> right == left);
        return fits ? got : overflowed(line, left, "<<", right, got, left < 0);
    }

    public static long negateLong(int line, long value) {
        return subtractLong(line, 0, value);
    }

    public static int toInt(int line, long value) {
        if ((int) value == value) return (int) value;
        if (Probe.wants(line)) Probe.note("narrowing", line, "int", "", (int) value, value);
        return (int) (line == Probe.alteredLine ? altered(value, value < 0, Integer.MAX_VALUE) : value);
    }

    public static int realToInt(int line, double value) {
        return (int) cast(line, value, "int", (int) value, Math.abs(value) < Integer.MAX_VALUE + 1.0);
    }

    public static long realToLong(int line, double value) {
        long got = cast(line, value, "long", (long) value, Math.abs(value) < Long.MAX_VALUE);
        boolean mayHaveLostDigits = Math.abs(value) > TWO_TO_53 && got == value && Long.bitCount(Math.abs(got)) > 1;
        if (!mayHaveLostDigits) return got;
        if (Probe.wants(line)) Probe.note("coarse", line, "double", "", got);
        return line == Probe.alteredLine ? got ^ 1 : got;
    }

    private static long cast(int line, double value, String type, long got, boolean fits) {
        if (fits || got == value) return got;
        if (Probe.wants(line)) Probe.note("narrowing", line, type, "", got, value);
        return line == Probe.alteredLine ? got ^ 1 : got;
    }

    public static double pow(int line, double base, double exponent) {
        double got = Math.pow(base, exponent), odd = Math.abs(base);
        boolean isWhole = base == Math.rint(base) && exponent == Math.rint(exponent);
        if (!isWhole || !(Math.abs(got) > TWO_TO_53) || odd > TWO_TO_53 || exponent < 0) return got;
        // A factor of 2 costs a double no digits.
        while (odd % 2 == 0) odd /= 2;
        if (Double.isFinite(got) && Math.pow(odd, exponent) < TWO_TO_53) return got;
        if (Probe.wants(line)) {
            Object shown = Math.abs(got) < 1e40 ? new BigDecimal(got) : got;
            Probe.note("rounding", line, "double", "pow", shown, (long) base, (long) exponent);
        }
        return line == Probe.alteredLine ? Math.nextAfter(got, 0) : got;
    }
}
