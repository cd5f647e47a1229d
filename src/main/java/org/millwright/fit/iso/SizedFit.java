package org.millwright.fit.iso;

import org.millwright.fit.facts.Part;
import org.millwright.units.Deviations;

/** A fit with its limits at one size. */
public record SizedFit(double diameter, ClassPair classes, Deviations hole, Deviations shaft) {
    public String id() {
        return classes.toString();
    }

    public Interference interference() {
        return Interference.between(hole, shaft);
    }

    public Deviations of(Part part) {
        return part == Part.HOLE ? hole : shaft;
    }
}
