package org.millwright.report.html;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.millwright.advice.Advice;
import org.millwright.advisor.Forms;
import org.millwright.document.Place;
import org.millwright.form.Field;
import org.millwright.form.FieldType;
import org.millwright.units.BareNumber;

/** A case's inputs and assumptions as a reader knows them: by label, and with the unit of every bare number. */
final class InputRows {
    private static final Set<String> SAID_ELSEWHERE = Set.of("kind", "name", "format", "report_units");

    /** Where a dotted key leads: its label, its field, and what is left of the key inside a list or pair. */
    private record Trail(String label, Field field, String rest) {}

    private InputRows() {}

    static List<List<String>> given(Advice advice) {
        Map<String, StringJoiner> rows = new LinkedHashMap<>();
        Map<String, String> labels = new HashMap<>();
        advice.basis().inputs().forEach((key, text) -> {
            if (!SAID_ELSEWHERE.contains(key)) {
                Trail trail = follow(advice, key);
                boolean pair = trail.field().shape() == Field.Shape.PAIR;
                String whole =
                        key.substring(0, key.length() - trail.rest().length()).replaceFirst("\\.$", "");
                boolean half = pair
                        && !trail.rest().isEmpty()
                        && !advice.basis().inputs().keySet().containsAll(List.of(whole + ".1", whole + ".2"));
                String id = half || trail.field().shape() == Field.Shape.NAMED ? trail.rest() : "";
                labels.put(whole, trail.label());
                rows.computeIfAbsent(whole, unused -> new StringJoiner(pair ? " / " : "; "))
                        .add((id.isEmpty() ? "" : id + ": ") + withUnit(trail.field(), text));
            }
        });
        return rows.entrySet().stream()
                .map(row -> List.of(
                        labels.getOrDefault(row.getKey(), row.getKey()),
                        row.getValue().toString()))
                .toList();
    }

    static List<List<String>> assumed(Advice advice) {
        return advice.assumptions().stream()
                .map(taken -> {
                    Trail trail = follow(advice, taken.key());
                    return List.of(trail.label() + (trail.rest().isEmpty() ? "" : " " + trail.rest()), taken.value());
                })
                .toList();
    }

    private static Trail follow(Advice advice, String key) {
        Field field = Forms.of(Forms.kind(advice.kind(), Place.NOWHERE));
        Deque<String> parts = new ArrayDeque<>(List.of(key.split("\\.", -1)));
        List<String> labels = new ArrayList<>();
        while (!parts.isEmpty() && field.child(parts.getFirst()).isPresent()) {
            field = field.child(parts.removeFirst()).orElseThrow();
            boolean item = field.shape() != Field.Shape.ONE
                    && !field.children().isEmpty()
                    && !parts.isEmpty()
                    && field.child(parts.getFirst()).isEmpty();
            labels.add(item ? field.label() + " " + parts.removeFirst() : field.label());
        }
        return labels.isEmpty()
                ? new Trail(key, field, "")
                : new Trail(String.join(" › ", labels), field, String.join(".", parts));
    }

    private static String withUnit(Field field, String text) {
        if (field.type() instanceof FieldType.Measure measure && BareNumber.is(text)) {
            return BareNumber.withUnit(text, measure.dimension().unit());
        }
        return text;
    }
}
