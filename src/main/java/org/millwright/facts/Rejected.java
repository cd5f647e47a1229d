package org.millwright.facts;

/** A candidate that at least one rule has failed. */
public record Rejected(String subject) implements About {}
