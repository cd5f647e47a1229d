package org.millwright.fit;

import org.millwright.facts.About;
import org.millwright.fit.iso.Interference;

/** A fit to use in place of a rejected one, with its own margins. */
public record OtherFit(String subject, String name, Interference range, int standing, double assembly, double service)
        implements About {}
