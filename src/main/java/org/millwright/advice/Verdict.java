package org.millwright.advice;

/** The outcome of a case or a candidate, from best to worst. */
public enum Verdict {
    PASS,
    WARN,
    FAIL,
    /** The case could not be read. */
    ERROR;

    /** Whether the design may be used. */
    public boolean passes() {
        return this == PASS || this == WARN;
    }
}
