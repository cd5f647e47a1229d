package org.millwright.gear.geometry;

import java.util.Optional;
import java.util.OptionalDouble;

/** Two gears of one toothing at a centre distance. A side is 0 for the first gear and 1 for the second. */
public final class Mesh {
    private final Gear first;
    private final Gear second;
    private final double centreDistance;
    private final double lineOfAction;
    private final double contactRatio;

    private Mesh(Gear first, Gear second, double centreDistance, double baseRadii) {
        this.first = first;
        this.second = second;
        this.centreDistance = centreDistance;
        lineOfAction = Math.sqrt(centreDistance * centreDistance - baseRadii * baseRadii);
        contactRatio = (first.tipRoll() + second.tipRoll() - lineOfAction)
                / first.toothing().basePitch();
    }

    /** The gears at any centre distance, whatever backlash it leaves. Empty when their base circles overlap. */
    public static Optional<Mesh> at(Gear first, Gear second, double centreDistance) {
        double baseRadii = (first.baseDiameter() + second.baseDiameter()) / 2;
        return centreDistance > baseRadii
                ? Optional.of(new Mesh(first, second, centreDistance, baseRadii))
                : Optional.empty();
    }

    /** The mesh without backlash that two shifts give. Empty when they leave no working pressure angle. */
    public static Optional<Mesh> ofShifts(
            Toothing toothing, int teeth1, int teeth2, double shift1, double shift2, boolean shortenTips) {
        OptionalDouble centres = toothing.centreDistance(teeth1 + teeth2, shift1 + shift2);
        if (centres.isEmpty()) {
            return Optional.empty();
        }
        double distance = centres.getAsDouble();
        double shortening = shortenTips ? toothing.tipShortening(teeth1 + teeth2, shift1 + shift2, distance) : 0;
        return at(toothing.gear(teeth1, shift1, shortening), toothing.gear(teeth2, shift2, shortening), distance);
    }

    public Gear gear(int side) {
        return side == 0 ? first : second;
    }

    public Gear mateOf(int side) {
        return gear(1 - side);
    }

    public Toothing toothing() {
        return first.toothing();
    }

    public double centreDistance() {
        return centreDistance;
    }

    /** z₂/z₁. */
    public double ratio() {
        return (double) second.teeth() / first.teeth();
    }

    /** The length between the points where the line of action touches the base circles, a·sin α_wt. */
    public double lineOfAction() {
        return lineOfAction;
    }

    /** In the transverse section. */
    public double workingPressureAngle() {
        return Math.atan(tanWorkingPressureAngle());
    }

    public double tanWorkingPressureAngle() {
        return 2 * lineOfAction / (first.baseDiameter() + second.baseDiameter());
    }

    public double workingDiameter(int side) {
        return 2 * centreDistance * gear(side).teeth() / (first.teeth() + second.teeth());
    }

    /** The transverse contact ratio of full involutes, ε_α = (ρ_a1 + ρ_a2 − a·sin α_wt)/p_bt. */
    public double contactRatio() {
        return contactRatio;
    }

    /** ε_γ = ε_α + ε_β. */
    public double totalContactRatio(double faceWidth) {
        return contactRatio + toothing().overlapRatio(faceWidth);
    }

    /** The roll at which the mate's tip meets this gear: the lowest point of its working flank. */
    public double lowestRoll(int side) {
        return lineOfAction - mateOf(side).tipRoll();
    }

    /** How far the mate's tip stays above this gear's fillet and base circle, in roll. Negative when they interfere. */
    public double interferenceMargin(int side) {
        return lowestRoll(side) - Math.max(0, gear(side).formRoll());
    }

    /** The radial gap between this gear's tip and the mate's root. */
    public double tipClearance(int side) {
        return centreDistance - (gear(side).tipDiameter() + mateOf(side).rootDiameter()) / 2;
    }

    /** The play along the working circles, in the transverse section. Negative when the teeth are too thick to fit. */
    public double backlash() {
        double working = Involute.of(workingPressureAngle());
        double filled =
                first.teeth() * (first.baseHalfAngle() - working) + second.teeth() * (second.baseHalfAngle() - working);
        return (Math.PI - filled) * workingDiameter(0) / first.teeth();
    }

    /**
     * Specific sliding of this gear's flank at a roll, ζ = 1 − (ρ_mate/ρ)·(z/z_mate). Empty at or below the base circle,
     * where it has no bound.
     */
    public OptionalDouble specificSliding(int side, double roll) {
        return roll > 1e-9
                ? OptionalDouble.of(1
                        - (lineOfAction - roll)
                                / roll
                                * gear(side).teeth()
                                / mateOf(side).teeth())
                : OptionalDouble.empty();
    }

    /** Specific sliding at the lowest point of the working flank, where it is worst. */
    public OptionalDouble rootSliding(int side) {
        return specificSliding(side, lowestRoll(side));
    }
}
