package org.millwright.pump.facts;

import org.millwright.facts.About;

/** The transverse contact ratio that undercut leaves to the user's own rotors. Absent when they are not undercut. */
public record Undercut(String subject, double contactRatio) implements About {}
