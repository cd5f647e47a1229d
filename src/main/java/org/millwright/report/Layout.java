package org.millwright.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.millwright.advice.Advice;
import org.millwright.advice.Candidate;
import org.millwright.advice.Step;
import org.millwright.document.Spelling;
import org.millwright.message.Wording;

/** The choices of what goes where that the text and HTML reports share. */
public final class Layout {
    private Layout() {}

    /** The candidate that a report leads with: the only one listed, or else the recommended one. */
    public static Optional<Candidate> featured(Advice advice) {
        return advice.candidates().size() == 1
                ? Optional.of(advice.candidates().get(0))
                : Optional.ofNullable(advice.recommended());
    }

    public static List<Candidate> others(Advice advice) {
        String featured = featured(advice).map(Candidate::id).orElse("");
        return advice.candidates().stream()
                .filter(candidate -> !candidate.id().equals(featured))
                .toList();
    }

    /** "recommended", or else the candidate's verdict. */
    public static String standing(Candidate candidate, Advice advice) {
        Candidate best = advice.recommended();
        return best != null && best.id().equals(candidate.id()) ? "recommended" : Spelling.of(candidate.verdict());
    }

    /** Label and value of each result. One whose label is empty repeats another for programs, and is left out. */
    public static List<List<String>> readouts(Map<String, Double> values, Wording wording) {
        return values.entrySet().stream()
                .map(value -> List.of(wording.label(value.getKey()), wording.value(value.getKey(), value.getValue())))
                .filter(row -> !row.get(0).isEmpty())
                .toList();
    }

    public static String inputs(Step step) {
        return step.inputs().entrySet().stream()
                .map(input -> input.getKey() + " = " + input.getValue())
                .collect(Collectors.joining(", "));
    }
}
