package org.millwright.pump.facts;

import org.millwright.facts.About;

/**
 * A pair of rotors in mesh. Where the two differ, each margin is that of the worse one.
 *
 * @param given true for the user's own rotors, false for ones that the search made
 * @param standardRack whether a cutter of standard depth makes it
 * @param topped whether the tips are turned to another diameter than the rack gives
 * @param tipThickness in modules, with no backlash
 * @param cutTipThickness in modules, once the teeth are thinned for backlash
 * @param undercutMargin how far the shift, as cut, lies above the least that avoids undercut
 * @param interferenceMargin how far a tip stays above the mate's fillet, along the line of action
 * @param rootClearance between a tip and the mate's root
 * @param backlash of the unthinned teeth; negative when they are too thick for the centres
 * @param ripple of the flow in one transverse section, %
 * @param helicalRipple of the whole width if nothing leaks along the teeth, %
 */
public record Rotor(
        String subject,
        boolean given,
        int teeth,
        double module,
        double pressureAngle,
        double helixAngle,
        boolean standardRack,
        boolean topped,
        double centreDistance,
        double tipDiameter,
        double contactRatio,
        double overlapRatio,
        double tipThickness,
        double cutTipThickness,
        double undercutMargin,
        double interferenceMargin,
        double rootClearance,
        double backlash,
        double ripple,
        double helicalRipple)
        implements About {
    public boolean helical() {
        return helixAngle > 0;
    }

    public double totalContactRatio() {
        return contactRatio + overlapRatio;
    }
}
