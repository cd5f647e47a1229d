package org.millwright.pump.facts;

import org.millwright.facts.About;

/** A delivery beside the one required, in L/min, at a speed in rpm. */
public record Delivery(String subject, double delivered, double required, double speed) implements About {
    /** What the speed or the width must be multiplied by to deliver just enough. */
    public double factorNeeded() {
        return required / delivered;
    }
}
