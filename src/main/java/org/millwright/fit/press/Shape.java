package org.millwright.fit.press;

/**
 * A joint's sizes in mm.
 *
 * @param outer the hub's outer diameter; infinite for a hole in a large body
 * @param bore the shaft's; 0 when it is solid
 */
record Shape(double diameter, double length, double outer, double bore) {
    Shape at(double otherDiameter) {
        return new Shape(otherDiameter, length, outer, bore);
    }

    double hubRatio() {
        return diameter / outer;
    }

    double shaftRatio() {
        return bore / diameter;
    }

    /** The area of contact in mm². */
    double area() {
        return Math.PI * diameter * length;
    }
}
