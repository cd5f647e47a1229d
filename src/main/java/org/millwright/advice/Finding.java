package org.millwright.advice;

/**
 * What one rule concluded.
 *
 * @param rule the rule's id, such as {@code fit.too-tight}
 * @param source where the rule comes from; it says so when that is second-hand or a typical value
 * @param shopFile the file of the shop's own rule that made it; empty for a built-in rule
 */
public record Finding(String rule, Severity severity, Role role, String message, String source, String shopFile) {
    /** What the reader does with a finding. */
    public enum Role {
        OBSERVATION,
        /** A change that was recomputed and passes, or the next thing to try. */
        REMEDY,
        /** A line for the job card. */
        INSTRUCTION
    }
}
