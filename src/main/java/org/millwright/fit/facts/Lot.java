package org.millwright.fit.facts;

import org.millwright.facts.About;

/** How many holes and shafts were measured, and how many pairs they make. */
public record Lot(int holes, int shafts, int pairs) implements About {
    @Override
    public String subject() {
        return CASE;
    }

    public int holesLeft() {
        return holes - pairs;
    }

    public int shaftsLeft() {
        return shafts - pairs;
    }
}
