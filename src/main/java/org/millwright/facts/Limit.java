package org.millwright.facts;

/** A threshold from knowledge. A finding whose rule matched one with the source "typical" says so. */
public record Limit(String id, double value, String unit, String source) {}
