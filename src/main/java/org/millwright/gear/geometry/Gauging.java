package org.millwright.gear.geometry;

import java.util.Optional;

/**
 * A size by which tooth thickness is checked (ISO 21771, annex A).
 *
 * @param onFlank whether the gauge touches the involute, and not the fillet or the tip
 */
public record Gauging(double size, boolean onFlank) {
    /** The span over k teeth, in the normal section: W_k = d_b·cos β_b·(ψ_b + (k − 1)·π/z). */
    public static Gauging span(Gear gear, int teeth) {
        double cosine = gear.toothing().cosBaseHelix();
        double span = gear.baseDiameter() * cosine * (gear.baseHalfAngle() + (teeth - 1) * Math.PI / gear.teeth());
        return new Gauging(span, onFlank(gear, span * cosine / 2));
    }

    /** The number of teeth whose span touches nearest to the diameter d + 2·x·m. */
    public static int bestSpanTeeth(Gear gear) {
        Toothing toothing = gear.toothing();
        double roll = gear.rollAt(gear.referenceDiameter() + 2 * gear.shift() * toothing.module());
        double angle = 2 * roll / (gear.baseDiameter() * toothing.cosBaseHelix() * toothing.cosBaseHelix());
        // A standard gear of 9n teeth lies half-way between two counts; the tables take the higher.
        return (int) Math.max(2, Math.round((angle - gear.baseHalfAngle()) * gear.teeth() / Math.PI + 1 + 1e-9));
    }

    /**
     * The size over two balls: inv α_K = D/(d_b·cos β_b) + ψ_b − π/z, and M = d_b/cos α_K + D, where an odd count of teeth
     * shortens the first term by cos(π/2z). Empty when the ball drops below the base circle.
     */
    public static Optional<Gauging> overBalls(Gear gear, double ball) {
        double cosine = gear.toothing().cosBaseHelix();
        double base = gear.baseDiameter();
        double involute = ball / (base * cosine) + gear.baseHalfAngle() - Math.PI / gear.teeth();
        if (involute <= 0) {
            return Optional.empty();
        }
        double angle = Involute.inverse(involute);
        double centres = base / Math.cos(angle);
        boolean proud = centres + ball > gear.tipDiameter();
        return Optional.of(new Gauging(
                centres * acrossFactor(gear.teeth()) + ball,
                proud && onFlank(gear, (base * Math.tan(angle) - ball * cosine) / 2)));
    }

    /** What a measurement across the gear reads, over the true diameter: cos(90°/z) where a tooth faces a gap. */
    public static double acrossFactor(int teeth) {
        return teeth % 2 == 0 ? 1 : Math.cos(Math.PI / (2 * teeth));
    }

    private static boolean onFlank(Gear gear, double roll) {
        return roll > Math.max(0, gear.formRoll()) && roll < gear.tipRoll();
    }
}
