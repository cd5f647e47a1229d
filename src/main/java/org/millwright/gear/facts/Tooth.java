package org.millwright.gear.facts;

/**
 * The teeth of one gear.
 *
 * @param gear 1 or 2
 * @param shift as cut
 * @param undercutShift the least shift free of undercut
 * @param tipThickness in modules
 * @param tipClearance to the mate's root, in modules
 * @param interference how far the mate's tip runs past this gear's involute, along the line of action; negative when clear
 * @param sliding the size of the specific sliding at the root; infinite at the base circle
 */
public record Tooth(
        String subject,
        String pair,
        int gear,
        int teeth,
        double shift,
        double undercutShift,
        double tipThickness,
        double tipClearance,
        double interference,
        double sliding)
        implements OfPair {}
