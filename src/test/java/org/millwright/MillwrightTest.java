package org.millwright;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.millwright.advice.Advice;
import org.millwright.advice.Candidate;
import org.millwright.advice.Verdict;

class MillwrightTest {
    private static final Millwright MILLWRIGHT = Millwright.create();
    private static final String CASE =
            "{kind: fit, standard: gost, diameter: 26, required_interference: {min: 9, max: 44}}";

    @Test
    void advisesChecksAndExplains() {
        assertThat(MILLWRIGHT.advise(CASE).recommended().id()).isEqualTo("H6/s5");
        assertThat(MILLWRIGHT.adviseAll(CASE).candidates())
                .hasSize(MILLWRIGHT.advise(CASE).weighed());
        assertThat(MILLWRIGHT
                        .check(Map.of(
                                "kind",
                                "fit",
                                "diameter",
                                26,
                                "fit",
                                "H7/s6",
                                "required_interference",
                                Map.of("max", 44)))
                        .verdict())
                .isEqualTo(Verdict.FAIL);
        assertThat(MILLWRIGHT
                        .explain(CASE, "H7/s6")
                        .candidates()
                        .get(0)
                        .workings()
                        .steps())
                .isNotEmpty();
        assertThat(MILLWRIGHT.explain(CASE).candidates())
                .extracting(Candidate::id)
                .containsExactly("H6/s5");
    }

    @Test
    void stepsAreNotedOnlyWhenAskedFor() {
        assertThat(MILLWRIGHT.advise(CASE).recommended().workings().steps()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{kind: fits}|Did you mean fit?",
                "{diameter: 5}|kind: this is missing",
                "hello|not a case",
                "{kind: fit, format: 2}|newer Millwright",
                "[{kind: fit}, {kind: fit}]|one case a call"
            })
    void aCaseThatCannotBeReadIsAnAnswerAndNoException(String text, String message) {
        Advice advice = MILLWRIGHT.advise(text);
        assertThat(advice.verdict()).isEqualTo(Verdict.ERROR);
        assertThat(advice.error()).contains(message);
    }
}
