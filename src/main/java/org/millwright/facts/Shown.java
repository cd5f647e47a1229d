package org.millwright.facts;

/**
 * A subject that the report describes in full: the case, the best few candidates, and any that a rule mentioned or the
 * user asked about.
 *
 * @param place in the ranking, from 1; 0 for the case
 */
public record Shown(String subject, int place) implements About {}
