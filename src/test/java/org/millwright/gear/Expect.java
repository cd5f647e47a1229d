package org.millwright.gear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.millwright.Cases;
import org.millwright.advice.Advice;
import org.millwright.advice.Candidate;

/** Compares results with figures written as "key value key value". */
final class Expect {
    private Expect() {}

    static void values(Map<String, Double> values, double percent, String expected) {
        List<String> words = List.of(expected.strip().split("\\s+", -1));
        for (int i = 0; i < words.size(); i += 2) {
            assertThat(values.get(words.get(i)))
                    .as(words.get(i))
                    .isCloseTo(Double.valueOf(words.get(i + 1)), withinPercentage(percent));
        }
    }

    static double value(Map<String, Double> values, String key) {
        return Objects.requireNonNull(values.get(key), key);
    }

    static Candidate recommended(Advice advice) {
        return Objects.requireNonNull(advice.recommended(), () -> Cases.text(advice));
    }
}
