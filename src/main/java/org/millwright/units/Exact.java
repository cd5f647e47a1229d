package org.millwright.units;

/** Removes binary rounding noise, so that a value exactly on a limit compares as equal to it. */
public final class Exact {
    private static final double SCALE = 1e6;
    private static final double ALREADY_COARSE = 1e9;

    private Exact() {}

    /** Rounds to a millionth: far below what can be measured, far above the noise of double arithmetic. */
    public static double snap(double value) {
        return Math.abs(value) < ALREADY_COARSE ? Math.rint(value * SCALE) / SCALE + 0.0 : value;
    }

    /** How far a size lies above another, in µm, from sizes in mm. */
    public static double micronsAbove(double size, double reference) {
        return snap((size - reference) * 1000);
    }

    /** The size in mm that lies a deviation in µm above a nominal size. */
    public static double size(double nominal, double deviation) {
        return snap(nominal * 1000 + deviation) / 1000;
    }
}
