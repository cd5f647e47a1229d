package org.millwright.fit.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.millwright.Cases;
import org.millwright.advice.Advice;
import org.millwright.fit.iso.Interference;

class PairingTest {
    private record Score(int pairs, long offCentre) {}

    private static final Comparator<Score> BETTER =
            Comparator.comparingInt(Score::pairs).thenComparing(Score::offCentre, Comparator.reverseOrder());

    @Property(seed = "7", tries = 400)
    void equalsTheBruteForceOptimum(
            @ForAll("microns") List<Integer> holes,
            @ForAll("microns") List<Integer> shafts,
            @ForAll @IntRange(min = -10, max = 10) int min,
            @ForAll @IntRange(max = 15) int width) {
        List<Pairing.Pair> pairs = Pairing.best(sizes(holes), sizes(shafts), new Interference(min, min + width));
        assertThat(pairs).extracting(Pairing.Pair::hole).doesNotHaveDuplicates();
        assertThat(pairs).extracting(Pairing.Pair::shaft).doesNotHaveDuplicates();
        List<Integer> fits = pairs.stream()
                .map(pair -> shafts.get(pair.shaft()) - holes.get(pair.hole()))
                .toList();
        assertThat(fits).allMatch(fit -> fit >= min && fit <= min + width);
        assertThat(new Score(
                        pairs.size(),
                        fits.stream()
                                .mapToLong(fit -> offCentre(fit, min, width))
                                .sum()))
                .isEqualTo(best(holes, shafts, 0, min, width));
    }

    @Test
    void pairsTenThousandASide() {
        List<Integer> holes =
                IntStream.range(0, 10_000).map(i -> i / 100).boxed().toList();
        // Holes of 0 to 99 µm, a hundred of each, need shafts 10 to 12 µm larger: the last ten sizes find none.
        assertThat(Pairing.best(sizes(holes), sizes(holes), new Interference(10, 12)))
                .hasSize(9_000);
    }

    @Test
    void listsWhatIsLeftOver() {
        Advice advice = Cases.advise(Cases.example("pins-and-pistons.yaml"));
        assertThat(advice.values()).containsEntry("pairs", 3.0);
        assertThat(advice.workings().tables().get(1).rows())
                .extracting(row -> row.get(1))
                .containsExactly("piston 4", "pin B");
    }

    @Provide
    Arbitrary<List<Integer>> microns() {
        return Arbitraries.integers()
                .between(0, 25)
                .list()
                .ofMinSize(1)
                .ofMaxSize(6)
                .map(list -> list.stream().sorted().toList());
    }

    private static Score best(List<Integer> holes, List<Integer> shafts, int taken, int min, int width) {
        if (holes.isEmpty()) {
            return new Score(0, 0);
        }
        List<Integer> rest = holes.subList(1, holes.size());
        List<Score> choices = new ArrayList<>(List.of(best(rest, shafts, taken, min, width)));
        for (int i = 0; i < shafts.size(); i++) {
            int fit = shafts.get(i) - holes.get(0);
            if ((taken & (1 << i)) == 0 && fit >= min && fit <= min + width) {
                Score others = best(rest, shafts, taken | (1 << i), min, width);
                choices.add(new Score(others.pairs() + 1, others.offCentre() + offCentre(fit, min, width)));
            }
        }
        return Collections.max(choices, BETTER);
    }

    private static long offCentre(int fit, int min, int width) {
        long doubled = 2L * (fit - min) - width;
        return doubled * doubled;
    }

    private static double[] sizes(List<Integer> microns) {
        return microns.stream().mapToDouble(size -> 25 + size / 1000.0).toArray();
    }
}
