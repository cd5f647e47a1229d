package org.millwright.oil.facts;

import org.jspecify.annotations.Nullable;
import org.millwright.facts.About;

/**
 * The least oil that the loaded side of the skirt needs.
 *
 * @param perStroke mm³
 * @param perMinute L/min; null without a speed
 * @param supply mm³ a stroke; null when the case gives none
 */
public record OilNeed(
        double perStroke,
        @Nullable Double perMinute,
        @Nullable Double supply) implements About {
    @Override
    public String subject() {
        return CASE;
    }
}
