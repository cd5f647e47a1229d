package org.millwright.gear.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MeshTest {
    private static Toothing spur(double module) {
        return new Toothing(module, 0, Rack.STANDARD);
    }

    /** The shifted pair of the gear tables at bolsover.com, second-hand. */
    @Test
    void shiftedSpurTeethAreShortened() {
        Mesh mesh = Mesh.ofShifts(spur(3), 12, 24, 0.6, 0.36, true).orElseThrow();

        assertThat(Math.toDegrees(mesh.workingPressureAngle())).isCloseTo(26.0886, within(1e-4));
        assertThat(mesh.centreDistance()).isCloseTo(56.4999, within(1e-4));
        assertThat(mesh.gear(0).tipDiameter()).isCloseTo(44.840, within(1e-3));
        assertThat(mesh.gear(1).tipDiameter()).isCloseTo(79.400, within(1e-3));
        assertThat(mesh.contactRatio()).isCloseTo(1.202, within(1e-3));
        assertThat(mesh.tipClearance(0)).isCloseTo(0.75, within(1e-9));
    }

    /** ISO/TR 6336-30, example 1, second-hand. */
    @Test
    void aHelicalShiftActsOnTheNormalModule() {
        Toothing toothing = new Toothing(8, Math.toRadians(15.8), Rack.STANDARD);

        assertThat(toothing.shiftSum(120, 500).orElseThrow()).isCloseTo(0.14522, within(1e-5));
        assertThat(toothing.overlapRatio(100)).isCloseTo(1.08337, within(1e-5));
    }

    /** A KISSsoft printout, second-hand. */
    @Test
    void tipThicknessIsThatOfThePrintout() {
        assertThat(spur(6).gear(25, 0.2485, 0).tipThickness()).isCloseTo(3.824, within(1e-3));
    }

    /** Worked by hand: ρ_a = 5.7182, a·sin α = 6.8404, so ζ = 1 − 5.7182/1.1222. */
    @Test
    void slidingIsWorstAtTheRoot() {
        Mesh mesh = Mesh.ofShifts(spur(1), 20, 20, 0, 0, true).orElseThrow();

        assertThat(mesh.rootSliding(0).orElseThrow()).isCloseTo(-4.0955, within(1e-3));
        assertThat(mesh.interferenceMargin(0)).isPositive();
    }

    @Test
    void aSmallPinionIsUndercutAndInterferes() {
        Mesh mesh = Mesh.ofShifts(spur(1), 8, 30, 0, 0, true).orElseThrow();

        assertThat(mesh.gear(0).undercutShift()).isCloseTo(0.532, within(1e-3));
        assertThat(mesh.interferenceMargin(0)).isNegative();
        assertThat(mesh.rootSliding(0)).isEmpty();
    }

    @Test
    void geometryThatCannotExistIsEmpty() {
        assertThat(Mesh.ofShifts(spur(3), 12, 24, -0.5, -0.5, true)).isEmpty();
        assertThat(spur(4.5).shiftSum(80, 135)).isEmpty();
        assertThat(Toothing.helixAngleFor(4.5, 80, 135)).isEmpty();
    }

    @Property(tries = 300, seed = "1")
    void theInvoluteIsInverted(@ForAll @IntRange(min = 0, max = 8900) int hundredths) {
        double angle = Math.toRadians(hundredths / 100.0);

        assertThat(Involute.inverse(Involute.of(angle))).isCloseTo(angle, within(1e-9));
    }

    @Property(tries = 300, seed = "2")
    void shiftsAndCentresAgreeAndLeaveNoBacklash(
            @ForAll @IntRange(min = 5, max = 200) int teeth,
            @ForAll @DoubleRange(min = 0, max = 45) double helix,
            @ForAll @DoubleRange(min = -0.5, max = 1.5) double shift) {
        Toothing toothing = new Toothing(2.5, Math.toRadians(helix), Rack.STANDARD);
        Mesh mesh = Mesh.ofShifts(toothing, teeth, 31, shift, 0.1, true).orElseThrow();

        assertThat(toothing.shiftSum(teeth + 31, mesh.centreDistance()).orElseThrow())
                .isCloseTo(shift + 0.1, within(1e-9));
        assertThat(mesh.backlash()).isCloseTo(0, within(1e-9));
        assertThat(mesh.gear(0).tipThickness() + mesh.contactRatio()).isFinite();
    }
}
