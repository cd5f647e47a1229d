package org.millwright.fit.repair;

import org.millwright.facts.About;

/** How near two measured parts come to an end of the window, on either side, and the uncertainty of that, in µm. */
public record MeasuredPair(double closeness, double uncertainty) implements About {
    @Override
    public String subject() {
        return CASE;
    }
}
