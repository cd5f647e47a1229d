package org.millwright.engine;

/**
 * A rule as its annotations describe it.
 *
 * @param source a source key, with a clause after a comma if there is one
 * @param message the sentence of its finding, for a rule that has none in the catalogue; else empty
 */
public record RuleInfo(String id, String topic, String says, String source, String message) {}
