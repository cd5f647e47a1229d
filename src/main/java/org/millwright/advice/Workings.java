package org.millwright.advice;

import java.util.List;
import org.millwright.Internal;

/**
 * What stands behind a verdict.
 *
 * @param steps empty unless an explanation was asked for
 * @param rulesFired rule ids in the order they fired; empty unless an explanation was asked for
 */
public record Workings(List<Table> tables, List<Figure> figures, List<Step> steps, List<String> rulesFired) {
    @Internal
    public static final Workings NONE = new Workings(List.of(), List.of(), List.of(), List.of());
}
