package org.millwright.gear.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ContactLinesTest {
    @Test
    void spurTeethTouchInOneOrTwoLines() {
        ContactLines lines = new ContactLines(44, 1.66, 0);

        assertThat(List.of(lines.least(), lines.greatest(), lines.at(0.5), lines.at(0.7)))
                .containsExactly(44.0, 88.0, 88.0, 44.0);
    }

    /** Worked by hand: 75·(1 − 0.5·0.25/1.875) = 70, and 75·(1 + 0.125/1.875) = 80. */
    @Test
    void helicalLinesSwingAboutTheirMean() {
        ContactLines lines = new ContactLines(50, 1.5, 1.25);

        assertThat(lines.least()).isCloseTo(70, within(1e-9));
        assertThat(lines.greatest()).isCloseTo(80, within(1e-9));
    }

    @Property(tries = 100, seed = "3")
    void aWholeOverlapHasNoSwing(
            @ForAll @DoubleRange(min = 1, max = 2.5) double across, @ForAll @IntRange(min = 1, max = 4) int along) {
        assertThat(new ContactLines(40, across, along).swingPercent()).isCloseTo(0, within(1e-9));
    }

    /** Both ratios come in hundredths, so every corner of the curve is among the samples. */
    @Property(tries = 200, seed = "4")
    void theExtremesAreThoseOfTheLinesAddedUp(
            @ForAll @DoubleRange(min = 0.5, max = 2.5) double across,
            @ForAll @DoubleRange(min = 0.05, max = 4) double along) {
        ContactLines lines = new ContactLines(40, across, along);
        DoubleSummaryStatistics sampled =
                IntStream.range(0, 100).mapToDouble(i -> lines.at(i / 100.0)).summaryStatistics();

        assertThat(sampled.getMin()).isCloseTo(lines.least(), within(1e-6));
        assertThat(sampled.getMax()).isCloseTo(lines.greatest(), within(1e-6));
        assertThat(sampled.getAverage()).isCloseTo(lines.mean(), within(1e-6));
    }
}
