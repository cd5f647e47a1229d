package org.millwright.gear.facts;

/**
 * The mesh as a whole.
 *
 * @param widest the width of the wider gear
 * @param room the most that a gear may be wide
 */
public record GearMesh(
        String subject,
        String pair,
        double module,
        double pressureAngle,
        double helixAngle,
        double contactRatio,
        double totalContactRatio,
        double widest,
        double room)
        implements OfPair {}
