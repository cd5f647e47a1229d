package org.millwright.pump.facts;

/** The side that rules take in the trade between few teeth and many. */
public record Priority(boolean smoothness) {}
