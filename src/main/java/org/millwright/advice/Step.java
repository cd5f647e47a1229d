package org.millwright.advice;

import java.util.Map;

/** One worked step: the formula, the numbers put in by symbol, and the result, all in the report's units. */
public record Step(String title, String formula, Map<String, String> inputs, String result, String source) {}
