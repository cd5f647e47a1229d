package org.millwright.pump.facts;

import org.millwright.facts.About;

/** The engine that the pump serves. Its displacement is in litres. */
public record Engine(double displacement, boolean sparkIgnition, boolean airCooled) implements About {
    @Override
    public String subject() {
        return CASE;
    }
}
