package org.millwright.gear.geometry;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The involute function, inv α = tan α − α. */
public final class Involute {
    private static final double ACCURACY = 1e-14;
    private static final double STEEPEST = Math.PI / 2 - 1e-9;
    private static final int MOST_EVALUATIONS = 200;

    private Involute() {}

    public static double of(double angle) {
        return Math.tan(angle) - angle;
    }

    /** The angle whose involute is {@code value}, which must not be negative. */
    public static double inverse(double value) {
        if (!(value >= 0)) {
            throw new IllegalArgumentException("No angle has the involute " + value);
        }
        // inv α ≥ α³/3 bounds the root from above, and the next term of the series gives a start close to it.
        double bound = Math.cbrt(3 * value);
        if (bound < 1e-4) {
            return bound;
        }
        double high = Math.min(bound, STEEPEST);
        double start = high * (1 - 2 * high * high / 15);
        return new BrentSolver(ACCURACY, ACCURACY, 0).solve(MOST_EVALUATIONS, a -> of(a) - value, 0, high, start);
    }
}
