package org.millwright.fit.facts;

import org.millwright.facts.About;

/** The least and most interference that the joint allows. An end that nothing limits is infinite. */
public record Window(double min, double max) implements About {
    @Override
    public String subject() {
        return CASE;
    }

    public boolean openEnded() {
        return Double.isInfinite(min) || Double.isInfinite(max);
    }
}
