package org.millwright.pump.facts;

import org.millwright.facts.About;

/** The transverse contact ratio with every manufacturing deviation at its worst. */
public record WorstCase(String subject, double contactRatio) implements About {}
