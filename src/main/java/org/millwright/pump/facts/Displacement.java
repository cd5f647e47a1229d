package org.millwright.pump.facts;

import org.millwright.facts.About;

/**
 * What rotors of a known width move.
 *
 * @param volume cm³ a turn
 * @param compactness that volume over the box that holds both rotors
 * @param slenderness face width over tip diameter
 */
public record Displacement(String subject, double faceWidth, double volume, double compactness, double slenderness)
        implements About {}
