package org.millwright.advice;

/** A default that was used, with the dotted key that would replace it. */
public record Assumption(String key, String label, String value) {}
