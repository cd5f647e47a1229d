package org.millwright.facts;

/** The best candidate is ahead of the next one, by the key that the rule {@code ruleId} gave. */
public record Lead(String subject, String runnerUp, String ruleId) implements About {}
