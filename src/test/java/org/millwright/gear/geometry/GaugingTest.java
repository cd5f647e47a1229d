package org.millwright.gear.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class GaugingTest {
    private static final Toothing SPUR = new Toothing(6, 0, Rack.STANDARD);

    /** A KISSsoft printout, second-hand. The first gear has an odd count of teeth. */
    @Test
    void spurSizesAreThoseOfThePrintout() {
        Gear pinion = SPUR.gear(25, 0.2485, 0);

        assertThat(Gauging.bestSpanTeeth(pinion)).isEqualTo(4);
        assertThat(Gauging.span(pinion, 4).size()).isCloseTo(65.115, within(1e-3));
        assertThat(Gauging.overBalls(pinion, 11).orElseThrow().size()).isCloseTo(168.592, within(2e-3));
        assertThat(Gauging.overBalls(SPUR.gear(76, -0.2485, 0), 10)
                        .orElseThrow()
                        .size())
                .isCloseTo(466.361, within(2e-3));
    }

    /**
     * Worked apart, with α_t = 21.88023° and inv α_t = 0.0197146: W = 3·cos 20°·(3.5π + 24·inv α_t) + 2·0.4·3·sin 20°.
     */
    @Test
    void aHelicalSpanIsInTheNormalSection() {
        Gear gear = new Toothing(3, Math.toRadians(25), Rack.STANDARD).gear(24, 0.4, 0);

        assertThat(Gauging.span(gear, 4).size()).isCloseTo(33.152, within(1e-3));
    }

    /** On a very large gear the ball sits as in a rack, where its centre is (D/sin α − π·m/(2·tan α))/2 above the datum. */
    @Test
    void ballsOnALargeHelicalGearSitAsInARack() {
        Gear gear = new Toothing(1, Math.toRadians(30), Rack.STANDARD).gear(100_000, 0, 0);
        double angle = Rack.STANDARD.pressureAngle();

        assertThat(Gauging.overBalls(gear, 1.8).orElseThrow().size() - gear.referenceDiameter())
                .isCloseTo(1.8 + 1.8 / Math.sin(angle) - Math.PI / (2 * Math.tan(angle)), within(1e-3));
    }

    @Test
    void aGaugeThatMissesTheFlankSaysSo() {
        Gear gear = SPUR.gear(25, 0, 0);

        assertThat(Gauging.span(gear, 6).onFlank()).isFalse();
        assertThat(Gauging.overBalls(gear, 30).orElseThrow().onFlank()).isFalse();
        assertThat(Gauging.overBalls(gear, 2)).isEmpty();
    }
}
