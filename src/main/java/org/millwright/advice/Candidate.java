package org.millwright.advice;

import java.util.List;
import java.util.Map;

/**
 * One design that a search weighed.
 *
 * @param id names it to {@code explain}
 * @param values metric and unrounded, with the unit in the key
 */
public record Candidate(
        String id,
        String title,
        String summary,
        Verdict verdict,
        Map<String, Double> values,
        List<Finding> findings,
        Workings workings) {}
