package org.millwright.form;

import java.util.List;
import java.util.Map;
import org.millwright.units.Dimension;
import org.millwright.units.UnitSystem;

/** What one value of a field may be. */
public sealed interface FieldType {
    record Measure(Dimension dimension, double min, double max, Map<String, Double> words) implements FieldType {
        public boolean admits(double value) {
            return value >= min && value <= max;
        }

        public String range() {
            return dimension.of(min).in(UnitSystem.METRIC) + " to "
                    + dimension.of(max).in(UnitSystem.METRIC);
        }
    }

    record Count(int min, int max) implements FieldType {}

    record Choice(List<String> options) implements FieldType {}

    record Flag() implements FieldType {}

    /** Free text, or a name from a catalogue of knowledge when one is named. */
    record Text(String catalogue) implements FieldType {}

    record Group(List<Field> fields) implements FieldType {}
}
