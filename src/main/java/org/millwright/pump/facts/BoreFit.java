package org.millwright.pump.facts;

import org.millwright.facts.About;

/** A rotor in its bore. {@code gap} is on the radius. */
public record BoreFit(String subject, double tipDiameter, double bore, double gap) implements About {}
