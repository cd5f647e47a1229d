package org.millwright.pump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.millwright.Cases;
import org.millwright.advice.Advice;
import org.millwright.advice.Assumption;
import org.millwright.advice.Verdict;

class SemaginTest {
    static final String SOUND =
            "{kind: gear-pump, module: 4, teeth: 10, pressure_angle: 25, profile_shift: 0.4, face_width: 30, speed: 2000}";

    /** All of Table 2. The paper's search stopped within 0.0007 of each shift and 0.008° of each angle. */
    @ParameterizedTest
    @CsvSource({
        "20, 9, 30.512, 0.5178",
        "20, 10, 30.5039, 0.5748",
        "20, 11, 30.4727, 0.6292",
        "20, 12, 30.4020, 0.6796",
        "20, 15, 30.1367, 0.8170",
        "25, 7, 33.9336, 0.3798",
        "25, 8, 34.1602, 0.4494",
        "25, 10, 34.3008, 0.5742",
        "25, 12, 34.2617, 0.6849",
        "25, 15, 34.0664, 0.8311",
        "28, 7, 36.2695, 0.3800",
        "28, 8, 36.5039, 0.4509",
        "28, 10, 36.6760, 0.5792",
        "28, 12, 36.6523, 0.6926",
        "28, 15, 36.4962, 0.8443", // Printed 34.4962, out of step with its row and with its own shift.
        "30, 7, 37.9258, 0.385", // Printed 37.9528; the printed shift gives 37.926.
        "30, 8, 38.1445, 0.4564",
        "30, 10, 38.3242, 0.587", // Printed 0.857, with two digits swapped.
        "30, 12, 38.3008, 0.7021",
        "30, 15, 38.1602, 0.8573"
    })
    void table2(double angle, int teeth, double workingAngle, double shift) {
        Map<String, Double> values = Cases.check(
                        SOUND, "pressure_angle: " + angle, "teeth: " + teeth, "profile_shift: " + shift)
                .values();
        assertThat(values.get("max_profile_shift")).isCloseTo(shift, within(0.0007));
        assertThat(values.get("working_pressure_angle_deg")).isCloseTo(workingAngle, within(0.008));
        assertThat(values.get("contact_ratio")).isCloseTo(1, within(0.0004));
    }

    /** Worked separately from the paper's own forms of eqs. 1, 2 and 7, in pressure angles and not in radii. */
    @ParameterizedTest
    @CsvSource({
        "helix_angle: 0, centre_distance_mm, 42.81049",
        "helix_angle: 0, contact_ratio, 1.077593",
        "helix_angle: 0, tip_thickness_modules, 0.329618",
        "helix_angle: 0, root_pressure_coefficient, 0.990333",
        "helix_angle: 0, pitch_pressure_coefficient, 0.702655",
        "helix_angle: 0, root_sliding_coefficient, -2.338089",
        "helix_angle: 0, tip_sliding_coefficient, 0.700427",
        "helix_angle: 0, accelerated_sliding_coefficient, 14.98045",
        "helix_angle: 0, accelerated_sliding_per_s, 3137.50",
        "helix_angle: 0, displacement_cm3, 31.39867",
        "helix_angle: 0, flow_ripple_percent, 19.4673",
        "helix_angle: 0, delivery_estimate_l_min, 62.4",
        "helix_angle: 0, cut_span_mm, 19.52255",
        "backlash: 150, cut_span_mm, 19.44755",
        "volumetric_efficiency: 0.8, delivery_l_min, 50.23788",
        "helix_angle: 10, contact_ratio, 1.063810",
        "helix_angle: 10, overlap_ratio, 0.414554",
        "helix_angle: 10, tip_thickness_modules, 0.340648",
        "helix_angle: 10, displacement_cm3, 31.85988",
        "helix_angle: 10, cut_span_mm, 19.56972",
        "helix_angle: 10, lead_mm, 723.669",
        "'profile_shift: [0.5, 0.3]', tip_diameter_2_mm, 49.62098",
        "'profile_shift: [0.5, 0.3]', tip_thickness_modules, 0.256241",
        "'profile_shift: [0.3, 0.5]', root_sliding_coefficient, -2.867381",
        "'profile_shift: [0.5, 0.3]', displacement_cm3, 31.42883"
    })
    void qualityIndices(String change, String key, double expected) {
        assertThat(Cases.check(SOUND, change).values().get(key)).isCloseTo(expected, withinPercentage(0.002));
    }

    @Test
    void theWorstCaseTakesEveryDeviation() {
        String loose = "deviations: {centre_distance: 200, tip_diameter: 145, tip_runout: 45, tooth_runout: 60,"
                + " bearing_clearance: 126}";
        assertThat(Cases.check(SOUND, loose).values().get("worst_contact_ratio"))
                .isCloseTo(0.9809, within(1e-4));
    }

    @Test
    void aHelixAveragesTheRippleOfItsSections() {
        Map<String, Double> values = Cases.check(SOUND, "helix_angle: 10").values();
        double overlap = Objects.requireNonNull(values.get("overlap_ratio"));
        // Each section's flow falls short of its peak by 4·u² of the ripple, u pitches from the pitch point.
        DoubleSummaryStatistics shortfall = IntStream.range(0, 400)
                .mapToDouble(turn -> IntStream.range(0, 400)
                        .mapToDouble(slice -> turn / 400.0 + overlap * (slice + 0.5) / 400)
                        .map(u -> 4 * Math.pow(u - Math.rint(u), 2))
                        .average()
                        .orElseThrow())
                .summaryStatistics();
        double section = Objects.requireNonNull(values.get("flow_ripple_percent"));
        assertThat(values.get("helical_ripple_percent"))
                .isCloseTo(section * (shortfall.getMax() - shortfall.getMin()), withinPercentage(0.1));
    }

    /** The paper puts the loss at 0.067 to 0.075 for every pump. Its own Table 1 spreads wider. */
    @Test
    void eachPrototypeLosesItsOwnShareOfContactRatio() {
        List<String> names = new GearPumpKind().names(PumpForm.PROTOTYPES, Cases.ADVISOR.knowledge());
        DoubleSummaryStatistics losses = names.stream()
                .map(name -> Cases.check("{kind: gear-pump, prototype: " + name + "}"))
                .mapToDouble(advice -> {
                    assertThat(advice.verdict()).as(advice.title()).isEqualTo(Verdict.WARN);
                    return Objects.requireNonNull(advice.values().get("contact_ratio"))
                            - Objects.requireNonNull(advice.values().get("worst_contact_ratio"));
                })
                .summaryStatistics();
        assertThat(losses.getCount()).isEqualTo(11);
        assertThat(losses.getMin()).isBetween(0.03, 0.04);
        assertThat(losses.getMax()).isCloseTo(0.08, within(0.01));
    }

    @Test
    void aCaseOverridesItsPrototype() {
        Advice advice = Cases.check("{kind: gear-pump, prototype: ямз 238, module: 5}");
        assertThat(advice.values())
                .containsEntry("module_mm", 5.0)
                .containsEntry("teeth", 8.0)
                .containsEntry("pressure_angle_deg", 27.5);
        assertThat(advice.assumptions()).extracting(Assumption::key).contains("teeth", "profile_shift");
    }
}
