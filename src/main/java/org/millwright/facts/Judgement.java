package org.millwright.facts;

import org.millwright.advice.Severity;

/** A finding that a rule has made, for other rules to build on. */
public record Judgement(String subject, String ruleId, Severity severity) implements About {
    public boolean failed() {
        return severity == Severity.FAIL;
    }

    public boolean warned() {
        return severity == Severity.WARN;
    }
}
