package org.millwright.oil.facts;

import org.millwright.facts.About;

/**
 * How one parameter moves the least oil.
 *
 * @param key the parameter's dotted key in the case
 * @param honing true for the bore's finish, false for the skirt's
 * @param elasticity the change in the least oil, in %, when the parameter grows by 1 %
 */
public record Lever(String key, boolean honing, double elasticity) implements About {
    @Override
    public String subject() {
        return CASE;
    }

    public double strength() {
        return Math.abs(elasticity);
    }
}
